package org.aparejo.analysis;

import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.aparejo.analysis.internal.SelfWeights;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.Stretch;

/** A pier with its name and its place in the house. It equals only itself. */
public final class StackedPier {
  private final String name;
  private final Level level;
  private final Pier pier;
  private final Segment line;
  private final List<Bearing> below;

  /** A pier of the storey below, in the same line, and the length that the two share. */
  public record Bearing(StackedPier pier, double lengthM) {}

  public StackedPier(String name, Level level, Pier pier, List<Bearing> below) {
    this.name = name;
    this.level = level;
    this.pier = pier;
    this.line = pier.line();
    this.below = List.copyOf(below);
  }

  /** The id of its first wall, with a number if other piers start in that wall too: {@code B/2}. */
  public String name() {
    return name;
  }

  public Level level() {
    return level;
  }

  public Pier pier() {
    return pier;
  }

  public Segment line() {
    return line;
  }

  public double lengthM() {
    return line.length();
  }

  /** What it stands on; nothing on the ground storey. */
  public List<Bearing> below() {
    return below;
  }

  /** Whether it stands on the ground, or for half its length on piers that pass the test. */
  public boolean isCarriedBy(Predicate<StackedPier> resisting) {
    double carriedM =
        below.stream()
            .filter(bearing -> resisting.test(bearing.pier()))
            .mapToDouble(Bearing::lengthM)
            .sum();
    return level.index() == 0 || Tolerance.atLeast(carriedM, lengthM() / 2);
  }

  /** The least bare thickness of its masonry. */
  public double thicknessM() {
    double least = Double.POSITIVE_INFINITY;
    for (Stretch stretch : pier.stretches()) {
      least = Math.min(least, stretch.wall().thicknessM());
    }
    return least;
  }

  /** The greatest weight of its face, with plaster and jackets. */
  public double weightKpa() throws MissingDataException {
    double most = 0;
    for (Stretch stretch : pier.stretches()) {
      most = Math.max(most, SelfWeights.kpa(stretch));
    }
    return most;
  }

  /** The ids of the walls of them all, each once. */
  public static List<String> wallIds(Collection<StackedPier> piers) {
    return piers.stream().flatMap(each -> each.pier.wallIds().stream()).distinct().toList();
  }

  public static Text names(Collection<StackedPier> piers) {
    return Text.list(piers.stream().map(StackedPier::name).toList());
  }

  @Override
  public String toString() {
    return name;
  }
}
