package org.aparejo.dxf;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;

final class Draughtsman {
  private Draughtsman() {}

  /** The outlines of a storey's masonry, as an architect draws them, in units of so many metres. */
  static String outlines(String layer, PlanStorey storey, double unitM, double turnDegrees) {
    List<Region> walls = new ArrayList<>();
    List<Region> holes = new ArrayList<>();
    for (PlanWall wall : storey.members().walls()) {
      double halfM = wall.thicknessM() / 2;
      Segment line = wall.line();
      Span drawn =
          new Span(
              meetsAnother(storey, wall, line.from()) ? -halfM : 0,
              line.length() + (meetsAnother(storey, wall, line.to()) ? halfM : 0));
      walls.add(Region.of(line.part(drawn).band(halfM)));
      wall.openings().forEach(opening -> holes.add(Region.of(opening.line().band(halfM + 0.01))));
    }
    StringBuilder tags = new StringBuilder();
    for (Outline ring : Region.union(walls).minus(Region.union(holes)).rings()) {
      tags.append("0|LWPOLYLINE|8|").append(layer).append("|70|1|");
      ring.corners().stream()
          .map(corner -> corner.turned(turnDegrees).times(1 / unitM))
          .forEach(corner -> tags.append("10|%s|20|%s|".formatted(corner.x(), corner.y())));
    }
    return tags.toString();
  }

  private static boolean meetsAnother(PlanStorey storey, PlanWall wall, Point end) {
    return storey.members().walls().stream()
        .anyMatch(other -> !other.equals(wall) && other.line().distance(end) < 0.01);
  }
}
