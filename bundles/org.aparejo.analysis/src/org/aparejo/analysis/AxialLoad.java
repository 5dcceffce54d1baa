package org.aparejo.analysis;

import java.util.List;
import org.aparejo.analysis.internal.Texts;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Step;

/**
 * The unfactored load at the foot of a pier.
 *
 * @param sureDeadKn the part of the dead load that can be relied on where weight helps
 * @param roofLiveKn the live load of slabs that have nothing above them
 */
public record AxialLoad(double deadKn, double sureDeadKn, double liveKn, double roofLiveKn) {
  public static final AxialLoad NONE = new AxialLoad(0, 0, 0, 0);

  public AxialLoad plus(AxialLoad other, double share) {
    return new AxialLoad(
        deadKn + share * other.deadKn,
        sureDeadKn + share * other.sureDeadKn,
        liveKn + share * other.liveKn,
        roofLiveKn + share * other.roofLiveKn);
  }

  public List<Step> steps() {
    return List.of(
        step("D", "step.dead", deadKn),
        step("Dmin", "step.sureDead", sureDeadKn),
        step("L", "step.live", liveKn),
        step("Lr", "step.roofLive", roofLiveKn));
  }

  private static Step step(String symbol, String key, double kilonewtons) {
    return Step.given(
        symbol, Texts.of(key), Unit.KILONEWTON.of(kilonewtons), Texts.of("source.takedown"));
  }
}
