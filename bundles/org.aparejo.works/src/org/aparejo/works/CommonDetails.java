package org.aparejo.works;

import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.PlanMasonry;
import org.aparejo.core.works.Captions;
import org.aparejo.core.works.Detail;
import org.aparejo.core.works.Ink;

/** The parts of details that several kinds of work draw. */
public final class CommonDetails {
  /** How much of a wall a section shows. */
  public static final double HEIGHT_M = 0.66;

  /** From a face to the centre of a bar. */
  public static final double COVER_M = 0.04;

  public static final Text EXISTING = Texts.of("detail.existing");
  public static final Text EPOXY = Texts.of("detail.epoxy");
  public static final Text TOP_JOINT = Texts.of("detail.wall.top");
  private static final double EIGHTH_INCH_M = 0.003175;

  private CommonDetails() {}

  /** Through an existing wall, which stands from x = 0 to its thickness. */
  public static Detail section(Text title, double wallM) {
    return new Detail(title)
        .box(Ink.EXISTING, 0, 0, wallM, HEIGHT_M)
        .dimension(0, -0.045, wallM, -0.045)
        .key(wallM / 2, 0.45, -0.2, Texts.of("detail.existing"));
  }

  /** The strength of new units, which their share of the wall area rests on. */
  public static void units(Detail detail, PlanMasonry masonry, double x, double y, double keyX) {
    if (masonry.unitStrengthMpa() > 0) {
      detail.key(
          x, y, keyX, Texts.of("detail.units", Unit.MEGAPASCAL.of(masonry.unitStrengthMpa())));
    }
  }

  /** Through a concrete member, centred on the origin. */
  public static void cut(Detail detail, ConcreteSection section, double keyX) {
    double x = section.widthM() / 2;
    double y = section.depthM() / 2;
    double diameterM = section.bar() * EIGHTH_INCH_M;
    double barX = Math.max(0.01, x - COVER_M);
    double barY = Math.max(0.01, y - COVER_M);
    double hoopX = barX + diameterM;
    double hoopY = barY + diameterM;
    detail
        .box(Ink.CONCRETE, -x, -y, x, y)
        .line(
            Ink.STEEL,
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
        .key(barX, barY, keyX, Texts.of("detail.tie.bars", section.bars(), section.bar()))
        .key(
            hoopX,
            -barY,
            keyX,
            Texts.of(
                section.spacingAtEndsM() < section.stirrupSpacingM()
                    ? "detail.tie.stirrups.closer"
                    : "detail.tie.stirrups",
                section.stirrup(),
                Captions.mm(section.stirrupSpacingM()),
                Captions.mm(section.spacingAtEndsM())));
  }
}
