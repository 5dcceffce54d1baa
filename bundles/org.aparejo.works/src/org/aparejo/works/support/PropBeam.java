package org.aparejo.works.support;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanBeam;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.works.TypicalWork;
import org.aparejo.works.concrete.Cage;
import org.aparejo.works.concrete.Trial;
import org.aparejo.works.design.Bending;
import org.aparejo.works.design.Loads;
import org.aparejo.works.design.Masses;
import org.aparejo.works.design.Trials;
import org.aparejo.works.design.Weight;
import org.aparejo.works.design.Working;

/**
 * A new beam on new columns, as simple spans under an even load.
 *
 * @param spanM the longest, where an overhang counts as a span of twice its length
 * @param load for each metre of the most loaded span, without the beam
 */
record PropBeam(String id, Cage cage, double spanM, Weight load) {
  private static final Catalog TEXTS = Supports.TEXTS;

  /** Later works may add to the load. */
  private static final double MARGIN = 1.1;

  static PropBeam of(Plan plan, PlanStorey storey, PlanBeam beam, List<Point> columns) {
    Segment line = beam.line();
    double[] atM =
        Stream.concat(
                columns.stream(),
                Stream.of(line.from(), line.to()).filter(end -> !Loads.isFree(storey, end)))
            .mapToDouble(line::along)
            .sorted()
            .toArray();
    double spanM = 2 * Math.max(0, Math.max(atM[0], line.length() - atM[atM.length - 1]));
    List<Span> spans = new ArrayList<>(List.of(line.span()));
    for (int i = 1; i < atM.length; i++) {
      spanM = Math.max(spanM, atM[i] - atM[i - 1]);
      spans.add(new Span(atM[i - 1], atM[i]));
    }
    Weight load =
        spans.stream()
            .filter(span -> span.length() > Pier.TIE_REACH_M)
            .map(span -> Loads.of(plan).onBeam(storey, line, span).times(1 / span.length()))
            .max(Comparator.comparingDouble(Weight::factored))
            .orElse(Weight.NONE);
    return new PropBeam(beam.id(), Cage.of(plan, beam.section()), spanM, load);
  }

  /** The lightest section that serves, or else the heaviest. */
  static ConcreteSection sized(
      Plan plan, PlanStorey storey, Segment line, List<Point> columns, double widthM) {
    ConcreteSection section = TypicalWork.TIE;
    for (double depthM : List.of(0.3, 0.35, 0.4)) {
      for (int bar = 4; bar <= 6; bar++) {
        section =
            section
                .withSize(widthM, depthM)
                .withBars(4, bar)
                .withStirrups(3, depthM < 0.4 ? 0.1 : 0.15, 0);
        List<Trial> trials =
            of(plan, storey, new PlanBeam("", line, section, true), columns).trials();
        if (Trials.governing(trials).comparison().ratio() >= MARGIN) {
          return section;
        }
      }
    }
    return section;
  }

  List<Trial> trials() {
    return List.of(
        Trials.atLeast(
            id,
            TEXTS.text("trial.bending"),
            Unit.KILONEWTON_METRE.of(bending().strengthKnM()),
            momentKnM(),
            this::steps),
        Trials.atLeast(
            id,
            TEXTS.text("trial.shear"),
            Unit.KILONEWTON.of(bending().shearKn() + stirrupsKn()),
            shearKn(),
            this::steps));
  }

  private Weight whole() {
    return load.plus(Weight.ofDead(Masses.CONCRETE_KN_M3 * cage.section().areaMm2() / 1e6));
  }

  private double momentKnM() {
    return whole().factored() * spanM * spanM / 8;
  }

  private double shearKn() {
    return Loads.CONTINUITY * whole().factored() * spanM / 2;
  }

  /** The bars of a deep cage lie along its sides, so only its corners count. */
  private Bending bending() {
    ConcreteSection section = cage.section();
    int bars =
        Math.min(section.bars() / 2, section.widthM() > section.depthM() ? section.bars() : 2);
    return new Bending(
        section.widthM(),
        Math.max(0.01, section.depthM() - cage.insetM()),
        bars * cage.bar().areaMm2(),
        section.concreteMpa(),
        section.yieldMpa());
  }

  /** None are counted that are further apart than half the depth (C.11.4.5.1). */
  private double stirrupsKn() {
    double spacingM = cage.section().stirrupSpacingM();
    double depthM = bending().depthM();
    double hoopsKn =
        0.75 * 2 * cage.stirrup().areaMm2() * cage.section().yieldMpa() * depthM / spacingM / 1000;
    return Tolerance.atMost(spacingM, depthM / 2)
        ? Math.min(hoopsKn, 0.33 / 0.17 * bending().shearKn())
        : 0;
  }

  private List<Step> steps() {
    double wu = whole().factored();
    Bending bending = bending();
    return new Working(TEXTS)
        .with(whole().factoredSteps("wu", Unit.KILONEWTON_PER_METRE))
        .given("l", Unit.METRE.of(spanM))
        .byStatics()
        .worked("Mu", Unit.KILONEWTON_METRE.of(momentKnM()), "{wu}·{l}²/8", wu, spanM)
        .worked("Vu", Unit.KILONEWTON.of(shearKn()), "1.25·{wu}·{l}/2", wu, spanM)
        .with(bending.steps())
        .by("C.11.2.1.1, C.11.4.7")
        .worked(
            "φVn",
            Unit.KILONEWTON.of(bending.shearKn() + stirrupsKn()),
            "0.75·170·√{f'c}·{b}·{d} + {φVs}",
            bending.concreteMpa(),
            bending.widthM(),
            bending.depthM(),
            stirrupsKn())
        .steps();
  }
}
