package org.aparejo.works.jacket;

import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Parameter;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanJacket;
import org.aparejo.core.plan.PlanMasonry;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.PluginValues;
import org.aparejo.works.Takeoff;

/**
 * The shear that the wall-area methods credit to a metre of one coat: its share of the wall area,
 * times the strength of the wall that this area stands for. AIS 410-23 credits mesh with more than
 * either manual does, and only the manuals credit concrete. No factor is let lower it.
 *
 * @param cM the thickness of reference wall that Kc multiplies
 * @param cb the least that any method takes for units of this strength
 */
record CreditedShear(boolean concrete, double cM, double cb, double cq) {
  /** Of the reference walls, on their net area. */
  private static final double NET_KPA = 210;

  private static final double MESH_C_M = 0.115;
  private static final double CONCRETE_C_M = 0.095;

  static CreditedShear of(Takeoff on, PlanWall wall, PlanJacket.Kind kind) {
    boolean concrete = kind == PlanJacket.Kind.CONCRETE;
    // A new wall's area is set against the existing walls' strength.
    double cb =
        (wall.added()
                ? on.storey().members().walls().stream().filter(each -> !each.added())
                : Stream.of(wall))
            .mapToDouble(each -> cb(each.masonry(), concrete ? 3 : 15))
            .min()
            .orElse(1);
    return concrete
        ? new CreditedShear(true, CONCRETE_C_M, cb, 1)
        : new CreditedShear(
            false, Math.max(MESH_C_M, typedM(on.plan())), cb, Math.min(1, on.plan().workmanship()));
  }

  double knM() {
    return kc() * cM * solidShare() * NET_KPA / (cb * cq);
  }

  List<Step> steps() {
    Text source = Jackets.TEXTS.text(concrete ? "credit.manual" : "credit.ais");
    return List.of(
        Step.given("Kc", Jackets.TEXTS.text("step.Kc"), Unit.NONE.of(kc()), source),
        Step.given("c", Jackets.TEXTS.text("step.c"), Unit.METRE.of(cM), source),
        new Step(
            "vm",
            Jackets.TEXTS.text("step.vm"),
            Formula.of(solidShare() + "·210"),
            Unit.KILOPASCAL.of(solidShare() * NET_KPA),
            source),
        Step.given("CB", Jackets.TEXTS.text("step.CB"), Unit.NONE.of(cb), source),
        Step.given("CQ", Jackets.TEXTS.text("step.CQ"), Unit.NONE.of(cq), source),
        new Step(
            "vu",
            Jackets.TEXTS.text("step.vu"),
            Formula.of("{Kc}·{c}·{vm}/({CB}·{CQ})", kc(), cM, solidShare() * NET_KPA, cb, cq),
            Unit.KILONEWTON_PER_METRE.of(knM()),
            Jackets.TEXTS.text("credit.derived")));
  }

  private double kc() {
    return concrete ? 4 : 3;
  }

  private double solidShare() {
    return concrete ? 0.317 : 0.248;
  }

  /** The manual's formulas, rounded down, which lie under AIS 410's Table 6.8-4 throughout. */
  private static double cb(PlanMasonry masonry, double mostMpa) {
    double unitMpa = Math.min(masonry.unitStrengthMpa(), masonry.tested() ? mostMpa : 2);
    double brick = masonry.kind() == PlanMasonry.Kind.SOLID_BRICK ? 0.62 + 0.35 * unitMpa : 0;
    return Math.min(1, Math.floor(105 / Math.sqrt(Math.max(brick, 0.195 + 0.45 * unitMpa))) / 100);
  }

  /** The engineer may give AIS 410's check a larger c, and the mesh must then carry that. */
  private static double typedM(Plan plan) {
    return plan.pluginValues()
        .get(PluginValues.HOUSE, "org.aparejo.checks.ais410", "c")
        .map(typed -> Parameter.parse(typed.strip()).orElse(0))
        .orElse(0.0);
  }
}
