package org.aparejo.hazard.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.extension.Analysis;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.PlanSite;
import org.aparejo.hazard.Microzone;
import org.aparejo.hazard.Municipality;
import org.aparejo.hazard.Seismicity;

/**
 * Finds Aa and Av. Where the site, its municipality and its microzone differ, the largest stands.
 */
public final class SeismicityAnalysis implements Analysis<Seismicity> {
  private record Value(double coefficient, Text source) {}

  @Override
  public Seismicity compute(Context context) throws MissingDataException, BadInputException {
    return of(context.plan().site());
  }

  public static Seismicity of(PlanSite site) throws MissingDataException, BadInputException {
    List<Value> aa = new ArrayList<>();
    List<Value> av = new ArrayList<>();
    Optional<Municipality> municipality = municipality(site);
    municipality.ifPresent(
        town -> {
          Text source = Texts.of("source.municipality", town.name(), town.department());
          aa.add(new Value(town.aa(), source));
          av.add(new Value(town.av(), source));
        });
    Optional<Microzone> microzone = microzone(site, municipality);
    microzone.ifPresent(
        zone -> {
          aa.add(new Value(zone.curves().get(0).aa(), source(zone)));
          av.add(new Value(zone.curves().get(0).av(), source(zone)));
        });
    site.aa().ifPresent(typed -> aa.add(new Value(typed, Texts.of("source.typed"))));
    site.av().ifPresent(typed -> av.add(new Value(typed, Texts.of("source.typed"))));
    return new Seismicity(
        largest("Aa", aa).orElseThrow(() -> new MissingDataException(Texts.of("missing.aa"))),
        largest("Av", av),
        microzone);
  }

  static Text source(Microzone zone) {
    return Texts.of("source.microzone." + zone.municipality(), zone.name());
  }

  private static Optional<Step> largest(String symbol, List<Value> values) {
    return values.stream()
        .max(Comparator.comparingDouble(Value::coefficient))
        .map(
            largest -> {
              boolean agree =
                  values.stream().allMatch(each -> each.coefficient() == largest.coefficient());
              Text source = agree ? largest.source() : Texts.of("source.largest", largest.source());
              return Step.given(
                  symbol, Texts.of("step." + symbol), Unit.NONE.of(largest.coefficient()), source);
            });
  }

  private static Optional<Municipality> municipality(PlanSite site) throws BadInputException {
    if (site.municipality().isEmpty()) {
      return Optional.empty();
    }
    String code = site.municipality().get();
    return Optional.of(
        Municipality.withCode(code).orElseThrow(() -> refuse(Texts.of("site.municipality", code))));
  }

  private static Optional<Microzone> microzone(PlanSite site, Optional<Municipality> municipality)
      throws BadInputException {
    if (site.microzone().isEmpty()) {
      return Optional.empty();
    }
    String name = site.microzone().get();
    Microzone zone =
        Microzone.named(name)
            .orElseThrow(
                () ->
                    refuse(
                        Texts.of(
                            "site.microzone",
                            name,
                            Text.list(Microzone.all().stream().map(Microzone::name).toList()))));
    if (municipality.isPresent() && !municipality.get().code().equals(zone.municipality())) {
      throw refuse(Texts.of("site.otherCity", name, zone.city(), municipality.get().name()));
    }
    return Optional.of(zone);
  }

  private static BadInputException refuse(Text cause) {
    return new BadInputException(Problem.at(PlanSite.PLACE, cause));
  }
}
