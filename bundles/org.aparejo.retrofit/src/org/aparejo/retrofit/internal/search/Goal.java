package org.aparejo.retrofit.internal.search;

/**
 * What a scheme must reach.
 *
 * @param ratio of provided to required wall area
 */
record Goal(Aim aim, double ratio) {
  static final Goal WHOLE = new Goal(Aim.WHOLE, 1);

  /** Each asks for less than the one before. */
  enum Aim {
    /** Scope and wall area, and the method's limits on thickness and weight. */
    WHOLE,
    /** Scope and wall area. */
    AREA,
    /** The same at any eccentricity, only to learn whether torsion is what stands in the way. */
    UNBALANCED,
    /** A share of the wall area. */
    PARTIAL
  }

  boolean isPartial() {
    return aim == Aim.PARTIAL;
  }
}
