package org.aparejo.editing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.geometry.Extents;

/** The spaces that the walls of a storey, as found, enclose. Doors and windows close them too. */
public final class Spaces {
  private static final double HALF_LINE_M = 0.02;

  private final List<Region> enclosed;

  public Spaces(Storey storey) {
    // Each wall is taken a little longer, to reach the one whose face it stops at.
    Region lines =
        Region.union(
            storey.getWalls().stream()
                .filter(
                    wall -> Parts.isPlaced(wall) && Extents.line(wall).length() > Tolerance.SNAP_M)
                .map(
                    wall -> {
                      Segment line = Extents.line(wall);
                      return Region.of(
                          line.part(line.span().grown(Math.max(0, wall.getThickness())))
                              .band(HALF_LINE_M));
                    })
                .toList());
    // What is outside reaches furthest to the left.
    enclosed =
        lines.isEmpty()
            ? List.of()
            : Region.of(lines.box().grown(1).outline()).minus(lines).parts().stream()
                .sorted(Comparator.comparingDouble(space -> space.box().minX()))
                .skip(1)
                .toList();
  }

  /** Empty outside the walls, and on one's centre line. */
  public Optional<Region> at(Point point) {
    return enclosed.stream().filter(space -> space.distance(point) == 0).findFirst();
  }
}
