package org.aparejo.report.sections;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.report.Dossier;
import org.aparejo.report.output.Findings;
import org.aparejo.report.pages.Pages;

/** Each rule of any method: the case that governs worked in full, and the rest in a table. */
public final class ChecksSection extends PaperSection {
  @Override
  void write(Dossier dossier, Pages pages) {
    Evaluation evaluation = dossier.evaluation();
    Set<List<String>> asked =
        evaluation.methods().stream()
            .flatMap(
                method ->
                    method.questions().stream()
                        .map(question -> List.of(method.id(), question.rule().id())))
            .collect(Collectors.toSet());
    pages.heading(Texts.of(dossier.plan().scheme().isPresent() ? "checks.after" : "checks"));
    pages.paragraph(Texts.of("checks.how"));
    for (List<Finding> findings :
        Findings.byRule(
            evaluation.findings().stream()
                .filter(finding -> finding.workKind().isEmpty())
                .toList())) {
      Finding worst = Findings.governing(findings);
      boolean listed = asked.contains(List.of(worst.method(), worst.rule().id()));
      if (!listed || !worst.steps().isEmpty() || worst.verdict().compareTo(Verdict.OPEN) > 0) {
        writeRule(findings, evaluation, pages);
      }
    }
  }

  static void writeRule(List<Finding> findings, Evaluation evaluation, Pages pages) {
    Finding worst = Findings.governing(findings);
    pages.subheading(
        Text.join(": ", List.of(Findings.title(worst, evaluation), worst.verdict().label())));
    work(worst, pages);
    tabulate(findings, worst, pages);
  }

  private static void work(Finding finding, Pages pages) {
    pages.paragraph(
        Text.join(
            " ",
            Stream.concat(
                    Stream.of(finding.rule().clause(), finding.place())
                        .filter(text -> !text.equals(Text.EMPTY))
                        .map(text -> Texts.of("sentence", text)),
                    Findings.account(finding).stream())
                .toList()));
    pages.steps(finding.steps());
    finding.plot().ifPresent(pages::plot);
    if (!finding.remedies().isEmpty() && !finding.verdict().isSatisfied()) {
      pages.entry(Texts.of("remedies"), finding.remedies());
    }
  }

  private static void tabulate(List<Finding> findings, Finding worked, Pages pages) {
    if (findings.size() == 1 && worked.comparison().isEmpty()) {
      return;
    }
    if (findings.size() > 2
        && findings.stream()
            .allMatch(
                finding ->
                    finding.subject().isPresent()
                        && finding.comparison().isPresent()
                        && finding.verdict() == Verdict.PASS
                        && finding.notes().isEmpty())) {
      pages.table(
          Collections.nCopies(
                  2,
                  List.of(
                      words("place"), figures("provided"), figures("required"), figures("ratio")))
              .stream()
              .flatMap(List::stream)
              .toList(),
          twoUp(findings));
      return;
    }
    pages.table(
        List.of(
            words("place"),
            figures("provided"),
            figures("required"),
            figures("ratio"),
            words("verdict"),
            words("remarks")),
        findings.stream().map(finding -> row(finding, worked)).toList());
    if (findings.size() > 1
        && findings.stream().allMatch(finding -> finding.direction().isPresent())) {
      StepTables.write(findings, worked, pages);
    }
  }

  /** Two findings to a row, since a strength design has hundreds that pass. */
  private static List<List<Text>> twoUp(List<Finding> findings) {
    int rows = (findings.size() + 1) / 2;
    IntFunction<List<Text>> cells =
        i ->
            i < findings.size()
                ? Stream.concat(
                        Stream.of(findings.get(i).place()),
                        Findings.figures(findings.get(i)).stream())
                    .toList()
                : Collections.nCopies(4, Text.EMPTY);
    return IntStream.range(0, rows)
        .mapToObj(
            i -> Stream.concat(cells.apply(i).stream(), cells.apply(i + rows).stream()).toList())
        .toList();
  }

  private static List<Text> row(Finding finding, Finding worked) {
    // A comparison that settles the verdict needs no words, and nor does what was said above.
    boolean plain =
        finding
            .comparison()
            .filter(figures -> Verdict.of(figures.isMet()) == finding.verdict())
            .isPresent();
    List<Text> remarks =
        (plain ? finding.notes() : Findings.account(finding))
            .stream().filter(text -> !Findings.account(worked).contains(text)).toList();
    return Stream.of(
            List.of(finding.place()),
            Findings.figures(finding),
            List.of(finding.verdict().label(), Text.join(" ", remarks)))
        .flatMap(List::stream)
        .toList();
  }
}
