package org.aparejo.base.geometry;

import java.util.List;

/** A rectangle with its sides along X and Y. */
public record Box(double minX, double minY, double maxX, double maxY) {
  public static Box around(Point one, Point other) {
    return new Box(
        Math.min(one.x(), other.x()),
        Math.min(one.y(), other.y()),
        Math.max(one.x(), other.x()),
        Math.max(one.y(), other.y()));
  }

  /** There must be at least one point. */
  public static Box around(List<Point> points) {
    Box box = around(points.get(0), points.get(0));
    for (Point point : points) {
      box = box.union(around(point, point));
    }
    return box;
  }

  public double width() {
    return maxX - minX;
  }

  public double height() {
    return maxY - minY;
  }

  public Point centre() {
    return new Point((minX + maxX) / 2, (minY + maxY) / 2);
  }

  /** Anticlockwise from its lower left corner. */
  public Outline outline() {
    return new Outline(
        List.of(
            new Point(minX, minY),
            new Point(maxX, minY),
            new Point(maxX, maxY),
            new Point(minX, maxY)));
  }

  public Box grown(double margin) {
    return new Box(minX - margin, minY - margin, maxX + margin, maxY + margin);
  }

  public Box union(Box other) {
    return new Box(
        Math.min(minX, other.minX),
        Math.min(minY, other.minY),
        Math.max(maxX, other.maxX),
        Math.max(maxY, other.maxY));
  }

  public boolean intersects(Box other) {
    return minX <= other.maxX && other.minX <= maxX && minY <= other.maxY && other.minY <= maxY;
  }
}
