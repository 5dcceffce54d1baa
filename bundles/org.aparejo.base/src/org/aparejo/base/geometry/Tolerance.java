package org.aparejo.base.geometry;

/** How close is the same. */
public final class Tolerance {
  /** Far below any tape measure, and above the rounding of national grid coordinates. */
  public static final double ROUNDING = 1e-7;

  /** Points within 20 mm are one point. */
  public static final double SNAP_M = 0.020 + ROUNDING;

  private Tolerance() {}

  /** A value that is at its limit but for rounding is at its limit, however the plan was drawn. */
  public static boolean atLeast(double value, double limit) {
    return value >= limit - ROUNDING;
  }

  /** A length to a tenth of a millimetre. */
  public static double rounded(double metres) {
    return Math.round(metres * 1e4) / 1e4;
  }

  public static boolean atMost(double value, double limit) {
    return value <= limit + ROUNDING;
  }
}
