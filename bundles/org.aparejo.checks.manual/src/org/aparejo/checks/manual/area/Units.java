package org.aparejo.checks.manual.area;

import org.aparejo.base.input.MissingDataException;
import org.aparejo.core.plan.PlanMasonry;
import org.aparejo.core.plan.PlanWall;

/** What every edition asks of a wall's units. */
public final class Units {
  private Units() {}

  /** Of the wall's own masonry, or of a leaf on it. */
  public static double solidFraction(PlanMasonry masonry, PlanWall wall)
      throws MissingDataException {
    if (masonry.solidFraction().isEmpty()) {
      throw new MissingDataException(Texts.of("missing.unit", wall.id()));
    }
    return masonry.solidFraction().getAsDouble();
  }

  /** Whether its units' strength has a say in that of the level. */
  public static boolean isExisting(PlanWall wall) {
    return wall.structural() && !wall.added();
  }
}
