package org.aparejo.checks.manual.checklist;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Run;

/** Item 3.8: upper walls that stand out beyond the storey below. */
public final class Overhangs {
  private Overhangs() {}

  /** A straight wall whose two ends are carried cannot stand out in between, so ends suffice. */
  public static void judge(Inspection house, Tally tally) {
    List<PlanStorey> storeys = house.plan().storeys();
    for (int index = 1; index < storeys.size(); index++) {
      PlanStorey storey = storeys.get(index);

      for (Run run : storey.runs().items()) {
        tally.applies();
        judge(house.plan(), storey, run.line(), run.thicknessM(), Inspection.wallIds(run), tally);
      }
      for (PlanWall wall : storey.members().walls()) {
        if (!wall.structural()) {
          judge(house.plan(), storey, wall.line(), wall.thicknessM(), List.of(wall.id()), tally);
        }
      }
    }
  }

  private static void judge(
      Plan plan,
      PlanStorey storey,
      Segment wall,
      double thicknessM,
      List<String> ids,
      Tally tally) {
    for (Point end : List.of(wall.from(), wall.to())) {
      if (!isCarried(
          end, wall.direction(), thicknessM / 2, plan.storeys().get(storey.index() - 1))) {
        tally.fail(storey.id(), ids, Texts.of("3.8.out"));
        tally.prop(plan, storey, new Segment(end, end));
      }
    }
  }

  /** Over a wall or column, or between two supports along or across the wall. */
  private static boolean isCarried(Point point, Point along, double reachM, PlanStorey below) {
    Box around = Box.around(point, point).grown(2 * reachM);
    for (Run run : below.runs().near(around)) {
      // Past the end too: a wall may be drawn to the outer face of the corner that it stands on.
      if (Tolerance.atMost(Math.abs(run.line().across(point)), reachM)
          && run.line().span().grown(reachM).contains(run.line().along(point))) {
        return true;
      }
    }
    return isBetweenSupports(new Segment(point, point.plus(along)), reachM, below)
        || isBetweenSupports(new Segment(point, point.plus(along.left())), reachM, below);
  }

  private static boolean isBetweenSupports(Segment ray, double reachM, PlanStorey below) {
    DoubleSummaryStatistics supports = new DoubleSummaryStatistics();
    for (Run run : below.runs().items()) {
      OptionalDouble crossing = ray.crossing(run.line());
      if (crossing.isPresent()
          && run.line()
              .span()
              .grown(reachM)
              .contains(run.line().along(ray.at(crossing.getAsDouble())))) {
        supports.accept(crossing.getAsDouble());
      }
      Stream.of(run.line().from(), run.line().to())
          .filter(end -> Tolerance.atMost(Math.abs(ray.across(end)), reachM))
          .forEach(end -> supports.accept(ray.along(end)));
    }
    for (PlanColumn column : below.columns().items()) {
      if (Tolerance.atMost(
          Math.abs(ray.across(column.at())), Math.max(reachM, column.leastSideM() / 2))) {
        supports.accept(ray.along(column.at()));
      }
    }
    return Tolerance.atMost(supports.getMin(), reachM)
        && Tolerance.atLeast(supports.getMax(), -reachM);
  }
}
