package org.aparejo.works.lintel;

import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Quantity;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.works.TypicalWork;
import org.aparejo.works.concrete.Cage;
import org.aparejo.works.concrete.Rebar;
import org.aparejo.works.concrete.Trial;

/**
 * A lintel as a simply supported beam of NSR-10 Title C. Half of its bars are in tension.
 *
 * @param bearingM on each jamb
 */
record LintelBeam(Cage cage, LintelLoad load, double clearM, double bearingM) {
  /**
   * Up to this depth a beam needs no stirrups while its concrete carries the shear (C.11.4.6.1).
   */
  private static final double SHALLOW_M = 0.25;

  private record Limit(String what, Comparison comparison) {}

  boolean isEnough() {
    return limits().stream().allMatch(limit -> limit.comparison.isMet());
  }

  List<Trial> trials(String opening) {
    return limits().stream()
        // Strength is what an engineer looks for, so a rule of detailing shows only where it fails.
        .filter(
            limit -> !limit.comparison.isMet() || List.of("bending", "shear").contains(limit.what))
        .map(
            limit ->
                new Trial(
                    opening,
                    Lintels.TEXTS.text("what." + limit.what),
                    limit.comparison,
                    this::steps,
                    List.of()))
        .toList();
  }

  /** That which it brings to each jamb. */
  double reactionKn() {
    return loadKnM() * clearM / 2;
  }

  double loadKnM() {
    return load.factoredKnM(cage.section());
  }

  double depthMm() {
    return 1000 * (cage.section().depthM() - cage.insetM());
  }

  private List<Limit> limits() {
    return List.of(
        new Limit(
            "bending", Comparison.atLeast(0.9 * nominalKnM(), momentKnM(), Unit.KILONEWTON_METRE)),
        new Limit(
            "shear",
            Comparison.atLeast(0.75 * (concreteKn() + stirrupsKn()), shearKn(), Unit.KILONEWTON)),
        new Limit(
            "depth",
            Comparison.atLeast(
                1000 * cage.section().depthM(), 1000 * spanM() / 16, Unit.MILLIMETRE)),
        new Limit("ductile", Comparison.atMost(blockMm() / 0.85 / depthMm(), 0.375, Unit.NONE)),
        new Limit(
            "least",
            Comparison.atLeast(
                steelMm2(),
                1.4 * widthMm() * depthMm() / cage.section().yieldMpa(),
                Unit.SQUARE_MILLIMETRE)),
        new Limit(
            "bond",
            Comparison.atLeast(
                1000 * 1.3 * nominalKnM() / Math.max(1, reactionKn()),
                1000 * cage.bar().developmentM(),
                Unit.MILLIMETRE)),
        new Limit("gap", Comparison.atLeast(Math.max(0, cage.gapMm()), 25, Unit.MILLIMETRE)),
        new Limit(
            "stirrups",
            Comparison.atMost(
                1000 * cage.section().stirrupSpacingM(), widestMm(), Unit.MILLIMETRE)));
  }

  private List<Step> steps() {
    return Stream.of(load.steps(cage.section()), bendingSteps(), shearSteps())
        .flatMap(List::stream)
        .toList();
  }

  private List<Step> bendingSteps() {
    ConcreteSection section = cage.section();
    return List.of(
        step("l", Formula.of("{ln} + {a}", clearM, bearingM), Unit.METRE.of(spanM()), "C.12.11.1"),
        step(
            "hmin",
            Formula.of("1000·{l}/16", spanM()),
            Unit.MILLIMETRE.of(1000 * spanM() / 16),
            "C.9.5.2.1"),
        step(
            "Mu",
            Formula.of("{wu}·{l}²/8", loadKnM(), spanM()),
            Unit.KILONEWTON_METRE.of(momentKnM()),
            "C.9.2.1"),
        step(
            "d",
            Formula.of("{h} − {d'}", 1000 * section.depthM(), 1000 * cage.insetM()),
            Unit.MILLIMETRE.of(depthMm()),
            "C.10.2"),
        step("fs'", Formula.NONE, Unit.MEGAPASCAL.of(topStressMpa()), "C.10.2, C.7.11.1"),
        step(
            "ac",
            Formula.of(
                "{As}·({fy} − {fs'})/(0.85·{f'c}·{b})",
                steelMm2(),
                section.yieldMpa(),
                topStressMpa(),
                section.concreteMpa(),
                widthMm()),
            Unit.MILLIMETRE.of(blockMm()),
            "C.10.2.7"),
        step(
            "φMn",
            Formula.of(
                "0.9·{As}·(({fy} − {fs'})·({d} − {ac}/2) + {fs'}·({d} − {d'}))/10⁶",
                steelMm2(),
                section.yieldMpa(),
                topStressMpa(),
                depthMm(),
                blockMm(),
                topStressMpa(),
                depthMm(),
                1000 * cage.insetM()),
            Unit.KILONEWTON_METRE.of(0.9 * nominalKnM()),
            "C.9.3.2.1, C.10.2"));
  }

  private List<Step> shearSteps() {
    ConcreteSection section = cage.section();
    return List.of(
        step(
            "Vu",
            Formula.of("{wu}·max(0; {ln}/2 − {d})", loadKnM(), clearM, depthMm() / 1000),
            Unit.KILONEWTON.of(shearKn()),
            "C.11.1.3.1"),
        step(
            "Vc",
            Formula.of("0.17·√{f'c}·{b}·{d}/1000", section.concreteMpa(), widthMm(), depthMm()),
            Unit.KILONEWTON.of(concreteKn()),
            "C.11.2.1.1"),
        step(
            "Vs",
            stirrupsKn() == 0
                ? Formula.NONE
                : Formula.of(
                    "min({Av}·{fy}/{s}; 0.33·√{f'c}·{b})·{d}/1000",
                    2 * cage.stirrup().areaMm2(),
                    section.yieldMpa(),
                    1000 * section.stirrupSpacingM(),
                    section.concreteMpa(),
                    widthMm(),
                    depthMm()),
            Unit.KILONEWTON.of(stirrupsKn()),
            "C.11.4.5, C.11.4.7.2"),
        step(
            "φVn",
            Formula.of("0.75·({Vc} + {Vs})", concreteKn(), stirrupsKn()),
            Unit.KILONEWTON.of(0.75 * (concreteKn() + stirrupsKn())),
            "C.9.3.2.3"));
  }

  private static Step step(String symbol, Formula formula, Quantity result, String clause) {
    return new Step(
        symbol,
        Lintels.TEXTS.text("step." + symbol.replace("φ", "phi")),
        formula,
        result,
        Rebar.clause(clause));
  }

  private double spanM() {
    return clearM + bearingM;
  }

  private double momentKnM() {
    return loadKnM() * spanM() * spanM() / 8;
  }

  private double shearKn() {
    return loadKnM() * Math.max(0, clearM / 2 - depthMm() / 1000);
  }

  private double widthMm() {
    return 1000 * cage.section().widthM();
  }

  private double steelMm2() {
    return cage.section().steelMm2() / 2;
  }

  /**
   * In the top bars, less that of the concrete which they displace. They count only between
   * stirrups that are close enough to keep them from buckling (C.7.10.5.2).
   */
  private double topStressMpa() {
    ConcreteSection section = cage.section();
    if (!Tolerance.atMost(
        section.stirrupSpacingM(), Math.min(section.leastSideM(), 16 * cage.bar().diameterM()))) {
      return 0;
    }
    // Equilibrium is a quadratic in the depth of the neutral axis, with Es·0.003 = 600 MPa.
    double blockMpa = 0.85 * section.concreteMpa();
    double topMm = 1000 * cage.insetM();
    double square = blockMpa * 0.85 * widthMm();
    double linear = steelMm2() * (600 - blockMpa - section.yieldMpa());
    double axisMm =
        (Math.sqrt(linear * linear + 4 * square * 600 * steelMm2() * topMm) - linear)
            / (2 * square);
    return Math.max(0, 600 * (1 - topMm / axisMm) - blockMpa);
  }

  private double blockMm() {
    return steelMm2()
        * (cage.section().yieldMpa() - topStressMpa())
        / (0.85 * cage.section().concreteMpa() * widthMm());
  }

  private double nominalKnM() {
    double topMpa = topStressMpa();
    return steelMm2()
        * ((cage.section().yieldMpa() - topMpa) * (depthMm() - blockMm() / 2)
            + topMpa * (depthMm() - 1000 * cage.insetM()))
        / 1e6;
  }

  private double concreteKn() {
    return 0.17 * Math.sqrt(cage.section().concreteMpa()) * widthMm() * depthMm() / 1000;
  }

  /** Stirrups further apart than half the depth carry nothing. */
  private double stirrupsKn() {
    ConcreteSection section = cage.section();
    double spacingMm = 1000 * section.stirrupSpacingM();
    return spacingMm > depthMm() / 2
        ? 0
        : Math.min(
                2 * cage.stirrup().areaMm2() * section.yieldMpa() / spacingMm,
                0.33 * Math.sqrt(section.concreteMpa()) * widthMm())
            * depthMm()
            / 1000;
  }

  /** Where the code asks for stirrups, by C.11.4.5.1 and C.11.4.6.3. */
  private double widestMm() {
    boolean asked =
        shearKn()
            > 0.75
                * concreteKn()
                * (Tolerance.atMost(cage.section().depthM(), SHALLOW_M) ? 1 : 0.5);
    return asked
        ? Math.min(
            depthMm() / 2,
            2 * cage.stirrup().areaMm2() * cage.section().yieldMpa() / (0.35 * widthMm()))
        : 1000 * TypicalWork.TIE.stirrupSpacingM();
  }
}
