package org.aparejo.report.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.report.Dossier;
import org.aparejo.report.output.Findings;
import org.aparejo.report.pages.Pages;

/** Whether the house is one that its methods were made for, as found and after the works. */
public final class FeasibilitySection extends PaperSection {
  private static final String SCOPE = "scope";

  @Override
  void write(Dossier dossier, Pages pages) {
    List<List<Text>> rows = new ArrayList<>();
    if (dossier.plan().scheme().isPresent()) {
      rows.addAll(rows(dossier.asFound(), Texts.of("feasibility.found")));
    }
    rows.addAll(
        rows(
            dossier.evaluation(),
            Texts.of(
                dossier.plan().scheme().isPresent() ? "feasibility.after" : "feasibility.found")));
    if (!rows.isEmpty()) {
      pages.heading(Texts.of("feasibility"));
      pages.table(
          List.of(words("feasibility.state"), words("check"), words("verdict"), words("basis")),
          rows);
      if (dossier.evaluation().methods().stream()
          .anyMatch(method -> !method.questions().isEmpty())) {
        pages.paragraph(Texts.of("feasibility.site"));
      }
    }
  }

  private static List<List<Text>> rows(Evaluation evaluation, Text state) {
    return evaluation.findings().stream()
        .filter(
            finding ->
                finding.rule().id().equals(SCOPE) || finding.verdict() == Verdict.OUT_OF_SCOPE)
        .map(
            finding ->
                List.of(
                    state,
                    Text.join(
                        ", ",
                        Stream.of(Findings.title(finding, evaluation), finding.rule().clause())
                            .filter(text -> !text.equals(Text.EMPTY))
                            .toList()),
                    finding.verdict().label(),
                    Text.join(" ", Findings.account(finding))))
        .toList();
  }
}
