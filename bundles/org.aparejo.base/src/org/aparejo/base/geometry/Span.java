package org.aparejo.base.geometry;

/** The positions from one to another along a line. It is empty where the end is not the greater. */
public record Span(double start, double end) {
  public static final Span EMPTY = new Span(0, 0);

  public static Span between(double one, double other) {
    return new Span(Math.min(one, other), Math.max(one, other));
  }

  public double length() {
    return Math.max(0, end - start);
  }

  public double middle() {
    return (start + end) / 2;
  }

  public boolean contains(double position) {
    return Tolerance.atLeast(position, start) && Tolerance.atMost(position, end);
  }

  public double clamp(double position) {
    return Math.max(start, Math.min(end, position));
  }

  public Span grown(double atEachEnd) {
    return new Span(start - atEachEnd, end + atEachEnd);
  }

  public Span intersection(Span other) {
    return new Span(Math.max(start, other.start), Math.min(end, other.end));
  }

  /** Whether the two share more than a drawing tolerance. */
  public boolean overlaps(Span other) {
    return intersection(other).length() > Tolerance.SNAP_M;
  }
}
