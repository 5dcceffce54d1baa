package org.aparejo.checks.building;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Fix;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Face;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanBeam;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanLeaf;
import org.aparejo.core.plan.PlanParapet;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Run;
import org.aparejo.core.plan.Stretch;

/** All that is built on a storey stands on something. */
final class BaseRules {
  private static final double LONGEST_UNCARRIED_M = 0.5;

  /** Masonry may be so many times as thick as the wall that carries it. */
  private static final double MOST_THICKENING = 1.6;

  /** From axis to axis: about the 0.6 m of slab that AIS 410's item 3.5 allows past a wall. */
  private static final double FURTHEST_OUT_M = 0.7;

  /** In cross-section. A larger parapet weighs nearly as much as a wall. */
  private static final double LARGEST_RAILING_M2 = 0.2;

  /** What carries, and what stands on it. For a parapet they are the same storey. */
  private final PlanStorey below;

  private final PlanStorey storey;
  private final List<Flaw> found;

  private BaseRules(PlanStorey below, PlanStorey storey, List<Flaw> found) {
    this.below = below;
    this.storey = storey;
    this.found = found;
  }

  /** Until a storey has a slab, what stands on it cannot be judged. */
  static void judge(Plan plan, PlanStorey storey, List<Flaw> found) {
    if (!storey.members().slabs().isEmpty()) {
      storey.members().parapets().forEach(new BaseRules(storey, storey, found)::judgeParapet);
    }
    if (storey.index() > 0 && !plan.storeys().get(storey.index() - 1).members().slabs().isEmpty()) {
      BaseRules rules = new BaseRules(plan.storeys().get(storey.index() - 1), storey, found);
      storey.runs().items().forEach(rules::judgeRun);
      storey.members().columns().forEach(rules::judgeColumn);
      storey.members().walls().stream()
          .filter(wall -> !wall.structural())
          .forEach(rules::judgePartition);
    }
  }

  private void judgeRun(Run run) {
    Segment line = run.line();
    if (!run.setting().overGround().covers(line.span())) {
      for (Span gap : uncarried(line, run.thicknessM() / 2, PlanWall::structural)) {
        found.add(
            flaw(Verdict.FAIL, run.wallIds(gap), "onNothing")
                .drawn("L", Unit.METRE.of(gap.length()))
                .blaming(
                    Defect.of(Defect.HANGING, storey.id(), run.wallIds(gap)).at(line.part(gap))));
      }
    }
    List<Run> under = below.runs().near(line.box());
    for (PlanWall wall : run.walls()) {
      judgeThickness(wall.id(), wall.line(), wall.thicknessM(), under);
      wall.leaves().forEach(leaf -> judgeLeaf(wall, leaf));
    }
  }

  /** To call a wall non-structural takes none of its weight away. */
  private void judgePartition(PlanWall wall) {
    List<String> named = List.of(wall.id());
    for (Span gap : uncarried(wall.line(), wall.thicknessM() / 2, any -> true)) {
      found.add(flaw(Verdict.OPEN, named, "onNothing").drawn("L", Unit.METRE.of(gap.length())));
    }
    judgeReach(wall.id(), wall.line());
  }

  private void judgeReach(String id, Segment line) {
    Region footprint = Footprints.around(below.runs().items(), below.members().columns());
    if (!footprint.isEmpty()) {
      double outM = Math.min(footprint.distance(line.from()), footprint.distance(line.to()));
      if (!Tolerance.atMost(outM, FURTHEST_OUT_M)) {
        found.add(
            flaw(Verdict.OPEN, List.of(id), "onCantilever")
                .drawn("a", Unit.METRE.of(outM))
                .limit(Unit.METRE.of(FURTHEST_OUT_M)));
      }
    }
  }

  /** One whose face is not given may stand on either side. */
  private void judgeLeaf(PlanWall wall, PlanLeaf leaf) {
    double asideM = (wall.thicknessM() + leaf.thicknessM()) / 2;
    Segment part = wall.line().part(wall.line().shadow(leaf.line()));
    boolean carried =
        Stream.of(Face.LEFT, Face.RIGHT)
            .filter(face -> leaf.face() == face || leaf.face() == Face.EITHER)
            .map(face -> part.shifted(face == Face.LEFT ? asideM : -asideM))
            .anyMatch(axis -> uncarried(axis, 0, PlanWall::structural).isEmpty());
    if (!carried) {
      found.add(flaw(Verdict.FAIL, List.of(wall.id()), "leafOnNothing"));
    }
  }

  private void judgeParapet(PlanParapet parapet) {
    List<String> named = List.of(parapet.id());
    for (Span gap : uncarried(parapet.line(), parapet.thicknessM() / 2, any -> true)) {
      found.add(
          flaw(Verdict.FAIL, named, "onNothing")
              .drawn("L", Unit.METRE.of(gap.length()))
              .fixedBy(Fix.on(Fix.Kind.REMOVE, named)));
    }
    if (!Tolerance.atMost(parapet.meanHeightM() * parapet.thicknessM(), LARGEST_RAILING_M2)) {
      judgeReach(parapet.id(), parapet.line());
    }
    judgeThickness(
        parapet.id(),
        parapet.line(),
        parapet.thicknessM(),
        below.runs().near(parapet.line().box()));
  }

  private void judgeThickness(String id, Segment line, double thicknessM, List<Run> under) {
    for (Run lower : under) {
      if (thicknessM > MOST_THICKENING * lower.thicknessM()) {
        Span shared = lower.line().alongside(line, thicknessM / 2);
        lower.stretches().stream()
            .filter(stretch -> stretch.span().intersection(shared).length() > LONGEST_UNCARRIED_M)
            .mapToDouble(Stretch::structuralThicknessM)
            .filter(lowerM -> !Tolerance.atMost(thicknessM, MOST_THICKENING * lowerM))
            .min()
            .ifPresent(
                lowerM ->
                    found.add(
                        flaw(Verdict.OPEN, List.of(id), "topHeavy")
                            .typed("t", Unit.METRE.of(thicknessM))
                            .drawn("tb", Unit.METRE.of(lowerM))));
      }
    }
  }

  private void judgeColumn(PlanColumn column) {
    Point at = column.at();
    boolean carried =
        !below.columns().near(Box.around(at, at).grown(Pier.TIE_REACH_M)).isEmpty()
            || supports(PlanWall::structural)
                .anyMatch(line -> line.distance(at) <= Pier.TIE_REACH_M)
            || concreteSlabs().anyMatch(slab -> slab.distance(at) <= Pier.TIE_REACH_M);
    if (!carried) {
      found.add(flaw(Verdict.FAIL, List.of(column.id()), "columnOnNothing"));
    } else if (isPropOnSlab(column)) {
      found.add(flaw(Verdict.OPEN, List.of(column.id()), "columnOnSlab"));
    }
  }

  /** A free column under a concrete slab, far from all that holds up the slab under it. */
  private boolean isPropOnSlab(PlanColumn column) {
    Point at = column.at();
    return below.columns().near(Box.around(at, at).grown(FURTHEST_OUT_M)).stream()
            .noneMatch(under -> under.at().distance(at) <= FURTHEST_OUT_M)
        && supports(PlanWall::structural).noneMatch(line -> line.distance(at) <= FURTHEST_OUT_M)
        && !storey.isTieColumn(column)
        && storey.members().slabs().stream()
            .anyMatch(slab -> slab.concrete() && slab.region().distance(at) <= Pier.TIE_REACH_M);
  }

  /** The parts of a line that have no wall, leaf, beam or concrete slab within reach under them. */
  private List<Span> uncarried(Segment line, double asideM, Predicate<PlanWall> bears) {
    double reachM = asideM + Tolerance.SNAP_M;
    List<Span> carried = new ArrayList<>();
    concreteSlabs().forEach(slab -> carried.addAll(slab.spansOf(line, reachM)));
    supports(bears).forEach(under -> carried.add(line.alongside(under, reachM)));
    for (PlanWall wall : below.members().walls()) {
      for (PlanLeaf leaf : wall.leaves()) {
        double offM = (wall.thicknessM() + leaf.thicknessM()) / 2;
        Segment axis =
            wall.line()
                .part(wall.line().shadow(leaf.line()))
                .shifted(leaf.face() == Face.RIGHT ? -offM : offM);
        carried.add(line.alongside(axis, reachM + leaf.thicknessM() / 2));
      }
    }
    return Spans.of(carried).gapsWithin(line.span()).stream()
        .filter(gap -> !Tolerance.atMost(gap.length(), LONGEST_UNCARRIED_M))
        .toList();
  }

  private Stream<Region> concreteSlabs() {
    return below.members().slabs().stream().filter(PlanSlab::concrete).map(PlanSlab::region);
  }

  private Stream<Segment> supports(Predicate<PlanWall> bears) {
    return Stream.concat(
        below.members().walls().stream().filter(bears).map(PlanWall::line),
        below.members().beams().stream()
            .filter(beam -> beam.section().canBeTieBeam())
            .map(PlanBeam::line));
  }

  private Flaw flaw(Verdict verdict, List<String> ids, String key) {
    return Flaw.of(BuildingRule.WALL_BASE, verdict, storey.id(), ids, key);
  }
}
