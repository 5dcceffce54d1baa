package org.aparejo.core.plan;

import java.util.List;

/**
 * A part of the house that shares no slab or wall with the rest, and so is assessed alone.
 *
 * @param levels from the ground up; at least one
 */
public record Block(List<Level> levels) {
  public int storeys() {
    return levels.get(levels.size() - 1).index() + 1;
  }

  public List<Level> levelsAt(int index) {
    return levels.stream().filter(level -> level.index() == index).toList();
  }

  /** Whether its top storey has a roof drawn, and no part of it is a concrete slab. */
  public boolean hasLightRoof() {
    return levelsAt(storeys() - 1).stream()
        .noneMatch(level -> level.hasConcreteSlab() || level.members().slabs().isEmpty());
  }

  public List<PlanWall> walls() {
    return levels.stream().flatMap(level -> level.members().walls().stream()).toList();
  }
}
