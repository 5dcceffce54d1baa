package org.aparejo.base.geometry;

import java.util.ArrayList;
import java.util.List;

/** The corners of a polygon, in order. The last is joined to the first. */
public record Outline(List<Point> corners) {
  public Outline {
    corners = List.copyOf(corners);
  }

  public List<Segment> sides() {
    List<Segment> sides = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      sides.add(new Segment(corners.get(i), corners.get((i + 1) % corners.size())));
    }
    return sides;
  }

  /** Whether it encloses an area without crossing or touching itself. */
  public boolean isSimple() {
    return corners.size() >= 3 && Jts.polygon(this).isValid();
  }

  /** Whether the point is inside it, or no further than this from its edge. */
  public boolean isWithin(Point point, double reach) {
    return corners.size() >= 3
        && Jts.polygon(this)
            .isWithinDistance(Jts.FACTORY.createPoint(Jts.coordinate(point)), reach);
  }

  public Box box() {
    return Box.around(corners);
  }
}
