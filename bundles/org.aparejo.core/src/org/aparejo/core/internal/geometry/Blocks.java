package org.aparejo.core.internal.geometry;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.aparejo.core.plan.Block;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.PlanStorey;

/** Stacks the storeys' levels into blocks. */
public final class Blocks {
  private Blocks() {}

  public static List<Block> of(List<PlanStorey> storeys) {
    List<Level> levels = storeys.stream().flatMap(storey -> storey.levels().stream()).toList();
    Map<Level, Integer> numbers = new HashMap<>();
    levels.forEach(level -> numbers.put(level, numbers.size()));
    Groups groups = new Groups(levels.size());
    for (Level level : levels) {
      if (level.index() > 0) {
        for (Level base : basesOf(level, storeys.get(level.index() - 1))) {
          groups.link(numbers.get(level), numbers.get(base));
        }
      }
    }
    return groups.all().stream()
        .map(group -> new Block(group.stream().map(levels::get).toList()))
        .toList();
  }

  /** The nearest level below takes the weight even of what stands on nothing. */
  private static List<Level> basesOf(Level level, PlanStorey below) {
    if (below.levels().size() == 1 || level.runs().isEmpty()) {
      return below.levels();
    }
    return level.runs().stream().map(run -> below.levelAt(run.line().middle())).distinct().toList();
  }
}
