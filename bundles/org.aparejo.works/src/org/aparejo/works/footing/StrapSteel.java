package org.aparejo.works.footing;

import java.util.List;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.works.Bars;
import org.aparejo.works.concrete.Rebar;
import org.aparejo.works.concrete.Trial;
import org.aparejo.works.design.Bending;
import org.aparejo.works.design.Masses;
import org.aparejo.works.design.Trials;
import org.aparejo.works.design.Weight;
import org.aparejo.works.design.Working;

/**
 * The extra top bars with which one strap takes its moment.
 *
 * @param section of the strap, or the least that the cross wall's own beam can have
 */
record StrapSteel(
    Contact contact, Straps.Strap strap, ConcreteSection section, int count, Rebar bar) {
  /** From one bar to the next, with room for the aggregate. */
  private static final double PITCH_M = 0.042;

  /** The fewest and thinnest that serve, or else the most that fit. */
  static StrapSteel of(Contact contact, Straps.Strap strap, ConcreteSection section) {
    int most = (int) ((section.widthM() - 2 * Strip.TO_BARS_M) / PITCH_M + 0.5) - 1;
    StrapSteel steel = new StrapSteel(contact, strap, section, 0, Rebar.of(section));
    for (int number = section.bar(); number <= 6; number++) {
      for (int count = 0; count <= most; count++) {
        steel =
            new StrapSteel(contact, strap, section, count, Rebar.of(number, section.concreteMpa()));
        if (steel.bending().strengthKnM() >= steel.momentKnM()) {
          return steel;
        }
      }
    }
    return steel;
  }

  double momentKnM() {
    return contact.torqueKnM(contact.seat().load().factored()) * strap.shareM();
  }

  boolean holds() {
    return holdingKnM() >= liftingKnM() && bending().strengthKnM() >= momentKnM();
  }

  /** From the boundary beam's outer bars to the end of the length that is counted on. */
  Bars extra() {
    return new Bars(
        Footings.TEXTS.text("role.extra"),
        bar.number(),
        Bars.Form.L,
        List.of(contact.straps().lengthM(), bar.hookLegM()),
        count);
  }

  List<Trial> trials() {
    String id = contact.seat().wall().id();
    return List.of(
        Trials.atLeast(
            id,
            Footings.TEXTS.text("trial.strap"),
            Unit.KILONEWTON_METRE.of(bending().strengthKnM()),
            momentKnM(),
            this::steps),
        Trials.atLeast(
            id,
            Footings.TEXTS.text("trial.hold"),
            Unit.KILONEWTON_METRE.of(holdingKnM()),
            liftingKnM(),
            this::steps));
  }

  private Bending bending() {
    return new Bending(
        section.widthM(),
        section.depthM() - Strip.TO_BARS_M,
        section.steelMm2() / 2 + count * bar.areaMm2(),
        section.concreteMpa(),
        section.yieldMpa());
  }

  private double liftingKnM() {
    return contact.torqueKnM(contact.seat().load().service()) * strap.shareM();
  }

  private double weightKnM() {
    return strap.holdKnM() + Masses.CONCRETE_KN_M3 * section.widthM() * section.depthM();
  }

  private double holdingKnM() {
    return weightKnM() * Math.pow(contact.straps().lengthM(), 2) / 2;
  }

  private List<Step> steps() {
    Weight load = contact.seat().load();
    double k = contact.growth();
    double e = contact.eccentricityM();
    Unit moment = Unit.KILONEWTON_METRE;
    return new Working(Footings.TEXTS)
        .with(load.factoredSteps("wu", Unit.KILONEWTON_PER_METRE))
        .with(contact.steps())
        .given("s", Unit.METRE.of(strap.shareM()))
        .given("wc", Unit.KILONEWTON_PER_METRE.of(weightKnM()))
        .byStatics()
        .worked(
            "M.strap",
            moment.of(liftingKnM()),
            "{k}·({D} + {L})·{e}·{s}",
            k,
            load.dead(),
            load.live(),
            e,
            strap.shareM())
        .worked(
            "Mc", moment.of(holdingKnM()), "{wc}·{Lc}²/2", weightKnM(), contact.straps().lengthM())
        .worked(
            "Mu.strap",
            moment.of(momentKnM()),
            "{k}·{wu}·{e}·{s}",
            k,
            load.factored(),
            e,
            strap.shareM())
        .with(bending().steps())
        .steps();
  }
}
