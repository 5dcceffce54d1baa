package org.aparejo.hazard;

import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.core.plan.PlanSite;

/**
 * The hazard of a site apart from any plan. A check asks its context for that of the house's own.
 */
public final class Sites {
  private Sites() {}

  public static Seismicity seismicity(PlanSite site)
      throws MissingDataException, BadInputException {
    return org.aparejo.hazard.internal.SeismicityAnalysis.of(site);
  }

  public static Spectrum spectrum(PlanSite site) throws MissingDataException, BadInputException {
    return org.aparejo.hazard.internal.SpectrumAnalysis.of(site, seismicity(site));
  }
}
