package org.aparejo.checks.nsr10.ties;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aparejo.analysis.StackedPier;
import org.aparejo.core.plan.Level;

/** The confined piers of the house. */
public record FramedPiers(
    Map<Level, List<FramedPier>> byLevel, Map<StackedPier, FramedPier> byPier) {
  public List<FramedPier> on(Level level) {
    return byLevel.getOrDefault(level, List.of());
  }

  public Optional<FramedPier> of(StackedPier pier) {
    return Optional.ofNullable(byPier.get(pier));
  }

  /** Whether it is a structural wall in the sense of D.10.3.1. */
  public boolean resists(StackedPier pier) {
    return of(pier).filter(FramedPier::continuous).isPresent();
  }
}
