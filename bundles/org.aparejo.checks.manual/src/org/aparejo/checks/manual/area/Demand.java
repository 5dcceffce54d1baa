package org.aparejo.checks.manual.area;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.checks.manual.scope.Scope;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Block;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanMasonry;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.hazard.Seismicity;
import org.aparejo.hazard.Spectrum;

/**
 * The required wall area of one level and direction (Annex B).
 *
 * @param byFormulaPercent before the minimum
 * @param steps end with the required area
 */
record Demand(double byFormulaPercent, double requiredPercent, List<Step> steps) {
  /** The most that the table of CP covers. */
  static final int MOST_STOREYS = 3;

  /** CP by the number of storeys, from the ground up. */
  private static final double[][] HEAVY_ROOF_CP = {{1.00}, {0.86, 0.57}, {0.79, 0.65, 0.39}};

  private static final double[][] LIGHT_ROOF_CP = {{1.00}, {0.57, 0.19}, {0.61, 0.46, 0.14}};

  /** What is the same for all the levels of a block. */
  record Basis(
      Edition edition,
      Plan plan,
      Scope.OfBlock scope,
      Seismicity seismicity,
      Spectrum spectrum,
      Step cw) {}

  static Demand of(Basis basis, Level level, Step unitStrength, boolean confined) {
    Plan plan = basis.plan();
    Step b = basis.edition().base();
    Step n = basis.scope().storeys();
    Step sa = basis.spectrum().plateau();
    Step cb = UnitStrength.cb(unitStrength.value(), isSolidBrick(basis.scope().block()));
    Step cq = factor("CQ", Math.max(1, plan.workmanship()), Texts.of("source.CQ"));
    Step cr =
        plan.scheme().isPresent()
            ? factor("CR", 1.00, Texts.of("source.CR.scheme"))
            : factor("CR", 0.75, Texts.of("source.CR.found"));
    Step cp = cp(basis.scope(), level);
    Step r =
        factor(
            "R",
            confined ? 2 : 1,
            Texts.of(confined ? "source.R.confined" : "source.R.unreinforced"));
    Step minimum = basis.edition().minimum(confined, plan.site(), basis.seismicity().aa().value());

    double cw = basis.cw().value();
    double percent =
        b.value()
            * n.value()
            * sa.value()
            * cb.value()
            * cq.value()
            * cr.value()
            * cp.value()
            * cw
            / r.value();
    Formula product =
        Formula.of(
            "{b}·{N}·{Sa}·{CB}·{CQ}·{CR}·{CP}·{CW}/{R}",
            b.value(),
            n.value(),
            sa.value(),
            cb.value(),
            cq.value(),
            cr.value(),
            cp.value(),
            cw,
            r.value());
    Step byFormula =
        new Step(
            "PAMd",
            Texts.of("step.byFormula"),
            product,
            Unit.PERCENT.of(percent),
            Texts.of("source.annexB"));
    Step required =
        new Step(
            "PAMreq",
            Texts.of("step.required"),
            Formula.of("max({PAMd}; {PAMmin})", percent, minimum.value()),
            Unit.PERCENT.of(Math.max(percent, minimum.value())),
            Texts.of("source.annexB"));

    List<Step> steps = new ArrayList<>(basis.spectrum().basis());
    steps.addAll(
        List.of(
            sa, b, n, unitStrength, cb, cq, cr, cp, basis.cw(), r, byFormula, minimum, required));
    return new Demand(percent, required.value(), steps);
  }

  private static Step cp(Scope.OfBlock scope, Level level) {
    // A storey that is foreseen may well get a slab, so the light roof's relief is not given.
    boolean light = scope.block().hasLightRoof() && scope.storeyCount() == scope.block().storeys();
    double cp = (light ? LIGHT_ROOF_CP : HEAVY_ROOF_CP)[scope.storeyCount() - 1][level.index()];
    return factor(
        "CP",
        cp,
        Texts.of(
            light ? "source.CP.light" : "source.CP.heavy", level.index() + 1, scope.storeyCount()));
  }

  private static boolean isSolidBrick(Block block) {
    List<PlanWall> ground =
        block.levelsAt(0).stream()
            .flatMap(level -> level.members().walls().stream())
            .filter(PlanWall::structural)
            .toList();
    return !ground.isEmpty()
        && ground.stream().allMatch(wall -> wall.masonry().kind() == PlanMasonry.Kind.SOLID_BRICK);
  }

  private static Step factor(String symbol, double value, Text source) {
    return Step.given(symbol, Texts.of("step." + symbol), Unit.NONE.of(value), source);
  }
}
