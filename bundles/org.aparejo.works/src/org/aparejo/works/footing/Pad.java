package org.aparejo.works.footing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Unit;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.Run;
import org.aparejo.core.works.TypicalWork;
import org.aparejo.works.concrete.Rebar;
import org.aparejo.works.design.Loads;
import org.aparejo.works.design.Masses;
import org.aparejo.works.design.Weight;

/**
 * A square footing under a new column, designed. One that must be moved off its column bears on a
 * reduced area, or else a strap to the next support takes its moment.
 *
 * @param free whether the column stands clear of the walls. One in a wall brings only its own
 *     weight
 */
record Pad(
    Soil soil,
    PlanColumn column,
    boolean free,
    Weight load,
    double sideM,
    double depthM,
    List<Pad.Axis> axes) {
  static final Rebar BAR = Rebar.of(4, TypicalWork.STRIP.concreteMpa());
  static final ConcreteSection STRAP =
      TypicalWork.STRIP.withSize(0.3, 0.4).withBars(6, 5).withStirrups(3, 0.15, 0);

  private static final double LEAST_SIDE_M = 0.5;
  private static final double LEAST_DEPTH_M = 0.3;
  private static final double DEEPEST_M = 0.6;
  private static final double WIDEST_SPACING_M = 0.2;
  private static final double LONGEST_STRAP_M = 5;

  /** A wider pad is worth a strap. */
  private static final double WIDEST_UNSTRAPPED_M = 0.8;

  /**
   * One of its two directions.
   *
   * @param way away from the nearer edge of the lot
   * @param roomM from the column to that edge
   * @param strapM to the support that holds a strap down; zero for no strap
   */
  record Axis(Point way, double roomM, double strapM) {
    double offsetM(double sideM) {
      return Math.max(0, sideM / 2 - roomM);
    }

    /** A strap that is too short would lift more than half of the column's load. */
    boolean isStrapped(double sideM) {
      return offsetM(sideM) > 0 && offsetM(sideM) <= strapM / 3;
    }
  }

  /** Empty where the column lands on a new foundation beam. */
  static Optional<Pad> of(Plan plan, PlanColumn drawn) {
    PlanStorey ground = plan.storeys().get(0);
    if (ground.members().walls().stream()
        .anyMatch(
            wall ->
                Tolerance.atMost(wall.line().distance(drawn.at()), Pier.TIE_REACH_M)
                    && wall.structural()
                    && Foundation.getsBeam(plan, wall))) {
      return Optional.empty();
    }
    PlanColumn column =
        new PlanColumn(
            drawn.id(),
            drawn.at(),
            drawn.angleDegrees(),
            TypicalWork.completed(drawn.section()),
            true);
    boolean free = Loads.isFree(ground, column.at());
    Weight load =
        Weight.ofDead(
                Masses.CONCRETE_KN_M3
                    * column.widthM()
                    * column.depthM()
                    * plan.storeys().stream().mapToDouble(Masses::heightM).sum())
            .plus(free ? Loads.of(plan).onColumn(ground, column.at()) : Weight.NONE);
    double hookM =
        Rebar.of(column.bar(), BAR.concreteMpa()).coveredHookM()
            + Strip.COVER_M
            + 2 * BAR.diameterM();
    double depthM = Math.max(LEAST_DEPTH_M, Strip.STEP_M * Masses.pieces(hookM, Strip.STEP_M));
    Pad plain =
        new Pad(Soil.of(plan), column, free, load, LEAST_SIDE_M, depthM, axes(plan, column, false))
            .widened();
    return Optional.of(
        (free && plain.sideM > WIDEST_UNSTRAPPED_M
                ? new Pad(
                        plain.soil,
                        column,
                        true,
                        load,
                        LEAST_SIDE_M,
                        depthM,
                        axes(plan, column, true))
                    .widened()
                : plain)
            .deepened());
  }

  Point centre() {
    Point centre = column.at();
    for (Axis axis : axes) {
      centre = centre.plus(axis.way.times(axis.offsetM(sideM)));
    }
    return centre;
  }

  double offsetM() {
    return Math.max(axes.get(0).offsetM(sideM), axes.get(1).offsetM(sideM));
  }

  Outline footprint() {
    Point half = axes.get(0).way.times(sideM / 2);
    return new Segment(centre().minus(half), centre().plus(half)).band(sideM / 2);
  }

  List<Axis> strapped() {
    return axes.stream().filter(axis -> axis.isStrapped(sideM)).toList();
  }

  /** Each way. */
  int bars() {
    double neededMm2 =
        Math.max(1800 * sideM * depthM, 1000 * momentKnM() / (0.81 * BAR.yieldMpa() * leverM()));
    return Math.max(
        Masses.pieces(sideM - 2 * Strip.COVER_M, WIDEST_SPACING_M) + 1,
        Masses.pieces(neededMm2, BAR.areaMm2()));
  }

  Bearing bearing() {
    return new Bearing(
        column.id(),
        new Segment(column.at(), column.at()),
        load,
        Unit.KILONEWTON,
        (loadKn, working) ->
            working
                .given("B", Unit.METRE.of(sideM))
                .given("Df", Unit.METRE.of(soil.bottomM(depthM)))
                .byStatics()
                .given("k.pad", Unit.NONE.of(growth()))
                .worked(
                    "G", Unit.KILONEWTON.of(ownKn()), "22·{Df}·{B}²", soil.bottomM(depthM), sideM)
                .given("ex", Unit.METRE.of(eccentricityM(axes.get(0), loadKn)))
                .given("ey", Unit.METRE.of(eccentricityM(axes.get(1), loadKn)))
                .by("H.4.2.1")
                .worked(
                    "q",
                    Unit.KILOPASCAL.of(pressureKpa(loadKn)),
                    "({k}·{N} + {G})/(({B} − 2·{ex})·({B} − 2·{ey}))",
                    growth(),
                    loadKn,
                    ownKn(),
                    sideM,
                    eccentricityM(axes.get(0), loadKn),
                    sideM,
                    eccentricityM(axes.get(1), loadKn)));
  }

  double growth() {
    return strapped().stream()
        .mapToDouble(axis -> 1 / (1 - axis.offsetM(sideM) / axis.strapM))
        .reduce(1, (one, other) -> one * other);
  }

  /** Factored, and without the pad's own weight. */
  double reactionKn() {
    return growth() * load.factored();
  }

  double leverM() {
    return depthM - Strip.TO_BARS_M;
  }

  /** From the column's face to the pad's furthest edge. */
  double overhangM() {
    return Math.max(0, sideM / 2 + offsetM() - column.leastSideM() / 2);
  }

  double momentKnM() {
    return reactionKn() / sideM * overhangM() * overhangM() / 2;
  }

  double ownKn() {
    return soil.ownKpa(depthM) * sideM * sideM;
  }

  private double eccentricityM(Axis axis, double loadKn) {
    return axis.isStrapped(sideM)
        ? 0
        : axis.offsetM(sideM) * growth() * loadKn / (growth() * loadKn + ownKn());
  }

  private double pressureKpa(double loadKn) {
    return (growth() * loadKn + ownKn())
        / ((sideM - 2 * eccentricityM(axes.get(0), loadKn))
            * (sideM - 2 * eccentricityM(axes.get(1), loadKn)));
  }

  /** To the least side that bears, or else to the one that comes nearest. */
  private Pad widened() {
    double loadKn = soil.sizingLoad(load);
    Pad best = this;
    for (int i = 1;
        best.pressureKpa(loadKn) > soil.allowableKpa()
            && Tolerance.atMost(sideM + 0.1 * i, Strip.WIDEST_M);
        i++) {
      Pad wider =
          new Pad(soil, column, free, load, Tolerance.rounded(sideM + 0.1 * i), depthM, axes);
      best = wider.pressureKpa(loadKn) < best.pressureKpa(loadKn) ? wider : best;
    }
    return best;
  }

  private Pad deepened() {
    return Tolerance.atLeast(depthM, DEEPEST_M) || new PadStrength(this).resistsShear()
        ? this
        : new Pad(soil, column, free, load, sideM, depthM + Strip.STEP_M, axes)
            .widened()
            .deepened();
  }

  private static List<Axis> axes(Plan plan, PlanColumn column, boolean straps) {
    Point along = new Point(1, 0).turned(column.angleDegrees());
    return List.of(
        axis(plan, column.at(), along, column.widthM(), straps),
        axis(plan, column.at(), along.left(), column.depthM(), straps));
  }

  private static Axis axis(Plan plan, Point at, Point way, double columnM, boolean straps) {
    double aheadM = Room.inLot(plan, at, way);
    double behindM = Room.inLot(plan, at, way.times(-1));
    Segment ray = new Segment(at, at.plus(aheadM < behindM ? way.times(-1) : way));
    return new Axis(
        ray.direction(),
        Math.max(columnM / 2, Math.min(aheadM, behindM)),
        straps ? toSupportM(plan, ray) : 0);
  }

  /** To the first wall, or column of a prop, that is ahead; zero if none is near. */
  private static double toSupportM(Plan plan, Segment ray) {
    PlanStorey ground = plan.storeys().get(0);
    Stream<Point> walls =
        ground.runs().items().stream()
            .map(Run::line)
            .filter(line -> ray.sine(line) > 0.5)
            .map(line -> line.nearest(ray.at(ray.crossing(line).orElseThrow())));
    Stream<Point> props =
        plan.storeys().stream()
            .flatMap(storey -> Loads.propBeams(storey).stream())
            .flatMap(beam -> Loads.columnsUnder(ground, beam.line()).stream());
    return Stream.concat(walls, props)
        .filter(point -> Math.abs(ray.across(point)) <= Pier.TIE_REACH_M)
        .mapToDouble(ray::along)
        .filter(reachM -> reachM > LEAST_SIDE_M && reachM <= LONGEST_STRAP_M)
        .min()
        .orElse(0);
  }
}
