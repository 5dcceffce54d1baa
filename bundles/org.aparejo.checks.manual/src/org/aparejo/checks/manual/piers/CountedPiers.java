package org.aparejo.checks.manual.piers;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Run;

/**
 * Every pier of the plan, as a method sees it.
 *
 * @param unconverted the directions in which a level is not confined whatever its piers are, since
 *     its block is not wholly converted
 */
public record CountedPiers(
    Map<Run, List<JudgedPier>> byRun, Map<Level, Set<Direction>> unconverted) {
  /** Where the piers alone say what is confined. */
  public CountedPiers(Map<Run, List<JudgedPier>> byRun) {
    this(byRun, Map.of());
  }

  public List<JudgedPier> of(Run run) {
    return byRun.getOrDefault(run, List.of());
  }

  /** Those of the level that count, wholly or in part, in the direction. */
  public List<JudgedPier> counted(Level level, Direction direction) {
    List<JudgedPier> counted = new ArrayList<>();
    for (Run run : level.runs()) {
      for (JudgedPier pier : of(run)) {
        if (pier.isCounted() && pier.share(direction) > 0) {
          counted.add(pier);
        }
      }
    }
    return counted;
  }

  /** Whether the level counts as confined masonry in the direction. */
  public boolean isConfined(Level level, Direction direction) {
    return hasConfinedPiers(level, direction)
        && !unconverted.getOrDefault(level, Set.of()).contains(direction);
  }

  /** Whether piers count in the direction, and all of them are confined. */
  public boolean hasConfinedPiers(Level level, Direction direction) {
    List<JudgedPier> counted = counted(level, direction);
    return !counted.isEmpty() && counted.stream().allMatch(JudgedPier::confined);
  }

  public boolean isConfined(Level level) {
    return isConfined(level, Direction.X) && isConfined(level, Direction.Y);
  }
}
