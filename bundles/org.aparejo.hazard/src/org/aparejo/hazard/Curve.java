package org.aparejo.hazard;

/**
 * One elastic design spectrum of NSR-10 A.2.6, for an importance of 1.
 *
 * @param tcSeconds where the plateau ends
 * @param tlSeconds where the long-period branch begins
 */
public record Curve(
    double aa, double av, double fa, double fv, double tcSeconds, double tlSeconds) {
  /** With the corner periods of equations A.2.6-2 and A.2.6-4. */
  public static Curve of(double aa, double av, double fa, double fv) {
    return new Curve(aa, av, fa, fv, 0.48 * av * fv / (aa * fa), 2.4 * fv);
  }

  /** Sa, in g. */
  public double at(double periodSeconds) {
    if (periodSeconds <= tcSeconds) {
      return 2.5 * aa * fa;
    }
    double sa = 1.2 * av * fv / periodSeconds;
    return periodSeconds <= tlSeconds ? sa : sa * tlSeconds / periodSeconds;
  }
}
