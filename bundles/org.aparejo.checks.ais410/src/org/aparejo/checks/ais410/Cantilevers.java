package org.aparejo.checks.ais410;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Unit;
import org.aparejo.checks.manual.checklist.Inspection;
import org.aparejo.checks.manual.checklist.Overhangs;
import org.aparejo.checks.manual.checklist.Tally;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanLot;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Run;

/** Item 3.5: walls and slabs that stand out beyond the storey below. */
final class Cantilevers {
  private static final double LONGEST_BALCONY_M = 0.6;

  private Cantilevers() {}

  /** The answer vouches for the state of a balcony, and for its railing. */
  static void judge(Inspection house, Tally tally) {
    Overhangs.judgeByLowerWall(house, tally, MemberItems::leastColumnSideM);
    for (Level level : house.plan().levels()) {
      if (level.hasConcreteSlab() && level.runs().stream().noneMatch(Run::isStated)) {
        edges(level).forEach(edge -> judgeBalconies(house.plan(), level, edge, tally));
      }
    }
    house
        .plan()
        .lot()
        .ifPresent(
            lot ->
                house.plan().storeys().stream()
                    .limit(1)
                    .forEach(ground -> judgeProps(lot, ground, tally)));
    tally.unseen("", List.of(), Ais410.TEXTS.text("3.5.unseen"));
  }

  /** New walls and columns may not stand on public land (7.4.5). */
  private static void judgeProps(PlanLot lot, PlanStorey ground, Tally tally) {
    List<String> outside =
        Stream.concat(
                ground.members().columns().stream()
                    .filter(
                        column ->
                            column.added()
                                && !lot.holds(column.at())
                                && !ground.isTieColumn(column))
                    .map(PlanColumn::id),
                ground.members().walls().stream()
                    .filter(
                        wall ->
                            wall.added()
                                && !(lot.holds(wall.line().from()) && lot.holds(wall.line().to())))
                    .map(PlanWall::id))
            .toList();
    if (outside.isEmpty()) {
      return;
    }
    if (lot.inferred()) {
      tally.lack(ground.id(), outside, Ais410.TEXTS.text("3.5.lotUnknown"));
    } else {
      tally.fail(ground.id(), outside, Ais410.TEXTS.text("3.5.offLot"));
    }
  }

  /**
   * The sides of the convex outline around the axes of the level's walls and columns, each with the
   * outside to its left.
   */
  private static List<Segment> edges(Level level) {
    Region hull =
        Region.hullOf(
            Stream.concat(
                    level.runs().stream()
                        .flatMap(run -> Stream.of(run.line().from(), run.line().to())),
                    level.members().columns().stream().map(PlanColumn::at))
                .toList());
    return hull.rings().stream()
        .flatMap(ring -> ring.sides().stream())
        .map(side -> side.across(hull.centroid()) < 0 ? side : new Segment(side.to(), side.from()))
        .toList();
  }

  private static void judgeBalconies(Plan plan, Level level, Segment edge, Tally tally) {
    DoubleSummaryStatistics thicknesses =
        level.runs().stream().mapToDouble(Run::thicknessM).summaryStatistics();
    if (level.runs().isEmpty() || carriesWall(plan, level, edge.shifted(thicknesses.getMax()))) {
      return;
    }
    Segment face = edge.shifted(thicknesses.getMin() / 2);
    for (PlanSlab slab : level.members().slabs()) {
      double outM = slab.outline().corners().stream().mapToDouble(face::across).max().orElse(0);
      List<String> named = List.of(slab.id());
      if (slab.concrete()
          && outM > Tolerance.SNAP_M
          && !tally.meets(
              level.storey(),
              named,
              ItemsCheck.measured("a", "balcony", Formula.NONE, Unit.METRE.of(outM)),
              Comparison.Bound.AT_MOST,
              LONGEST_BALCONY_M)) {
        tally.blame(
            Defect.of(Defect.LONG_BALCONY, level.storey(), named).at(face).by(LONGEST_BALCONY_M));
      }
    }
  }

  /** Whether a wall on the level's slabs stands left of the line. That wall fails by itself. */
  private static boolean carriesWall(Plan plan, Level level, Segment line) {
    PlanStorey storey = plan.storeys().get(level.index());
    return plan.storeys().stream()
        .skip(level.index() + 1L)
        .limit(1)
        .flatMap(above -> above.runs().items().stream())
        .map(Run::line)
        .filter(wall -> storey.levelAt(wall.middle()) == level)
        .anyMatch(
            wall ->
                Stream.of(wall.from(), wall.to()).anyMatch(end -> line.across(end) > 0)
                    && Overhangs.standsOut(wall, storey));
  }
}
