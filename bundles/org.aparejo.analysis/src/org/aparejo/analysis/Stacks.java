package org.aparejo.analysis;

import java.util.List;
import java.util.Map;
import org.aparejo.core.plan.Level;

/**
 * How piers stand on piers, and levels on levels.
 *
 * @param bases the levels that each upper level stands on
 */
public record Stacks(Map<Level, List<StackedPier>> piers, Map<Level, List<Level>> bases) {
  /** Run by run, and in order along each. */
  public List<StackedPier> on(Level level) {
    return piers.getOrDefault(level, List.of());
  }

  /** None for a level on the ground. */
  public List<Level> basesOf(Level level) {
    return bases.getOrDefault(level, List.of());
  }
}
