package org.aparejo.works.footing;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.works.concrete.Trial;
import org.aparejo.works.design.Bending;
import org.aparejo.works.design.Trials;
import org.aparejo.works.design.Working;

/** The concrete and steel of a pad and its straps, by NSR-10 C.15. */
record PadStrength(Pad pad) {
  boolean resistsShear() {
    return bending().shearKn() >= shearKn() && punchingKn() >= pad.reactionKn();
  }

  List<Trial> trials() {
    List<Trial> trials = new ArrayList<>();
    trials.add(trial("bending", bending().strengthKnM(), pad.momentKnM(), Unit.KILONEWTON_METRE));
    trials.add(trial("shear", bending().shearKn(), shearKn(), Unit.KILONEWTON));
    trials.add(trial("punching", punchingKn(), pad.reactionKn(), Unit.KILONEWTON));
    ConcreteSection strap = Pad.STRAP;
    Bending top =
        new Bending(
            strap.widthM(),
            strap.depthM() - Strip.TO_BARS_M,
            strap.steelMm2() / 2,
            strap.concreteMpa(),
            strap.yieldMpa());
    for (Pad.Axis axis : pad.strapped()) {
      double offsetM = axis.offsetM(pad.sideM());
      double momentKnM = pad.reactionKn() * offsetM;
      trials.add(
          Trials.atLeast(
              pad.column().id(),
              Footings.TEXTS.text("trial.strap"),
              Unit.KILONEWTON_METRE.of(top.strengthKnM()),
              momentKnM,
              () ->
                  loads()
                      .worked(
                          "Mu.strap",
                          Unit.KILONEWTON_METRE.of(momentKnM),
                          "{Ru}·{e}",
                          pad.reactionKn(),
                          offsetM)
                      .with(top.steps())
                      .steps()));
    }
    return trials;
  }

  private Trial trial(String key, double has, double needs, Unit unit) {
    return Trials.atLeast(
        pad.column().id(), Footings.TEXTS.text("trial." + key), unit.of(has), needs, this::steps);
  }

  private Bending bending() {
    return new Bending(
        pad.sideM(),
        pad.leverM(),
        pad.bars() * Pad.BAR.areaMm2(),
        Pad.BAR.concreteMpa(),
        Pad.BAR.yieldMpa());
  }

  private double shearKn() {
    return pad.reactionKn() / pad.sideM() * Math.max(0, pad.overhangM() - pad.leverM());
  }

  /** As at a corner, for a pad that is off its column at all. */
  private double perimeterM() {
    double columnM = pad.column().leastSideM();
    return pad.offsetM() > 0 ? 2 * columnM + pad.leverM() : 4 * (columnM + pad.leverM());
  }

  private double punchingKn() {
    return 0.75 * 330 * Math.sqrt(Pad.BAR.concreteMpa()) * perimeterM() * pad.leverM();
  }

  private Working loads() {
    return new Working(Footings.TEXTS)
        .with(pad.load().factoredSteps("Pu", Unit.KILONEWTON))
        .given("B", Unit.METRE.of(pad.sideM()))
        .given("c", Unit.METRE.of(pad.overhangM()))
        .given("d", Unit.METRE.of(pad.leverM()))
        .byStatics()
        .worked(
            "Ru",
            Unit.KILONEWTON.of(pad.reactionKn()),
            "{k}·{Pu}",
            pad.growth(),
            pad.load().factored());
  }

  private List<Step> steps() {
    double fc = Pad.BAR.concreteMpa();
    return loads()
        .by("C.15.4")
        .worked(
            "Mu",
            Unit.KILONEWTON_METRE.of(pad.momentKnM()),
            "{Ru}/{B}·{c}²/2",
            pad.reactionKn(),
            pad.sideM(),
            pad.overhangM())
        .with(bending().steps())
        .by("C.15.5")
        .worked(
            "Vu",
            Unit.KILONEWTON.of(shearKn()),
            "{Ru}/{B}·max(0; {c} − {d})",
            pad.reactionKn(),
            pad.sideM(),
            pad.overhangM(),
            pad.leverM())
        .by("C.11.2.1.1")
        .worked(
            "φVc",
            Unit.KILONEWTON.of(bending().shearKn()),
            "0.75·170·√{f'c}·{B}·{d}",
            fc,
            pad.sideM(),
            pad.leverM())
        .by("C.11.11.2.1")
        .worked(
            "φVp",
            Unit.KILONEWTON.of(punchingKn()),
            "0.75·330·√{f'c}·{bo}·{d}",
            fc,
            perimeterM(),
            pad.leverM())
        .steps();
  }
}
