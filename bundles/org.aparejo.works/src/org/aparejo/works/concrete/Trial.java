package org.aparejo.works.concrete;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Step;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.PlanStorey;

/**
 * One comparison on one member. A storey's trials of a rule make one finding.
 *
 * @param what is compared, such as "bending"
 * @param steps are worked out only for the trial that governs
 * @param defects what a work could mend, should it fail
 */
public record Trial(
    String element,
    Text what,
    Comparison comparison,
    Supplier<List<Step>> steps,
    List<Defect> defects) {

  /** With {@code ID.title} and {@code ID.weakness} among the texts. */
  public static Rule rule(Catalog texts, String id, String clause) {
    return new Rule(
        id, texts.text(id + ".title"), Text.verbatim(clause), texts.text(id + ".weakness"));
  }

  /** The worst trial in full, with every member named. Empty where there is nothing to try. */
  public static Optional<Finding.Builder> finding(
      Rule rule, PlanStorey storey, List<Trial> trials) {
    List<Trial> failed = trials.stream().filter(trial -> !trial.comparison.isMet()).toList();
    return (failed.isEmpty() ? trials : failed)
        .stream()
            .min(Comparator.comparingDouble(trial -> trial.comparison.ratio()))
            .map(
                worst ->
                    rule.finding(
                            Verdict.of(failed.isEmpty()),
                            Rebar.TEXTS.text(
                                failed.isEmpty() ? "trial.pass" : "trial.fail",
                                Text.list(names(trials.stream())),
                                worst.element,
                                worst.what,
                                worst.comparison.unit().of(worst.comparison.provided()),
                                worst.comparison.unit().of(worst.comparison.required()),
                                Text.list(names(failed.stream()))))
                        .storey(storey.id())
                        .elements(
                            names(
                                Stream.concat(
                                    Stream.of(worst),
                                    (failed.isEmpty() ? trials : failed).stream())))
                        .comparison(worst.comparison)
                        .steps(worst.steps.get())
                        .defects(
                            failed.stream()
                                .flatMap(trial -> trial.defects.stream())
                                .distinct()
                                .toList()));
  }

  private static List<String> names(Stream<Trial> trials) {
    return trials.map(Trial::element).distinct().toList();
  }
}
