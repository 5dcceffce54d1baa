package org.aparejo.checks.building;

import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;

/** The walls and beams that a floor reaches along one line, without crossing a void or an edge. */
final class Bearings {
  private final Segment line;
  private final List<Span> solid;
  private final double[] supports;
  private final double reachM;

  /**
   * @param reachM how far short of a support's axis the floor may stop, and still bear on it
   */
  Bearings(Segment line, List<Region> floor, Barriers supports, double reachM) {
    this.line = line;
    this.reachM = reachM;
    this.supports = supports.cuts(line);
    solid =
        Spans.of(floor.stream().flatMap(slab -> slab.spansOf(line, 0).stream()).toList()).parts();
  }

  /** From a point of the floor to the first support on each side that has one. */
  List<Double> distancesM(Point at) {
    double position = line.along(at);
    double behindM = Double.POSITIVE_INFINITY;
    double aheadM = Double.POSITIVE_INFINITY;
    for (Span piece : solid) {
      if (piece.contains(position)) {
        for (double support : supports) {
          if (support > piece.start() - reachM && support <= position) {
            behindM = Math.min(behindM, position - support);
          }
          if (support < piece.end() + reachM && support >= position) {
            aheadM = Math.min(aheadM, support - position);
          }
        }
      }
    }
    return Stream.of(behindM, aheadM).filter(Double::isFinite).toList();
  }
}
