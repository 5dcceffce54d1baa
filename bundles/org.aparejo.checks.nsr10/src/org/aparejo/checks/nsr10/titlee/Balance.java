package org.aparejo.checks.nsr10.titlee;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.aparejo.base.geometry.Tolerance;

/** Finds the heaviest subset whose centre is near the middle, by branch and bound. */
final class Balance {
  /**
   * Past this many branches the best set so far stands. It is balanced, if perhaps not the
   * heaviest.
   */
  private static final int MOST_BRANCHES = 200_000;

  private final List<Weight> weights;
  private final int[] order;
  private final double limit;
  private final double totalWeight;
  private final BitSet out = new BitSet();
  private BitSet best = new BitSet();
  private double leastLost;
  private int branches;

  /** Its offset is from the middle. */
  record Weight(double weight, double offset) {}

  private Balance(List<Weight> weights, double limit) {
    this.weights = weights;
    this.limit = limit;
    // Taking the furthest out first gains the most balance for what is lost.
    order =
        IntStream.range(0, weights.size())
            .boxed()
            .sorted(
                Comparator.comparingDouble((Integer i) -> -weights.get(i).offset())
                    .thenComparingDouble(i -> -weights.get(i).weight()))
            .mapToInt(Integer::intValue)
            .toArray();
    totalWeight = weights.stream().mapToDouble(Weight::weight).sum();
    leastLost = totalWeight;
    best.set(0, weights.size());
  }

  /** The positions of those to leave out; all of them if no subset will do. */
  static BitSet leaveOut(List<Weight> weights, double limit) {
    double moment = weights.stream().mapToDouble(each -> each.weight() * each.offset()).sum();
    Balance search =
        new Balance(
            weights.stream()
                .map(each -> new Weight(each.weight(), moment < 0 ? -each.offset() : each.offset()))
                .toList(),
            limit);
    search.branch(0, 0, Math.abs(moment));
    return search.best;
  }

  private void branch(int from, double lost, double moment) {
    double kept = totalWeight - lost;
    if (kept > Tolerance.ROUNDING && Tolerance.atMost(Math.abs(moment) / kept, limit)) {
      best = (BitSet) out.clone();
      leastLost = lost;
      return;
    }
    double excess = moment - limit * kept;
    for (int k = from; k < order.length && branches++ < MOST_BRANCHES; k++) {
      Weight next = weights.get(order[k]);
      double gain = next.offset() - limit;
      if (excess > 0 && (gain <= 0 || lost + excess / gain >= leastLost + Tolerance.ROUNDING)) {
        return;
      }
      if (lost + next.weight() < leastLost - Tolerance.ROUNDING) {
        out.set(order[k]);
        branch(k + 1, lost + next.weight(), moment - next.weight() * next.offset());
        out.clear(order[k]);
      }
    }
  }
}
