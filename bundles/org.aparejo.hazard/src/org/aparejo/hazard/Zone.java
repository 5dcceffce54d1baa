package org.aparejo.hazard;

import java.util.Locale;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Text;
import org.aparejo.hazard.internal.Texts;

/** A seismic hazard zone of NSR-10 A.2.3. */
public enum Zone {
  LOW,
  INTERMEDIATE,
  HIGH;

  /** It goes by the larger of the two coefficients. */
  public static Zone of(double aa, double av) {
    double larger = Math.max(aa, av);
    if (Tolerance.atMost(larger, 0.10)) {
      return LOW;
    }
    return Tolerance.atMost(larger, 0.20) ? INTERMEDIATE : HIGH;
  }

  public Text label() {
    return Texts.of("zone." + name().toLowerCase(Locale.ROOT));
  }
}
