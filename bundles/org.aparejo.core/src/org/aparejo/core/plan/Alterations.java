package org.aparejo.core.plan;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Segment;

/**
 * More of what a scheme does that the plan's members do not show.
 *
 * @param footings the foundation beams under existing walls, by the wall's id
 * @param stripped the ids of the walls whose old plaster comes off
 * @param parted the ids of the shared walls that are left to the neighbour
 */
public record Alterations(
    Map<String, ConcreteSection> footings,
    Set<String> stripped,
    Set<String> parted,
    List<Joint> joints,
    List<PlacedWork> placed) {
  public static final Alterations NONE =
      new Alterations(Map.of(), Set.of(), Set.of(), List.of(), List.of());

  /** A gap through every storey. */
  public record Joint(Segment line, double widthM) {
    public Outline gap() {
      return line.band(widthM / 2);
    }
  }

  /** The plug-in works of one kind. */
  public List<PlacedWork> placed(String kind) {
    return placed.stream().filter(work -> work.kind().equals(kind)).toList();
  }
}
