package org.aparejo.report.sections;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aparejo.base.text.Quantity;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Step;
import org.aparejo.core.report.Document;
import org.aparejo.report.output.Findings;
import org.aparejo.report.pages.Notation;
import org.aparejo.report.pages.Pages;

/** The steps of a rule in every storey and direction, side by side. */
final class StepTables {
  private static final int MOST_COLUMNS = 6;

  /** One of a numbered series, such as a pier's term in a sum. */
  private static final Pattern TERM = Pattern.compile("\\p{L}+[1-9]\\d{0,2}");

  private StepTables() {}

  static void write(List<Finding> findings, Finding worked, Pages pages) {
    for (int first = 0; first < findings.size(); first += MOST_COLUMNS) {
      writeFactors(findings.subList(first, Math.min(findings.size(), first + MOST_COLUMNS)), pages);
    }
    List<List<Text>> terms =
        findings.stream()
            .filter(finding -> finding != worked)
            .flatMap(
                finding ->
                    finding.steps().stream()
                        .filter(StepTables::isTerm)
                        .map(
                            step ->
                                List.of(
                                    finding.place(),
                                    new Notation(step.symbol()),
                                    step.meaning(),
                                    step.formula().symbolic(),
                                    step.formula().substituted(),
                                    step.resultText())))
            .toList();
    if (!terms.isEmpty()) {
      pages.table(
          List.of(
              PaperSection.words("place"),
              PaperSection.words("symbol"),
              PaperSection.words("meaning"),
              PaperSection.words("formula"),
              PaperSection.words("values"),
              PaperSection.figures("result")),
          terms);
    }
  }

  private static void writeFactors(List<Finding> findings, Pages pages) {
    List<String> symbols =
        findings.stream()
            .flatMap(finding -> finding.steps().stream())
            .filter(step -> !isTerm(step))
            .map(Step::symbol)
            .distinct()
            .toList();
    if (!symbols.isEmpty()) {
      pages.table(
          Stream.concat(
                  Stream.of(PaperSection.words("symbol")),
                  findings.stream().map(finding -> Document.TableColumn.figures(finding.place())))
              .toList(),
          symbols.stream()
              .map(
                  symbol ->
                      Stream.<Text>concat(
                              Stream.of(new Notation(symbol)),
                              findings.stream().map(finding -> values(finding, symbol)))
                          .toList())
              .toList());
    }
  }

  private static Text values(Finding finding, String symbol) {
    List<Quantity> values =
        finding.steps().stream()
            .filter(step -> step.symbol().equals(symbol))
            .map(Step::result)
            .distinct()
            .toList();
    return values.isEmpty() ? Findings.NONE : Text.join("; ", values);
  }

  private static boolean isTerm(Step step) {
    return TERM.matcher(step.symbol()).matches() && !step.formula().isNone();
  }
}
