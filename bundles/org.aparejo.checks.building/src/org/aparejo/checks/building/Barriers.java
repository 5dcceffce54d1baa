package org.aparejo.checks.building;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;

/** Lines in plan, and how far one can go from a point before meeting one of them. */
final class Barriers {
  /** A line that was met, by its position among them, and how far off it is. */
  record Hit(int line, double distanceM) {}

  private final List<Segment> lines;

  Barriers(List<Segment> lines) {
    this.lines = lines;
  }

  /** The first line met, going from the point along a unit vector. */
  Optional<Hit> first(Point from, Point way) {
    int nearest = -1;
    double leastM = Double.POSITIVE_INFINITY;
    for (int i = 0; i < lines.size(); i++) {
      double distanceM = distanceM(lines.get(i), from, way);
      if (distanceM >= 0 && distanceM < leastM) {
        leastM = distanceM;
        nearest = i;
      }
    }
    return nearest < 0 ? Optional.empty() : Optional.of(new Hit(nearest, leastM));
  }

  /** Between the lines on either side of the point; infinite if one side has none. */
  double widthM(Point at, Point way) {
    double aheadM = Double.POSITIVE_INFINITY;
    double behindM = Double.POSITIVE_INFINITY;
    for (Segment line : lines) {
      double distanceM = distanceM(line, at, way);
      if (distanceM >= 0) {
        aheadM = Math.min(aheadM, distanceM);
      } else if (distanceM < 0) {
        behindM = Math.min(behindM, -distanceM);
      }
    }
    return aheadM + behindM;
  }

  /** The parts of a segment that lie between two lines, in order. */
  List<Span> between(Segment across) {
    double[] cuts = cuts(across);
    return IntStream.range(1, cuts.length).mapToObj(i -> new Span(cuts[i - 1], cuts[i])).toList();
  }

  /** The positions at which the lines cross that of a segment, in order. */
  double[] cuts(Segment across) {
    return lines.stream()
        .mapToDouble(line -> distanceM(line, across.from(), across.direction()))
        .filter(Double::isFinite)
        .sorted()
        .toArray();
  }

  /** Negative if the line is behind the point, and not a number if it is missed. */
  private static double distanceM(Segment line, Point from, Point way) {
    double closing = line.direction().cross(way);
    if (Math.abs(closing) < Tolerance.ROUNDING) {
      return Double.NaN;
    }
    double distanceM = -line.across(from) / closing;
    double position = line.along(from) + distanceM * line.direction().dot(way);
    return position >= -Tolerance.SNAP_M && position <= line.length() + Tolerance.SNAP_M
        ? distanceM
        : Double.NaN;
  }
}
