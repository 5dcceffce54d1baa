package org.aparejo.checks.ais410;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Unit;
import org.aparejo.checks.manual.checklist.Inspection;
import org.aparejo.checks.manual.checklist.LayoutItems;
import org.aparejo.checks.manual.checklist.Tally;
import org.aparejo.checks.manual.piers.JudgedPier;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanLot;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Run;

/** Item 3.2: a solid pier on each side, and no wall shared with a neighbour. */
final class Perimeter {
  private static final double FACADE_PIER_M = 1.5;
  private static final double FACADE_SHARE = 0.25;

  /** An own wall is beside a shared one if their faces are at most this far apart. */
  private static final double BESIDE_M = 0.5;

  private Perimeter() {}

  static void judge(Inspection house, Tally tally) {
    Plan plan = house.plan();
    LayoutItems.torsion(house, tally, Perimeter::leastPierM);
    if (plan.levels().stream()
        .anyMatch(
            level ->
                !LayoutItems.openSides(house.piers(), level, Perimeter::leastPierM).isEmpty())) {
      tally.relyOn(Readings.ECCENTRICITY);
    }
    for (PlanStorey storey : plan.storeys()) {
      plan.asFound().orElse(plan).storeys().stream()
          .filter(found -> found.id().equals(storey.id()))
          .flatMap(found -> found.members().walls().stream())
          .filter(wall -> wall.condition().shared())
          .forEach(wall -> judgeShared(house, storey, wall, tally));
    }
  }

  private static double leastPierM(double sideM) {
    return Math.max(FACADE_PIER_M, FACADE_SHARE * sideM);
  }

  /** By 6.4.2 and 7.4.2. The wall is as it was found. */
  private static void judgeShared(Inspection house, PlanStorey storey, PlanWall wall, Tally tally) {
    List<String> named = List.of(wall.id());
    boolean parted =
        house
            .plan()
            .scheme()
            .filter(scheme -> scheme.alterations().parted().contains(wall.id()))
            .isPresent();
    if (!parted
        && storey.members().walls().stream().anyMatch(kept -> kept.id().equals(wall.id()))) {
      tally.fail(storey.id(), named, Ais410.TEXTS.text("3.2.shared"));
    } else if (hasOwnWalls(house, storey.levelAt(wall.line().middle()), wall, tally)) {
      return;
    }
    tally.blame(Defect.of(Defect.SHARED, storey.id(), named));
  }

  private static boolean hasOwnWalls(Inspection house, Level level, PlanWall shared, Tally tally) {
    Segment line = shared.line();
    List<Span> own =
        level.runs().stream()
            .filter(run -> isBeside(run, shared))
            .flatMap(run -> house.piers().of(run).stream())
            .filter(JudgedPier::isCounted)
            .map(JudgedPier::pier)
            .filter(
                pier ->
                    pier.stretches().stream()
                        .noneMatch(stretch -> stretch.wall().condition().shared()))
            .map(pier -> line.shadow(pier.line()))
            .toList();
    Span side = extent(level, line);
    List<String> named = List.of(shared.id());
    if (isRear(house.plan(), line)) {
      double longestM = own.stream().mapToDouble(Span::length).max().orElse(0);
      return tally.meets(
          level.storey(),
          named,
          ItemsCheck.measured("L", "ownRear", Formula.NONE, Unit.METRE.of(longestM)),
          Comparison.Bound.AT_LEAST,
          leastPierM(side.length()));
    }
    Spans all = Spans.of(own);
    double leanerM =
        Math.min(
            all.lengthWithin(new Span(side.start(), side.middle())),
            all.lengthWithin(new Span(side.middle(), side.end())));
    return tally.meets(
        level.storey(),
        named,
        ItemsCheck.measured("L", "ownSide", Formula.NONE, Unit.METRE.of(leanerM)),
        Comparison.Bound.AT_LEAST,
        side.length() / 4);
  }

  private static boolean isBeside(Run run, PlanWall shared) {
    return run.line().isNearlyParallel(shared.line())
        && Tolerance.atMost(
            Math.abs(shared.line().across(run.line().middle())),
            BESIDE_M + (run.thicknessM() + shared.thicknessM()) / 2);
  }

  /** The positions that the level's slabs and the line itself take up along the line. */
  private static Span extent(Level level, Segment line) {
    DoubleSummaryStatistics positions =
        Stream.concat(
                Stream.of(line.from(), line.to()),
                level.members().slabs().stream().flatMap(slab -> slab.outline().corners().stream()))
            .mapToDouble(line::along)
            .summaryStatistics();
    return new Span(positions.getMin(), positions.getMax());
  }

  /** Parallel to every street. With none known it is taken for a side wall, which needs more. */
  private static boolean isRear(Plan plan, Segment line) {
    List<Segment> streets = plan.lot().map(PlanLot::streetSides).orElse(List.of());
    return !streets.isEmpty()
        && streets.stream().allMatch(street -> street.sine(line) < Math.sqrt(0.5));
  }
}
