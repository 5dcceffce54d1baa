package org.aparejo.drawing.set;

import java.util.List;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.report.Identification;
import org.aparejo.core.works.WorkKinds;
import org.aparejo.drawing.Axes;

/**
 * All that a set is drawn from.
 *
 * @param after the same as the house as found where there is no scheme
 */
public record Job(
    WorkKinds kinds, Plan found, Plan after, Identification identification, WorkRegister register) {
  public static Job of(WorkKinds kinds, Plan found, Plan after, Identification identification) {
    return new Job(kinds, found, after, identification, WorkRegister.of(kinds, found, after));
  }

  public boolean hasScheme() {
    return after.scheme().isPresent();
  }

  /** The house as found, and then as retrofitted if there is a scheme. */
  public List<Plan> states() {
    return hasScheme() ? List.of(found, after) : List.of(found);
  }

  /** The one grid of every sheet. */
  public Axes axes() {
    return Axes.of(after);
  }
}
