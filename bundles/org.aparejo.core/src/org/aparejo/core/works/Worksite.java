package org.aparejo.core.works;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.core.plan.Face;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;

/**
 * Where a work is to go.
 *
 * @param plan the house as found, or with the works that are settled so far
 */
public record Worksite(Plan plan, Restrictions restrictions) {
  /** A face needs this much room for a coat, inside the lot and clear of the next wall. */
  private static final double ROOM_M = 0.10;

  public Optional<PlanStorey> storey(String id) {
    return plan.storeys().stream().filter(storey -> storey.id().equals(id)).findFirst();
  }

  /** The storey that has the element. */
  public Optional<PlanStorey> storeyOf(String element) {
    return plan.storeys().stream()
        .filter(storey -> storey.members().ids().contains(element))
        .findFirst();
  }

  /** A wall that a joint cuts comes in two pieces. */
  public List<PlanWall> walls(Collection<String> ids) {
    return plan.walls().stream().filter(wall -> ids.contains(wall.id())).toList();
  }

  public boolean isInLot(Point point) {
    return plan.lot().map(lot -> lot.holds(point)).orElse(true);
  }

  /**
   * Whether the left or right face of a part of a wall can be built on: it is allowed, it looks
   * into the lot, and no wall stands against it.
   */
  public boolean isFree(PlanStorey storey, PlanWall wall, Segment part, Face face) {
    double left = face == Face.LEFT ? 1 : -1;
    Point beside =
        wall.line().at(wall.line().along(part.middle()), left * (wall.thicknessM() / 2 + ROOM_M));
    return restrictions.mayCoat(wall.id(), face)
        && !wall.condition().shared()
        && isInLot(beside)
        && storey.members().walls().stream()
            .noneMatch(
                other ->
                    other != wall
                        && other.line().isNearlyParallel(wall.line())
                        && left * wall.line().across(other.line().middle()) > wall.thicknessM() / 2
                        && other.line().distance(beside) <= other.thicknessM() / 2 + ROOM_M / 2);
  }
}
