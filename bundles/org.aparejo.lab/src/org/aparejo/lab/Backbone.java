package org.aparejo.lab;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Span;

/**
 * One side of a record's envelope, as positive mm and kN from the origin.
 *
 * @param peak the greatest force that was recorded that way
 */
public record Backbone(List<Point> points, Point peak) {
  private static final double LOSS = 0.8;

  /** The first x at which a curve reaches a y; zero if it never does. */
  static double at(List<Point> curve, double y) {
    for (int i = 1; i < curve.size(); i++) {
      Point from = curve.get(i - 1);
      Point to = curve.get(i);
      if (from.y() != to.y() && Span.between(from.y(), to.y()).contains(y)) {
        return from.x() + (to.x() - from.x()) * (y - from.y()) / (to.y() - from.y());
      }
    }
    return 0;
  }

  /** From the origin to where it first carries this force. Empty if it never does. */
  public OptionalDouble secantKnMm(double forceKn) {
    double mm = at(points, forceKn);
    return mm > 0 ? OptionalDouble.of(forceKn / mm) : OptionalDouble.empty();
  }

  /** Whether the test went on until a fifth of the strength was lost. */
  public boolean isSpent() {
    return at(afterPeak(), LOSS * peak.y()) > 0;
  }

  /** Where a fifth of the strength is lost; else the last point. */
  public double ultimateMm() {
    return isSpent() ? at(afterPeak(), LOSS * peak.y()) : points.get(points.size() - 1).x();
  }

  /** Over the displacement at which the secant at 40 % of the peak would reach the peak. */
  public OptionalDouble ductility() {
    return secantKnMm(0.4 * peak.y()).stream()
        .map(stiffness -> ultimateMm() * stiffness / peak.y())
        .findFirst();
  }

  private List<Point> afterPeak() {
    return Stream.concat(Stream.of(peak), points.stream().filter(point -> point.x() > peak.x()))
        .toList();
  }
}
