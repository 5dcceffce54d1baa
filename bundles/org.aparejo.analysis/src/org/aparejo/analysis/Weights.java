package org.aparejo.analysis;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Level;

/** The seismic weight of the floor or roof on top of each level. Live load is no part of it. */
public record Weights(Map<Level, Floor> floors) {
  /**
   * The weight at one floor.
   *
   * @param total in kN
   * @param parts the steps that add up to it
   */
  public record Floor(Step total, List<Step> parts) {}

  public Floor of(Level level) {
    return Objects.requireNonNull(floors.get(level));
  }
}
