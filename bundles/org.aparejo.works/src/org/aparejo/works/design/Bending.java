package org.aparejo.works.design;

import java.util.List;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Step;

/**
 * A rectangle of concrete with one layer of bars in tension, by NSR-10 C.10.2 and C.9.3.2.
 *
 * @param depthM from the compressed face to the bars
 */
public record Bending(
    double widthM, double depthM, double steelMm2, double concreteMpa, double yieldMpa) {
  private static final double CRUSHING_STRAIN = 0.003;

  /** φMn. Steel that would not yield is not counted. */
  public double strengthKnM() {
    return phi() * countedMm2() * yieldMpa * (1000 * depthM - blockMm() / 2) / 1e6;
  }

  public List<Step> steps() {
    return new Working(Trials.TEXTS)
        .by("C.10.2.7")
        .worked(
            "a",
            Unit.MILLIMETRE.of(blockMm()),
            "{As}·{fy}/(0.85·{f'c}·{b})",
            countedMm2(),
            yieldMpa,
            concreteMpa,
            1000 * widthM)
        .by("C.9.3.2, C.10.2")
        .worked(
            "φMn",
            Unit.KILONEWTON_METRE.of(strengthKnM()),
            "{φ}·{As}·{fy}·({d} − {a}/2)/1000000",
            phi(),
            countedMm2(),
            yieldMpa,
            1000 * depthM,
            blockMm())
        .steps();
  }

  /** φVc, by C.11.2.1.1. */
  public double shearKn() {
    return 0.75 * 0.17 * Math.sqrt(concreteMpa) * widthM * depthM * 1000;
  }

  private double countedMm2() {
    double balancedMm = 1000 * depthM * 600 / (600 + yieldMpa);
    return Math.min(steelMm2, 0.85 * concreteMpa * 1000 * widthM * beta() * balancedMm / yieldMpa);
  }

  private double blockMm() {
    return countedMm2() * yieldMpa / (0.85 * concreteMpa * 1000 * widthM);
  }

  private double beta() {
    return Math.max(0.65, Math.min(0.85, 0.85 - 0.05 * (concreteMpa - 28) / 7));
  }

  private double phi() {
    double strain = CRUSHING_STRAIN * (1000 * depthM * beta() / blockMm() - 1);
    return Math.max(0.65, Math.min(0.9, 0.65 + (strain - 0.002) * 0.25 / 0.003));
  }
}
