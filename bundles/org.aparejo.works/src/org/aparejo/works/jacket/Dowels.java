package org.aparejo.works.jacket;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.works.Bars;
import org.aparejo.core.works.TypicalWork;
import org.aparejo.works.Takeoff;
import org.aparejo.works.concrete.Epoxy;
import org.aparejo.works.concrete.Overhead;
import org.aparejo.works.concrete.Rebar;
import org.aparejo.works.concrete.Usual;

/**
 * A row of epoxied bars that hands a coat's shear to the concrete above or below it, by shear
 * friction on a face that is not roughened (NSR-10 C.11.6.4). Each counts for no more than its
 * bond.
 *
 * @param depthM in the concrete
 * @param riseM from that concrete to the floor
 */
record Dowels(Coat coat, Seat seat, Epoxy epoxy, double depthM, double riseM) {
  private static final double FRICTION = 0.6;
  private static final double DEEPEST_M = 0.15;

  /** Of concrete, beyond the end of a hole. */
  private static final double BEYOND_M = 0.03;

  /** From the floor to a foundation whose depth is not given. */
  private static final double USUAL_RISE_M = 0.20;

  /** What they are set in. */
  enum Seat {
    FOUNDATION,
    /** Its underside or its top. */
    SLAB,
    /** The side of a tie beam, or a slab's edge, where no slab lies against the coat. */
    SIDE
  }

  static Dowels above(Takeoff on, Coat coat, PlanWall wall, Point besideFace) {
    return in(Overhead.of(on), coat, Optional.of(wall), besideFace);
  }

  static Dowels below(Takeoff on, Coat coat, PlanWall wall, Segment part, Point besideFace) {
    return Overhead.under(on)
        .map(
            floor ->
                in(
                    floor,
                    coat,
                    floor.walls(part.middle()).stream()
                        .filter(each -> each.line().isNearlyParallel(wall.line()))
                        .findFirst(),
                    besideFace))
        .orElseGet(() -> inFoundation(on.plan(), coat));
  }

  double spacingM() {
    return Coat.spacingM(eachKn() / coat.shear().knM());
  }

  double resistanceKnM() {
    return Math.min(
        eachKn() / spacingM(), Coat.PHI_SHEAR * 0.2 * weakerMpa() * 1000 * coat.thicknessM());
  }

  /** Along a pier, with one for each of its end bars. */
  int count(double lengthM) {
    return Rebar.count(lengthM / spacingM()) - 1 + 2 * coat.endBars();
  }

  /** One in the side of a beam also passes any leaf that lies under the coat. */
  Bars bars(int count, double leafM) {
    Text role = Jackets.TEXTS.text("role.dowel." + seat);
    Rebar bar = coat.bar();
    return seat == Seat.SIDE
        ? new Bars(
            role,
            bar.number(),
            Bars.Form.L,
            List.of(Rebar.roundedUpM(depthM + leafM + coat.thicknessM() / 2), bar.lapM()),
            count)
        : new Bars(
            role,
            bar.number(),
            Bars.Form.STRAIGHT,
            List.of(Rebar.roundedUpM(depthM + riseM + bar.lapM())),
            count);
  }

  List<Step> steps() {
    List<Step> steps = new ArrayList<>(coat.shear().steps());
    steps.add(
        Step.given(
            "hef",
            Jackets.TEXTS.text("step.hef." + seat),
            Unit.MILLIMETRE.of(1000 * depthM),
            Jackets.TEXTS.text("chosen")));
    steps.addAll(epoxy.tension(depthM));
    steps.add(
        new Step(
            "s",
            Jackets.TEXTS.text("step.s"),
            Formula.of("min(0.45; 0.75·0.6·{T}/{vu})", epoxy.tensionKn(depthM), coat.shear().knM()),
            Unit.METRE.of(spacingM()),
            Rebar.clause("C.11.6.4, C.11.9.9.5")));
    steps.add(
        new Step(
            "φvn",
            Jackets.TEXTS.text("step.friction"),
            Formula.of(
                "0.75·min(0.6·{T}/{s}; 0.2·{f'c}·{e})",
                epoxy.tensionKn(depthM),
                spacingM(),
                weakerMpa(),
                1000 * coat.thicknessM()),
            Unit.KILONEWTON_PER_METRE.of(resistanceKnM()),
            Rebar.clause("C.11.6.4, C.11.6.5")));
    steps.add(coat.bar().lap());
    return steps;
  }

  private double eachKn() {
    return Coat.PHI_SHEAR * FRICTION * epoxy.tensionKn(depthM);
  }

  private double weakerMpa() {
    return Math.min(coat.strengthMpa(), epoxy.hostMpa());
  }

  /** A wall with no beam yet is taken with the typical one, so the cost is the same either way. */
  private static Dowels in(Overhead over, Coat coat, Optional<PlanWall> wall, Point besideFace) {
    Optional<PlanSlab> slab = over.slab(besideFace, 0);
    if (slab.isPresent()) {
      double slabM = slab.get().ribbed() ? Overhead.USUAL_SLAB_M : Overhead.thicknessM(slab.get());
      return new Dowels(coat, Seat.SLAB, Epoxy.inOld(over.plan(), coat.bar()), depthM(slabM), 0);
    }
    ConcreteSection beam = wall.map(Dowels::beamOf).orElse(TypicalWork.TIE);
    return new Dowels(coat, Seat.SIDE, weakest(over.plan(), coat, beam), depthM(beam.widthM()), 0);
  }

  private static ConcreteSection beamOf(PlanWall wall) {
    ConcreteSection given = wall.tieBeamSection();
    if (!wall.tieBeam()) {
      return TypicalWork.tieOn(wall.thicknessM());
    }
    return given.hasSize() ? given : given.withSize(wall.thicknessM(), TypicalWork.TIE.depthM());
  }

  private static Dowels inFoundation(Plan plan, Coat coat) {
    ConcreteSection beam = plan.foundation().section();
    OptionalDouble undersideM = plan.foundation().undersideDepthM();
    return new Dowels(
        coat,
        Seat.FOUNDATION,
        weakest(plan, coat, beam),
        beam.hasSize() ? depthM(beam.depthM()) : DEEPEST_M,
        beam.hasSize() && undersideM.isPresent()
            ? Math.max(0, undersideM.getAsDouble() - beam.depthM())
            : USUAL_RISE_M);
  }

  private static Epoxy weakest(Plan plan, Coat coat, ConcreteSection host) {
    return new Epoxy(
        plan,
        coat.bar(),
        Math.min(Usual.OLD_CONCRETE.in(plan), Epoxy.in(plan, coat.bar(), host).hostMpa()));
  }

  private static double depthM(double hostM) {
    return new Span(0, DEEPEST_M)
        .clamp(Math.floor(100 * (hostM - BEYOND_M) + Tolerance.ROUNDING) / 100);
  }
}
