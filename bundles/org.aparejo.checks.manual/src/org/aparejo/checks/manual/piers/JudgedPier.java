package org.aparejo.checks.manual.piers;

import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Pier;

/**
 * A pier as a method sees it.
 *
 * @param supported whether the method accepts what it stands on
 * @param damaged whether damage keeps it from counting
 */
public record JudgedPier(Pier pier, boolean supported, boolean damaged, boolean confined) {
  private static final double LEAST_LENGTH_M = 1.0;

  public static boolean isLongEnough(double lengthM) {
    return Tolerance.atLeast(lengthM, LEAST_LENGTH_M);
  }

  public boolean isCounted() {
    return supported && !damaged && isLongEnough(pier.lengthM());
  }

  public double share(Direction direction) {
    return direction.share(pier.run().line());
  }
}
