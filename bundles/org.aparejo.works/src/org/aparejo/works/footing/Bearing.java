package org.aparejo.works.footing;

import java.util.List;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Step;
import org.aparejo.works.design.Weight;
import org.aparejo.works.design.Working;

/**
 * What one footing puts on the soil.
 *
 * @param place of no length for a pad
 * @param unit of the load
 */
record Bearing(String element, Segment place, Weight load, Unit unit, Bearing.Pressure pressure) {
  /** How a footing turns its load into a pressure, which is the last step that it writes. */
  @FunctionalInterface
  interface Pressure {
    Working under(double load, Working working);
  }

  /**
   * The steps to its pressure, under the worst of the service combinations.
   *
   * @param rocking the earthquake's share of load on it, over its dead load
   */
  List<Step> steps(Step rocking) {
    double dead = load.dead();
    double quake = rocking.value() * dead;
    double seismic = Math.max(dead + 0.7 * quake, dead + 0.525 * quake + 0.75 * load.live());
    double worst = Math.max(load.service(), seismic / Soil.SEISMIC_RISE);
    Working working =
        new Working(Footings.TEXTS)
            .with(load.steps(unit))
            .with(rocking)
            .by("B.2.3-6, B.2.3-8")
            .worked(
                "Ns",
                unit.of(seismic),
                "max({D}·(1 + 0.7·{ρ}); {D}·(1 + 0.525·{ρ}) + 0.75·{L})",
                dead,
                rocking.value(),
                dead,
                rocking.value(),
                load.live())
            .by("B.2.3-2, H.4.7.1")
            .worked(
                "N", unit.of(worst), "max({D} + {L}; {Ns}·1.5/2.5)", dead, load.live(), seismic);
    return pressure.under(worst, working).steps();
  }
}
