package org.aparejo.drawing.set;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Span;

/** How far some points reach. */
public final class Ranges {
  private Ranges() {}

  /** From the least to the greatest of a measure of them. */
  public static Span of(List<Point> points, ToDoubleFunction<Point> measure) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (Point point : points) {
      least = Math.min(least, measure.applyAsDouble(point));
      most = Math.max(most, measure.applyAsDouble(point));
    }
    return new Span(least, most);
  }
}
