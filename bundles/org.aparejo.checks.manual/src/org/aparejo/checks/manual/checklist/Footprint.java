package org.aparejo.checks.manual.checklist;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.Run;

/**
 * Where the walls and some columns of a storey can carry a wall of the next.
 *
 * @param reachM how far past a support's axis that wall may stand; empty for half the support's own
 *     thickness
 */
record Footprint(PlanStorey storey, List<PlanColumn> columns, OptionalDouble reachM) {
  /** A straight wall whose two ends are carried cannot stand out in between, so ends suffice. */
  List<Point> endsOutside(Segment wall) {
    return Stream.of(wall.from(), wall.to())
        .filter(end -> !carries(end, wall.direction()))
        .toList();
  }

  /** Over a wall or column, or between two supports along or across the wall. */
  private boolean carries(Point point, Point along) {
    for (Run run : storey.runs().near(Box.around(point, point).grown(2 * reachM.orElse(0)))) {
      // Past the end too: a wall may be drawn to the outer face of the corner that it stands on.
      if (Tolerance.atMost(Math.abs(run.line().across(point)), reachOf(run))
          && reaches(run, point)) {
        return true;
      }
    }
    return isBetweenSupports(new Segment(point, point.plus(along)))
        || isBetweenSupports(new Segment(point, point.plus(along.left())));
  }

  private boolean isBetweenSupports(Segment ray) {
    List<Span> supports = new ArrayList<>();
    for (Run run : storey.runs().items()) {
      OptionalDouble crossing = ray.crossing(run.line());
      if (crossing.isPresent() && reaches(run, ray.at(crossing.getAsDouble()))) {
        supports.add(around(crossing.getAsDouble(), reachOf(run)));
      }
      Stream.of(run.line().from(), run.line().to())
          .filter(end -> Tolerance.atMost(Math.abs(ray.across(end)), reachOf(run)))
          .forEach(end -> supports.add(around(ray.along(end), reachOf(run))));
    }
    for (PlanColumn column : columns) {
      double halfM = column.leastSideM() / 2;
      if (Tolerance.atMost(Math.abs(ray.across(column.at())), Math.max(reachM.orElse(0), halfM))) {
        supports.add(around(ray.along(column.at()), reachM.orElse(halfM)));
      }
    }
    return supports.stream().anyMatch(support -> Tolerance.atMost(support.start(), 0))
        && supports.stream().anyMatch(support -> Tolerance.atLeast(support.end(), 0));
  }

  private boolean reaches(Run run, Point point) {
    return run.line().span().grown(reachOf(run)).contains(run.line().along(point));
  }

  private double reachOf(Run run) {
    return reachM.orElse(run.thicknessM() / 2);
  }

  private static Span around(double position, double reach) {
    return new Span(position - reach, position + reach);
  }
}
