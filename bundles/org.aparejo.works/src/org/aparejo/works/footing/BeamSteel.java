package org.aparejo.works.footing;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.works.concrete.Rebar;
import org.aparejo.works.concrete.Trial;
import org.aparejo.works.design.Masses;
import org.aparejo.works.design.Trials;
import org.aparejo.works.design.Working;

/**
 * The steel that a foundation beam of a given size needs: for the soil's push across it and under a
 * door, and for torsion beside a boundary. Levers are 0.9·d.
 */
record BeamSteel(Contact contact, ConcreteSection section) {
  private static final double PHI_SHEAR = 0.75;
  private static final double TO_STIRRUP_M = Strip.COVER_M + 0.005;
  private static final double WIDEST_GAP_M = 0.3;

  /** C.7.12.2.1. */
  private static final double LEAST_RATIO = 0.0018;

  private static final List<Integer> STIRRUPS = List.of(2, 3, 4);
  private static final List<Double> SPACINGS_M = List.of(0.15, 0.10, 0.075);

  /** With the lightest bars that serve, and no fewer than it has. */
  ConcreteSection barred() {
    int least = 2 * (Masses.pieces(section.widthM() - 2 * TO_STIRRUP_M, WIDEST_GAP_M) + 1);
    int most = 2 * (1 + (int) ((section.widthM() - 2 * TO_STIRRUP_M) / 0.08));
    ConcreteSection barred = section;
    for (int bar = section.bar(); bar <= Math.max(5, section.bar()); bar++) {
      int rows = Masses.pieces(lengthwiseMm2(), 2 * ConcreteSection.barAreaMm2(bar));
      barred = section.withBars(Math.max(least, 2 * rows), bar);
      if (barred.bars() <= Math.max(least, most)) {
        break;
      }
    }
    return barred;
  }

  /** With the lightest stirrups that serve, or else the heaviest. */
  ConcreteSection hooped() {
    ConcreteSection hooped = section;
    for (int number : STIRRUPS) {
      for (double spacingM : SPACINGS_M) {
        hooped = section.withStirrups(number, spacingM, 0);
        boolean crowded = spacingM < 0.1 && number < 4 && widestSpacingM() >= 0.1;
        if (!crowded && spacingM <= widestSpacingM() && legMm2M(hooped) >= stirrupsMm2M()) {
          return hooped;
        }
      }
    }
    return hooped;
  }

  /** Whether it needs no more than No. 3 stirrups at 100 mm. */
  boolean isEasy() {
    return stressMpa() <= mostStressMpa()
        && stirrupsMm2M() <= 710
        && widestSpacingM() >= 0.1
        && barred().bar() <= 4;
  }

  List<Trial> trials() {
    String id = contact.seat().wall().id();
    List<Trial> trials = new ArrayList<>();
    trials.add(trial(id, "bars", section.steelMm2(), lengthwiseMm2(), Unit.SQUARE_MILLIMETRE));
    trials.add(trial(id, "stirrups", legMm2M(section), stirrupsMm2M(), new Unit("mm²/m")));
    trials.add(trial(id, "stress", mostStressMpa(), stressMpa(), Unit.MEGAPASCAL));
    if (isTwisted()) {
      trials.add(trial(id, "spacing", widestSpacingM(), section.stirrupSpacingM(), Unit.METRE));
    }
    return trials;
  }

  /** Factored. */
  double torqueKnM() {
    return contact.torqueKnM(loadKnM()) * contact.straps().twistedM();
  }

  private Trial trial(String id, String key, double has, double needs, Unit unit) {
    return Trials.atLeast(
        id, Footings.TEXTS.text("trial." + key), unit.of(has), needs, this::steps);
  }

  private double loadKnM() {
    return contact.seat().load().factored();
  }

  private double depthM() {
    return Math.max(0.01, section.depthM() - Strip.TO_BARS_M);
  }

  private double yieldMpa() {
    return Math.min(Rebar.YIELD_MPA, section.yieldMpa());
  }

  private double rootMpa() {
    return Math.sqrt(section.concreteMpa());
  }

  private double coreM(double sideM) {
    return Math.max(0.01, sideM - 2 * TO_STIRRUP_M);
  }

  private double coreM2() {
    return coreM(section.widthM()) * coreM(section.depthM());
  }

  private double perimeterM() {
    return 2 * (coreM(section.widthM()) + coreM(section.depthM()));
  }

  /** C.11.5.1(a). */
  private double thresholdKnM() {
    double areaM2 = section.widthM() * section.depthM();
    return PHI_SHEAR
        * 83
        * rootMpa()
        * areaM2
        * areaM2
        / (2 * (section.widthM() + section.depthM()));
  }

  private boolean isTwisted() {
    return torqueKnM() > thresholdKnM();
  }

  private double widestSpacingM() {
    return isTwisted() ? Math.min(WIDEST_GAP_M, perimeterM() / 8) : WIDEST_GAP_M;
  }

  private double shearKn() {
    return loadKnM()
        * (contact.seat().doorM() / 2 + (contact.growth() - 1) * contact.straps().twistedM());
  }

  private double momentKnM() {
    return loadKnM()
        * (Math.pow(contact.seat().doorM(), 2) / 12
            + (contact.growth() - 1) * Math.pow(contact.straps().twistedM(), 2) / 2);
  }

  private double acrossKnM() {
    return contact.growth() * loadKnM() / contact.widthM() * Math.pow(contact.overhangM(), 2) / 2;
  }

  private double torsionMm2M() {
    return isTwisted() ? 1000 * torqueKnM() / (PHI_SHEAR * 1.7 * coreM2() * yieldMpa()) : 0;
  }

  private double shearMm2M() {
    double concreteKn = 170 * rootMpa() * section.widthM() * depthM();
    return 1000 * Math.max(0, shearKn() / PHI_SHEAR - concreteKn) / (2 * yieldMpa() * depthM());
  }

  private double flexureMm2(double momentKnM) {
    return 1000 * momentKnM / (0.81 * yieldMpa() * depthM());
  }

  /** C.11.5.5.2, for one leg. */
  private double leastMm2M() {
    return isTwisted()
        ? Math.max(0.35, 0.062 * rootMpa()) * 1e6 * section.widthM() / yieldMpa() / 2
        : 0;
  }

  private double stirrupsMm2M() {
    return Math.max(leastMm2M(), torsionMm2M() + Math.max(shearMm2M(), flexureMm2(acrossKnM())));
  }

  /** C.11-22 and C.11-24. */
  private double twistedMm2() {
    double needed = torsionMm2M() * perimeterM();
    return isTwisted()
        ? Math.max(needed, 0.42 * rootMpa() * section.areaMm2() / yieldMpa() - needed)
        : 0;
  }

  private double lengthwiseMm2() {
    return Math.max(LEAST_RATIO * section.areaMm2(), twistedMm2() + 2 * flexureMm2(momentKnM()));
  }

  private double stressMpa() {
    return Math.hypot(
            shearKn() / (section.widthM() * depthM()),
            torqueKnM() * perimeterM() / (1.7 * coreM2() * coreM2()))
        / 1000;
  }

  private double mostStressMpa() {
    return PHI_SHEAR * 0.83 * rootMpa();
  }

  private static double legMm2M(ConcreteSection hooped) {
    return ConcreteSection.barAreaMm2(hooped.stirrup()) / hooped.stirrupSpacingM();
  }

  private List<Step> steps() {
    double wu = loadKnM();
    double k = contact.growth();
    double door = contact.seat().doorM();
    double lt = contact.straps().twistedM();
    Unit moment = Unit.KILONEWTON_METRE;
    return strengths(
        torsion(
            new Working(Footings.TEXTS)
                .with(contact.seat().load().factoredSteps("wu", Unit.KILONEWTON_PER_METRE))
                .with(contact.steps())
                .given("b", Unit.METRE.of(section.widthM()))
                .given("d", Unit.METRE.of(depthM()))
                .given("lo", Unit.METRE.of(door))
                .given("lt", Unit.METRE.of(lt))
                .given("c", Unit.METRE.of(contact.overhangM()))
                .given("Aoh", Unit.SQUARE_METRE.of(coreM2()))
                .given("ph", Unit.METRE.of(perimeterM()))
                .byStatics()
                .worked(
                    "Tu",
                    moment.of(torqueKnM()),
                    "{k}·{wu}·{e}·{lt}",
                    k,
                    wu,
                    contact.eccentricityM(),
                    lt)
                .worked(
                    "Vu",
                    Unit.KILONEWTON.of(shearKn()),
                    "{wu}·({lo}/2 + ({k} − 1)·{lt})",
                    wu,
                    door,
                    k,
                    lt)
                .worked(
                    "Mu",
                    moment.of(momentKnM()),
                    "{wu}·({lo}²/12 + ({k} − 1)·{lt}²/2)",
                    wu,
                    door,
                    k,
                    lt)
                .worked(
                    "mu",
                    moment.of(acrossKnM()),
                    "{k}·{wu}/{B'}·{c}²/2",
                    k,
                    wu,
                    contact.widthM(),
                    contact.overhangM())));
  }

  private Working torsion(Working working) {
    Unit perMetre = new Unit("mm²/m");
    double fy = yieldMpa();
    double fc = section.concreteMpa();
    double b = section.widthM();
    double h = section.depthM();
    working
        .by("C.11.5.1")
        .worked(
            "Tth",
            Unit.KILONEWTON_METRE.of(thresholdKnM()),
            "0.75·83·√{f'c}·({b}·{h})²/(2·({b} + {h}))",
            fc,
            b,
            h,
            b,
            h);
    if (isTwisted()) {
      working
          .by("C.11.5.3.6")
          .worked(
              "At",
              perMetre.of(torsionMm2M()),
              "1000·{Tu}/(0.75·1.7·{Aoh}·{fy})",
              torqueKnM(),
              coreM2(),
              fy)
          .by("C.11.5.3.7, C.11.5.5.3")
          .worked(
              "Al",
              Unit.SQUARE_MILLIMETRE.of(twistedMm2()),
              "max({At}·{ph}; 0.42·√{f'c}·{Ag}/{fy} − {At}·{ph})",
              torsionMm2M(),
              perimeterM(),
              fc,
              section.areaMm2(),
              fy,
              torsionMm2M(),
              perimeterM())
          .by("C.11.5.5.2")
          .given("Amin", perMetre.of(leastMm2M()))
          .by("C.11.5.6.1")
          .worked("smax", Unit.METRE.of(widestSpacingM()), "min(0.3; {ph}/8)", perimeterM());
    }
    return working;
  }

  private List<Step> strengths(Working working) {
    Unit perMetre = new Unit("mm²/m");
    double fy = yieldMpa();
    double fc = section.concreteMpa();
    double b = section.widthM();
    double d = depthM();
    return working
        .by("C.11.4.7.2")
        .worked(
            "Av",
            perMetre.of(shearMm2M()),
            "1000·max(0; {Vu}/0.75 − 170·√{f'c}·{b}·{d})/(2·{fy}·{d})",
            shearKn(),
            fc,
            b,
            d,
            fy,
            d)
        .by("C.11.5.3.8")
        .worked(
            "Ae",
            perMetre.of(stirrupsMm2M()),
            "max({Amin}; {At} + max({Av}; 1000·{mu}/(0.81·{fy}·{d})))",
            leastMm2M(),
            torsionMm2M(),
            shearMm2M(),
            acrossKnM(),
            fy,
            d)
        .by("C.7.12.2.1, C.11.5.3.8")
        .worked(
            "As",
            Unit.SQUARE_MILLIMETRE.of(lengthwiseMm2()),
            "max(0.0018·{Ag}; {Al} + 2000·{Mu}/(0.81·{fy}·{d}))",
            section.areaMm2(),
            twistedMm2(),
            momentKnM(),
            fy,
            d)
        .by("C.11.5.3.1")
        .worked(
            "vu",
            Unit.MEGAPASCAL.of(stressMpa()),
            "√(({Vu}/({b}·{d}))² + ({Tu}·{ph}/(1.7·{Aoh}²))²)/1000",
            shearKn(),
            b,
            d,
            torqueKnM(),
            perimeterM(),
            coreM2())
        .worked("vmax", Unit.MEGAPASCAL.of(mostStressMpa()), "0.75·0.83·√{f'c}", fc)
        .steps();
  }
}
