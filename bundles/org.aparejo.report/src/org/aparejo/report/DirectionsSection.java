package org.aparejo.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.report.Document;
import org.aparejo.core.report.Report;
import org.aparejo.core.report.ReportSection;

/** A table for each rule that has figures by storey and direction, such as the wall area. */
public final class DirectionsSection implements ReportSection {
  private static final List<Document.TableColumn> COLUMNS =
      List.of(
          new Document.TableColumn(Texts.of("column.storey"), false),
          new Document.TableColumn(Texts.of("column.direction"), false),
          new Document.TableColumn(Texts.of("column.provided"), true),
          new Document.TableColumn(Texts.of("column.required"), true),
          new Document.TableColumn(Texts.of("column.ratio"), true),
          new Document.TableColumn(Texts.of("column.verdict"), false));

  @Override
  public void write(Evaluation evaluation, Report report, Document document) {
    Map<List<String>, List<Finding>> byRule = new LinkedHashMap<>();
    for (Finding finding : evaluation.findings()) {
      if (finding.direction().isPresent()) {
        byRule
            .computeIfAbsent(
                List.of(finding.method(), finding.rule().id()), rule -> new ArrayList<>())
            .add(finding);
      }
    }
    for (List<Finding> findings : byRule.values()) {
      document.heading(Titles.ofRule(findings.get(0), evaluation));
      document.table(COLUMNS, findings.stream().map(DirectionsSection::row).toList());
    }
  }

  private static List<Text> row(Finding finding) {
    Text none = Text.verbatim("–");
    Optional<Comparison> figures = finding.comparison();
    String storey = finding.storey().orElse("");
    return List.of(
        Text.verbatim(
            finding.elements().isEmpty()
                ? storey
                : storey + " (" + finding.elements().get(0) + ")"),
        Text.verbatim(finding.direction().orElseThrow().name()),
        figures.map(each -> figure(each.provided(), each.unit())).orElse(none),
        figures.map(each -> figure(each.required(), each.unit())).orElse(none),
        figures.map(Comparison::ratioText).orElse(none),
        finding.verdict().label());
  }

  private static Text figure(double value, Unit unit) {
    return Text.join(
        " ",
        List.of(Numbers.fixed(value, Math.abs(value) < 1 ? 3 : 2), Text.verbatim(unit.symbol())));
  }
}
