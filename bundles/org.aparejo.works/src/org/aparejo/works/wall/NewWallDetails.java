package org.aparejo.works.wall;

import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Unit;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.works.Callout;
import org.aparejo.core.works.Captions;
import org.aparejo.core.works.Detail;
import org.aparejo.core.works.Detailing;
import org.aparejo.core.works.Ink;
import org.aparejo.core.works.TypicalWork;
import org.aparejo.works.CommonDetails;

/** A section through a new wall and what it stands on. */
final class NewWallDetails {
  private static final Catalog TEXTS = new Catalog(NewWallDetails.class);

  private NewWallDetails() {}

  static Detailing of(PlanStorey storey) {
    return Detailing.of(
        100,
        storey.members().walls().stream()
            .filter(PlanWall::added)
            .map(wall -> Callout.on(wall, wall.line(), detail(wall, storey.index() == 0))));
  }

  private static Detail detail(PlanWall wall, boolean onGround) {
    double halfM = wall.thicknessM() / 2;
    double sideM = TypicalWork.STRIP_SIDE_M;
    Detail detail =
        new Detail(
                TEXTS.text(
                    onGround ? "detail.wall.ground" : "detail.wall.upstairs",
                    Captions.mm(wall.thicknessM()),
                    Captions.unit(wall.masonry())))
            .box(Ink.NEW, -halfM, 0, halfM, 0.4)
            .box(Ink.SLAB, -0.25, 0.4, 0.25, 0.5)
            .dimension(-halfM, 0.56, halfM, 0.56)
            .key(halfM, 0.38, 0.35, CommonDetails.TOP_JOINT)
            .key(halfM, 0.2, 0.35, TEXTS.text("detail.wall.bond"));
    CommonDetails.units(detail, wall.masonry(), halfM, 0.07, 0.35);
    if (!onGround) {
      return detail
          .box(Ink.SLAB, -0.25, -0.1, 0.25, 0)
          .key(0.25, -0.05, 0.35, TEXTS.text("detail.wall.below"));
    }
    return detail
        .box(Ink.CONCRETE, -sideM / 2, -sideM, sideM / 2, 0)
        .dimension(-sideM / 2, -sideM - 0.06, sideM / 2, -sideM - 0.06)
        .dimension(-sideM / 2 - 0.06, -sideM, -sideM / 2 - 0.06, 0)
        .key(
            sideM / 2,
            -sideM / 2,
            0.35,
            TEXTS.text(
                "detail.wall.footing",
                Unit.MEGAPASCAL.of(TypicalWork.STRIP.concreteMpa()),
                TypicalWork.STRIP.bars(),
                TypicalWork.STRIP.bar(),
                TypicalWork.STRIP.stirrup(),
                Captions.mm(TypicalWork.STRIP.stirrupSpacingM())));
  }
}
