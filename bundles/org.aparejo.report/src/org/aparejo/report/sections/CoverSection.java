package org.aparejo.report.sections;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Reading;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.report.Dossier;
import org.aparejo.report.output.Findings;
import org.aparejo.report.output.Grounds;
import org.aparejo.report.output.Publisher;
import org.aparejo.report.pages.Heads;
import org.aparejo.report.pages.Pages;

/** The first page: the verdict, what is still open, and what to do. */
public final class CoverSection extends PaperSection {
  /** More would push the verdict's page over. */
  private static final int MOST_ACTIONS = 6;

  private static final int MOST_ROWS = 12;

  @Override
  void write(Dossier dossier, Pages pages) {
    Evaluation evaluation = dossier.evaluation();
    pages.title(Texts.of("cover.title"), Text.verbatim(dossier.plan().name()));
    List<Text> lines =
        new ArrayList<>(
            List.of(Texts.of("cover.tally", Heads.state(dossier.plan()), evaluation.tally())));
    evaluation
        .methods()
        .forEach(method -> lines.add(Texts.of("cover.method", method.name(), method.id())));
    int open = evaluation.findings(Verdict.OPEN).size();
    if (open > 0) {
      lines.add(Texts.of("cover.open", open));
    }
    lines.addAll(Grounds.counts(evaluation));
    pages.banner(
        evaluation.verdict(),
        language -> evaluation.verdict().label().in(language).toUpperCase(Locale.ROOT),
        lines);
    pages.facts(
        Heads.identification(dossier.identification()).stream()
            .filter(fact -> !fact.value().equals(Text.EMPTY))
            .toList());
    writeFigures(evaluation, pages);
    pages.subheading(Texts.of("cover.grounds"));
    pages.bullets(grounds(evaluation));
    writeOnWord(evaluation, pages);
    pages.subheading(Texts.of("cover.actions"));
    pages.bullets(actions(dossier));
    Findings.distinct(
            evaluation.methods().stream()
                .flatMap(method -> ReadingsSection.cautions(method).stream()))
        .forEach(pages::paragraph);
    pages.contents();
  }

  private static List<Text> grounds(Evaluation evaluation) {
    List<Finding> met = evaluation.findings(Verdict.PASS);
    long answered = met.stream().filter(finding -> isAnswered(finding, evaluation)).count();
    List<Text> lines =
        new ArrayList<>(List.of(Texts.of("cover.met", met.size() - answered, answered)));
    List<Text> accepted =
        evaluation.readings().stream()
            .filter(
                reading ->
                    Grounds.Standing.of(reading, evaluation.plan()) == Grounds.Standing.ACCEPTED)
            .map(Reading::clause)
            .toList();
    if (!accepted.isEmpty()) {
      lines.add(Texts.of("cover.accepted", Text.join("; ", accepted)));
    }
    lines.add(Texts.of("cover.sources", Texts.of("readings")));
    return lines;
  }

  /** An item may take its answer from another checklist, so one with no sums counts as answered. */
  private static boolean isAnswered(Finding finding, Evaluation evaluation) {
    return Stream.concat(
            finding.question().stream(),
            evaluation.methods().stream()
                .filter(method -> method.id().equals(finding.method()))
                .flatMap(method -> method.questions().stream())
                .filter(question -> question.rule().id().equals(finding.rule().id())))
        .anyMatch(
            question ->
                !question.computed()
                    || finding.steps().isEmpty()
                    || evaluation.plan().answer(question.checklist(), question.item()).isPresent());
  }

  private static void writeOnWord(Evaluation evaluation, Pages pages) {
    List<Text> taken = Grounds.onWord(evaluation);
    if (!taken.isEmpty()) {
      pages.subheading(Texts.of("cover.onWord"));
      pages.bullets(taken);
    }
  }

  private static void writeFigures(Evaluation evaluation, Pages pages) {
    List<Finding> all =
        evaluation.findings().stream().filter(finding -> finding.direction().isPresent()).toList();
    List<Finding> shown =
        all.size() <= MOST_ROWS
            ? all
            : Findings.byRule(all).stream().map(Findings::governing).toList();
    if (!shown.isEmpty()) {
      pages.table(
          List.of(
              words("check"),
              words("place"),
              figures("provided"),
              figures("required"),
              figures("ratio"),
              words("verdict")),
          shown.stream()
              .map(
                  finding ->
                      Stream.of(
                              List.of(Findings.title(finding, evaluation), finding.place()),
                              Findings.figures(finding),
                              List.of(finding.verdict().label()))
                          .flatMap(List::stream)
                          .toList())
              .toList());
    }
  }

  private static List<Text> actions(Dossier dossier) {
    Evaluation evaluation = dossier.evaluation();
    List<Text> actions = new ArrayList<>();
    Publisher.bill(dossier)
        .ifPresent(
            bill ->
                actions.add(
                    Texts.of(
                        evaluation.verdict() == Verdict.PASS || evaluation.verdict() == Verdict.OPEN
                            ? "cover.build"
                            : "cover.short",
                        bill.cost())));
    List<Finding> worst =
        Findings.byRule(evaluation.findings()).stream()
            .map(Findings::governing)
            .filter(finding -> finding.verdict().compareTo(Verdict.OPEN) > 0)
            .sorted(Comparator.comparing(Finding::verdict).reversed())
            .toList();
    worst.stream()
        .limit(MOST_ACTIONS)
        .forEach(
            finding ->
                actions.add(
                    Texts.of(
                        "cover.action",
                        Findings.title(finding, evaluation),
                        finding.verdict().label(),
                        finding.remedies().stream().findFirst().orElse(finding.message()))));
    if (worst.size() > MOST_ACTIONS) {
      actions.add(Texts.of("cover.more", worst.size() - MOST_ACTIONS));
    }
    if (!evaluation.findings(Verdict.OPEN).isEmpty()) {
      actions.add(Texts.of("cover.close"));
    }
    return actions.isEmpty()
        ? List.of(Texts.of(evaluation.verdict() == Verdict.PASS ? "cover.nothing" : "cover.close"))
        : actions;
  }
}
