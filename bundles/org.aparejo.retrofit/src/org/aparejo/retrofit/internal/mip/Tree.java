package org.aparejo.retrofit.internal.mip;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Branch and bound, depth first, on ojAlgo's simplex. ojAlgo's own integer solver is not used: in
 * 57.1 it may call a solution optimal while the node that it has just taken up is still open, and
 * it rebuilds the model at each node.
 */
final class Tree {
  private static final double WHOLE = 1e-6;

  private final double[] costs;
  private final List<Row> rows;
  private final Relaxation relaxation;
  private final Deque<Node> open = new ArrayDeque<>();

  private Solved best;

  private record Node(Fixing fixing, double bound) {}

  /** The rows number their variables as the costs do. */
  Tree(double[] costs, List<Row> rows, Solved known) {
    this.costs = costs;
    this.rows = rows;

    best = known;
    relaxation = new Relaxation(costs, rows);
    open.push(new Node(new Fixing(costs.length, new BitSet()), known.bound()));
  }

  /**
   * Goes on from where it stopped, looking for what costs less than the cutoff, which may only
   * fall.
   */
  Solved grow(double cutoff, Deadline deadline) {
    while (!open.isEmpty() && !deadline.hasPassed()) {
      Node node = open.pop();
      double limit = Math.min(cutoff, best.cost()) - Solved.CENT;
      if (node.bound() < limit && node.fixing().propagate(rows)) {

        expand(node, relaxation.solve(node.fixing()), limit);
      }
    }
    return new Solved(
        open.stream().mapToDouble(Node::bound).reduce(Math.min(cutoff, best.cost()), Math::min),
        best.cost(),
        best.values());
  }

  private void expand(Node node, Solved relaxed, double limit) {
    double bound = Math.max(node.bound(), relaxed.bound());
    if (bound >= limit) {
      return;
    }
    Fixing fixing = node.fixing();
    int variable = relaxed.isFound() ? dearestFraction(fixing, relaxed, limit) : -1;
    if (variable < 0) {
      double[] values =
          relaxed.isFound()
              ? DoubleStream.of(relaxed.values()).map(Math::rint).toArray()
              : fixing.values();
      if (keep(values) && relaxed.isFound()) {
        return;
      }
      // The simplex failed, or rounding broke a row: splitting further is slow but sure.
      variable = fixing.firstFree();
    }
    if (variable >= 0) {
      open.push(new Node(fixing.copy().fix(variable, 0), bound));
      open.push(new Node(fixing.fix(variable, 1), bound));
    }
  }

  /** Also fixes each variable that cannot leave its bound without passing the limit. */
  private int dearestFraction(Fixing fixing, Solved relaxed, double limit) {
    int dearest = -1;
    double most = -1;
    for (int i = 0; i < costs.length; i++) {
      double value = relaxed.values()[i];
      if (Math.abs(value - Math.rint(value)) > WHOLE) {
        double score = Math.abs(costs[i]) * value;
        dearest = score > most && fixing.isFree(i) ? i : dearest;
        most = Math.max(most, score);
      } else if (fixing.isFree(i) && relaxed.bound() + relaxation.penalty(i) > limit + 1) {
        fixing.fix(i, Math.rint(value));
      }
    }
    return dearest;
  }

  /** Returns whether the values meet every row. */
  private boolean keep(double[] values) {
    if (!rows.stream().allMatch(row -> row.holds(values))) {
      return false;
    }
    double cost = IntStream.range(0, costs.length).mapToDouble(i -> values[i] * costs[i]).sum();
    best = cost < best.cost() ? new Solved(best.bound(), cost, values) : best;
    return true;
  }
}
