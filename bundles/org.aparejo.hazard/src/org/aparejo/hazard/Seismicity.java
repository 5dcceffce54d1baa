package org.aparejo.hazard;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.core.finding.Step;
import org.aparejo.hazard.internal.Texts;

/** How hard the rock under a site may shake. */
public record Seismicity(Step aa, Optional<Step> av, Optional<Microzone> microzone) {
  /** Without Av it is known only where Aa alone makes it high. */
  public Zone zone() throws MissingDataException {
    Zone zone = Zone.of(aa.value(), av.map(Step::value).orElse(0.0));
    if (av.isEmpty() && zone != Zone.HIGH) {
      throw new MissingDataException(Texts.of("missing.av"));
    }
    return zone;
  }

  public List<Step> steps() {
    return av.isPresent() ? List.of(aa, av.get()) : List.of(aa);
  }
}
