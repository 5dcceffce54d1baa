package org.aparejo.works.design;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Quantity;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.works.Practice;
import org.aparejo.works.concrete.Trial;

/** Small helps with a design's trials. */
public final class Trials {
  static final Catalog TEXTS = new Catalog(Trials.class);

  private Trials() {}

  /** One that no other kind of work could mend. */
  public static Trial atLeast(
      String element, Text what, Quantity has, double needs, Supplier<List<Step>> steps) {
    return new Trial(
        element, what, Comparison.atLeast(has.value(), needs, has.unit()), steps, List.of());
  }

  /** The one with the least to spare, of a list that is not empty. */
  public static Trial governing(List<Trial> trials) {
    return Collections.min(trials, Comparator.comparingDouble(trial -> trial.comparison().ratio()));
  }

  public static boolean areMet(List<Trial> trials) {
    return trials.stream().allMatch(trial -> trial.comparison().isMet());
  }

  /** With the remedy if any of them fails. Empty where there are none. */
  public static Optional<Finding.Builder> finding(
      Rule rule, PlanStorey storey, List<Trial> trials, Text remedy) {
    return Trial.finding(rule, storey, trials)
        .map(finding -> finding.remedies(areMet(trials) ? List.of() : List.of(remedy)));
  }

  /** The ids of their members, the one with the least to spare first. */
  public static List<String> elements(List<Trial> trials) {
    return trials.stream()
        .sorted(Comparator.comparingDouble(trial -> trial.comparison().ratio()))
        .map(Trial::element)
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
