package org.aparejo.editing;

import java.util.Collection;
import java.util.Optional;
import java.util.OptionalDouble;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.plan.PlanWall;

/** Finds where a wall runs into an opening of another, and so has no masonry to be bonded to. */
public final class Junctions {
  private Junctions() {}

  /** The first of the walls whose axis meets this part of another's, between its jambs. */
  public static Optional<PlanWall> across(
      Segment opening, double thicknessM, Collection<PlanWall> walls) {
    return walls.stream().filter(wall -> meets(opening, thicknessM, wall.line())).findFirst();
  }

  private static boolean meets(Segment opening, double thicknessM, Segment wall) {
    OptionalDouble at = opening.crossing(wall);
    return !opening.isNearlyParallel(wall)
        && at.isPresent()
        && opening.span().grown(-Tolerance.SNAP_M).contains(at.getAsDouble())
        && wall.distance(opening.at(at.getAsDouble())) <= thicknessM / 2 + Tolerance.SNAP_M;
  }
}
