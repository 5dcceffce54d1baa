package org.aparejo.core.plan;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.SpatialIndex;
import org.aparejo.base.geometry.Tolerance;

/**
 * One storey, with the slabs on top of it.
 *
 * @param index the ground storey is 0
 * @param levels at least one
 */
public record PlanStorey(
    String id,
    int index,
    OptionalDouble heightM,
    Members members,
    SpatialIndex<Run> runs,
    SpatialIndex<PlanColumn> columns,
    List<Level> levels) {

  /** The level that is nearest to the point. */
  public Level levelAt(Point point) {
    return levels.get(nearest(levels, point));
  }

  /** The position in the list, which is not empty, of the level that is nearest to the point. */
  public static int nearest(List<Level> levels, Point point) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; levels.size() > 1 && i < levels.size(); i++) {
      double distance = levels.get(i).distanceM(point);
      if (distance < least) {
        least = distance;
        nearest = i;
      }
    }
    return nearest;
  }

  /** Whether the column stands in the masonry of a structural wall, or at its end. */
  public boolean isTieColumn(PlanColumn column) {
    for (Run run : runs.near(column.box().grown(Pier.TIE_REACH_M))) {
      for (Pier pier : run.piers()) {
        if (Tolerance.atMost(pier.line().distance(column.at()), Pier.TIE_REACH_M)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether the column is too small or weak to be a tie, with no better one at its place. */
  public boolean isToken(PlanColumn column) {
    return !column.section().canBeTieColumn()
        && columns.near(column.box().grown(Pier.TIE_REACH_M)).stream()
            .filter(other -> Tolerance.atMost(other.at().distance(column.at()), Pier.TIE_REACH_M))
            .noneMatch(other -> other.section().hasSize() && other.section().canBeTieColumn());
  }

  /**
   * The face of a wall that looks away from the slabs; empty for an inner wall, or one with no
   * slab.
   */
  public Optional<Face> outerFace(PlanWall wall) {
    Segment line = wall.line();
    List<Face> outer =
        Stream.of(Face.LEFT, Face.RIGHT)
            .filter(
                face ->
                    members.slabs().stream()
                        .noneMatch(
                            slab ->
                                slab.outline()
                                    .isWithin(
                                        line.at(
                                            line.length() / 2,
                                            (face == Face.LEFT ? 1 : -1)
                                                * (wall.thicknessM() + Tolerance.SNAP_M)),
                                        0)))
            .toList();
    return outer.size() == 1 ? Optional.of(outer.get(0)) : Optional.empty();
  }
}
