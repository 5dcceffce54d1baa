package org.aparejo.checks.ntc;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.aparejo.analysis.lateral.PierLoads;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Quantity;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Step;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.wall.WallPanel;
import org.aparejo.mechanics.FibreSection;

/**
 * The rules on one confined pier. Where it is of several walls, the weakest stands for all of it.
 */
record PierRules(PierLoads pier) {
  private static final double FR_SHEAR = 0.7;
  private static final double FR_AXIAL = 0.6;
  private static final double SEISMIC_FACTOR = 1.1;
  private static final Set<String> MODES = Set.of("shear", "sliding", "flexure");

  private interface Trial {
    List<Finding> on(WallPanel panel) throws MissingDataException;
  }

  static Rule rule(String id) {
    return new Rule(id, Texts.of("rule." + id), Texts.of("clause"));
  }

  List<Finding> findings() {
    List<Finding> findings =
        List.of(
            weakest("axial", this::axial),
            weakest("flexure", this::flexure),
            weakest("shear", this::shear),
            weakest("sliding", this::sliding),
            weakest("drift", this::drift),
            weakest("minima", this::minima));
    List<Finding> modes =
        findings.stream()
            .filter(
                finding -> MODES.contains(finding.rule().id()) && finding.comparison().isPresent())
            .toList();
    return findings.stream()
        .map(
            finding ->
                modes.size() == MODES.size() && finding == PierLoads.weakest(modes)
                    ? finding.noting(Texts.of("governs"))
                    : finding)
        .toList();
  }

  private Finding weakest(String id, Trial trial) {
    List<Finding> all = new ArrayList<>();
    try {
      for (WallPanel panel : pier.panels()) {
        all.addAll(trial.on(panel));
      }
      return PierLoads.weakest(all);
    } catch (MissingDataException e) {
      return pier.finding(rule(id), Verdict.OPEN, e.what()).build();
    }
  }

  private List<Finding> axial(WallPanel panel) throws MissingDataException {
    ConfinedPanel confined = new ConfinedPanel(panel);
    Step fe = eccentricity(panel);
    return List.of(
        pier.compare(
                rule("axial"),
                with(confined.basis(), fe),
                confined.axial(FR_AXIAL, fe.value()),
                load(1.3, 1.5))
            .build());
  }

  private List<Finding> flexure(WallPanel panel) throws MissingDataException {
    ConfinedPanel confined = new ConfinedPanel(panel);
    Step fe = eccentricity(panel);
    Step strength = confined.axial(FR_AXIAL, fe.value());
    double sureKgf = Metric.KGF_PER_KN * pier.gravity().sureDeadKn();
    Step demand =
        factored(
            "Mu",
            Metric.KGF_CM.of(100 * Metric.KGF_PER_KN * pier.response().designMoment().value()));
    List<Step> loads =
        List.of(
            new Step(
                "Pu",
                Texts.of("step.Pu"),
                Formula.of("0.9·{Dmin}", sureKgf),
                Metric.KGF.of(0.9 * sureKgf),
                Texts.of("source.loads")),
            load(SEISMIC_FACTOR, SEISMIC_FACTOR));
    FibreSection fibres = confined.fibres();
    List<Point> demands =
        loads.stream()
            .map(load -> new Point(demand.value() / 100, load.value()).times(1 / Metric.KGF_PER_KN))
            .toList();
    return loads.stream()
        .map(
            load ->
                pier.compare(
                        rule("flexure"),
                        with(confined.basis(), fe, strength, load),
                        confined.flexure(
                            load.value() <= strength.value() / 3 ? 0.8 : 0.6,
                            load.value(),
                            strength.value()),
                        demand)
                    .plot(() -> Diagrams.interaction(fibres, demands))
                    .build())
        .toList();
  }

  private List<Finding> shear(WallPanel panel) throws MissingDataException {
    ConfinedPanel confined = new ConfinedPanel(panel);
    List<Step> steps = confined.shear(FR_SHEAR, Metric.KGF_PER_KN * pier.gravity().sureDeadKn());
    return List.of(
        pier.compare(
                rule("shear"),
                with(confined.basis(), steps.subList(0, steps.size() - 1).toArray(Step[]::new)),
                steps.get(steps.size() - 1),
                shearDemand())
            .build());
  }

  private List<Finding> sliding(WallPanel panel) throws MissingDataException {
    ConfinedPanel confined = new ConfinedPanel(panel);
    return List.of(
        pier.compare(
                rule("sliding"),
                confined.basis(),
                confined.friction(FR_SHEAR, 0.9 * Metric.KGF_PER_KN * pier.gravity().sureDeadKn()),
                shearDemand())
            .build());
  }

  /** The limits for walls without joint steel, whether or not it has any. */
  private List<Finding> drift(WallPanel panel) {
    // The storey model has NSR-10's moduli. The code's shear modulus is up to 2.5 times less.
    double modelled = pier.response().drift().value();
    Step drift =
        new Step(
            "γ",
            Texts.of("rule.drift"),
            Formula.of("2.5·{Δ/h}", modelled),
            Unit.PERCENT.of(2.5 * modelled),
            Texts.of("source.drift"));
    boolean solid = panel.wall().masonry().solidFraction().orElse(0) >= 1;
    return List.of(
        pier.compare(
                rule("drift"), List.of(), limit("γmax", Unit.PERCENT.of(solid ? 0.5 : 0.4)), drift)
            .build());
  }

  private List<Finding> minima(WallPanel panel) throws MissingDataException {
    ConfinedPanel confined = new ConfinedPanel(panel);
    double thicknessM = panel.wall().thicknessM();
    List<Finding> all =
        new ArrayList<>(
            List.of(
                atLeast(
                    Metric.given("t", Metric.CM.of(100 * thicknessM)),
                    limit("tmin", Metric.CM.of(12))),
                atLeast(
                    limit("(H/t)max", Unit.NONE.of(25)),
                    Metric.given("H/t", Unit.NONE.of(panel.clearHeightM() / thicknessM)))));
    for (WallPanel.EndTie tie : panel.ties()) {
      ConcreteSection section = tie.section();
      all.add(
          atLeast(
              Metric.given(
                  "f'c",
                  Metric.KGF_CM2.of(
                      Numbers.round(Metric.KGF_CM2_PER_MPA * section.concreteMpa(), 0))),
              limit("f'c,min", Metric.KGF_CM2.of(200))));
      all.add(
          atLeast(Metric.given("n", Unit.NONE.of(section.bars())), limit("nmin", Unit.NONE.of(4))));
      all.add(
          atLeast(
              Metric.given("As", Metric.CM2.of(section.steelMm2() / 100)),
              limit(
                  "As,min",
                  Metric.CM2.of(
                      0.2
                          * section.concreteMpa()
                          * section.areaMm2()
                          / section.yieldMpa()
                          / 100))));
    }
    Step steel = Metric.given("ph·fyh", Metric.KGF_CM2.of(confined.jointSteel()));
    if (steel.value() > 0) {
      all.add(
          atLeast(limit("(ph·fyh)max", Metric.KGF_CM2.of(0.15 * confined.netStrength())), steel));
    }
    if (Numbers.round(
            Metric.KGF_CM2_PER_MPA * panel.wall().masonry().diagonalStrengthMpa().orElse(0), 1)
        >= 10) {
      all.add(
          atLeast(steel, limit("(ph·fyh)min", Metric.KGF_CM2.of(ConfinedPanel.LEAST_JOINT_STEEL))));
    }
    return all;
  }

  private Finding atLeast(Step greater, Step lesser) {
    Comparison figures =
        Comparison.atLeast(greater.value(), lesser.value(), greater.result().unit());
    return pier.finding(
            rule("minima"),
            Verdict.of(figures.isMet()),
            Texts.of("minima", greater.equation(), lesser.equation()))
        .comparison(figures)
        .steps(List.of(greater, lesser))
        .build();
  }

  /** Every wall is taken as an outer one, with its slab bearing on all of its thickness. */
  private Step eccentricity(WallPanel panel) {
    double slenderness = panel.clearHeightM() / panel.wall().thicknessM();
    boolean held = pier.response().pier().level().isRigid();
    if (held && slenderness <= 20) {
      return limit("FE", Unit.NONE.of(0.6));
    }
    double k = held ? 1 : 2;
    double ratio = 1.0 / 6 + 1.0 / 24;
    return new Step(
        "FE",
        Texts.of("step.FE"),
        Formula.of("max(0; (1 − 2·{e'/t})·(1 − ({k}·{H/t}/30)²))", ratio, k, slenderness),
        Unit.NONE.of(Math.max(0, (1 - 2 * ratio) * (1 - Math.pow(k * slenderness / 30, 2)))),
        Texts.of("source.2023"));
  }

  private Step load(double deadFactor, double liveFactor) {
    double deadKgf = Metric.KGF_PER_KN * pier.gravity().deadKn();
    double liveKgf = Metric.KGF_PER_KN * (pier.gravity().liveKn() + pier.gravity().roofLiveKn());
    return new Step(
        "Pu",
        Texts.of("step.Pu"),
        Formula.of(deadFactor + "·{D} + " + liveFactor + "·{L}", deadKgf, liveKgf),
        Metric.KGF.of(deadFactor * deadKgf + liveFactor * liveKgf),
        Texts.of("source.loads"));
  }

  private Step shearDemand() {
    return factored("Vu", Metric.KGF.of(Metric.KGF_PER_KN * pier.response().designShear().value()));
  }

  private static Step factored(String symbol, Quantity effect) {
    return new Step(
        symbol,
        Texts.of("step." + symbol),
        Formula.of("1.1·{" + symbol.charAt(0) + "}", effect.value()),
        effect.unit().of(SEISMIC_FACTOR * effect.value()),
        Texts.of("source.analysis"));
  }

  private static Step limit(String symbol, Quantity value) {
    return Step.given(
        symbol,
        Texts.of(symbol.equals("FE") ? "step.FE" : "step.limit"),
        value,
        Texts.of("source.2023"));
  }

  private static List<Step> with(List<Step> first, Step... more) {
    return Stream.concat(first.stream(), Stream.of(more)).toList();
  }
}
