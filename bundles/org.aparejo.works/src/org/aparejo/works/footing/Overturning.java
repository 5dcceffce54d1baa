package org.aparejo.works.footing;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Block;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Run;
import org.aparejo.works.concrete.Trial;
import org.aparejo.works.design.Loads;
import org.aparejo.works.design.Masses;
import org.aparejo.works.design.Masses.Mass;
import org.aparejo.works.design.Trials;
import org.aparejo.works.design.Working;

/**
 * One block under the earthquake along one axis. Its walls, the cross walls that they meet and the
 * floors turn as one box about the outermost wall. A new wall that meets no other turns alone.
 */
final class Overturning {
  /** A shorter pier does not decide whether a house is confined. */
  private static final double LEAST_PIER_M = 1;

  private final Plan plan;
  private final Block block;
  private final Direction way;
  private final Step sa;
  private final List<Run> runs;
  private final double reduction;
  private final double weightKn;
  private final double shakenKn;
  private final double footingsKn;
  private final double heightM;
  private final double centreM;
  private final double bearingCentreM;
  private final double inertiaKnM2;

  /** The block has a wall on the ground storey. */
  Overturning(Plan plan, Foundation foundation, Block block, Direction way, Step sa) {
    this.plan = plan;
    this.block = block;
    this.way = way;
    this.sa = sa;
    runs = groundRuns(block);
    reduction = plan.design().reductionFactor().orElseGet(() -> isConfined() ? 2 : 1);
    List<Mass> masses = own(Loads.of(plan).masses());
    weightKn = sum(masses, mass -> 1);
    footingsKn = foundation.weightKn(this::holds);
    shakenKn = sum(masses, mass -> lumped(mass, levelM -> levelM > 0 ? 1 : 0));
    heightM =
        sum(masses, mass -> lumped(mass, levelM -> levelM * levelM)) / sum(masses, Mass::levelM);
    centreM = sum(masses, mass -> along(mass.at())) / weightKn;
    List<Mass> ground = own(Loads.of(plan).onGround());
    double middleM = sum(ground, mass -> along(mass.at())) / sum(ground, mass -> 1);
    bearingCentreM = middleM;
    inertiaKnM2 = sum(ground, mass -> Math.pow(along(mass.at()) - middleM, 2));
  }

  static List<Run> groundRuns(Block block) {
    return block.levelsAt(0).stream().flatMap(level -> level.runs().stream()).toList();
  }

  /** Whether this block is the nearest to the point. */
  boolean holds(Point point) {
    return plan.blocks().size() == 1
        || block.levels().contains(plan.storeys().get(0).levelAt(point));
  }

  /** The earthquake's load at the further end of a footing, over its dead load. */
  Step rocking(Segment place) {
    double armM =
        Math.max(
            Math.abs(along(place.from()) - bearingCentreM),
            Math.abs(along(place.to()) - bearingCentreM));
    // Walls in one line have no breadth, and fail by overturning.
    double inertia = Math.max(inertiaKnM2, Tolerance.SNAP_M);
    return new Working(Footings.TEXTS)
        .byStatics()
        .worked(
            "ρ",
            Unit.NONE.of(momentKnM() * armM / inertia),
            "{ME}·{x}/{ΣD·x²}",
            momentKnM(),
            armM,
            inertia)
        .steps()
        .get(0);
  }

  Trial whole() {
    return trial(
        block.levels().get(0).storey() + " " + way, "box", 1, weightKn + footingsKn, armM());
  }

  boolean mayBeHeldByOldFootings() {
    return armM() > Tolerance.SNAP_M
        && !runs.stream()
            .flatMap(run -> run.walls().stream())
            .allMatch(wall -> Foundation.getsBeam(plan, wall));
  }

  /** Its walls on the ground storey. Empty if no weight under them could hold it down. */
  List<PlanWall> weighable() {
    return armM() > Tolerance.SNAP_M
        ? runs.stream().flatMap(run -> run.walls().stream()).toList()
        : List.of();
  }

  /** The weight that would just hold the block down, beyond what it has. */
  double lackingKn() {
    return 0.7 * momentKnM() / (0.6 * armM()) - weightKn - footingsKn;
  }

  /** Of the new walls that meet no other. */
  List<Trial> alone() {
    List<Trial> trials = new ArrayList<>();
    double allM =
        runs.stream().mapToDouble(run -> way.share(run.line()) * run.line().length()).sum();
    for (Run run : runs) {
      if (way.isNearest(run.line())
          && run.setting().junctions().isEmpty()
          && run.walls().stream().allMatch(PlanWall::added)) {
        double lengthM = run.line().length();
        double ownKn = Loads.of(plan).mean(run, run.line().span()).dead() * lengthM;
        trials.add(trial(run.wallIds().get(0), "alone", lengthM / allM, ownKn, lengthM / 2));
      }
    }
    return trials;
  }

  /** The steps to the unfactored moment. */
  Working demand() {
    return new Working(Footings.TEXTS)
        .with(sa)
        .from(
            Footings.TEXTS.text(
                plan.design().reductionFactor().isPresent() ? "source.given" : "source.reduction"))
        .given("R", Unit.NONE.of(reduction))
        .from(Footings.TEXTS.text("source.weights"))
        .given("W", Unit.KILONEWTON.of(shakenKn))
        .by("A.4.3")
        .worked("he", Unit.METRE.of(heightM), "Σ(D·h²)/Σ(D·h)")
        .worked(
            "ME",
            Unit.KILONEWTON_METRE.of(momentKnM()),
            "{Sa}·{W}·{he}/{R}",
            sa.value(),
            shakenKn,
            heightM,
            reduction);
  }

  private Trial trial(String element, String key, double share, double deadKn, double armM) {
    double turningKnM = 0.7 * share * momentKnM();
    double holdingKnM = 0.6 * deadKn * armM;
    return Trials.atLeast(
        element,
        Footings.TEXTS.text("trial." + key),
        Unit.KILONEWTON_METRE.of(holdingKnM),
        turningKnM,
        () ->
            demand()
                .byStatics()
                .given("f", Unit.NONE.of(share))
                .given("D." + key, Unit.KILONEWTON.of(deadKn))
                .given("x", Unit.METRE.of(armM))
                .by("B.2.3-10")
                .worked(
                    "Mv", Unit.KILONEWTON_METRE.of(turningKnM), "0.7·{f}·{ME}", share, momentKnM())
                .worked("Mr", Unit.KILONEWTON_METRE.of(holdingKnM), "0.6·{D}·{x}", deadKn, armM)
                .steps());
  }

  private double armM() {
    DoubleSummaryStatistics ends =
        runs.stream()
            .flatMap(run -> Stream.of(run.line().from(), run.line().to()))
            .mapToDouble(this::along)
            .summaryStatistics();
    return Math.max(0, Math.min(centreM - ends.getMin(), ends.getMax() - centreM));
  }

  /** A wall's mass goes half to each of its floors, as in the equivalent force method. */
  private double lumped(Mass mass, DoubleUnaryOperator ofLevel) {
    double floorM = 0;
    for (PlanStorey storey : plan.storeys()) {
      double topM = floorM + Masses.heightM(storey);
      if (mass.levelM() < topM) {
        double upper = (mass.levelM() - floorM) / (topM - floorM);
        return upper * ofLevel.applyAsDouble(topM) + (1 - upper) * ofLevel.applyAsDouble(floorM);
      }
      floorM = topM;
    }
    return ofLevel.applyAsDouble(mass.levelM());
  }

  private double momentKnM() {
    return sa.value() * shakenKn * heightM / reduction;
  }

  private boolean isConfined() {
    List<Pier> piers =
        block.levels().stream()
            .flatMap(level -> level.runs().stream())
            .filter(run -> way.isNearest(run.line()))
            .flatMap(run -> run.piers().stream())
            .filter(pier -> pier.isGrounded() && Tolerance.atLeast(pier.lengthM(), LEAST_PIER_M))
            .toList();
    return !piers.isEmpty() && piers.stream().allMatch(Pier::isConfined);
  }

  private List<Mass> own(List<Mass> masses) {
    return plan.blocks().size() == 1
        ? masses
        : masses.stream().filter(mass -> holds(mass.at())).toList();
  }

  private double along(Point point) {
    return point.dot(way.unit());
  }

  private static double sum(List<Mass> masses, ToDoubleFunction<Mass> factor) {
    double sum = 0;
    for (Mass mass : masses) {
      sum += mass.weight().dead() * factor.applyAsDouble(mass);
    }
    return sum;
  }
}
