package org.aparejo.checks.manual.checklist;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.checks.manual.piers.ColumnDuty;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Run;

/** Item 3.8: upper walls that stand out beyond the storey below. */
public final class Overhangs {
  private final Plan plan;
  private final Tally tally;
  private final boolean byLowerWall;
  private final double columnSideM;

  private Overhangs(Plan plan, Tally tally, boolean byLowerWall, IntToDoubleFunction leastSideM) {
    this.plan = plan;
    this.tally = tally;
    this.byLowerWall = byLowerWall;
    columnSideM = leastSideM.applyAsDouble(Math.max(0, plan.storeys().size() - 1));
  }

  /** A wall may stand out by half its own thickness. */
  public static void judge(Inspection house, Tally tally) {
    new Overhangs(house.plan(), tally, false, ColumnDuty::leastSideM).judge();
  }

  /**
   * A wall may stand out by half the thickness of what is below, with the least side of a column
   * under so many storeys of wall.
   */
  public static void judgeByLowerWall(
      Inspection house, Tally tally, IntToDoubleFunction leastSideM) {
    new Overhangs(house.plan(), tally, true, leastSideM).judge();
  }

  /**
   * Whether a wall stands out beyond the walls and columns below by more than half their thickness.
   */
  public static boolean standsOut(Segment wall, PlanStorey below) {
    return !new Footprint(below, below.columns().items(), OptionalDouble.empty())
        .endsOutside(wall)
        .isEmpty();
  }

  /** Whether a wall would stand out beyond the storey below, but for that storey's columns. */
  public static boolean isBeyondWalls(Segment wall, PlanStorey below) {
    return !new Footprint(below, List.of(), OptionalDouble.empty()).endsOutside(wall).isEmpty();
  }

  private void judge() {
    Set<String> parted =
        plan.scheme().map(scheme -> scheme.alterations().parted()).orElse(Set.of());
    for (PlanStorey storey : plan.storeys().stream().skip(1).toList()) {
      for (Run run : storey.runs().items()) {
        tally.applies();
        judge(storey, run.line(), run.thicknessM(), run.wallIds());
      }
      for (PlanWall wall : storey.members().walls()) {
        if (!wall.structural() && !parted.contains(wall.id())) {
          judge(storey, wall.line(), wall.thicknessM(), List.of(wall.id()));
        }
      }
    }
  }

  private void judge(PlanStorey storey, Segment wall, double thicknessM, List<String> ids) {
    PlanStorey below = plan.storeys().get(storey.index() - 1);
    List<Point> out =
        new Footprint(
                below,
                below.columns().items(),
                byLowerWall ? OptionalDouble.empty() : OptionalDouble.of(thicknessM / 2))
            .endsOutside(wall);
    if (!out.isEmpty()) {
      tally.fail(storey.id(), ids, Texts.of(byLowerWall ? "3.8.outOfLower" : "3.8.out"));
      tally.blame(Defect.of(Defect.OVERHANG, storey.id(), ids));
      // The manual has an item of its own, 5.3, for the span between the two ends.
      List<Segment> lines =
          byLowerWall && out.size() > 1
              ? List.of(wall)
              : out.stream().map(end -> new Segment(end, end)).toList();
      tally.offer(LayoutItems.support(storey.id(), ids, lines, columnSideM));
    }
  }
}
