package org.aparejo.methods.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Fix;
import org.aparejo.core.finding.Reading;
import org.aparejo.core.finding.Step;
import org.aparejo.core.finding.Verdict;

/** Assertions on the findings of one rule. Most are about the first of the worst. */
record Said(List<Finding> all) {
  Finding finding() {
    assertThat(all).isNotEmpty();
    return all.stream()
        .reduce((one, other) -> other.verdict().compareTo(one.verdict()) > 0 ? other : one)
        .orElseThrow();
  }

  Said is(Verdict verdict) {
    assertThat(finding().verdict()).as("%s", finding()).isEqualTo(verdict);
    if (verdict.isSatisfied()) {
      assertThat(finding().remedies()).isEmpty();
      offersNothing();
    }
    return this;
  }

  Said counts(int findings) {
    assertThat(all).hasSize(findings);
    return this;
  }

  Said figures(double provided, double required) {
    Comparison figures = finding().comparison().orElseThrow();
    assertThat(figures.required()).isCloseTo(required, withinPercentage(0.01));
    return provides(provided);
  }

  Said provides(double provided) {
    assertThat(finding().comparison().orElseThrow().provided())
        .isCloseTo(provided, within(1e-9 + 1e-4 * provided));
    return this;
  }

  /** All the steps with this symbol, in order. */
  Said steps(String symbol, double... values) {
    assertClose(stepsOf(symbol).map(Step::value).toList(), values);
    return this;
  }

  /** What goes into the first step with this symbol. */
  Said takes(String symbol, double... values) {
    assertClose(stepsOf(symbol).findFirst().orElseThrow().formula().values(), values);
    return this;
  }

  Said says(String... phrases) {
    assertThat(words()).contains(phrases);
    return this;
  }

  Said omits(String... phrases) {
    assertThat(words()).doesNotContain(phrases);
    return this;
  }

  /** Its whole message. */
  Said reads(String message) {
    assertThat(finding().message().in(Language.ENGLISH)).isEqualTo(message);
    return this;
  }

  Said names(String... ids) {
    assertThat(finding().elements()).containsExactlyInAnyOrder(ids);
    return this;
  }

  Said marks(int piers) {
    assertThat(finding().piers()).hasSize(piers);
    return this;
  }

  Said offers(Fix.Kind kind, double amount, String... ids) {
    assertThat(fix(kind).elements()).containsExactlyInAnyOrder(ids);
    assertThat(fix(kind).amount()).isEqualTo(amount);
    return this;
  }

  /**
   * All its defects, each as its kind, storey, elements, direction, line and amount, without what
   * it lacks.
   */
  Said blames(String... defects) {
    assertThat(finding().defects())
        .map(Said::told)
        .as("%s", finding())
        .containsExactlyInAnyOrder(defects);
    return this;
  }

  /** The ids of all its readings. */
  Said restsOn(String... readings) {
    assertThat(finding().readings()).map(Reading::id).containsExactlyInAnyOrder(readings);
    return this;
  }

  Said takesOnWord(int things) {
    assertThat(finding().onWord()).hasSize(things);
    return this;
  }

  private static String told(Defect defect) {
    List<String> parts = new ArrayList<>(List.of(defect.kind(), defect.storey()));
    parts.addAll(defect.elements());
    defect.direction().ifPresent(direction -> parts.add(direction.name()));
    defect.line().ifPresent(line -> parts.add(told(line.from()) + ">" + told(line.to())));
    parts.add(defect.amountM() == 0 ? "" : told(defect.amountM()));
    parts.removeIf(String::isEmpty);
    return String.join(" ", parts);
  }

  private static String told(Point point) {
    return told(point.x()) + "," + told(point.y());
  }

  private static String told(double metres) {
    return Double.toString(Math.round(metres * 1e4) / 1e4).replaceFirst("[.]0$", "");
  }

  Said offersNothing() {
    assertThat(finding().fixes()).isEmpty();
    return this;
  }

  Fix fix(Fix.Kind kind) {
    assertThat(finding().fixes()).map(Fix::kind).as("%s", finding()).containsOnlyOnce(kind);
    return finding().fixes().stream().filter(fix -> fix.kind() == kind).findFirst().orElseThrow();
  }

  private Stream<Step> stepsOf(String symbol) {
    return finding().steps().stream().filter(step -> step.symbol().equals(symbol));
  }

  private static void assertClose(List<Double> found, double... expected) {
    assertThat(found).hasSize(expected.length);
    for (int i = 0; i < expected.length; i++) {
      assertThat(found.get(i)).isCloseTo(expected[i], within(1e-9 + 1e-4 * Math.abs(expected[i])));
    }
  }

  private String words() {
    Finding finding = finding();
    List<Text> texts = new ArrayList<>(List.of(finding.message(), finding.rule().clause()));
    texts.addAll(finding.notes());
    texts.addAll(finding.remedies());
    finding.piers().forEach(mark -> texts.add(mark.remark()));
    finding
        .steps()
        .forEach(step -> texts.addAll(List.of(step.equation(), step.meaning(), step.source())));
    return Text.join("\n", texts).in(Language.ENGLISH).replace('\u00a0', ' ');
  }
}
