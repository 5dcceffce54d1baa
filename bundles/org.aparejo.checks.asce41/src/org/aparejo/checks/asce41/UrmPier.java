package org.aparejo.checks.asce41;

import java.util.List;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;

/**
 * The ways in which an unreinforced cantilever pier fails in its plane. Forces are in kN, lengths
 * in m and stresses in kPa.
 *
 * @param heightM heff, up to the resultant of the lateral load
 * @param areaM2 An, the net mortared section
 * @param deadKn PD, on its top
 * @param weightKn PW, its own
 * @param fixity α: 0.5 for a cantilever, and 1 with both ends fixed
 * @param stressKpa fa
 */
public record UrmPier(
    double lengthM,
    double heightM,
    double areaM2,
    double deadKn,
    double weightKn,
    double fixity,
    double stressKpa) {
  private static final double GREATEST_JOINT_KPA = 690;

  public Step rocking() {
    return step(
        "Vr",
        0.9 * (fixity * deadKn + 0.5 * weightKn) * lengthM / heightM,
        "0.9·({α}·{PD} + 0.5·{PW})·{L}/{heff}",
        fixity,
        deadKn,
        weightKn,
        lengthM,
        heightM);
  }

  public Step sliding(double jointKpa) {
    double testKpa = Math.min(jointKpa, GREATEST_JOINT_KPA);
    return step(
        "Vbjs1",
        areaM2 * 0.75 * (0.75 * testKpa + deadKn / areaM2) / 1.5,
        "{An}·0.75·(0.75·{vte} + {PD}/{An})/1.5",
        areaM2,
        testKpa,
        deadKn,
        areaM2);
  }

  public Step residualSliding() {
    return step("Vbjs2", 0.5 * deadKn, "0.5·{PD}", deadKn);
  }

  public Step toeCrushing(double strengthKpa) {
    return step(
        "Vtc",
        (fixity * deadKn + 0.5 * weightKn)
            * lengthM
            / heightM
            * Math.max(0, 1 - stressKpa / (0.7 * strengthKpa)),
        "({α}·{PD} + 0.5·{PW})·{L}/{heff}·max(0; 1 − {fa}/(0.7·{f'm}))",
        fixity,
        deadKn,
        weightKn,
        lengthM,
        heightM,
        stressKpa,
        strengthKpa);
  }

  public Step diagonalTension(double tensionKpa) {
    double beta = new Span(0.67, 1).clamp(lengthM / heightM);
    return step(
        "Vdt",
        tensionKpa * areaM2 * beta * Math.sqrt(1 + stressKpa / tensionKpa),
        "{f'dt}·{An}·{β}·√(1 + {fa}/{f'dt})",
        tensionKpa,
        areaM2,
        beta,
        stressKpa,
        tensionKpa);
  }

  public Step axial(double strengthKpa) {
    return step(
        "PCL", 0.8 * 0.85 * strengthKpa * areaM2, "0.8·0.85·{f'm}·{An}", strengthKpa, areaM2);
  }

  /** NSR-10's shear and axial strengths, for comparison only. */
  List<Step> byNsr10(double strengthKpa, double thicknessM, double storeyM) {
    double ratio = heightM / (0.8 * lengthM);
    double factor = ratio <= 0.25 ? 0.30 : Math.max(0.20, 0.33 - 0.13 * ratio);
    double slenderness = storeyM / thicknessM;
    double reduction =
        slenderness <= 30 ? 1 - Math.pow(slenderness / 42, 2) : Math.pow(21 / slenderness, 2);
    return List.of(
        new Step(
            "Vm",
            Texts.of("step.Vm"),
            Formula.of(
                "1000·{k}·{An}·√({f'm}/1000) + 0.25·{PD}", factor, areaM2, strengthKpa, deadKn),
            Unit.KILONEWTON.of(
                1000 * factor * areaM2 * Math.sqrt(strengthKpa / 1000) + 0.25 * deadKn),
            Texts.of("source.shear")),
        new Step(
            "Pn",
            Texts.of("step.Pn"),
            Formula.of("0.8·0.8·{f'm}·{An}·{Re}", strengthKpa, areaM2, reduction),
            Unit.KILONEWTON.of(0.64 * strengthKpa * areaM2 * reduction),
            Texts.of("source.axial")));
  }

  private static Step step(String symbol, double kilonewtons, String pattern, double... values) {
    return new Step(
        symbol,
        Texts.of("step." + symbol),
        Formula.of(pattern, values),
        Unit.KILONEWTON.of(kilonewtons),
        Texts.of("source"));
  }
}
