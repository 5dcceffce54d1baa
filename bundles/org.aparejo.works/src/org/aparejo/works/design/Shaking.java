package org.aparejo.works.design;

import java.util.OptionalDouble;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Unit;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Step;
import org.aparejo.hazard.Spectrum;

/** The site's acceleration for short periods. */
public final class Shaking {
  private Shaking() {}

  /** Sa, or the engineer's own coefficient for a site that NSR-10 does not cover. */
  public static Step of(Context context) throws MissingDataException, BadInputException {
    OptionalDouble own = context.plan().design().seismicCoefficient();
    return own.isPresent()
        ? new Working(Trials.TEXTS)
            .from(Trials.TEXTS.text("source.given"))
            .given("Sa", Unit.GRAVITY.of(own.getAsDouble()))
            .steps()
            .get(0)
        : context.get(Spectrum.class).plateau();
  }
}
