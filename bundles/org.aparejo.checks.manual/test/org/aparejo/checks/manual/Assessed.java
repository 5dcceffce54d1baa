package org.aparejo.checks.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.runner.Runner;
import org.aparejo.model.casa.House;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Registries;

/** A house's findings, with short ways to pick one. */
record Assessed(Evaluation evaluation) {
  private static final Engine ENGINE =
      new Runner(Contributions.of(Registries.of("hazard", "analysis", "checks.manual")));

  /** By the 2015 manual, with scheme R if the parts hold one. */
  static Assessed of(String... parts) {
    return of(Houses.of(parts));
  }

  static Assessed of(House house) {
    return of(house, "manual-2015");
  }

  static Assessed of(House house, String method) {
    return of(
        house, method, house.getSchemes().isEmpty() ? null : house.getSchemes().get(0).getId());
  }

  static Assessed of(House house, String method, String scheme) {
    try {
      Evaluation evaluation =
          ENGINE.evaluate(Planner.plan(house, Optional.ofNullable(scheme)), List.of(method));
      assertThat(evaluation.findings(Verdict.ERROR)).isEmpty();
      for (Language language : Language.ALL) {
        evaluation
            .findings()
            .forEach(
                finding ->
                    assertThat(texts(finding).in(language))
                        .doesNotContainPattern("![\\w.]+!|\\{\\d}"));
      }
      return new Assessed(evaluation);
    } catch (BadInputException e) {
      throw new IllegalArgumentException(e);
    }
  }

  private static Text texts(Finding finding) {
    List<Text> texts = new ArrayList<>(List.of(finding.rule().title(), finding.message()));
    texts.addAll(finding.notes());
    texts.addAll(finding.remedies());
    finding.steps().forEach(step -> texts.addAll(List.of(step.meaning(), step.source())));
    return Text.join(" ", texts);
  }

  Verdict verdict() {
    return evaluation.verdict();
  }

  List<Finding> all(String rule) {
    return evaluation.findings().stream()
        .filter(finding -> finding.rule().id().equals(rule))
        .toList();
  }

  Finding scope() {
    return all("scope").get(0);
  }

  Finding item(String number) {
    return all("item-" + number).get(0);
  }

  Finding area(String storey, Direction direction) {
    return all("wall-area").stream()
        .filter(
            finding ->
                finding.storey().equals(Optional.of(storey))
                    && finding.direction().equals(Optional.of(direction)))
        .findFirst()
        .orElseThrow();
  }

  /** In %, along X. */
  double required(String storey) {
    return area(storey, Direction.X).comparison().orElseThrow().required();
  }

  /** Of the ground storey along X, in m². */
  double providedM2() {
    return area("P1", Direction.X).comparison().orElseThrow().provided() * factor("Ac") / 100;
  }

  /** A step of the ground storey's wall area along X. */
  double factor(String symbol) {
    return area("P1", Direction.X).steps().stream()
        .filter(step -> step.symbol().equals(symbol))
        .findFirst()
        .orElseThrow()
        .value();
  }

  static String notes(Finding finding) {
    return Text.join(" ", finding.notes()).in(Language.ENGLISH);
  }
}
