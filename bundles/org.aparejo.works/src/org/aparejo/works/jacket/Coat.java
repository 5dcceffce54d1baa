package org.aparejo.works.jacket;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanJacket;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.works.Captions;
import org.aparejo.core.works.TypicalWork;
import org.aparejo.works.Takeoff;
import org.aparejo.works.concrete.Cover;
import org.aparejo.works.concrete.Rebar;
import org.aparejo.works.concrete.Usual;
import org.aparejo.works.concrete.WeldedMesh;

/**
 * A reinforced coat on one face, as a thin concrete wall (NSR-10 D.12.4.6) whose steel alone
 * carries the shear that is credited to it.
 *
 * @param mesh empty for a concrete jacket, which has a grid of bars
 */
record Coat(
    Plan plan, double thicknessM, double heightM, CreditedShear shear, Optional<WeldedMesh> mesh) {
  /** AIS 410-23, Table 4.3-1. */
  static final double PLASTER_MPA = 10;

  /** NSR-10 C.9.3.2.3. */
  static final double PHI_SHEAR = 0.75;

  /** NSR-10 C.11.9.9.3 and C.11.9.9.5. */
  static final double WIDEST_M = 0.45;

  static final double CLOSEST_M = 0.10;

  /** Past an edge, by NSR-10 D.12.3.3. */
  static final double WRAP_M = 0.20;

  /** The share of a wall's length that is its effective depth, by NSR-10 C.11.9.4. */
  private static final double DEPTH_SHARE = 0.8;

  /** With the lightest mesh that carries it, or else the heaviest. */
  static Coat of(Takeoff on, PlanWall wall, PlanJacket jacket) {
    CreditedShear shear = CreditedShear.of(on, wall, jacket.kind());
    Optional<WeldedMesh> mesh =
        shear.concrete()
            ? Optional.empty()
            : WeldedMesh.SOLD.stream()
                .filter(each -> steelKnM(each.mm2PerM(), WeldedMesh.YIELD_MPA) >= shear.knM())
                .findFirst()
                .or(() -> Optional.of(WeldedMesh.SOLD.get(WeldedMesh.SOLD.size() - 1)));
    return new Coat(on.plan(), jacket.thicknessM(), on.heightM(), shear, mesh);
  }

  /** Down to 50 mm, within what can be drilled and what the code allows. */
  static double spacingM(double neededM) {
    return new Span(CLOSEST_M, WIDEST_M).clamp(Math.floor(20 * neededM + Tolerance.ROUNDING) / 20);
  }

  double strengthMpa() {
    return mesh.isPresent() ? PLASTER_MPA : TypicalWork.TIE.concreteMpa();
  }

  /** Of its dowels, end bars and grid. */
  Rebar bar() {
    return Rebar.of(3, strengthMpa());
  }

  /** Of its ties, and of the bars that cross a wall. */
  Rebar lightBar() {
    return Rebar.of(2, strengthMpa());
  }

  double lapM() {
    return mesh.map(wires -> wires.lapM(PLASTER_MPA)).orElseGet(() -> bar().lapM());
  }

  Text steel() {
    return mesh.map(WeldedMesh::describe)
        .orElseGet(
            () ->
                Jackets.TEXTS.text(
                    "grid", bar().number(), Captions.mm(TypicalWork.GRID_SPACING_M)));
  }

  double resistanceKnM() {
    return Math.min(
        steelKnM(mm2PerM(), yieldMpa()),
        PHI_SHEAR * 0.83 * Math.sqrt(strengthMpa()) * 1000 * thicknessM * DEPTH_SHARE);
  }

  /** Both layers of steel, 5 mm off the wall and under 10 mm of cover (NSR-10 D.12.5.2). */
  double leastThicknessMm() {
    return mesh.map(wires -> 5 + 2 * wires.wireMm() + 10)
        .orElseGet(() -> 5 + 2 * bar().diameterMm() + 1000 * Cover.SLAB.metres());
  }

  /** At each end. They gather the shear along that edge. AIS 410-23, Fig. A.3-16, shows two. */
  int endBars() {
    return Math.max(
        2, Rebar.count(shear.knM() * heightM / (0.9 * bar().areaMm2() * Rebar.YIELD_MPA / 1000)));
  }

  /** Of the strip that is turned onto a cross wall, whose bond hands it the shear. */
  double returnM() {
    return Math.max(
        WRAP_M,
        Rebar.count(20 * shear.knM() / (PHI_SHEAR * 1000 * Usual.PLASTER_BOND.in(plan))) / 20.0);
  }

  /** Of the bars that take the place of its steel where a cross wall interrupts that. */
  double crossingSpacingM() {
    return spacingM(steelKnM(crossingBar().areaMm2(), Rebar.YIELD_MPA) / shear.knM());
  }

  Rebar crossingBar() {
    return steelKnM(lightBar().areaMm2(), Rebar.YIELD_MPA) / shear.knM() >= 2 * CLOSEST_M
        ? lightBar()
        : bar();
  }

  List<Step> steps() {
    List<Step> steps = new ArrayList<>(shear.steps());
    steps.add(
        Step.given(
            "Av/s",
            Jackets.TEXTS.text("step.Av", steel()),
            new Unit("mm²/m").of(mm2PerM()),
            Jackets.TEXTS.text("chosen")));
    steps.add(
        new Step(
            "φvn",
            Jackets.TEXTS.text("step.vn"),
            Formula.of(
                "0.75·0.8·min({Av/s}·{fy}/1000; 0.83·√{f'c}·{e})",
                mm2PerM(),
                yieldMpa(),
                strengthMpa(),
                1000 * thicknessM),
            Unit.KILONEWTON_PER_METRE.of(resistanceKnM()),
            Rebar.clause("D.12.4.6, C.11.9.3, C.11.9.9.1")));
    steps.add(
        Step.given(
            "emin",
            Jackets.TEXTS.text("step.emin"),
            Unit.MILLIMETRE.of(leastThicknessMm()),
            Rebar.clause("D.12.5.2, C.7.7.1")));
    steps.add(mesh.map(wires -> wires.lap(PLASTER_MPA)).orElseGet(() -> bar().lap()));
    steps.add(Usual.TIE_SPACING.step("st", plan));
    steps.add(
        new Step(
            "n",
            Jackets.TEXTS.text("step.n", bar().number()),
            Formula.of(
                "max(2; 1000·{vu}·{h}/(0.9·{Ab}·{fy}))",
                shear.knM(),
                heightM,
                bar().areaMm2(),
                Rebar.YIELD_MPA),
            Unit.NONE.of(endBars()),
            Text.verbatim("AIS 410-23, Fig. A.3-16; NSR-10 C.9.3.2.1")));
    steps.add(Usual.PLASTER_BOND.step("τp", plan));
    steps.add(
        new Step(
            "br",
            Jackets.TEXTS.text("step.br"),
            Formula.of("max(200; {vu}/(0.75·{τp}))", shear.knM(), Usual.PLASTER_BOND.in(plan)),
            Unit.MILLIMETRE.of(1000 * returnM()),
            Rebar.clause("D.12.3.3")));
    steps.add(
        new Step(
            "sp",
            Jackets.TEXTS.text("step.sp", crossingBar().number()),
            Formula.of(
                "min(450; 0.75·0.8·{Ab}·{fy}/{vu})",
                crossingBar().areaMm2(),
                Rebar.YIELD_MPA,
                shear.knM()),
            Unit.MILLIMETRE.of(1000 * crossingSpacingM()),
            Rebar.clause("C.11.9.9")));
    return steps;
  }

  private double mm2PerM() {
    return mesh.map(WeldedMesh::mm2PerM)
        .orElseGet(() -> bar().areaMm2() / TypicalWork.GRID_SPACING_M);
  }

  private double yieldMpa() {
    return mesh.isPresent() ? WeldedMesh.YIELD_MPA : Rebar.YIELD_MPA;
  }

  private static double steelKnM(double mm2PerM, double yieldMpa) {
    return PHI_SHEAR * DEPTH_SHARE * mm2PerM * yieldMpa / 1000;
  }
}
