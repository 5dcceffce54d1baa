package org.aparejo.methods.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.MethodInfo;
import org.aparejo.core.finding.Step;
import org.aparejo.core.finding.Verdict;
import org.aparejo.model.casa.House;
import org.aparejo.testing.SyntheticHouses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What an engineer signs must be true line by line, whatever the method. */
class ExplanationsTest {
  private final Set<String> faults = new TreeSet<>();

  private void read(String where, Text text) {
    for (Language language : Language.ALL) {
      String words = text.in(language);
      if (words.isBlank()
          || words.contains("null")
          || words.contains("{")
          || words.matches("(?s).*![\\w.]+!.*")) {
        faults.add(where + " reads '" + words + "'");
      }
    }
  }

  private void redo(Step step) {
    read(step.symbol(), step.meaning());
    read(step.symbol(), step.source());
    if (!step.formula().values().isEmpty()) {
      // CB is taken to two decimals, as the manual prints it.
      double slack =
          step.symbol().equals("CB") ? 0.005 : 1e-6 * Math.max(1, Math.abs(step.value()));
      if (!(Math.abs(Arithmetic.of(step.formula()) - step.value()) <= slack)) {
        faults.add(step.symbol() + " = " + step.formula().pattern() + " is not what it says");
      }
    }
  }

  private void audit(House house, String method) throws Exception {
    Set<Step> redone = new HashSet<>();
    for (Finding finding : Methods.findings(house, List.of(method))) {
      String rule = finding.method() + " " + finding.rule().id();
      List<Text> texts = new ArrayList<>(List.of(finding.rule().title(), finding.message()));
      texts.addAll(finding.remedies());
      texts.addAll(finding.notes());
      texts.addAll(finding.onWord());
      finding
          .readings()
          .forEach(
              reading ->
                  texts.addAll(List.of(reading.clause(), reading.choice(), reading.reason())));
      texts.forEach(text -> read(rule, text));
      finding.steps().stream().filter(redone::add).forEach(this::redo);
      boolean unmet = finding.comparison().filter(figures -> !figures.isMet()).isPresent();
      boolean mended = !finding.remedies().isEmpty() || !finding.fixes().isEmpty();
      if (finding.verdict() == Verdict.ERROR
          || (unmet || mended) && finding.verdict().isSatisfied()) {
        faults.add(rule + " is " + finding.verdict());
      }
    }
    assertThat(faults).isEmpty();
  }

  @Test
  void theCalculatorItself() {
    assertThat(Arithmetic.of(Formula.of("max(|{a} − 5|; 1)·√{b}/2² + 2^(1 + 2)", 2, 16)))
        .isEqualTo(11);
    assertThat(Arithmetic.of(Formula.of("2 & 3"))).isNaN();
  }

  static Stream<Arguments> everyMethodOnEveryHouse() {
    return Stream.of(
            "bogota-informal",
            "corner-lot",
            "popayan-confined",
            "confined-design",
            "sound-brick",
            "shaken")
        .flatMap(name -> Methods.ALL.stream().map(method -> Arguments.of(name, method)));
  }

  @ParameterizedTest
  @MethodSource("everyMethodOnEveryHouse")
  void theExamples(String name, String method) throws Exception {
    audit(Methods.house(name), method);
  }

  @Property(tries = 12, seed = "1")
  void syntheticHouses(@ForAll long seed) throws Exception {
    for (String method : Methods.ALL) {
      audit(SyntheticHouses.random(seed), method);
    }
  }

  @Test
  void eachMethodSaysWhatItIsAndWhereItDeparts() {
    for (String id : Methods.ALL) {
      MethodInfo method = Methods.ENGINE.method(id).orElseThrow();
      assertThat(List.of(method.notices(), method.departures(), method.questions()))
          .as(id)
          .noneMatch(List::isEmpty);
      Stream.of(List.of(method.name(), method.source()), method.notices(), method.departures())
          .flatMap(List::stream)
          .forEach(text -> read(id, text));
    }
    assertThat(faults).isEmpty();
  }
}
