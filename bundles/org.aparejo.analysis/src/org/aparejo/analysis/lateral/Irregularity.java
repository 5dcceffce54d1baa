package org.aparejo.analysis.lateral;

import org.aparejo.analysis.internal.Texts;
import org.aparejo.base.text.Quantity;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Level;

/**
 * An irregularity of NSR-10 Table A.3-6 or A.3-7 that was found.
 *
 * @param measure what shows it
 * @param waived whether the code lets this house leave it out of R
 */
public record Irregularity(Kind kind, String storey, Step measure, boolean waived) {
  /** The types, each with its factor φ. */
  public enum Kind {
    TORSIONAL("1aP", 0.9),
    EXTREME_TORSIONAL("1bP", 0.8),
    REENTRANT("2P", 0.9),
    DIAPHRAGM("3P", 0.9),
    OUT_OF_PLANE_OFFSET("4P", 0.8),
    NON_PARALLEL("5P", 0.9),
    SOFT_STOREY("1aA", 0.9),
    EXTREME_SOFT_STOREY("1bA", 0.8),
    MASS("2A", 0.9),
    SETBACK("3A", 0.9),
    IN_PLANE_OFFSET("4A", 0.8),
    WEAK_STOREY("5aA", 0.9),
    EXTREME_WEAK_STOREY("5bA", 0.8);

    private final String code;
    private final double phi;

    Kind(String code, double phi) {
      this.code = code;
      this.phi = phi;
    }

    public String code() {
      return code;
    }

    public double phi() {
      return phi;
    }

    public boolean isInPlan() {
      return code.endsWith("P");
    }

    public Text label() {
      return Texts.of("irregularity." + code);
    }

    public Text source() {
      return Texts.of("source.table", isInPlan() ? "A.3-6" : "A.3-7");
    }
  }

  /** One that is not waived. */
  public static Irregularity of(
      Kind kind, Level level, String symbol, Formula formula, Quantity measure) {
    return new Irregularity(
        kind,
        level.storey(),
        new Step(
            symbol,
            Texts.of("measure." + kind.code().replaceAll("[ab]", ""), level.storey()),
            formula,
            measure,
            kind.source()),
        false);
  }

  public Text describe() {
    return Texts.of(
        waived ? "irregularity.waived" : "irregularity.found",
        kind.code(),
        kind.label(),
        storey,
        kind.phi());
  }
}
