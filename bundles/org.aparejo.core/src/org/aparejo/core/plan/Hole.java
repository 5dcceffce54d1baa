package org.aparejo.core.plan;

import java.util.List;
import org.aparejo.base.geometry.Span;

/**
 * Where a run is open. Openings that touch, or stand one above another, make one hole.
 *
 * @param span along the run
 */
public record Hole(Span span, List<PlanOpening> openings) {
  public boolean isWindow() {
    return openings.stream().allMatch(opening -> opening.kind() == PlanOpening.Kind.WINDOW);
  }
}
