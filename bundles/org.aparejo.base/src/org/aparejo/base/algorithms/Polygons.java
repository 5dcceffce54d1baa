package org.aparejo.base.algorithms;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Tolerance;

/** Sums over plain polygons, for where JTS would be too slow or has none. */
public final class Polygons {
  private Polygons() {}

  /** Positive if anticlockwise. */
  static double signedArea(List<Point> corners) {
    double twice = 0;
    for (int i = 2; i < corners.size(); i++) {
      twice += corners.get(i - 1).minus(corners.get(0)).cross(corners.get(i).minus(corners.get(0)));
    }
    return twice / 2;
  }

  public static double polarMoment(List<Point> corners, Point about) {
    double sum = 0;
    Point before = corners.get(corners.size() - 1).minus(about);
    for (Point corner : corners) {
      Point at = corner.minus(about);
      sum += before.cross(at) * (before.dot(before) + before.dot(at) + at.dot(at));
      before = at;
    }
    return Math.abs(sum) / 12;
  }

  /** The area that any simple polygon shares with a convex one, by Sutherland and Hodgman. */
  public static double commonArea(List<Point> corners, List<Point> convex) {
    double area = signedArea(convex);
    double sense = Math.signum(area);
    if (sense == 0) {
      return 0;
    }
    // Most cells of a slab are far from its edge.
    if (!touches(corners, Box.around(convex))) {
      return encloses(corners, convex.get(0)) ? Math.abs(area) : 0;
    }
    List<Point> left = corners;
    Point before = convex.get(convex.size() - 1);
    for (Point corner : convex) {
      // A side of no length has no direction to cut along.
      if (corner.distance(before) > Tolerance.ROUNDING) {
        left = cut(left, before, corner.minus(before).left().times(sense));
      }
      before = corner;
    }
    return Math.abs(signedArea(left));
  }

  /** The part on the side of a line through the point that the normal points to. */
  static List<Point> cut(List<Point> corners, Point through, Point normal) {
    List<Point> kept = new ArrayList<>(corners.size() + 2);
    if (corners.isEmpty()) {
      return kept;
    }
    Point before = corners.get(corners.size() - 1);
    double offBefore = before.minus(through).dot(normal);
    for (int i = 0; i < corners.size(); i++) {
      Point corner = corners.get(i);
      double off = corner.minus(through).dot(normal);
      if (offBefore > 0 != off > 0) {
        kept.add(before.plus(corner.minus(before).times(offBefore / (offBefore - off))));
      }
      if (off > 0) {
        kept.add(corner);
      }
      before = corner;
      offBefore = off;
    }
    return kept;
  }

  /** Whether the box round any side meets this one. */
  private static boolean touches(List<Point> corners, Box box) {
    Point before = corners.get(corners.size() - 1);
    for (Point corner : corners) {
      if (Box.around(before, corner).intersects(box)) {
        return true;
      }
      before = corner;
    }
    return false;
  }

  /** By counting the sides that a ray from the point crosses. */
  private static boolean encloses(List<Point> corners, Point point) {
    boolean inside = false;
    Point before = corners.get(corners.size() - 1);
    for (Point corner : corners) {
      boolean rises = corner.y() > point.y();
      if (rises != before.y() > point.y()) {
        inside ^= rises == corner.minus(before).cross(point.minus(before)) > 0;
      }
      before = corner;
    }
    return inside;
  }
}
