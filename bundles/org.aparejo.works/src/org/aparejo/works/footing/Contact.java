package org.aparejo.works.footing;

import java.util.List;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Step;
import org.aparejo.works.design.Working;

/**
 * How a foundation beam meets the soil. Beside a boundary it bears evenly on a width that starts
 * there, and the straps take the moment of any width beyond twice the room.
 *
 * @param widthM that bears
 */
record Contact(Seat seat, double widthM, Straps straps) {
  private static final double STEP_M = 0.01;

  /** The least width that bears, up to the most; or else the one that comes nearest. */
  static Contact least(Seat seat, Straps straps, double netKpa, double mostM) {
    Contact best = new Contact(seat, Math.min(mostM, 2 * seat.roomM()), straps);
    for (int i = (int) (best.widthM / STEP_M) + 1;
        best.sizingKpa() > netKpa && Tolerance.atMost(i * STEP_M, mostM);
        i++) {
      Contact wider = new Contact(seat, i * STEP_M, straps);
      if (wider.eccentricityM() > straps.lengthM() / 4) {
        break;
      }
      best = wider;
    }
    return best;
  }

  /** From the wall to the middle of the width that bears. */
  double eccentricityM() {
    return Math.max(0, widthM / 2 - seat.roomM());
  }

  boolean isStrapped() {
    return eccentricityM() > Tolerance.ROUNDING;
  }

  double growth() {
    return straps.growth(eccentricityM());
  }

  /** Without the footing's own weight. */
  double sizingKpa() {
    return growth() * seat.sizingKnM() / widthM;
  }

  /** For each metre of the beam, under a load on the wall. */
  double torqueKnM(double loadKnM) {
    return growth() * loadKnM * eccentricityM();
  }

  /** How far the width that bears stands out from the wall's face. */
  double overhangM() {
    return Math.max(0, widthM / 2 + eccentricityM() - seat.thicknessM() / 2);
  }

  /** The width, and the growth that the straps cause. */
  List<Step> steps() {
    Working working =
        new Working(Footings.TEXTS)
            .with(
                new Working(Footings.TEXTS)
                    .from(Footings.TEXTS.text("source.contact"))
                    .given("B'", Unit.METRE.of(widthM))
                    .steps());
    if (!isStrapped()) {
      return working.given("k.none", Unit.NONE.of(1)).steps();
    }
    return working
        .given("r", Unit.METRE.of(seat.roomM()))
        .given("Lc", Unit.METRE.of(straps.lengthM()))
        .byStatics()
        .worked("e", Unit.METRE.of(eccentricityM()), "{B'}/2 − {r}", widthM, seat.roomM())
        .worked(
            "k", Unit.NONE.of(growth()), "1/(1 − 2·{e}/{Lc})", eccentricityM(), straps.lengthM())
        .steps();
  }
}
