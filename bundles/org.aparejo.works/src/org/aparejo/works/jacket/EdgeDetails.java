package org.aparejo.works.jacket;

import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.works.Captions;
import org.aparejo.core.works.Detail;
import org.aparejo.core.works.Ink;
import org.aparejo.core.works.TypicalWork;
import org.aparejo.works.CommonDetails;
import org.aparejo.works.concrete.Rebar;

/** How a reinforced coat is held at its edges. */
final class EdgeDetails {
  private static final Catalog TEXTS = Jackets.TEXTS;
  private static final double WALL_M = JacketDetails.WALL_M;
  private static final double KEY_X = 0.42;

  private EdgeDetails() {}

  /** A section. The wall's coated face is at x = 0, and the concrete that is drilled at y = 0. */
  static Detail dowels(Dowels dowels) {
    Coat coat = dowels.coat();
    Detail detail =
        new Detail(
            TEXTS.text(
                "detail.dowels." + dowels.seat(),
                JacketDetails.name(coat),
                Captions.mm(dowels.spacingM()),
                Captions.mm(dowels.depthM())));
    Text bars =
        TEXTS.text(
            "detail.dowel",
            coat.bar().number(),
            Unit.MEGAPASCAL.of(Rebar.YIELD_MPA),
            Captions.mm(dowels.spacingM()),
            Captions.mm(dowels.depthM()),
            Captions.mm(coat.bar().lapM()));
    return dowels.seat() == Dowels.Seat.SIDE
        ? side(detail, dowels, bars)
        : upright(detail, dowels, bars);
  }

  /** A plan of a pier from a cross wall to a jamb. Its coated face is at y = 0. */
  static Detail ends(Coat coat) {
    double coatM = coat.thicknessM();
    double midM = coatM / 2;
    double turnM = coat.returnM();
    double jambX = 0.6;
    double keyX = jambX + 0.2;
    Ink ink = JacketDetails.ink(coat);
    Detail detail =
        new Detail(
                TEXTS.text(
                    "detail.ends", JacketDetails.name(coat), coat.endBars(), Captions.mm(turnM)))
            .box(Ink.EXISTING, -WALL_M, -WALL_M, 0, turnM + 0.12)
            .box(Ink.EXISTING, 0, -WALL_M, jambX, 0)
            .box(ink, 0, 0, jambX + coatM, coatM)
            .box(ink, 0, coatM, coatM, turnM)
            .box(ink, jambX, -WALL_M, jambX + coatM, 0)
            .box(ink, jambX - Coat.WRAP_M, -WALL_M - coatM, jambX + coatM, -WALL_M)
            .line(
                Ink.STEEL,
                midM,
                turnM,
                midM,
                midM,
                jambX + midM,
                midM,
                jambX + midM,
                -WALL_M - midM,
                jambX - Coat.WRAP_M,
                -WALL_M - midM)
            .line(Ink.STEEL, -WALL_M + 0.02, turnM - 0.06, midM, turnM - 0.06);
    for (int i = 0; i < coat.endBars(); i++) {
      detail.bar(0.06 + 0.05 * i, midM, 0.015).bar(jambX - 0.03 - 0.05 * i, midM, 0.015);
    }
    return detail
        .dimension(-WALL_M - 0.06, 0, -WALL_M - 0.06, turnM)
        .dimension(jambX - Coat.WRAP_M, -WALL_M - coatM - 0.08, jambX, -WALL_M - coatM - 0.08)
        .key(midM, turnM - 0.03, keyX, TEXTS.text("detail.turn", Captions.mm(turnM)))
        .key(
            jambX - 0.03,
            midM,
            keyX,
            TEXTS.text("detail.endBars", coat.endBars(), coat.bar().number()))
        .key(jambX + midM, -WALL_M, keyX, TEXTS.text("detail.wrap", Captions.mm(Coat.WRAP_M)));
  }

  /** A plan where a cross wall interrupts it. Only one lap is drawn whole. */
  static Detail crossing(CoatFace face) {
    Coat coat = face.coat();
    double coatM = coat.thicknessM();
    double lapM = coat.crossingBar().lapM();
    double endX = lapM + 0.08;
    Ink ink = JacketDetails.ink(coat);
    return new Detail(
            TEXTS.text(
                "detail.crossing",
                JacketDetails.name(coat),
                coat.crossingBar().number(),
                Captions.mm(coat.crossingSpacingM())))
        .box(Ink.EXISTING, -0.32, -WALL_M, endX, 0)
        .box(Ink.EXISTING, -WALL_M, 0, 0, 0.25)
        .box(ink, -0.32, 0, -WALL_M, coatM)
        .box(ink, 0, 0, endX, coatM)
        .line(Ink.STEEL, -0.32, coatM / 3, -WALL_M, coatM / 3)
        .line(Ink.STEEL, 0, coatM / 3, endX, coatM / 3)
        .line(Ink.STEEL, -0.32, 2 * coatM / 3, lapM, 2 * coatM / 3)
        .dimension(0, coatM + 0.05, lapM, coatM + 0.05)
        .key(-WALL_M / 2, 0.2, endX + 0.1, TEXTS.text("detail.crossWall"))
        .key(
            lapM - 0.03,
            2 * coatM / 3,
            endX + 0.1,
            TEXTS.text(
                "detail.crossingBars",
                coat.crossingBar().number(),
                Captions.mm(coat.crossingSpacingM()),
                Captions.mm(face.crossingBarM()),
                Captions.mm(lapM)));
  }

  private static Detail upright(Detail detail, Dowels dowels, Text bars) {
    Coat coat = dowels.coat();
    double coatM = coat.thicknessM();
    double lapY = dowels.riseM() + coat.bar().lapM();
    double topY = lapY + 0.04;
    boolean ground = dowels.seat() == Dowels.Seat.FOUNDATION;
    double hostY = -dowels.depthM() - (ground ? 0.05 : 0.03);
    detail
        .box(Ink.SLAB, -WALL_M - 0.07, hostY, ground ? 0.07 : 0.3, 0)
        .box(Ink.EXISTING, -WALL_M, 0, 0, topY)
        .box(JacketDetails.ink(coat), 0, 0, coatM, topY)
        .line(Ink.STEEL, 2 * coatM / 3, 0, 2 * coatM / 3, topY)
        .line(Ink.STEEL, coatM / 3, -dowels.depthM(), coatM / 3, lapY);
    if (ground) {
      detail
          .box(Ink.DEMOLISHED, coatM, 0, 0.2, Math.max(0.03, dowels.riseM()))
          .box(Ink.SLAB, 0.2, dowels.riseM() - 0.06, 0.33, dowels.riseM());
    }
    return detail
        .dimension(-0.26, -dowels.depthM(), -0.26, 0)
        .dimension(-0.26, dowels.riseM(), -0.26, lapY)
        .key(coatM / 3, lapY - 0.2, KEY_X, bars)
        .key(coatM, dowels.riseM() + 0.1, KEY_X, TEXTS.text("detail.foot." + dowels.seat()))
        .key(coatM / 3, -dowels.depthM() + 0.01, KEY_X, CommonDetails.EPOXY);
  }

  private static Detail side(Detail detail, Dowels dowels, Text bars) {
    Coat coat = dowels.coat();
    double coatM = coat.thicknessM();
    double lapY = -coat.bar().lapM();
    double halfM = TypicalWork.TIE.depthM() / 2;
    return detail
        .box(Ink.EXISTING, -WALL_M, lapY - 0.04, 0, -halfM)
        .box(Ink.SLAB, -dowels.depthM() - 0.03, -halfM, 0, halfM)
        .box(JacketDetails.ink(coat), 0, lapY - 0.04, coatM, halfM)
        .line(Ink.STEEL, coatM / 3, lapY - 0.04, coatM / 3, halfM - 0.02)
        .line(Ink.STEEL, -dowels.depthM(), 0, 2 * coatM / 3, 0, 2 * coatM / 3, lapY)
        .dimension(-dowels.depthM(), halfM + 0.06, 0, halfM + 0.06)
        .dimension(-0.26, lapY, -0.26, 0)
        .key(coatM, 0.08, 0.25, TEXTS.text("detail.foot.SIDE"))
        .key(-0.02, 0, 0.25, CommonDetails.EPOXY)
        .key(2 * coatM / 3, -0.4, 0.25, bars);
  }
}
