package org.aparejo.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.report.Document;
import org.aparejo.core.report.Report;
import org.aparejo.core.report.ReportSection;
import org.aparejo.report.output.Findings;

/** A table for each rule that has figures by storey and direction, such as the wall area. */
public final class DirectionsSection implements ReportSection {
  private static final List<Document.TableColumn> COLUMNS =
      Stream.of("storey", "direction", "provided", "required", "ratio", "verdict")
          .map(
              key ->
                  new Document.TableColumn(
                      Texts.of("column." + key),
                      Set.of("provided", "required", "ratio").contains(key)))
          .toList();

  @Override
  public void write(Evaluation evaluation, Report report, Document document) {
    for (List<Finding> findings :
        Findings.byRule(
            evaluation.findings().stream()
                .filter(finding -> finding.direction().isPresent())
                .toList())) {
      document.heading(Findings.title(findings.get(0), evaluation));
      document.table(COLUMNS, findings.stream().map(DirectionsSection::row).toList());
    }
  }

  private static List<Text> row(Finding finding) {
    String storey = finding.storey().orElse("");
    List<Text> cells = new ArrayList<>();
    cells.add(
        Text.verbatim(
            finding.elements().isEmpty()
                ? storey
                : storey + " (" + finding.elements().get(0) + ")"));
    cells.add(Text.verbatim(finding.direction().orElseThrow().name()));
    cells.addAll(Findings.figures(finding));
    cells.add(finding.verdict().label());
    return cells;
  }
}
