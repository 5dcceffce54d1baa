package org.aparejo.core.plan;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Tolerance;

/**
 * The land that may be built on.
 *
 * @param streetsDegrees where its sides on a street face, anticlockwise from X. Every other side is
 *     a neighbour's
 * @param inferred whether the house does not draw it, so that it is taken to end at the ground
 *     storey's outer walls
 */
public record PlanLot(Outline outline, List<Double> streetsDegrees, boolean inferred) {
  /**
   * A wall on the boundary may be drawn by its centre line, so half of a thin one may lie beyond.
   */
  private static final double REACH_M = 0.07;

  /**
   * Around the walls and columns of a ground storey: a rectangle, unless a wall is askew. Empty if
   * they enclose nothing.
   */
  public static Optional<PlanLot> around(Members ground, List<Double> streetsDegrees) {
    List<Point> points =
        Stream.concat(
                ground.walls().stream()
                    .flatMap(wall -> Stream.of(wall.line().from(), wall.line().to())),
                ground.columns().stream().map(PlanColumn::at))
            .toList();
    boolean square =
        ground.walls().stream()
            .map(wall -> wall.line().box())
            .allMatch(box -> Math.min(box.width(), box.height()) <= Tolerance.SNAP_M);
    return Region.hullOf(points).rings().stream()
        .findFirst()
        .map(hull -> new PlanLot(square ? hull.box().outline() : hull, streetsDegrees, true));
  }

  public boolean holds(Point point) {
    return outline.isWithin(point, REACH_M);
  }

  /** Whether a wall's left or right face lies on the lot's edge, or beyond it. */
  public boolean isBoundary(PlanWall wall, Face face) {
    return !holds(
        wall.line()
            .at(
                wall.line().length() / 2,
                (face == Face.LEFT ? 1 : -1) * (wall.thicknessM() / 2 + 2 * REACH_M)));
  }

  /** Those of its sides that are on a street. */
  public List<Segment> streetSides() {
    return outline.sides().stream()
        .filter(
            side ->
                streetsDegrees.stream()
                    .map(new Point(1, 0)::turned)
                    .anyMatch(
                        way ->
                            Math.abs(side.direction().cross(way)) > Math.sqrt(0.5)
                                && !holds(side.middle().plus(way.times(2 * REACH_M)))))
        .toList();
  }
}
