package org.aparejo.sdk;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.aparejo.base.text.Language;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Direction;

/**
 * Assertions on some findings, for any test framework. Each fails where there is no finding at all.
 */
public final class FindingsAssert {
  private final List<Finding> findings;
  private final String description;

  FindingsAssert(List<Finding> findings, String description) {
    this.findings = findings;
    this.description = description;
  }

  /** Narrows them to those of a rule. */
  public FindingsAssert of(String rule) {
    return narrowed(rule, finding -> finding.rule().id().equals(rule));
  }

  public FindingsAssert onStorey(String id) {
    return narrowed(id, finding -> finding.storey().equals(Optional.of(id)));
  }

  public FindingsAssert along(Direction direction) {
    return narrowed(
        direction.name(), finding -> finding.direction().equals(Optional.of(direction)));
  }

  /** Narrows them to those that name an element. */
  public FindingsAssert about(String element) {
    return narrowed(element, finding -> finding.elements().contains(element));
  }

  public FindingsAssert are(Verdict verdict) {
    return all("be " + verdict.id(), finding -> finding.verdict() == verdict);
  }

  public FindingsAssert provide(double value, double tolerance) {
    return all(
        "provide " + value,
        finding ->
            finding
                .comparison()
                .filter(figures -> Math.abs(figures.provided() - value) <= tolerance)
                .isPresent());
  }

  public FindingsAssert require(double value, double tolerance) {
    return all(
        "require " + value,
        finding ->
            finding
                .comparison()
                .filter(figures -> Math.abs(figures.required() - value) <= tolerance)
                .isPresent());
  }

  /** That no title, message or remedy shows a key that its catalog lacks, in either language. */
  public FindingsAssert areWorded() {
    return all(
        "have all their texts",
        finding ->
            Stream.concat(
                    Stream.of(finding.rule().title(), finding.message()),
                    finding.remedies().stream())
                .allMatch(
                    text ->
                        Language.ALL.stream()
                            .noneMatch(
                                language -> text.in(language).matches("(?s).*![\\w.]+!.*"))));
  }

  public List<Finding> findings() {
    return findings;
  }

  private FindingsAssert narrowed(String name, Predicate<Finding> wanted) {
    List<Finding> kept = findings.stream().filter(wanted).toList();
    if (kept.isEmpty()) {
      throw new AssertionError("No finding of " + description + " " + name + " among " + findings);
    }
    return new FindingsAssert(kept, description + " " + name);
  }

  private FindingsAssert all(String expected, Predicate<Finding> holds) {
    List<String> others =
        findings.stream()
            .filter(holds.negate())
            .map(finding -> finding + finding.comparison().map(figures -> " " + figures).orElse(""))
            .toList();
    if (!others.isEmpty()) {
      throw new AssertionError(
          "The findings of " + description + " should " + expected + ", but: " + others);
    }
    return this;
  }
}
