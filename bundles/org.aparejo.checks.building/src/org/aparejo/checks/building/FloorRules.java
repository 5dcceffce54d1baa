package org.aparejo.checks.building;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanStorey;

/** A floor is one plate that ties the walls together. */
final class FloorRules {
  private static final double THINNEST_SLAB_M = 0.06;
  private static final double MOST_PERCENT = 50;

  /** A narrower strip of floor hands no earthquake from one part of the house to another. */
  private static final double NARROWEST_LINK_M = 0.6;

  private static final double LEAST_PART_M2 = 0.25;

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
    for (Level level : storey.levels()) {
      judgeVoids(storey, level, found);
      judgeLinks(storey, level, found);
      if (storey.index() > 0) {
        judgeLightFloor(plan.storeys().get(storey.index() - 1), level, found);
      }
    }
  }

  /** A method shares the load among all the walls of a level, so its floor must be one piece. */
  private static void judgeLinks(PlanStorey storey, Level level, List<Flaw> found) {
    List<PlanSlab> slabs = level.members().slabs();
    if (slabs.size() == 1
        && slabs.get(0).voids().isEmpty()
        && slabs.get(0).outline().corners().size() <= 4) {
      return;
    }
    List<Region> solid = new ArrayList<>(slabs.stream().map(PlanSlab::region).toList());
    if (slabs.size() > 1) {
      // Slabs may stop at the faces of the wall between them.
      level.runs().forEach(run -> solid.add(Region.of(run.line().band(run.thicknessM() / 2))));
    }
    Region floor = Region.union(solid);
    long parts =
        (slabs.size() > 1 ? floor.grown(Tolerance.SNAP_M / 2) : floor)
            .grown(-NARROWEST_LINK_M / 2).parts().stream()
                .filter(part -> part.area() > LEAST_PART_M2)
                .count();
    if (parts > 1) {
      found.add(
          Flaw.of(BuildingRule.FLOOR, Verdict.OPEN, storey.id(), level.names(), "inParts")
              .drawn("np", Unit.NONE.of(parts))
              .telling(Unit.METRE.of(NARROWEST_LINK_M)));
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

  private static Flaw flaw(PlanStorey storey, List<PlanSlab> slabs, String key) {
    return Flaw.of(
        BuildingRule.FLOOR,
        Verdict.FAIL,
        storey.id(),
        slabs.stream().map(PlanSlab::id).toList(),
        key);
  }
}
