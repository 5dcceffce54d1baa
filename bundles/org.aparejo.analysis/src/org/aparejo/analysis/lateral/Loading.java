package org.aparejo.analysis.lateral;

import java.util.List;
import java.util.Optional;
import org.aparejo.analysis.internal.Texts;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Unit;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.PlanDesign;
import org.aparejo.hazard.Spectrum;

/**
 * The earthquake that a lateral analysis applies.
 *
 * @param reduction in place of NSR-10's R
 * @param leastTorsion the least factor on the accidental eccentricity of 5 %
 */
public record Loading(Spectrum spectrum, Optional<Step> reduction, double leastTorsion) {
  /** By NSR-10. */
  public static Loading ofSite(Context context) throws MissingDataException, BadInputException {
    return new Loading(context.get(Spectrum.class), Optional.empty(), 1);
  }

  /** The engineer's own coefficient and its reduction, with an accidental eccentricity of 10 %. */
  public static Loading typed(PlanDesign design) throws MissingDataException {
    if (design.seismicCoefficient().isEmpty() || design.reductionFactor().isEmpty()) {
      throw new MissingDataException(Texts.of("missing.coefficient"));
    }
    Step coefficient =
        Step.given(
            "Sa",
            Texts.of("step.coefficient"),
            Unit.GRAVITY.of(design.seismicCoefficient().getAsDouble()),
            Texts.of("source.typed"));
    return new Loading(
        new Spectrum(coefficient, List.of(), 1, List.of()),
        Optional.of(
            Step.given(
                "R",
                Texts.of("step.typedReduction"),
                Unit.NONE.of(design.reductionFactor().getAsDouble()),
                Texts.of("source.typed"))),
        2);
  }

  /** The site's; where the site gives none, the typed one. */
  public static Loading of(Context context) throws MissingDataException, BadInputException {
    try {
      return ofSite(context);
    } catch (MissingDataException noSite) {
      if (context.plan().design().seismicCoefficient().isEmpty()) {
        throw noSite;
      }
      return typed(context.plan().design());
    }
  }
}
