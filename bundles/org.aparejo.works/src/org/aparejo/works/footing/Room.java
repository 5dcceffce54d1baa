package org.aparejo.works.footing;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.core.plan.Face;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanLot;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;

/** How far a footing may reach before it is on another's land, or in another's way. */
final class Room {
  static final double AMPLE_M = 10;

  /** A wall on the boundary may be drawn with its centre line a little beyond it. */
  private static final double SLACK_M = 0.08;

  /** Walls nearer than this stand on each side of a joint. */
  private static final double JOINT_M = 0.45;

  private Room() {}

  /** From a point to the edge of the lot, one way. */
  static double inLot(Plan plan, Point from, Point way) {
    double leastM = AMPLE_M;
    Segment ray = new Segment(from, from.plus(way));
    for (PlanLot lot : plan.lot().stream().toList()) {
      for (Segment side : lot.outline().sides()) {
        double reachM = ray.sine(side) > 0.5 ? ray.crossing(side).orElseThrow() : AMPLE_M;
        if (reachM >= -SLACK_M
            && reachM < Math.min(leastM, Strip.WIDEST_M)
            && side.span().grown(SLACK_M).contains(side.along(ray.at(reachM)))
            && !lot.holds(ray.at(reachM + 2 * SLACK_M))) {
          leastM = reachM;
        }
      }
    }
    return leastM;
  }

  /** From a line along a ground wall, to its left or its right. */
  static double beside(Plan plan, PlanWall wall, Segment line, Face face) {
    PlanStorey ground = plan.storeys().get(0);
    if (wall.condition().shared() && ground.outerFace(wall).equals(Optional.of(face))) {
      return 0;
    }
    int sign = face == Face.LEFT ? 1 : -1;
    Point way = line.direction().left().times(sign);
    double leastM = AMPLE_M;
    for (double share : List.of(0.1, 0.5, 0.9)) {
      leastM = Math.min(leastM, inLot(plan, line.at(share * line.length()), way));
    }
    for (PlanWall other : ground.members().walls()) {
      double apartM = sign * line.across(other.line().middle());
      if (apartM > wall.thicknessM()
          && line.isNearlyParallel(other.line())
          && line.alongside(other.line(), JOINT_M).length() > JOINT_M) {
        leastM = Math.min(leastM, apartM / 2);
      }
    }
    return leastM;
  }
}
