package org.aparejo.base.geometry;

/** A point of the plan, or the vector from the origin to it. */
public record Point(double x, double y) {
  public Point {
    // Turns -0.0 into 0.0, so that equal points compare equal.
    x += 0.0;
    y += 0.0;
  }

  public Point plus(Point other) {
    return new Point(x + other.x, y + other.y);
  }

  public Point minus(Point other) {
    return new Point(x - other.x, y - other.y);
  }

  public Point times(double factor) {
    return new Point(x * factor, y * factor);
  }

  public double dot(Point other) {
    return x * other.x + y * other.y;
  }

  public double cross(Point other) {
    return x * other.y - y * other.x;
  }

  /** Turned a quarter turn anticlockwise about the origin. */
  public Point left() {
    return new Point(-y, x);
  }

  /** Turned anticlockwise about the origin. */
  public Point turned(double degrees) {
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    return new Point(x * cos - y * sin, x * sin + y * cos);
  }

  /** To a tenth of a millimetre, which keeps the noise of arithmetic out of files. */
  public Point rounded() {
    return new Point(Tolerance.rounded(x), Tolerance.rounded(y));
  }

  public double distance(Point other) {
    double dx = x - other.x;
    double dy = y - other.y;
    return Math.sqrt(dx * dx + dy * dy);
  }
}
