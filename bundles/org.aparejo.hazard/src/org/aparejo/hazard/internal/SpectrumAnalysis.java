package org.aparejo.hazard.internal;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Unit;
import org.aparejo.core.extension.Analysis;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.PlanSite;
import org.aparejo.hazard.Curve;
import org.aparejo.hazard.Seismicity;
import org.aparejo.hazard.Spectrum;

/** Builds the design spectrum of NSR-10 A.2.6. */
public final class SpectrumAnalysis implements Analysis<Spectrum> {
  @Override
  public Spectrum compute(Context context) throws MissingDataException, BadInputException {
    return of(context.plan().site(), context.get(Seismicity.class));
  }

  public static Spectrum of(PlanSite site, Seismicity seismicity) throws MissingDataException {
    double aa = seismicity.aa().value();
    Step fa =
        SiteFactor.FA
            .of(site, seismicity.microzone(), aa)
            .orElseThrow(
                () ->
                    new MissingDataException(
                        Texts.of(site.soil().isPresent() ? "missing.soilF" : "missing.soil")));
    Step importance =
        Step.given(
            "I",
            Texts.of("step.I"),
            Unit.NONE.of(site.importance()),
            Texts.of("source.importance"));
    Step plateau =
        new Step(
            "Sa",
            Texts.of("step.Sa"),
            Formula.of("2.5·{Aa}·{Fa}·{I}", aa, fa.value(), site.importance()),
            Unit.GRAVITY.of(2.5 * aa * fa.value() * site.importance()),
            Texts.of("source.plateau"));
    return new Spectrum(
        plateau,
        List.of(seismicity.aa(), fa, importance),
        site.importance(),
        curves(site, seismicity, fa.value()));
  }

  private static List<Curve> curves(PlanSite site, Seismicity seismicity, double fa) {
    if (seismicity.av().isEmpty()) {
      return List.of();
    }
    double aa = seismicity.aa().value();
    double av = seismicity.av().get().value();
    if (seismicity.microzone().isPresent()) {
      return seismicity.microzone().get().curves().stream()
          .map(
              curve ->
                  amended(
                      curve,
                      Curve.of(aa, av, site.fa().orElse(curve.fa()), site.fv().orElse(curve.fv())),
                      site))
          .toList();
    }
    return SiteFactor.FV
        .of(site, Optional.empty(), av)
        .map(fv -> Curve.of(aa, av, fa, fv.value()))
        .stream()
        .toList();
  }

  /** A decree's corner periods hold only together with its own figures. */
  private static Curve amended(Curve decreed, Curve computed, PlanSite site) {
    boolean asDecreed =
        site.fa().isEmpty()
            && site.fv().isEmpty()
            && decreed.aa() == computed.aa()
            && decreed.av() == computed.av();
    return asDecreed ? decreed : computed;
  }
}
