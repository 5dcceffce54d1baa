package org.aparejo.analysis;

import org.aparejo.core.plan.Block;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.PlanSlab;

/** Tells floors from roofs. */
public final class Diaphragms {
  private Diaphragms() {}

  /** Whether a level of the storey above has a slab over this one, which is then a floor. */
  public static boolean isUnder(PlanSlab slab, Level upper) {
    return upper.members().slabs().stream()
        .anyMatch(over -> over.region().intersection(slab.region()).isMoreThanSliver());
  }

  /** Whether the slab is light and has a storey on it. */
  public static boolean isLightFloor(PlanSlab slab, Level level, Block block) {
    return !slab.concrete()
        && block.levelsAt(level.index() + 1).stream().anyMatch(upper -> isUnder(slab, upper));
  }
}
