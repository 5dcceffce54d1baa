package org.aparejo.works.wall;

import java.util.stream.Stream;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Unit;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.works.Callout;
import org.aparejo.core.works.Captions;
import org.aparejo.core.works.Detail;
import org.aparejo.core.works.Detailing;
import org.aparejo.core.works.Ink;
import org.aparejo.works.CommonDetails;
import org.aparejo.works.Takeoff;
import org.aparejo.works.concrete.Rebar;
import org.aparejo.works.concrete.Usual;

/** A new wall in section, and its junction with what stands in plan. */
final class NewWallDetails {
  private static final Catalog TEXTS = NewWalls.TEXTS;

  private NewWallDetails() {}

  static Detailing of(Takeoff on) {
    return Detailing.of(
        100,
        on.storey().members().walls().stream()
            .filter(PlanWall::added)
            .flatMap(
                wall ->
                    (new NewWallWork(on, wall).junctions().isEmpty()
                            ? Stream.of(section(wall))
                            : Stream.of(section(wall), junction(on.plan(), wall)))
                        .map(
                            detail ->
                                Callout.on(wall, wall.line(), detail).of(NewWallWork.HEADING))));
  }

  private static Detail section(PlanWall wall) {
    double halfM = wall.thicknessM() / 2;
    Detail detail =
        new Detail(
                TEXTS.text(
                    wall.tieBeam() ? "detail.wall" : "detail.wall.untied",
                    Captions.mm(wall.thicknessM()),
                    Captions.unit(wall.masonry())))
            .box(Ink.SLAB, -0.2, -0.1, 0.2, 0)
            .box(Ink.NEW, -halfM, 0, halfM, 0.4)
            .box(wall.tieBeam() ? Ink.CONCRETE : Ink.SLAB, -halfM, 0.4, halfM, 0.6)
            .dimension(-halfM, 0.66, halfM, 0.66)
            .key(
                halfM,
                0.42,
                0.32,
                wall.tieBeam() ? TEXTS.text("detail.wall.beam") : CommonDetails.TOP_JOINT)
            .key(halfM, 0.28, 0.32, TEXTS.text("detail.wall.bond"));
    CommonDetails.units(detail, wall.masonry(), halfM, 0.14, 0.32);
    return detail.key(halfM, 0.005, 0.32, TEXTS.text("detail.wall.below"));
  }

  /** The axis of the old wall is at x = 0. */
  private static Detail junction(Plan plan, PlanWall wall) {
    double halfM = wall.thicknessM() / 2;
    double fromX = 0.06 - NewWallWork.SET_M;
    double toX = fromX + NewWallWork.connectorM();
    return new Detail(TEXTS.text("detail.junction", Captions.mm(wall.thicknessM())))
        .box(Ink.EXISTING, -0.06, -0.25, 0.06, 0.25)
        .box(Ink.NEW, 0.06, -halfM, toX + 0.08, halfM)
        .box(Ink.CONCRETE, -0.06, -0.1, 0.06, 0.1)
        .line(Ink.STEEL, fromX, 0, toX, 0)
        .dimension(fromX, -0.33, toX, -0.33)
        .key(0, 0.09, toX + 0.18, TEXTS.text("detail.junction.column"))
        .key(
            toX - 0.05,
            0,
            toX + 0.18,
            TEXTS.text(
                "detail.connectors",
                NewWallWork.CONNECTOR.number(),
                Unit.MEGAPASCAL.of(Rebar.YIELD_MPA),
                Captions.mm(Usual.TIE_SPACING.in(plan)),
                Captions.mm(NewWallWork.SET_M)));
  }
}
