package org.aparejo.works.lintel;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.works.TypicalWork;
import org.aparejo.works.concrete.Meeting;
import org.aparejo.works.concrete.Rebar;
import org.aparejo.works.concrete.Trial;

/**
 * What one end of a lintel rests on: a column, or masonry in bearing (NSR-10 D.5.3.3).
 *
 * @param masonryM the length of wall beside the opening
 */
record Jamb(LintelDesign lintel, boolean column, double masonryM) {
  /** f'm over f'cu, for a masonry that gives no f'm. */
  private static final double USUAL_SHARE = 0.5;

  static List<Jamb> of(LintelDesign lintel) {
    Segment line = lintel.opening().line();
    return List.of(of(lintel, line, 0, -1), of(lintel, line, line.length(), 1));
  }

  /** The load spreads over two thicknesses, on the one side that has masonry. */
  static double spreadM(PlanWall wall, double bearingM) {
    return bearingM + 2 * wall.thicknessM();
  }

  static double resistanceKn(PlanWall wall, double lengthM) {
    return 0.6 * 0.85 * strengthMpa(wall) * 1000 * netM(wall) * lengthM;
  }

  /** None where a column carries it. */
  List<Trial> trials() {
    if (column) {
      return List.of();
    }
    PlanWall wall = lintel.wall();
    String id = lintel.opening().id();
    List<Defect> defects =
        List.of(Defect.of(Defect.NO_COLUMNS, lintel.on().storey().id(), List.of(id)));
    Comparison length =
        Comparison.atLeast(1000 * masonryM, 1000 * TypicalWork.LINTEL_BEARING_M, Unit.MILLIMETRE);
    return List.of(
        length.isMet()
            ? new Trial(
                id,
                Lintels.TEXTS.text("what.bearing"),
                Comparison.atLeast(
                    resistanceKn(wall, loadedM()), lintel.beam().reactionKn(), Unit.KILONEWTON),
                this::steps,
                defects)
            : new Trial(id, Lintels.TEXTS.text("what.jamb"), length, this::steps, defects));
  }

  private List<Step> steps() {
    PlanWall wall = lintel.wall();
    LintelBeam beam = lintel.beam();
    List<Step> steps = new ArrayList<>(beam.load().steps(beam.cage().section()));
    steps.add(
        new Step(
            "Ru",
            Lintels.TEXTS.text("step.Ru"),
            Formula.of("{wu}·{ln}/2", beam.loadKnM(), beam.clearM()),
            Unit.KILONEWTON.of(beam.reactionKn()),
            Rebar.clause("C.9.2.1")));
    steps.add(
        Step.given(
            "f'm",
            Lintels.TEXTS.text("step.fm"),
            Unit.MEGAPASCAL.of(strengthMpa(wall)),
            Lintels.TEXTS.text(
                wall.masonry().strengthMpa().isPresent() ? "fm.given" : "fm.guessed")));
    steps.add(
        new Step(
            "lb",
            Lintels.TEXTS.text("step.lb"),
            Formula.of("min({a} + 2·{t}; {lm})", beam.bearingM(), wall.thicknessM(), masonryM),
            Unit.METRE.of(loadedM()),
            Rebar.clause("D.5.3.3(a)")));
    steps.add(
        new Step(
            "φRn",
            Lintels.TEXTS.text("step.Rn"),
            Formula.of("0.6·0.85·{f'm}·{tn}·{lb}", strengthMpa(wall), 1000 * netM(wall), loadedM()),
            Unit.KILONEWTON.of(resistanceKn(wall, loadedM())),
            Rebar.clause("D.5.3.3(b), D.5.1.5.3")));
    return steps;
  }

  private double loadedM() {
    return Math.min(spreadM(lintel.wall(), lintel.beam().bearingM()), masonryM);
  }

  private static Jamb of(LintelDesign lintel, Segment line, double position, double outward) {
    PlanStorey storey = lintel.on().storey();
    Point at = line.at(position);
    boolean column =
        storey.members().columns().stream()
            .anyMatch(
                each ->
                    Tolerance.atMost(each.at().distance(at), Pier.TIE_REACH_M)
                        && each.section().canBeTieColumn());
    List<PlanWall> walls = storey.members().walls();
    Span solid =
        Spans.of(
                walls.stream()
                    .filter(
                        wall ->
                            wall.line().isNearlyParallel(line)
                                && Math.abs(wall.line().across(at)) <= wall.thicknessM() / 2)
                    .flatMap(
                        wall ->
                            wall.solids().stream()
                                .map(
                                    span ->
                                        line.shadow(wall.line().part(span))
                                            .grown(Tolerance.ROUNDING)))
                    .toList())
            .parts()
            .stream()
            .filter(span -> span.contains(position + outward * Tolerance.SNAP_M))
            .findFirst()
            .orElse(new Span(position, position));
    // A short jamb that ends at a cross wall is bonded to that, and spreads its load there too.
    Meeting far = Meeting.at(walls, line, outward < 0 ? solid.start() : solid.end());
    return new Jamb(
        lintel,
        column,
        solid.length() + (far.left() || far.right() ? 2 * lintel.wall().thicknessM() : 0));
  }

  private static double strengthMpa(PlanWall wall) {
    return wall.masonry().strengthMpa().orElse(USUAL_SHARE * wall.masonry().unitStrengthMpa());
  }

  /** A unit that does not say how solid it is counts as the hollowest that AIS 410 lists. */
  private static double netM(PlanWall wall) {
    return wall.thicknessM() * wall.masonry().bearingShare().orElse(0.248);
  }
}
