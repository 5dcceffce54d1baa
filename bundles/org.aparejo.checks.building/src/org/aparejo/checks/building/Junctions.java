package org.aparejo.checks.building;

import java.util.List;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.plan.Hole;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.Run;

/** What is really built where the lines of two walls meet. An opening there may leave nothing. */
final class Junctions {
  static final double MEETS_WITHIN_M = 0.25;

  private Junctions() {}

  /** The other runs whose lines come to a position of this one. */
  static List<Run> others(PlanStorey storey, Run run, double position) {
    Point at = run.line().at(position);
    return storey.runs().near(Box.around(at, at).grown(MEETS_WITHIN_M)).stream()
        .filter(other -> other != run && other.line().distance(at) <= MEETS_WITHIN_M)
        .toList();
  }

  /** The length of the run's piers that come to the point. */
  static double masonryM(Run run, Point at) {
    double position = run.line().along(at);
    double lengthM = 0;
    for (Pier pier : run.piers()) {
      if (pier.span().grown(MEETS_WITHIN_M).contains(position)) {
        lengthM += pier.lengthM();
      }
    }
    return lengthM;
  }

  /** Whether masonry of the run, be it only over a door, or a beam on it comes to the point. */
  static boolean reaches(PlanStorey storey, Run run, Point at) {
    Span near = new Span(run.line().along(at), run.line().along(at)).grown(MEETS_WITHIN_M);
    return masonryM(run, at) > 0
        || run.setting().underBeam().lengthWithin(near) > 0
        || run.holes().stream()
            .anyMatch(hole -> hole.span().overlaps(near) && !isFullHeight(storey, hole));
  }

  /** With a height not given, only a gap is taken to be. */
  private static boolean isFullHeight(PlanStorey storey, Hole hole) {
    return Double.isFinite(hole.heightM()) && storey.heightM().isPresent()
        ? hole.heightM() >= storey.heightM().getAsDouble() - Tolerance.SNAP_M
        : hole.openings().stream().anyMatch(opening -> opening.kind() == PlanOpening.Kind.GAP);
  }

  static boolean hasColumn(PlanStorey storey, Point at) {
    return storey.columns().near(Box.around(at, at).grown(MEETS_WITHIN_M)).stream()
        .anyMatch(column -> column.at().distance(at) <= MEETS_WITHIN_M);
  }
}
