package org.aparejo.checks.manual.piers;

import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Pier;

/**
 * A pier as the manual sees it.
 *
 * @param supported whether what it stands on meets item 5.3
 */
public record JudgedPier(Pier pier, boolean supported, boolean confined) {
  public static final double LEAST_LENGTH_M = 1.0;

  public boolean isCounted() {
    return supported && Tolerance.atLeast(pier.lengthM(), LEAST_LENGTH_M);
  }

  public double share(Direction direction) {
    return direction.share(pier.run().line());
  }
}
