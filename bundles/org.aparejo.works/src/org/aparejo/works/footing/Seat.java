package org.aparejo.works.footing;

import org.aparejo.base.geometry.Segment;
import org.aparejo.core.plan.Face;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanLeaf;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.works.design.Loads;
import org.aparejo.works.design.Masses;
import org.aparejo.works.design.Weight;

/**
 * The wall that a foundation beam carries, with any leaves.
 *
 * @param line through the middle of that masonry, with the side that has less room to its right
 * @param roomM from the line to as far as the beam may reach on that side
 * @param load for each metre
 * @param sizingKnM what the beam is sized for
 */
record Seat(
    PlanWall wall, Segment line, double thicknessM, double roomM, Weight load, double sizingKnM) {
  static Seat of(Plan plan, PlanWall wall, Segment part) {
    Segment axis = wall.line().part(wall.line().shadow(part));
    double leftM = leafM(wall, axis, Face.LEFT);
    double rightM = leafM(wall, axis, Face.RIGHT);
    double thicknessM = wall.thicknessM() + leftM + rightM;
    Segment line = axis.shifted((leftM - rightM) / 2);
    double roomLeftM = Room.beside(plan, wall, line, Face.LEFT);
    double roomRightM = Room.beside(plan, wall, line, Face.RIGHT);
    double ownKnM =
        (Masses.densityKnM3(wall.masonry()) * thicknessM + Masses.ALLOWANCE_KPA)
            * Masses.heightM(plan.storeys().get(0));
    Weight load = wall.structural() ? Loads.of(plan).under(axis) : Weight.ofDead(ownKnM);
    return new Seat(
        wall,
        roomLeftM < roomRightM ? new Segment(line.to(), line.from()) : line,
        thicknessM,
        Math.max(thicknessM / 2, Math.min(roomLeftM, roomRightM)),
        load,
        Soil.of(plan).sizingLoad(load));
  }

  /** The widest door, over which the soil bends the beam. One that is filled still counts. */
  double doorM() {
    return wall.openings().stream()
        .filter(opening -> opening.kind() != PlanOpening.Kind.WINDOW)
        .mapToDouble(opening -> line.shadow(opening.line()).intersection(line.span()).length())
        .reduce(0, Math::max);
  }

  private static double leafM(PlanWall wall, Segment axis, Face face) {
    return wall.leaves().stream()
        .filter(leaf -> (leaf.face() == Face.RIGHT) == (face == Face.RIGHT))
        .filter(leaf -> axis.shadow(leaf.line()).overlaps(axis.span()))
        .mapToDouble(PlanLeaf::thicknessM)
        .reduce(0, Math::max);
  }
}
