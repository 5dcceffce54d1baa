package org.aparejo.works.design;

import java.util.List;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Step;

/**
 * Service loads, in kN or in kN for each metre.
 *
 * @param bare the part of the dead load that is surely there: all but the allowance on the walls
 */
public record Weight(double dead, double live, double bare) {
  public static final Weight NONE = new Weight(0, 0, 0);

  public static Weight ofDead(double dead) {
    return new Weight(dead, 0, dead);
  }

  public Weight plus(Weight other) {
    return new Weight(dead + other.dead, live + other.live, bare + other.bare);
  }

  public Weight times(double factor) {
    return new Weight(factor * dead, factor * live, factor * bare);
  }

  /** NSR-10 B.2.3-2, with the roof's live load taken as a floor's. */
  public double service() {
    return dead + live;
  }

  /** B.2.4-1 and B.2.4-2. */
  public double factored() {
    return Math.max(1.4 * dead, 1.2 * dead + 1.6 * live);
  }

  /** The dead and the live load. */
  public List<Step> steps(Unit unit) {
    return new Working(Trials.TEXTS)
        .from(Trials.TEXTS.text("source.loads", Unit.KILOPASCAL.of(Masses.ALLOWANCE_KPA)))
        .given("D", unit.of(dead))
        .given("L", unit.of(live))
        .steps();
  }

  /** The same, and then the factored load. */
  public List<Step> factoredSteps(String symbol, Unit unit) {
    return new Working(Trials.TEXTS)
        .with(steps(unit))
        .by("B.2.4.2")
        .worked(
            symbol + ".factored",
            unit.of(factored()),
            "max(1.4·{D}; 1.2·{D} + 1.6·{L})",
            dead,
            dead,
            live)
        .steps();
  }
}
