package org.aparejo.core.plan;

import java.util.List;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;

/**
 * Where a run is open. Openings that touch, or stand one above another, make one hole.
 *
 * @param span along the run
 */
public record Hole(Span span, List<PlanOpening> openings) {
  private static final double TALLEST_VENT_M = 0.5;

  /** From its lowest sill to its highest head. One of unknown height is taken to have no end. */
  public double heightM() {
    return openings.stream()
            .mapToDouble(
                opening -> opening.sillM() + opening.heightM().orElse(Double.POSITIVE_INFINITY))
            .max()
            .orElse(0)
        - openings.stream().mapToDouble(PlanOpening::sillM).min().orElse(0);
  }

  /** Whether it is so low that the masonry beside it is no post. */
  public boolean isVent() {
    return Tolerance.atMost(heightM(), TALLEST_VENT_M);
  }

  public boolean isWindow() {
    return openings.stream().allMatch(opening -> opening.kind() == PlanOpening.Kind.WINDOW);
  }
}
