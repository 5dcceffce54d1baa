package org.aparejo.works.design;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Step;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.works.Practice;

/**
 * One thing that a member must meet.
 *
 * @param what in a few words, such as "bending"
 * @param steps written only for the limit that governs its rule
 */
public record Limit(String element, Text what, Comparison figures, Supplier<List<Step>> steps) {
  static final Catalog TEXTS = new Catalog(Limit.class);

  /** The one with the least to spare, of a list that is not empty. */
  public static Limit governing(List<Limit> limits) {
    return Collections.min(limits, Comparator.comparingDouble(limit -> limit.figures.ratio()));
  }

  /** One finding for them all, with the governing one worked in full. The list is not empty. */
  public static Finding.Builder finding(Rule rule, List<Limit> limits) {
    Limit worst = governing(limits);
    List<String> all = elements(limits);
    List<String> failed = elements(limits.stream().filter(each -> !each.figures.isMet()).toList());
    Text message =
        TEXTS.text(
            failed.isEmpty() ? "met" : "unmet",
            Text.list(all),
            worst.element,
            worst.what,
            worst.figures.unit().of(worst.figures.provided()),
            worst.figures.unit().of(worst.figures.required()),
            Text.list(failed));
    return rule.finding(Verdict.of(failed.isEmpty()), message)
        .elements(failed.isEmpty() ? all : failed)
        .comparison(worst.figures)
        .steps(worst.steps.get());
  }

  /** The ids of their members, the one with the least to spare first. */
  public static List<String> elements(List<Limit> limits) {
    return limits.stream()
        .sorted(Comparator.comparingDouble(limit -> limit.figures.ratio()))
        .map(Limit::element)
        .distinct()
        .toList();
  }

  /** What a verdict takes on the engineer's word, where a higher figure is the more generous. */
  public static List<Text> ifAbove(Practice practice, Plan plan) {
    return practice.in(plan) > practice.usual() ? word(practice, plan) : List.of();
  }

  /** The same, where a lower figure is the more generous. */
  public static List<Text> ifBelow(Practice practice, Plan plan) {
    return practice.in(plan) < practice.usual() ? word(practice, plan) : List.of();
  }

  private static List<Text> word(Practice practice, Plan plan) {
    Unit unit = practice.parameter().unit();
    return List.of(
        TEXTS.text(
            "word",
            practice.parameter().label(),
            unit.of(practice.in(plan)),
            unit.of(practice.usual())));
  }
}
