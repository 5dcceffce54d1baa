package org.aparejo.analysis.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.plan.PlanWall;

/** Cuts a one-way slab into strips along its span, and each strip midway between its walls. */
final class OneWaySplit {
  private final Region slab;
  private final List<PlanWall> bearing;

  /** Runs along the span. Strips lie between offsets to its left. */
  private final Segment axis;

  private final double reachM;

  /** Takes a convex piece, which loads this part of a wall's centre line. */
  interface Receiver {
    void take(PlanWall wall, Segment loaded, Outline piece);
  }

  OneWaySplit(Region slab, double spanAngleDegrees, List<PlanWall> walls) {
    this.slab = slab;
    Point centre = slab.box().centre();
    axis = new Segment(centre, centre.plus(new Point(1, 0).turned(spanAngleDegrees)));
    reachM = slab.box().width() + slab.box().height();
    bearing =
        walls.stream()
            .filter(wall -> !wall.line().isNearlyParallel(axis))
            .filter(
                wall ->
                    !slab.spansOf(wall.line(), wall.thicknessM() / 2 + Tolerance.SNAP_M).isEmpty())
            .toList();
  }

  /** Hands each piece to its wall, and returns the strips that have no wall across them. */
  Region split(Receiver receiver) {
    List<Region> unsupported = new ArrayList<>();
    double[] edges = stripEdges();
    for (int i = 1; i < edges.length; i++) {
      Span strip = new Span(edges[i - 1], edges[i]);
      if (strip.length() > Tolerance.ROUNDING) {
        List<PlanWall> across = wallsAcross(strip);
        if (across.isEmpty()) {
          unsupported.add(
              slab.intersection(
                  Region.hullOf(piece(strip, offset -> -reachM, offset -> reachM).corners())));
        }
        for (int k = 0; k < across.size(); k++) {
          PlanWall wall = across.get(k);
          receiver.take(
              wall,
              new Segment(crossing(wall, strip.start()), crossing(wall, strip.end())),
              piece(strip, border(across, k), border(across, k + 1)));
        }
      }
    }
    return Region.union(unsupported);
  }

  /** Within a strip no wall ends and none crosses another, so the walls keep their order. */
  private double[] stripEdges() {
    List<Double> edges = new ArrayList<>(List.of(-reachM, reachM));
    for (PlanWall wall : bearing) {
      Segment line = wall.line();
      edges.add(axis.across(line.from()));
      edges.add(axis.across(line.to()));
      for (PlanWall other : bearing) {
        line.crossing(other.line()).stream()
            .filter(line.span()::contains)
            .forEach(at -> edges.add(axis.across(line.at(at))));
      }
    }
    return edges.stream().mapToDouble(Double::doubleValue).sorted().toArray();
  }

  private List<PlanWall> wallsAcross(Span strip) {
    return bearing.stream()
        .filter(
            wall ->
                Span.between(axis.across(wall.line().from()), axis.across(wall.line().to()))
                    .contains(strip.middle()))
        .sorted(Comparator.comparingDouble(wall -> position(wall, strip.middle())))
        .toList();
  }

  /** Where along the span, at each offset, the piece of the wall with this number begins. */
  private DoubleUnaryOperator border(List<PlanWall> walls, int number) {
    if (number == 0 || number == walls.size()) {
      return offset -> number == 0 ? -2 * reachM : 2 * reachM;
    }
    return offset ->
        (position(walls.get(number - 1), offset) + position(walls.get(number), offset)) / 2;
  }

  private double position(PlanWall wall, double offset) {
    return new Segment(axis.at(0, offset), axis.at(1, offset)).crossing(wall.line()).orElseThrow();
  }

  private Point crossing(PlanWall wall, double offset) {
    return axis.at(position(wall, offset), offset);
  }

  private Outline piece(Span strip, DoubleUnaryOperator from, DoubleUnaryOperator to) {
    return new Outline(
        List.of(
            axis.at(from.applyAsDouble(strip.start()), strip.start()),
            axis.at(to.applyAsDouble(strip.start()), strip.start()),
            axis.at(to.applyAsDouble(strip.end()), strip.end()),
            axis.at(from.applyAsDouble(strip.end()), strip.end())));
  }
}
