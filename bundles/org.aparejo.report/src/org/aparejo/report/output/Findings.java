package org.aparejo.report.output;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;

/** Groups findings and words them, in the same way in every document. */
public final class Findings {
  public static final Text NONE = Text.verbatim("–");

  private Findings() {}

  /** By method and rule, in the order in which they were found. */
  public static List<List<Finding>> byRule(List<Finding> findings) {
    return List.copyOf(
        findings.stream()
            .collect(
                Collectors.groupingBy(
                    finding -> List.of(finding.method(), finding.rule().id()),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values());
  }

  /** The one with the worst verdict, and among those the least margin. */
  public static Finding governing(List<Finding> ofOneRule) {
    return Collections.min(
        ofOneRule,
        Comparator.comparing(Finding::verdict, Comparator.reverseOrder())
            .thenComparingDouble(
                finding -> finding.comparison().map(Comparison::ratio).orElse(Double.MAX_VALUE)));
  }

  /** Of its rule; with its method, where several ran. */
  public static Text title(Finding finding, Evaluation evaluation) {
    Text title = finding.rule().title();
    return evaluation.hasSeveralMethods()
        ? Text.join(" ", List.of(title, Text.verbatim("[" + finding.method() + "]")))
        : title;
  }

  /** What it has, what it needs and their ratio. */
  public static List<Text> figures(Finding finding) {
    return finding
        .comparison()
        .map(
            each ->
                List.of(
                    figure(each.provided(), each.unit()),
                    figure(each.required(), each.unit()),
                    each.ratioText()))
        .orElse(List.of(NONE, NONE, NONE));
  }

  /** Its message, and then each note that says something else. */
  public static List<Text> account(Finding finding) {
    return Stream.concat(Stream.of(finding.message()), finding.notes().stream())
        .distinct()
        .toList();
  }

  /** Each once, by its words. */
  public static List<Text> distinct(Stream<Text> texts) {
    Set<String> seen = new HashSet<>();
    return texts.filter(text -> seen.add(text.in(Language.ENGLISH))).toList();
  }

  private static Text figure(double value, Unit unit) {
    return language ->
        (unit.of(value).fixed(Math.abs(value) < 1 ? 3 : 2).in(language)
                + " "
                + unit.shown().in(language))
            .strip();
  }
}
