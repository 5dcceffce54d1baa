package org.aparejo.core.plan;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What the engineer saw of a wall as found.
 *
 * @param shared whether it also carries a neighbour's house
 * @param damage empty if no grade is given
 * @param leanM how far its top is out of plumb; empty if it was not measured
 */
public record WallCondition(boolean shared, Optional<Damage> damage, OptionalDouble leanM) {
  public static final WallCondition UNREMARKED =
      new WallCondition(false, Optional.empty(), OptionalDouble.empty());

  /** The grades of AIS 410-23, 6.4.1, from the least. */
  public enum Damage {
    VERY_SLIGHT,
    SLIGHT,
    MODERATE,
    STRONG,
    SEVERE
  }
}
