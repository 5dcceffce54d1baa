package org.aparejo.drawing.sheets;

import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.works.TypicalWork;
import org.aparejo.drawing.Pen;

/** The details of work in reinforced concrete, and of a roof that rests on it. */
final class TieDetails {
  /** From a face to the centre of a bar. */
  private static final double COVER_M = 0.04;

  private static final double EIGHTH_INCH_M = 0.003175;

  private TieDetails() {}

  static Detail column(ConcreteSection given, boolean onGround) {
    ConcreteSection section = TypicalWork.completed(given);
    double halfM = section.widthM() / 2;
    double wallM = section.leastSideM() / 2;
    Detail detail =
        new Detail(Texts.of(onGround ? "column.ground" : "column.upstairs", section.describe()))
            .box(Pen.PARTITION, -halfM - 0.15, -wallM, halfM + 0.15, wallM);
    cut(detail, section, halfM + 0.25);
    return detail.key(
        -halfM,
        -wallM / 2,
        -halfM - 0.3,
        onGround
            ? Texts.of(
                "column.pad",
                WallDetails.mm(TypicalWork.PAD_SIDE_M),
                WallDetails.mm(TypicalWork.PAD_DEPTH_M))
            : Texts.of("column.through"));
  }

  static Detail beam(ConcreteSection given) {
    ConcreteSection section = TypicalWork.completed(given);
    double bottomM = -section.depthM() / 2;
    double halfM = section.leastSideM() / 2;
    Detail detail =
        new Detail(Texts.of("beam", section.describe()))
            .box(Pen.PARTITION, -halfM, bottomM - 0.15, halfM, bottomM);
    cut(detail, section, section.widthM() / 2 + 0.15);
    return detail.key(0, bottomM - 0.1, section.widthM() / 2 + 0.15, Texts.of("beam.key"));
  }

  static Detail lintel(PlanOpening opening) {
    double widthM = opening.line().length();
    double bearingM = TypicalWork.LINTEL_BEARING_M;
    double depthM = TypicalWork.TIE.depthM();
    return new Detail(Texts.of("lintel", WallDetails.mm(widthM)))
        .box(Pen.PARTITION, -0.45, -0.5, widthM + 0.45, depthM + 0.2)
        .box(Pen.OPENING, 0, -0.5, widthM, 0)
        .box(Pen.NEW_CONCRETE, -bearingM, 0, widthM + bearingM, depthM)
        .line(Pen.STEEL, COVER_M - bearingM, COVER_M, widthM + bearingM - COVER_M, COVER_M)
        .line(
            Pen.STEEL,
            COVER_M - bearingM,
            depthM - COVER_M,
            widthM + bearingM - COVER_M,
            depthM - COVER_M)
        .dimension(-bearingM, -0.65, 0, -0.65)
        .dimension(0, -0.65, widthM, -0.65)
        .dimension(widthM, -0.65, widthM + bearingM, -0.65)
        .dimension(-0.55, 0, -0.55, depthM)
        .key(widthM + bearingM, depthM / 2, widthM + 0.65, TypicalWork.TIE.describe())
        .key(widthM + 0.1, -0.25, widthM + 0.65, Texts.of("lintel.prop"));
  }

  static Detail roof() {
    return new Detail(Texts.of("roof"))
        .box(Pen.PARTITION, -0.06, -0.3, 0.06, 0)
        .box(Pen.NEW_CONCRETE, -0.06, 0, 0.06, 0.2)
        .box(Pen.NEW_WORK, -0.03, 0.2, 0.03, 0.3)
        .line(Pen.STEEL, 0.04, 0.06, 0, 0.06, 0, 0.31)
        .line(Pen.WALL, -0.3, 0.28, 0.3, 0.34)
        .key(0.2, 0.33, 0.4, Texts.of("roof.sheet"))
        .key(0.03, 0.24, 0.4, Texts.of("roof.purlin"))
        .key(0.06, 0.1, 0.4, Texts.of("roof.beam"));
  }

  /** Centred on the origin. */
  private static void cut(Detail detail, ConcreteSection section, double keyX) {
    double x = section.widthM() / 2;
    double y = section.depthM() / 2;
    double diameterM = section.bar() * EIGHTH_INCH_M;
    double barX = Math.max(0.01, x - COVER_M);
    double barY = Math.max(0.01, y - COVER_M);
    double hoopX = barX + diameterM;
    double hoopY = barY + diameterM;
    detail
        .box(Pen.NEW_CONCRETE, -x, -y, x, y)
        .line(
            Pen.STEEL,
            -hoopX + 0.03,
            hoopY - 0.03,
            -hoopX,
            hoopY,
            hoopX,
            hoopY,
            hoopX,
            -hoopY,
            -hoopX,
            -hoopY,
            -hoopX,
            hoopY)
        .dimension(-x, y + 0.05, x, y + 0.05)
        .dimension(-x - 0.19, -y, -x - 0.19, y);
    int above = section.bars() / 2;
    for (int i = 0; i < section.bars(); i++) {
      int count = i < above ? above : section.bars() - above;
      int place = i < above ? i : i - above;
      detail.bar(
          count == 1 ? 0 : barX * (2.0 * place / (count - 1) - 1),
          i < above ? barY : -barY,
          diameterM);
    }
    detail
        .key(barX, barY, keyX, Texts.of("tie.bars", section.bars(), section.bar()))
        .key(
            hoopX,
            -barY,
            keyX,
            Texts.of(
                section.spacingAtEndsM() < section.stirrupSpacingM()
                    ? "tie.stirrups.closer"
                    : "tie.stirrups",
                section.stirrup(),
                WallDetails.mm(section.stirrupSpacingM()),
                WallDetails.mm(section.spacingAtEndsM())));
  }
}
