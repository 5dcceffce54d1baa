package org.aparejo.analysis.lateral;

import java.util.List;
import java.util.Map;
import org.aparejo.core.plan.Level;

/** The irregularities that the drawing alone shows: 2P, 3P and 3A. */
public record PlanShapes(Map<Level, List<Irregularity>> byLevel) {
  public List<Irregularity> of(Level level) {
    return byLevel.getOrDefault(level, List.of());
  }
}
