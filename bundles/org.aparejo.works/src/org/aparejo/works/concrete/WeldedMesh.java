package org.aparejo.works.concrete;

import java.util.List;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;

/** Welded wire with square cells. */
public record WeldedMesh(double wireMm, double cellMm) {
  /** AIS 410-23, Table 4.3-1. */
  public static final double YIELD_MPA = 485;

  /** Those in the trade, the lightest first. */
  public static final List<WeldedMesh> SOLD =
      List.of(4.0, 4.5, 5.0, 5.5, 6.0, 6.5, 7.0, 7.5, 8.0).stream()
          .map(wireMm -> new WeldedMesh(wireMm, 150))
          .toList();

  /** Of a panel, which is 6 m long. */
  public static final double PANEL_WIDTH_M = 2.35;

  /** Each way. */
  public double mm2PerM() {
    return Math.PI * wireMm * wireMm / 4 * 1000 / cellMm;
  }

  public double kgPerM2() {
    return 2 * mm2PerM() / 1e6 * 7850;
  }

  public Text describe() {
    return Rebar.TEXTS.text("mesh", wireMm, cellMm);
  }

  /**
   * Between the outermost cross wires of two panels. It serves plain wire (C.12.19.1) and deformed
   * wire, whose cross wires it does not count on (C.12.18.2), since a yard may send either.
   */
  public double lapM(double concreteMpa) {
    double root = Math.sqrt(concreteMpa);
    double plainMm = Math.max(cellMm + 50, 1.5 * 3.3 * mm2PerM() / 1000 * YIELD_MPA / root);
    double deformedMm = Math.max(300, 1.3 * YIELD_MPA * wireMm / (2.1 * root));
    return Rebar.roundedUpM(Math.max(plainMm, deformedMm) / 1000);
  }

  public Step lap(double concreteMpa) {
    return new Step(
        "lm",
        Rebar.TEXTS.text("mesh.lap"),
        Formula.of(
            "max(300; 1.3·{fy}·{db}/(2.1·√{f'c}); {s} + 50; 1.5·3.3·{Ab/s}·{fy}/√{f'c})",
            YIELD_MPA,
            wireMm,
            concreteMpa,
            cellMm,
            mm2PerM() / 1000,
            YIELD_MPA,
            concreteMpa),
        Unit.MILLIMETRE.of(1000 * lapM(concreteMpa)),
        Rebar.clause("C.12.18.2, C.12.19.1"));
  }
}
