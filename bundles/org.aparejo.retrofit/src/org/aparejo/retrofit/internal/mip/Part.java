package org.aparejo.retrofit.internal.mip;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Rows that share no variable with any others. It remembers what has been found of them. */
final class Part {
  private final int size;
  private final int[] variables;
  private final double[] costs;
  private final List<Row> rows;
  private final Solved relaxed;
  private Solved best;
  private Optional<Tree> tree = Optional.empty();
  private double treeCutoff;

  Part(Costs all, List<Row> shared) {
    size = all.size();
    variables =
        shared.stream()
            .flatMapToInt(row -> IntStream.of(row.variables()))
            .distinct()
            .sorted()
            .toArray();
    costs = IntStream.of(variables).mapToDouble(all::of).toArray();
    rows =
        shared.stream()
            .map(
                row ->
                    new Row(
                        IntStream.of(row.variables())
                            .map(variable -> Arrays.binarySearch(variables, variable))
                            .toArray(),
                        row.factors(),
                        row.least(),
                        row.most()))
            .toList();
    relaxed = new Relaxation(costs, rows).solve(new Fixing(costs.length, new BitSet()));
    best =
        Solved.without(
            Math.max(relaxed.bound(), DoubleStream.of(costs).map(cost -> Math.min(0, cost)).sum()));
    if (relaxed.isFound()
        && DoubleStream.of(relaxed.values()).allMatch(value -> value == 0 || value == 1)
        && rows.stream().allMatch(row -> row.holds(relaxed.values()))) {
      best = relaxed;
    }
  }

  /** With the variables free to take fractions. */
  Solved relaxed() {
    return spread(relaxed);
  }

  double bound() {
    return best.bound();
  }

  /** Whether it is not yet solved. */
  boolean isOpen() {
    return !best.isProved();
  }

  /**
   * Looks only for what costs less than the cutoff, until nothing cheaper is left or time is up.
   */
  Solved solve(double cutoff, Deadline deadline) {
    if (isOpen() && bound() < cutoff - Solved.CENT) {
      // A tree that has dropped nodes under a lower cutoff cannot answer for a higher one.
      if (tree.isEmpty() || cutoff > treeCutoff) {
        tree = Optional.of(new Tree(costs, rows, best));
      }
      treeCutoff = cutoff;

      Solved grown = tree.get().grow(cutoff, deadline);
      best = new Solved(Math.max(best.bound(), grown.bound()), grown.cost(), grown.values());

      tree = tree.filter(unused -> isOpen() && bound() < cutoff);
    }
    return spread(best);
  }

  /** That its variables cost at least its bound, which a part that it is merged into cannot see. */
  Row floor() {
    double scale = Math.max(1, Math.abs(bound()));
    return new Row(
        variables,
        DoubleStream.of(costs).map(cost -> cost / scale).toArray(),
        (bound() - 2 * Solved.CENT) / scale,
        Double.POSITIVE_INFINITY);
  }

  /** With its values at the numbers that the whole program gives the variables. */
  private Solved spread(Solved own) {
    double[] values = new double[own.isFound() ? size : 0];
    for (int i = 0; i < own.values().length; i++) {
      values[variables[i]] = own.values()[i];
    }
    return new Solved(own.bound(), own.cost(), values);
  }
}
