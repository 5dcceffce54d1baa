package org.aparejo.retrofit.internal.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.retrofit.internal.mip.Deadline;
import org.aparejo.retrofit.internal.mip.Program;
import org.aparejo.retrofit.internal.mip.Solved;

/** Finds the cheapest regime of one block, taking the one with the lowest bound first. */
final class BlockSearch {
  /** Each regime first has this share of the time, so that a hard one cannot hide a better one. */
  private static final int FIRST_SHARES = 5;

  /**
   * The best that was found.
   *
   * @param bound nothing under the cutoff costs less
   * @param cost infinite if nothing was found
   */
  record Best(double bound, double cost, BitSet chosen) {}

  private record Open(Formulation.Regime regime, Program program, double bound, boolean rough) {}

  private final Formulation formulation;
  private final Deadline deadline;
  private double cutoff;
  private double cost = Double.POSITIVE_INFINITY;
  private BitSet chosen = new BitSet();

  private BlockSearch(Formulation formulation, double cutoff, Deadline deadline) {
    this.formulation = formulation;
    this.cutoff = cutoff;
    this.deadline = deadline;
  }

  static Best run(Formulation formulation, Goal goal, double cutoff, Deadline deadline)
      throws MissingDataException, BadInputException {
    BlockSearch search = new BlockSearch(formulation, cutoff, deadline);
    List<Open> open = new ArrayList<>();

    for (Formulation.Regime regime : formulation.regimes(goal)) {
      if (deadline.hasPassed()) {
        return new Best(0, Double.POSITIVE_INFINITY, new BitSet());
      }
      formulation
          .program(regime, goal)
          .ifPresent(program -> open.add(new Open(regime, program, program.roughBound(), true)));
    }

    List<Open> left = search.pass(search.pass(search.pass(open, FIRST_SHARES), 1), 1);
    return new Best(
        left.stream().mapToDouble(Open::bound).reduce(search.cutoff, Math::min),
        search.cost,
        search.chosen);
  }

  /** Returns the regimes that may still hold something cheaper. */
  private List<Open> pass(List<Open> open, int shares)
      throws MissingDataException, BadInputException {
    PriorityQueue<Open> queue = new PriorityQueue<>(Comparator.comparingDouble(Open::bound));
    queue.addAll(open);
    List<Open> left = new ArrayList<>();
    while (!queue.isEmpty()
        && queue.peek().bound() < cutoff - Solved.CENT
        && !deadline.hasPassed()) {
      Open next = queue.remove();
      if (next.rough()) {
        queue.add(new Open(next.regime(), next.program(), next.program().bound(), false));
        continue;
      }

      Solved solved = next.program().solve(cutoff, deadline.share(shares));
      if (solved.cost() < cutoff && formulation.fits(next.regime(), solved.chosen())) {
        cost = solved.cost();
        cutoff = cost;
        chosen = solved.chosen();
      }
      if (!solved.isProved()) {
        left.add(
            new Open(next.regime(), next.program(), Math.max(next.bound(), solved.bound()), false));
      }
    }
    left.addAll(queue);
    left.removeIf(each -> each.bound() >= cutoff - Solved.CENT);
    return left;
  }
}
