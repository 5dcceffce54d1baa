package org.aparejo.checks.nsr10.common;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Step;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Level;

/**
 * Makes one finding of a rule's trials: the governing one worked in full, and a line for each
 * other.
 */
public final class Trials {
  private static final int MOST_SENTENCES = 4;
  private static final Comparator<Trial> WORST_FIRST =
      Comparator.comparing(Trial::isMet).thenComparingDouble(trial -> trial.comparison().ratio());

  private Trials() {}

  public static boolean areMet(List<Trial> trials) {
    return trials.stream().allMatch(Trial::isMet);
  }

  public static List<Trial> unmet(List<Trial> trials) {
    return trials.stream().filter(trial -> !trial.isMet()).toList();
  }

  public static List<String> elements(List<Trial> trials) {
    Set<String> ids = new LinkedHashSet<>();
    trials.forEach(trial -> ids.addAll(trial.elements()));
    return List.copyOf(ids);
  }

  /** There must be at least one trial. The first steps are those that all of them share. */
  public static Finding.Builder finding(
      Rule rule, Level level, List<Step> first, List<Trial> trials) {
    Trial worst = Collections.min(trials, WORST_FIRST);
    List<Step> steps = new ArrayList<>(first);
    steps.addAll(worst.basis());
    steps.add(worst.provided());
    steps.add(worst.required());
    for (Trial trial : trials) {
      if (trial != worst) {
        steps.add(trial.summary());
      }
    }
    List<Trial> told =
        worst.isMet() ? List.of(worst) : unmet(trials).stream().sorted(WORST_FIRST).toList();
    return rule.finding(Verdict.of(worst.isMet()), sentences(told))
        .storey(level.storey())
        .comparison(worst.comparison())
        .elements(elements(told))
        .steps(steps);
  }

  private static Text sentences(List<Trial> trials) {
    if (trials.size() == 1) {
      return trials.get(0).sentence();
    }
    List<Text> sentences =
        new ArrayList<>(trials.stream().limit(MOST_SENTENCES).map(Trial::sentence).toList());
    if (trials.size() > MOST_SENTENCES) {
      sentences.add(Texts.of("more", trials.size() - MOST_SENTENCES));
    }
    return Text.join(" ", sentences);
  }
}
