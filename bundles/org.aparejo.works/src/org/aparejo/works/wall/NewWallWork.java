package org.aparejo.works.wall;

import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.works.Captions;
import org.aparejo.core.works.Heading;
import org.aparejo.core.works.Ink;
import org.aparejo.core.works.Place;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.PriceItem;
import org.aparejo.core.works.TypicalWork;
import org.aparejo.works.Recipes;
import org.aparejo.works.Takeoff;
import org.aparejo.works.Tally;
import org.aparejo.works.concrete.Overhead;
import org.aparejo.works.concrete.Rebar;
import org.aparejo.works.concrete.Usual;

/** The masonry of a new wall, with its doors and the connectors that join it to what stands. */
record NewWallWork(Takeoff on, PlanWall wall) {
  static final Heading HEADING = new Heading(NewWalls.TEXTS, "new-wall", 300);

  /** In the bedding mortar of AIS 410-23, Table 4.3-1. */
  static final Rebar CONNECTOR = Rebar.of(2, 7.5);

  /** Of a connector, in the old wall or column. */
  static final double SET_M = 0.08;

  /** Its ends of masonry that meet an old wall or an old column. */
  List<Point> junctions() {
    return Stream.of(0.0, wall.line().length())
        .filter(
            at ->
                wall.solids().stream()
                    .anyMatch(solid -> solid.grown(Tolerance.SNAP_M).contains(at)))
        .map(wall.line()::at)
        .filter(
            at ->
                hasOldColumn(at)
                    || Overhead.of(on).walls(at).stream().anyMatch(other -> !other.added()))
        .toList();
  }

  /** A connector passes the new column, and is developed in the bed joint beyond that. */
  static double connectorM() {
    return Rebar.roundedUpM(SET_M + TypicalWork.TIE.depthM() / 2 + CONNECTOR.developmentM());
  }

  PlanWork work() {
    int each = Rebar.count(on.heightM() / Usual.TIE_SPACING.in(on.plan()));
    List<Point> junctions = junctions();
    Tally tally =
        new Tally()
            .add(
                PriceItem.DOOR,
                wall.openings().stream()
                    .filter(opening -> !opening.filled() && opening.kind() != PlanOpening.Kind.GAP)
                    .count());
    junctions.forEach(
        at -> tally.add(hasOldColumn(at) ? PriceItem.ANCHOR : PriceItem.WALL_TIE, each));
    if (on.storey().index() > 0) {
      // The finish comes up under it. On the ground its footing sees to the floor.
      double floorM2 = wall.line().length() * (wall.thicknessM() + 0.10);
      tally
          .add(PriceItem.DEMOLISH_FLOOR, floorM2)
          .rubble(0.03 * floorM2)
          .add(PriceItem.MAKE_GOOD_FLOOR, 0.10 * wall.line().length());
    }
    PlanWork masonry =
        on.work(
                HEADING,
                wall.id(),
                on.face(wall, wall.line(), 1),
                Recipes.painted(wall.masonry(), wall.thicknessM(), 2))
            .specified(Captions.masonry(wall.masonry(), wall.thicknessM()))
            .at(Place.along(Ink.NEW, wall.line(), wall.thicknessM(), on.levels()));
    return Recipes.completed(
        masonry,
        tally,
        CONNECTOR.cut(
            NewWalls.TEXTS.text("role.connector"), each * junctions.size(), 0, connectorM(), 0));
  }

  /** In the house as found, since a new column may take its place. */
  private boolean hasOldColumn(Point at) {
    return on.plan().asFound().orElse(on.plan()).storeys().stream()
        .filter(storey -> storey.id().equals(on.storey().id()))
        .flatMap(storey -> storey.members().columns().stream())
        .anyMatch(
            column ->
                !column.added() && Tolerance.atMost(column.at().distance(at), Pier.TIE_REACH_M));
  }
}
