package org.aparejo.works.leaf;

import java.util.List;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanLeaf;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.works.Bars;
import org.aparejo.works.concrete.Rebar;
import org.aparejo.works.concrete.Trial;
import org.aparejo.works.concrete.Usual;

/**
 * The ties that hold a second leaf to its wall. Each carries its share of the leaf as that is
 * thrown away from the wall, by its bond in the old masonry.
 */
record LeafTies(Plan plan, PlanWall wall, PlanLeaf leaf) {
  static final Rebar BAR = Rebar.of(2, 7.5);

  /** Of a tie, in the leaf's bed joint. */
  static final double HOOK_M = 0.10;

  /** Of masonry, beyond each end of a tie. */
  static final double COVER_M = 0.02;

  private static final double CLOSEST_M = 0.15;
  private static final double PHI = 0.75;

  /** For a masonry that gives none: that of solid brick. */
  private static final double USUAL_KN_M3 = 18;

  /** Each way, down to 50 mm. */
  double spacingM() {
    double neededM =
        Math.floor(20 * Math.sqrt(resistanceKn() / pressureKpa()) + Tolerance.ROUNDING) / 20;
    return new Span(CLOSEST_M, Usual.TIE_SPACING.in(plan)).clamp(neededM);
  }

  double depthM() {
    return Math.max(0, wall.thicknessM() - COVER_M);
  }

  Bars bars(double areaM2) {
    return new Bars(
        Leaves.TEXTS.text("role.tie"),
        BAR.number(),
        Bars.Form.L,
        List.of(Rebar.roundedUpM(depthM() + leaf.thicknessM() - COVER_M), HOOK_M),
        Rebar.count(areaM2 / (spacingM() * spacingM())));
  }

  Trial trial() {
    return new Trial(
        wall.id(),
        Leaves.TEXTS.text("what.tie"),
        Comparison.atLeast(resistanceKn(), forceKn(), Unit.KILONEWTON),
        this::steps,
        List.of());
  }

  private List<Step> steps() {
    Text source = Leaves.TEXTS.text("source");
    return List.of(
        Usual.LEAF_ACCELERATION.step("a", plan),
        new Step(
            "p",
            Leaves.TEXTS.text("step.p"),
            Formula.of(
                "{a}·{γ}·{t}", Usual.LEAF_ACCELERATION.in(plan), densityKnM3(), leaf.thicknessM()),
            Unit.KILOPASCAL.of(pressureKpa()),
            source),
        Usual.GROUT_BOND.step("τ", plan),
        new Step(
            "φTn",
            Leaves.TEXTS.text("step.Tn", BAR.number()),
            Formula.of(
                "0.75·min({Ab}·{fy}; π·{db}·{hef}·{τ})/1000",
                BAR.areaMm2(),
                BAR.yieldMpa(),
                BAR.diameterMm(),
                1000 * depthM(),
                Usual.GROUT_BOND.in(plan)),
            Unit.KILONEWTON.of(resistanceKn()),
            source),
        new Step(
            "s",
            Leaves.TEXTS.text("step.s"),
            Formula.of(
                "min({smax}; √({φTn}/{p}))",
                Usual.TIE_SPACING.in(plan),
                resistanceKn(),
                pressureKpa()),
            Unit.METRE.of(spacingM()),
            Usual.TIE_SPACING.source(plan)),
        new Step(
            "Tu",
            Leaves.TEXTS.text("step.Tu"),
            Formula.of("{p}·{s}²", pressureKpa(), spacingM()),
            Unit.KILONEWTON.of(forceKn()),
            source));
  }

  private double densityKnM3() {
    return leaf.masonry().densityKnM3().orElse(USUAL_KN_M3);
  }

  private double pressureKpa() {
    return Usual.LEAF_ACCELERATION.in(plan) * densityKnM3() * leaf.thicknessM();
  }

  private double forceKn() {
    return pressureKpa() * spacingM() * spacingM();
  }

  private double resistanceKn() {
    return PHI
        * Math.min(
            BAR.areaMm2() * BAR.yieldMpa() / 1000,
            Math.PI * BAR.diameterMm() * depthM() * Usual.GROUT_BOND.in(plan));
  }
}
