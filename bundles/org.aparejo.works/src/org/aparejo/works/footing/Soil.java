package org.aparejo.works.footing;

import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Unit;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanFoundation;
import org.aparejo.core.plan.PlanPit;
import org.aparejo.core.works.Practice;
import org.aparejo.works.design.Weight;

/**
 * The ground that new footings are sized for.
 *
 * @param firmM the depth of the soil that may be built on, under the ground floor
 * @param quake the service load that an earthquake is taken to add, over the dead load
 */
record Soil(double allowableKpa, double firmM, double quake) {
  /**
   * The works are measured without the site, so they allow for this. The check takes the site's.
   */
  static final Practice QUAKE =
      Practice.of(
          "org.aparejo.works",
          "footingQuake",
          Footings.TEXTS.text("practice.quake"),
          Unit.PERCENT,
          100,
          50,
          300);

  static final Practice ASSUMED =
      Practice.of(
          "org.aparejo.works",
          "soilBearing",
          Footings.TEXTS.text("practice.bearing"),
          Unit.KILOPASCAL,
          80,
          30,
          300);

  /** Of a footing and the fill over it. */
  static final double FILL_KN_M3 = 22;

  /** The least factors of safety without and with the earthquake, in NSR-10 Table H.4.7-1. */
  static final double SEISMIC_RISE = 2.5 / 1.5;

  static final double BLINDING_M = 0.05;

  /** E.2.2.4. */
  private static final double LEAST_DEPTH_M = 0.5;

  /** E.2.2.4.2. */
  private static final double DEEPEST_M = 0.7;

  private static final double LEAST_RUBBLE_M = 0.2;
  private static final double FLOOR_M = 0.1;

  /** The worst that any pit showed, and no higher than the old beams. */
  static Soil of(Plan plan) {
    PlanFoundation foundation = plan.foundation();
    double firmM = foundation.undersideDepthM().orElse(0);
    for (PlanPit pit : foundation.pits()) {
      firmM = Math.max(firmM, pit.bearingDepthM().orElse(0));
    }
    return new Soil(
        foundation.allowableKpa().orElseGet(() -> ASSUMED.in(plan)), firmM, QUAKE.in(plan) / 100);
  }

  /** What a footing is sized for: its service load, or what an earthquake makes of it. */
  double sizingLoad(Weight load) {
    return Math.max(load.service(), (1 + quake) * load.dead() / SEISMIC_RISE);
  }

  boolean needsRubble() {
    return !Tolerance.atMost(firmM, DEEPEST_M);
  }

  /** Of reinforced concrete of this thickness. */
  double undersideM(double thicknessM) {
    return Math.max(Math.max(LEAST_DEPTH_M, thicknessM + FLOOR_M), needsRubble() ? 0 : firmM);
  }

  /** Of the rubble concrete under it, or else of the blinding. */
  double bedM(double thicknessM) {
    return needsRubble() ? Math.max(LEAST_RUBBLE_M, firmM - undersideM(thicknessM)) : BLINDING_M;
  }

  double bottomM(double thicknessM) {
    return undersideM(thicknessM) + bedM(thicknessM);
  }

  /** What the footing and its fill put on the soil. */
  double ownKpa(double thicknessM) {
    return FILL_KN_M3 * bottomM(thicknessM);
  }

  /** From the floor, so under zero. */
  Span levels(double thicknessM) {
    return new Span(-undersideM(thicknessM), thicknessM - undersideM(thicknessM));
  }
}
