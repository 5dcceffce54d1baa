package org.aparejo.optimiser.internal.program;

/**
 * What a scheme must reach.
 *
 * @param ratio of provided to required wall area
 * @param whole whether the method's limits on storeys, thickness and weight bind too
 */
public record Goal(double ratio, boolean whole, Twisting twisting) {
  public static final Goal PASS = new Goal(1, true, Twisting.AS_THE_METHOD_ALLOWS);

  /** How much torsion a scheme may leave. */
  public enum Twisting {
    AS_THE_METHOD_ALLOWS,
    NO_NEW_IRREGULARITY,
    ANY
  }

  /** A share of the wall area, by works that make no new defect. */
  public static Goal share(double ratio) {
    return new Goal(ratio, false, Twisting.NO_NEW_IRREGULARITY);
  }
}
