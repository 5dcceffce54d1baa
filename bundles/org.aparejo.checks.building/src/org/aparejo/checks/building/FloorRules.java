package org.aparejo.checks.building;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Fix;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanBeam;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanParapet;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Run;

/**
 * A floor is a plate that ties the walls together, and all that is built on it stands on something.
 */
final class FloorRules {
  private static final double THINNEST_SLAB_M = 0.06;
  private static final double MOST_PERCENT = 50;
  private static final double LONGEST_UNCARRIED_M = 0.5;

  private FloorRules() {}

  static void judge(Plan plan, PlanStorey storey, List<Flaw> found) {
    for (PlanSlab slab : storey.members().slabs()) {
      double thicknessM = slab.thicknessM().orElse(THINNEST_SLAB_M);
      if (slab.concrete() && !Tolerance.atLeast(thicknessM, THINNEST_SLAB_M)) {
        found.add(
            flaw(storey, List.of(slab), "thinSlab")
                .typed("t", Unit.METRE.of(thicknessM))
                .limit(Unit.METRE.of(THINNEST_SLAB_M)));
      }
    }
    storey.levels().forEach(level -> judgeVoids(storey, level, found));
    if (!storey.members().slabs().isEmpty()) {
      storey.members().parapets().forEach(parapet -> judgeBase(storey, parapet, found));
    }
    if (storey.index() > 0) {
      PlanStorey below = plan.storeys().get(storey.index() - 1);
      storey.levels().forEach(level -> judgeLightFloor(below, level, found));
      if (!below.members().slabs().isEmpty()) {
        storey.runs().items().forEach(run -> judgeBase(below, storey, run, found));
        storey.members().columns().forEach(column -> judgeBase(below, storey, column, found));
      }
    }
  }

  private static void judgeVoids(PlanStorey storey, Level level, List<Flaw> found) {
    List<PlanSlab> holed =
        level.members().slabs().stream()
            .filter(slab -> !slab.voids().isEmpty() && slab.outline().isSimple())
            .toList();
    double voidsM2 =
        holed.stream()
            .mapToDouble(slab -> Region.of(slab.outline()).area() - slab.region().area())
            .sum();
    if (!holed.isEmpty()) {
      share(flaw(storey, holed, "mostlyVoid"), voidsM2, voidsM2 + level.areaM2())
          .ifPresent(found::add);
    }
  }

  /** By what lies within the upper walls, so that a terrace beside them does not count. */
  private static void judgeLightFloor(PlanStorey below, Level upper, List<Flaw> found) {
    if (below.members().slabs().stream().allMatch(PlanSlab::concrete)) {
      return;
    }
    for (Outline footprint : Footprints.around(upper.runs(), List.of()).rings()) {
      List<PlanSlab> light =
          below.members().slabs().stream()
              .filter(slab -> !slab.concrete() && slab.region().areaWithin(footprint) > 0)
              .toList();
      if (!light.isEmpty()) {
        share(
                flaw(below, light, "lightFloor"),
                areaM2(light, footprint),
                areaM2(below.members().slabs(), footprint))
            .or(
                () ->
                    Optional.of(cutInTwo(below, light))
                        .filter(any -> concretePieces(below, footprint) > 1))
            .ifPresent(found::add);
      }
    }
  }

  private static Flaw cutInTwo(PlanStorey storey, List<PlanSlab> light) {
    return Flaw.of(
        BuildingRule.FLOOR,
        Verdict.OPEN,
        storey.id(),
        light.stream().map(PlanSlab::id).toList(),
        "cutFloor");
  }

  private static long concretePieces(PlanStorey storey, Outline convex) {
    return Region.union(
            storey.members().slabs().stream()
                .filter(PlanSlab::concrete)
                .map(PlanSlab::region)
                .toList())
        .parts()
        .stream()
        .filter(piece -> piece.areaWithin(convex) > 0)
        .count();
  }

  private static double areaM2(List<PlanSlab> slabs, Outline convex) {
    return slabs.stream().mapToDouble(slab -> slab.region().areaWithin(convex)).sum();
  }

  private static Optional<Flaw> share(Flaw flaw, double partM2, double wholeM2) {
    double percent = 100 * partM2 / wholeM2;
    return Tolerance.atLeast(percent, MOST_PERCENT)
        ? Optional.of(
            flaw.worked("ρ", Formula.of("100·{a}/{A}", partM2, wholeM2), Unit.PERCENT.of(percent))
                .limit(Unit.PERCENT.of(MOST_PERCENT)))
        : Optional.empty();
  }

  private static void judgeBase(PlanStorey below, PlanStorey storey, Run run, List<Flaw> found) {
    Segment line = run.line();
    if (run.setting().overGround().covers(line.span())) {
      return;
    }
    for (Span gap : uncarried(below, line, run.thicknessM(), PlanWall::structural)) {
      found.add(
          onNothing(storey, run.wallIds(gap), gap)
              .blaming(
                  Defect.of(Defect.HANGING, storey.id(), run.wallIds(gap)).at(line.part(gap))));
    }
  }

  private static void judgeBase(PlanStorey storey, PlanParapet parapet, List<Flaw> found) {
    List<String> named = List.of(parapet.id());
    for (Span gap : uncarried(storey, parapet.line(), parapet.thicknessM(), any -> true)) {
      found.add(onNothing(storey, named, gap).fixedBy(Fix.on(Fix.Kind.REMOVE, named)));
    }
  }

  private static void judgeBase(
      PlanStorey below, PlanStorey storey, PlanColumn column, List<Flaw> found) {
    Point at = column.at();
    Box near = Box.around(at, at).grown(Pier.TIE_REACH_M);
    boolean carried =
        !below.columns().near(near).isEmpty()
            || supports(below, PlanWall::structural)
                .anyMatch(line -> line.distance(at) <= Pier.TIE_REACH_M)
            || below.members().slabs().stream()
                .anyMatch(
                    slab -> slab.concrete() && slab.region().distance(at) <= Pier.TIE_REACH_M);
    if (!carried) {
      found.add(
          Flaw.of(
              BuildingRule.WALL_BASE,
              Verdict.FAIL,
              storey.id(),
              List.of(column.id()),
              "columnOnNothing"));
    }
  }

  /**
   * The parts of a wall on top of the storey that have no wall, beam or concrete slab under them.
   */
  private static List<Span> uncarried(
      PlanStorey storey, Segment line, double thicknessM, Predicate<PlanWall> bears) {
    double reachM = thicknessM / 2 + Tolerance.SNAP_M;
    List<Span> carried = new ArrayList<>();
    storey.members().slabs().stream()
        .filter(PlanSlab::concrete)
        .forEach(slab -> carried.addAll(slab.region().spansOf(line, reachM)));
    supports(storey, bears).forEach(under -> carried.add(line.alongside(under, reachM)));
    return Spans.of(carried).gapsWithin(line.span()).stream()
        .filter(gap -> !Tolerance.atMost(gap.length(), LONGEST_UNCARRIED_M))
        .toList();
  }

  private static Stream<Segment> supports(PlanStorey storey, Predicate<PlanWall> bears) {
    return Stream.concat(
        storey.members().walls().stream().filter(bears).map(PlanWall::line),
        storey.members().beams().stream()
            .filter(beam -> beam.section().canBeTieBeam())
            .map(PlanBeam::line));
  }

  private static Flaw onNothing(PlanStorey storey, List<String> ids, Span gap) {
    return Flaw.of(BuildingRule.WALL_BASE, Verdict.FAIL, storey.id(), ids, "onNothing")
        .drawn("L", Unit.METRE.of(gap.length()));
  }

  private static Flaw flaw(PlanStorey storey, List<PlanSlab> slabs, String key) {
    return Flaw.of(
        BuildingRule.FLOOR,
        Verdict.FAIL,
        storey.id(),
        slabs.stream().map(PlanSlab::id).toList(),
        key);
  }
}
