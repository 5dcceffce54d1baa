package org.aparejo.retrofit.internal.choices;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.PlanJacket;

/**
 * One way to treat a candidate.
 *
 * @param treatment the new coats, seen along the run
 * @param finish those, or the ones that the scheme has there already
 * @param jackets the new ones, by the id of their wall
 * @param areaM2 all that it then gives, by direction
 * @param addedKn zero where the weights are not known
 * @param classM its cells' drawn length in each finish class
 * @param thicknessM the least along it
 */
public record Option(
    int variable,
    double cost,
    Treatment treatment,
    Treatment finish,
    Map<String, List<PlanJacket>> jackets,
    Map<Direction, Double> areaM2,
    double addedKn,
    double[] classM,
    double thicknessM) {
  /** Whether it alone stays within the limits on the finish classes. */
  boolean isWithin(List<Double> mostM) {
    return IntStream.range(0, classM.length).allMatch(i -> classM[i] <= mostM.get(i));
  }

  /**
   * Weaker coats cost and weigh less, so it is the better if it gives the same and fits as well.
   */
  boolean outdoes(Option other, List<Double> mostM) {
    return this != other
        && other.treatment.carries(treatment)
        && cost <= other.cost
        && areaM2.equals(other.areaM2)
        && IntStream.range(0, classM.length)
            .allMatch(i -> classM[i] <= other.classM[i] || mostM.get(i).isInfinite());
  }
}
