package org.aparejo.works;

import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.plan.PlanMasonry;
import org.aparejo.core.works.Detail;

/** The parts of details that several kinds of work draw. */
public final class CommonDetails {
  public static final Text EXISTING = Texts.of("detail.existing");
  public static final Text EPOXY = Texts.of("detail.epoxy");
  public static final Text TOP_JOINT = Texts.of("detail.wall.top");

  private CommonDetails() {}

  /** The strength of new units, which their share of the wall area rests on. */
  public static void units(Detail detail, PlanMasonry masonry, double x, double y, double keyX) {
    if (masonry.unitStrengthMpa() > 0) {
      detail.key(
          x, y, keyX, Texts.of("detail.units", Unit.MEGAPASCAL.of(masonry.unitStrengthMpa())));
    }
  }
}
