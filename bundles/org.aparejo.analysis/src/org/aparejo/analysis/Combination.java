package org.aparejo.analysis;

import java.util.List;
import org.aparejo.analysis.internal.Texts;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;

/** The strength combinations of NSR-10 B.2.4.2 that a house without wind takes. */
public enum Combination {
  DEAD("1.4D", "1.4·{D}"),
  LIVE("1.2D + 1.6L + 0.5Lr", "1.2·{D} + 1.6·{L} + 0.5·{Lr}"),
  ROOF_LIVE("1.2D + 1.6Lr + L", "1.2·{D} + 1.6·{Lr} + {L}"),
  SEISMIC("1.2D + L ± E", "1.2·{D} + {L}"),
  UPLIFT("0.9D ± E", "0.9·{Dmin}");

  public static final List<Combination> ALL = List.of(values());
  public static final List<Combination> WITH_EARTHQUAKE = List.of(SEISMIC, UPLIFT);

  private final String label;
  private final String pattern;

  Combination(String label, String pattern) {
    this.label = label;
    this.pattern = pattern;
  }

  public Text label() {
    return Formula.of(label).symbolic();
  }

  public boolean hasEarthquake() {
    return this == SEISMIC || this == UPLIFT;
  }

  public double axialKn(AxialLoad load) {
    return switch (this) {
      case DEAD -> 1.4 * load.deadKn();
      case LIVE -> 1.2 * load.deadKn() + 1.6 * load.liveKn() + 0.5 * load.roofLiveKn();
      case ROOF_LIVE -> 1.2 * load.deadKn() + 1.6 * load.roofLiveKn() + load.liveKn();
      case SEISMIC -> 1.2 * load.deadKn() + load.liveKn();
      case UPLIFT -> 0.9 * load.sureDeadKn();
    };
  }

  /** Pu. */
  public Step axial(AxialLoad load) {
    Formula formula =
        switch (this) {
          case DEAD -> Formula.of(pattern, load.deadKn());
          case LIVE -> Formula.of(pattern, load.deadKn(), load.liveKn(), load.roofLiveKn());
          case ROOF_LIVE -> Formula.of(pattern, load.deadKn(), load.roofLiveKn(), load.liveKn());
          case SEISMIC -> Formula.of(pattern, load.deadKn(), load.liveKn());
          case UPLIFT -> Formula.of(pattern, load.sureDeadKn());
        };
    return new Step(
        "Pu",
        Texts.of("step.Pu", label()),
        formula,
        Unit.KILONEWTON.of(axialKn(load)),
        Text.verbatim("NSR-10 B.2.4.2"));
  }
}
