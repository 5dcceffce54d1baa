package org.aparejo.checks.ais410;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Language;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.runner.Runner;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Scheme;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Registries;

/** A house and what the standard finds in it. */
record Assessed(List<Finding> findings) {
  private static final Engine ENGINE =
      new Runner(
          Contributions.of(Registries.of("hazard", "analysis", "checks.manual", "checks.ais410")));

  static Assessed of(House house) {
    try {
      return new Assessed(
          ENGINE
              .evaluate(
                  Planner.plan(house, house.getSchemes().stream().map(Scheme::getId).findFirst()),
                  List.of(Ais410.ID))
              .findings());
    } catch (BadInputException e) {
      throw new IllegalArgumentException(e);
    }
  }

  /** As {@link Houses#of}, with some texts replaced: each old one, and then its new one. */
  static Assessed of(String parts, String... replacements) {
    String xml = Houses.xml(Houses.SITE + Houses.MASONRIES + parts);
    for (int i = 0; i < replacements.length; i += 2) {
      assertThat(xml).contains(replacements[i]);
      xml = xml.replace(replacements[i], replacements[i + 1]);
    }
    return of(Houses.parse(xml));
  }

  Finding rule(String id) {
    return findings.stream()
        .filter(finding -> finding.rule().id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  Verdict item(String number) {
    return rule("item-" + number).verdict();
  }

  Finding area(String place) {
    return findings.stream()
        .filter(
            finding ->
                finding.rule().id().equals("wall-area")
                    && finding.place().in(Language.ENGLISH).equals(place))
        .findFirst()
        .orElseThrow();
  }

  double step(String place, String symbol) {
    return area(place).steps().stream()
        .filter(step -> step.symbol().equals(symbol))
        .findFirst()
        .orElseThrow()
        .value();
  }
}
