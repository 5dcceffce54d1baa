package org.aparejo.base.geometry;

import java.util.List;
import java.util.OptionalDouble;

/** A straight line of some length. Positions along it are metres from its start. */
public final class Segment {
  private static final double SINE_OF_5_DEGREES = Math.sin(Math.toRadians(5));

  private final Point from;
  private final Point to;
  private final double length;
  private final Point direction;

  public Segment(Point from, Point to) {
    this.from = from;
    this.to = to;
    length = from.distance(to);
    direction = length > 0 ? to.minus(from).times(1 / length) : new Point(1, 0);
  }

  public Point from() {
    return from;
  }

  public Point to() {
    return to;
  }

  public double length() {
    return length;
  }

  /** The unit vector from start to end. */
  public Point direction() {
    return direction;
  }

  public Span span() {
    return new Span(0, length);
  }

  public Point at(double position) {
    return new Point(from.x() + direction.x() * position, from.y() + direction.y() * position);
  }

  /** The point at this position, moved this far to the left. */
  public Point at(double position, double left) {
    return at(position).plus(direction.left().times(left));
  }

  /** The point of it that is nearest to the given one. */
  public Point nearest(Point point) {
    return at(span().clamp(along(point)));
  }

  /** The parallel segment this far to the left. */
  public Segment shifted(double left) {
    return new Segment(at(0, left), at(length, left));
  }

  public Point middle() {
    return at(length / 2);
  }

  public Segment part(Span span) {
    return new Segment(at(span.start()), at(span.end()));
  }

  /** The position of the point's foot on the line, which may lie beyond either end. */
  public double along(Point point) {
    return (point.x() - from.x()) * direction.x() + (point.y() - from.y()) * direction.y();
  }

  /** How far the point is to the left of the line; negative to the right. */
  public double across(Point point) {
    return (point.y() - from.y()) * direction.x() - (point.x() - from.x()) * direction.y();
  }

  public double distance(Point point) {
    return point.distance(nearest(point));
  }

  /** The sine of the angle between the two lines, from 0 (parallel) to 1 (square). */
  public double sine(Segment other) {
    return Math.abs(direction.cross(other.direction));
  }

  /** Whether the two lines are less than 5° apart. */
  public boolean isNearlyParallel(Segment other) {
    return sine(other) < SINE_OF_5_DEGREES;
  }

  /** The positions that the other segment's shadow takes up on this line. */
  public Span shadow(Segment other) {
    return Span.between(along(other.from), along(other.to));
  }

  /** The position where the other segment's line crosses this line; empty if they are parallel. */
  public OptionalDouble crossing(Segment other) {
    double cross = direction.cross(other.direction);
    return Math.abs(cross) < Tolerance.ROUNDING
        ? OptionalDouble.empty()
        : OptionalDouble.of(other.from.minus(from).cross(other.direction) / cross);
  }

  /** The part of this segment that the other one runs beside, no further off than the reach. */
  public Span alongside(Segment other, double reach) {
    double start = along(other.from);
    double end = along(other.to);
    double offStart = across(other.from);
    double drift = across(other.to) - offStart;
    Span beside = Span.between(start, end).intersection(span());
    if (Math.abs(drift) < Tolerance.ROUNDING) {
      return Tolerance.atMost(Math.abs(offStart), reach) ? beside : Span.EMPTY;
    }
    double slope = (end - start) / drift;
    return beside.intersection(
        Span.between(start + (-reach - offStart) * slope, start + (reach - offStart) * slope));
  }

  /** The rectangle that reaches this far to each side. */
  public Outline band(double halfWidth) {
    return new Outline(
        List.of(
            at(0, -halfWidth), at(length, -halfWidth), at(length, halfWidth), at(0, halfWidth)));
  }

  public Box box() {
    return Box.around(from, to);
  }

  @Override
  public String toString() {
    return from + " to " + to;
  }
}
