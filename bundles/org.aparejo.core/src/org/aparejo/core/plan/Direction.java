package org.aparejo.core.plan;

import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;

/** An axis of the plan, along which an earthquake acts and walls resist. */
public enum Direction {
  X(new Point(1, 0)),
  Y(new Point(0, 1));

  private static final double SINE_OF_15_DEGREES = Math.sin(Math.toRadians(15));

  private final Point unit;

  Direction(Point unit) {
    this.unit = unit;
  }

  /** One metre along it. */
  public Point unit() {
    return unit;
  }

  public Direction other() {
    return this == X ? Y : X;
  }

  /** Whether the line is 15° or more from both axes. */
  public static boolean isAskew(Segment line) {
    Point along = line.direction();
    return Tolerance.atLeast(
        Math.min(Math.abs(along.x()), Math.abs(along.y())), SINE_OF_15_DEGREES);
  }

  /** How much of a line's length counts this way: all or nothing, unless the line is askew. */
  public double share(Segment line) {
    double cosine = Math.abs(line.direction().dot(unit));
    return isAskew(line) ? cosine : Math.rint(cosine);
  }

  /** Whether the line is at least as near to this axis as to the other. */
  public boolean isNearest(Segment line) {
    return Tolerance.atLeast(Math.abs(line.direction().dot(unit)), Math.sqrt(0.5));
  }

  /** The point's coordinate across this direction: y for X, and x for Y. */
  public double across(Point point) {
    return this == X ? point.y() : point.x();
  }

  /** The coordinates that the box takes up across this direction. */
  public Span across(Box box) {
    return this == X ? new Span(box.minY(), box.maxY()) : new Span(box.minX(), box.maxX());
  }
}
