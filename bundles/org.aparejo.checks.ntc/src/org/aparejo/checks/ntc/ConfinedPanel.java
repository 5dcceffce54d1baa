package org.aparejo.checks.ntc;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.PlanMasonry;
import org.aparejo.core.wall.WallPanel;
import org.aparejo.mechanics.FibreSection;
import org.aparejo.mechanics.StressLaw;

/**
 * The strengths of a wall between two castillos. Each takes its resistance factor, which is 1 to
 * predict a test.
 */
final class ConfinedPanel {
  /** In cm²/kgf. */
  private static final double ALPHA = 0.045;

  /** Less joint steel than this, in kgf/cm², earns nothing. */
  static final double LEAST_JOINT_STEEL = 3;

  private final WallPanel panel;
  private final double lengthCm;
  private final double thicknessCm;
  private final double areaCm2;
  private final double fm;

  /** Of the weaker castillo, and of both. */
  private final double endSteelKgf;

  private final double allSteelKgf;

  private final double endCm;
  private final double leverCm;

  ConfinedPanel(WallPanel panel) throws MissingDataException {
    this.panel = panel;
    for (WallPanel.EndTie tie : panel.ties()) {
      if (!tie.section().hasSize() || !tie.section().hasBars() || !tie.section().hasStrengths()) {
        throw new MissingDataException(Texts.of("missing.castillo", tie.id()));
      }
    }
    lengthCm = 100 * panel.lengthM();
    thicknessCm = 100 * panel.wall().thicknessM();
    areaCm2 = lengthCm * thicknessCm;
    fm = Metric.KGF_CM2_PER_MPA * required(masonry().strengthMpa(), "missing.fm");
    DoubleSummaryStatistics steel =
        panel.ties().stream()
            .mapToDouble(
                tie ->
                    tie.section().steelMm2() * tie.section().yieldMpa() / 1000 * Metric.KGF_PER_KN)
            .summaryStatistics();
    endSteelKgf = steel.getMin();
    allSteelKgf = steel.getSum();
    endCm = 100 * panel.ties().stream().mapToDouble(WallPanel.EndTie::inPlaneM).min().orElseThrow();
    leverCm = 100 * (panel.ties().get(1).atM() - panel.ties().get(0).atM());
  }

  List<Step> basis() {
    return List.of(
        Metric.step("AT", Metric.CM2.of(areaCm2), "2.1", "{L}·{t}", lengthCm, thicknessCm),
        Metric.given("f'm", Metric.KGF_CM2.of(fm)));
  }

  Step axial(double fr, double fe) {
    return Metric.step(
        "PR",
        Metric.KGF.of(fr * fe * (fm * areaCm2 + allSteelKgf)),
        "2.1",
        "{FR}·{FE}·({f'm}·{AT} + {Σ(As·fy)})",
        fr,
        fe,
        fm,
        areaCm2,
        allSteelKgf);
  }

  /** The optional method, whose second branch holds above a third of the axial strength. */
  Step flexure(double fr, double axialKgf, double axialStrengthKgf) {
    double depthCm = leverCm + endCm / 2;
    if (axialKgf <= axialStrengthKgf / 3) {
      return Metric.step(
          "MR",
          Metric.KGF_CM.of(fr * endSteelKgf * leverCm + 0.3 * axialKgf * depthCm),
          "2.2",
          "{FR}·{As·fy}·{d'} + 0.3·{Pu}·{d}",
          fr,
          endSteelKgf,
          leverCm,
          axialKgf,
          depthCm);
    }
    return new Step(
        "MR",
        Texts.of("step.MR"),
        Formula.of(
            "(1.5·{FR}·{As·fy}·{d'} + 0.15·{PR}·{d})·max(0; 1 − {Pu}/{PR})",
            fr,
            endSteelKgf,
            leverCm,
            axialStrengthKgf,
            depthCm,
            axialKgf,
            axialStrengthKgf),
        Metric.KGF_CM.of(
            (1.5 * fr * endSteelKgf * leverCm + 0.15 * axialStrengthKgf * depthCm)
                * Math.max(0, 1 - axialKgf / axialStrengthKgf)),
        Texts.of("source.2023"));
  }

  /** The last step is the strength. */
  List<Step> shear(double fr, double axialKgf) throws MissingDataException {
    double vm = Metric.KGF_CM2_PER_MPA * required(masonry().diagonalStrengthMpa(), "missing.vm");
    double aspect = panel.clearHeightM() / panel.lengthM();
    double f = between(aspect, 0.2, 1.5, 1, 1);
    Step masonry =
        Metric.step(
            "VmR",
            Metric.KGF.of(
                fr * f * Math.min(0.5 * vm * areaCm2 + 0.3 * axialKgf, 1.5 * vm * areaCm2)),
            "2.3",
            "{FR}·{f}·min(0.5·{v'm}·{AT} + 0.3·{P}; 1.5·{v'm}·{AT})",
            fr,
            f,
            vm,
            areaCm2,
            axialKgf,
            vm,
            areaCm2);
    List<Step> steps = new ArrayList<>(List.of(Metric.given("H/L", Unit.NONE.of(aspect)), masonry));
    double steelKgf = 0;
    if (Tolerance.atLeast(jointSteel(), LEAST_JOINT_STEEL)) {
      steps.addAll(jointShear(fr, masonry.value(), aspect));
      steelKgf = steps.get(steps.size() - 1).value();
    }
    steps.add(
        Metric.step(
            "VR",
            Metric.KGF.of(masonry.value() + steelKgf),
            "2.8",
            "{VmR} + {VsR}",
            masonry.value(),
            steelKgf));
    return steps;
  }

  Step friction(double fr, double axialKgf) {
    double clampKgf = allSteelKgf + axialKgf;
    return Metric.step(
        "Vf",
        Metric.KGF.of(
            fr * Math.min(Math.min(clampKgf, 14 * areaCm2 + 0.8 * clampKgf), 0.25 * fm * areaCm2)),
        "2.9",
        "{FR}·min({Σ(As·fy)} + {P}; 14·{AT} + 0.8·({Σ(As·fy)} + {P}); 0.25·{f'm}·{AT})",
        fr,
        allSteelKgf,
        axialKgf,
        areaCm2,
        allSteelKgf,
        axialKgf,
        fm,
        areaCm2);
  }

  /** Of the transformed section, as a cantilever. The last step is the stiffness. */
  List<Step> stiffness() throws MissingDataException {
    double em = Metric.KGF_CM2_PER_MPA * masonryModulusMpa();
    double ec =
        Metric.KGF_CM2_PER_MPA
            * panel.ties().stream()
                .mapToDouble(tie -> concreteModulusMpa(tie.section()))
                .min()
                .orElseThrow();
    double acrossCm =
        100 * panel.ties().stream().mapToDouble(WallPanel.EndTie::acrossM).min().orElseThrow();
    double heightCm = 100 * panel.heightM();
    double webCm = lengthCm - 2 * endCm;
    double inertia =
        thicknessCm * Math.pow(webCm, 3) / 12
            + 2
                * ec
                / em
                * (acrossCm * Math.pow(endCm, 3) / 12
                    + acrossCm * endCm * Math.pow(lengthCm - endCm, 2) / 4);
    return List.of(
        Metric.step(
            "I",
            new Unit("cm⁴").of(inertia),
            "2.12",
            "{t}·{Lm}³/12 + 2·{Ec}/{Em}·({bc}·{hc}³/12 + {bc}·{hc}·({L} − {hc})²/4)",
            thicknessCm,
            webCm,
            ec,
            em,
            acrossCm,
            endCm,
            acrossCm,
            endCm,
            lengthCm,
            endCm),
        Metric.step(
            "K",
            new Unit("kgf/cm")
                .of(
                    1
                        / (Math.pow(heightCm, 3) / (3 * em * inertia)
                            + heightCm / (0.2 * em * areaCm2))),
            "2.11",
            "1/({H}³/(3·{Em}·{I}) + {H}/(0.2·{Em}·{AT}))",
            heightCm,
            em,
            inertia,
            heightCm,
            em,
            areaCm2));
  }

  /** With half of each castillo's bars 4 cm inside each of its faces. */
  FibreSection fibres() throws MissingDataException {
    List<FibreSection.Patch> patches = new ArrayList<>();
    List<FibreSection.Bar> bars = new ArrayList<>();
    for (WallPanel.EndTie tie : panel.ties()) {
      ConcreteSection section = tie.section();
      patches.add(
          new FibreSection.Patch(
              1000 * tie.span().start(),
              1000 * tie.span().end(),
              1000 * tie.acrossM(),
              StressLaw.parabola(section.concreteMpa(), concreteModulusMpa(section))));
      double reachMm = Math.max(0, 500 * tie.inPlaneM() - 40);
      DoubleStream.of(-reachMm, reachMm)
          .forEach(
              offset ->
                  bars.add(
                      new FibreSection.Bar(
                          1000 * tie.atM() + offset,
                          section.steelMm2() / 2,
                          StressLaw.steel(section.yieldMpa()))));
    }
    patches.add(
        new FibreSection.Patch(
            patches.get(0).toMm(),
            Math.max(patches.get(0).toMm(), patches.get(1).fromMm()),
            10 * thicknessCm,
            StressLaw.parabola(fm / Metric.KGF_CM2_PER_MPA, masonryModulusMpa())));
    return new FibreSection(patches, bars, 5 * lengthCm);
  }

  /** ph·fyh, in kgf/cm². */
  double jointSteel() {
    return Metric.KGF_CM2_PER_MPA * panel.wall().jointSteelMpa();
  }

  /** The strength of the masonry that the joint steel is measured against: fan·f'm. */
  double netStrength() throws MissingDataException {
    return required(masonry().solidFraction(), "missing.fan") * fm;
  }

  private List<Step> jointShear(double fr, double masonryKgf, double aspect)
      throws MissingDataException {
    double steel = jointSteel();
    double credited = Math.min(steel, 0.1 * netStrength());
    double k0 = between(aspect, 1, 1.3, 1.5, 1);
    double k1 = 1 - ALPHA * credited;
    double etaS = between(fm, 60, 0.55, 90, 0.75) * credited / steel;
    double eta = masonryKgf / (fr * steel * areaCm2) * (k0 * k1 - 1) + etaS;
    return List.of(
        Metric.step(
            "k1",
            Unit.NONE.of(k1),
            "2.7",
            "1 − 0.045·min({ph·fyh}; 0.1·{fan·f'm})",
            steel,
            netStrength()),
        Metric.step(
            "η",
            Unit.NONE.of(eta),
            "2.6",
            "{VmR}/({FR}·{ph·fyh}·{AT})·({k0}·{k1} − 1) + {ηs}",
            masonryKgf,
            fr,
            steel,
            areaCm2,
            k0,
            k1,
            etaS),
        Metric.step(
            "VsR",
            Metric.KGF.of(fr * eta * steel * areaCm2),
            "2.4",
            "{FR}·{η}·{ph·fyh}·{AT}",
            fr,
            eta,
            steel,
            areaCm2));
  }

  private double masonryModulusMpa() throws MissingDataException {
    if (masonry().modulusMpa().isEmpty()
        && masonry().material() != PlanMasonry.Material.CONCRETE
        && masonry().material() != PlanMasonry.Material.CLAY) {
      throw new MissingDataException(Texts.of("missing.modulus", masonry().id()));
    }
    return masonry()
        .modulusMpa()
        .orElse(
            (masonry().material() == PlanMasonry.Material.CONCRETE ? 800 : 600)
                * fm
                / Metric.KGF_CM2_PER_MPA);
  }

  private static double concreteModulusMpa(ConcreteSection section) {
    return 8000
        * Math.sqrt(section.concreteMpa() * Metric.KGF_CM2_PER_MPA)
        / Metric.KGF_CM2_PER_MPA;
  }

  private PlanMasonry masonry() {
    return panel.wall().masonry();
  }

  private double required(OptionalDouble value, String key) throws MissingDataException {
    return value.orElseThrow(() -> new MissingDataException(Texts.of(key, masonry().id())));
  }

  /** Straight between two points, and level beyond them. */
  private static double between(double x, double x1, double y1, double x2, double y2) {
    return y1 + (y2 - y1) * (new Span(x1, x2).clamp(x) - x1) / (x2 - x1);
  }
}
