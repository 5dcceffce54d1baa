package org.aparejo.checks.nsr10.d10;

import java.util.List;
import org.aparejo.base.text.Unit;
import org.aparejo.checks.nsr10.common.Clauses;
import org.aparejo.checks.nsr10.ties.Tie;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.mechanics.FibreSection;
import org.aparejo.mechanics.StressLaw;

/** The nominal strengths of one tie column or beam. Formulas take mm and MPa, and give kN. */
final class TieStrength {
  static final double ULTIMATE_STRAIN = 0.003;

  /** C.11.4.2. */
  private static final double MOST_STIRRUP_YIELD_MPA = 420;

  private TieStrength() {}

  /** Pnc, with the 0.75 of Decree 340 of 2012. */
  static Step compression(ConcreteSection section) {
    double steelMm2 = section.steelMm2();
    return Clauses.step(
        "Pnc",
        Formula.of(
            "0.75·(0.85·{f'c}·({Aci} − {Ast}) + {fy}·{Ast})/1000",
            section.concreteMpa(),
            section.areaMm2(),
            steelMm2,
            section.yieldMpa(),
            steelMm2),
        Unit.KILONEWTON.of(compressionKn(section)),
        "D.10.7-1");
  }

  static double compressionKn(ConcreteSection section) {
    return 0.75
        * (0.85 * section.concreteMpa() * (section.areaMm2() - section.steelMm2())
            + section.yieldMpa() * section.steelMm2())
        / 1000;
  }

  /** Pnt, without its sign. */
  static Step tension(ConcreteSection section) {
    return Clauses.step(
        "Pnt",
        Formula.of("{fy}·{Ast}/1000", section.yieldMpa(), section.steelMm2()),
        Unit.KILONEWTON.of(section.yieldMpa() * section.steelMm2() / 1000),
        "D.10.7-2");
  }

  /** Vnc in the plane of the wall, next to a joint, with stirrups of two legs. */
  static Step shear(Tie tie) {
    ConcreteSection section = tie.section();
    double concreteMpa = section.concreteMpa();
    double widthMm = tie.acrossMm();
    double depthMm = Math.max(0, tie.inPlaneMm() - Tie.BAR_INSET_MM);
    double legsMm2 = 2 * ConcreteSection.barAreaMm2(section.stirrup());
    double yieldMpa = Math.min(MOST_STIRRUP_YIELD_MPA, section.yieldMpa());
    double spacingMm = 1000 * section.spacingAtEndsM();
    double perMm = Math.sqrt(concreteMpa) * widthMm;
    return Clauses.step(
        "Vnc",
        Formula.of(
            "(0.17·√{f'c}·{b} + min({Av}·{fy}/{s}; 0.66·√{f'c}·{b}))·{d}/1000",
            concreteMpa,
            widthMm,
            legsMm2,
            yieldMpa,
            spacingMm,
            concreteMpa,
            widthMm,
            depthMm),
        Unit.KILONEWTON.of(
            (0.17 * perMm + Math.min(legsMm2 * yieldMpa / spacingMm, 0.66 * perMm))
                * depthMm
                / 1000),
        "C.11.2.1.1, C.11.4.7");
  }

  /** Mn across the wall, with half of the bars at each face. An odd bar is left out. */
  static Step transverseMoment(Tie column, double axialKn) {
    ConcreteSection section = column.section();
    double depthMm = column.acrossMm();
    double insetMm = Math.min(Tie.BAR_INSET_MM, depthMm / 2);
    double faceMm2 = Math.floorDiv(section.bars(), 2) * ConcreteSection.barAreaMm2(section.bar());
    double blockShare =
        Math.max(0.65, Math.min(0.85, 0.85 - 0.05 * (section.concreteMpa() - 28) / 7));
    StressLaw steel = StressLaw.steel(section.yieldMpa());
    FibreSection fibres =
        new FibreSection(
            List.of(
                new FibreSection.Patch(
                    0,
                    depthMm,
                    column.inPlaneMm(),
                    StressLaw.block(0.85 * section.concreteMpa(), blockShare, ULTIMATE_STRAIN))),
            List.of(
                new FibreSection.Bar(insetMm, faceMm2, steel),
                new FibreSection.Bar(depthMm - insetMm, faceMm2, steel)),
            depthMm / 2);
    // Axial load is given no credit, since the share of it that the column takes is an upper bound.
    double momentNmm =
        axialKn > Phi.COMPRESSION * compressionKn(section)
            ? 0
            : Math.min(
                fibres.ultimateMomentNmm(ULTIMATE_STRAIN, 0),
                fibres.ultimateMomentNmm(ULTIMATE_STRAIN, 1000 * axialKn / Phi.COMPRESSION));
    return Clauses.step(
        "Mn", "MnAcross", Formula.NONE, Unit.KILONEWTON_METRE.of(momentNmm / 1e6), "C.10.2");
  }

  /** Pc across the wall, with all of the load taken as sustained. */
  static Step bucklingLoad(Tie column, double heightMm) {
    double concreteMpa = column.section().concreteMpa();
    double rigidity =
        0.2
            * 4700
            * Math.sqrt(concreteMpa)
            * column.inPlaneMm()
            * Math.pow(column.acrossMm(), 3)
            / 12;
    return Clauses.step(
        "Pc",
        Formula.of(
            "π²·0.2·4700·√{f'c}·{b}·{h}³/12/{lu}²/1000",
            concreteMpa,
            column.inPlaneMm(),
            column.acrossMm(),
            heightMm),
        Unit.KILONEWTON.of(Math.PI * Math.PI * rigidity / heightMm / heightMm / 1000),
        "C.10.10.6");
  }
}
