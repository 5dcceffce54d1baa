package org.aparejo.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.report.Document;
import org.aparejo.core.report.Report;
import org.aparejo.core.report.ReportSection;
import org.aparejo.core.summary.FactorTable;

/**
 * Sets the methods' wall areas side by side, where several ran. What is the same in all of them is
 * left out.
 */
public final class FactorsSection implements ReportSection {
  @Override
  public void write(Evaluation evaluation, Report report, Document document) {
    List<FactorTable> tables = FactorTable.of(evaluation.findings());
    if (!tables.isEmpty()) {
      document.heading(Texts.of("factors"));
      document.paragraph(Texts.of("factors.hint"));
    }
    for (FactorTable table : tables) {
      List<Document.TableColumn> columns =
          new ArrayList<>(
              List.of(
                  Document.TableColumn.words(table.place()),
                  Document.TableColumn.words(Text.EMPTY)));
      table
          .findings()
          .forEach(
              finding ->
                  columns.add(Document.TableColumn.figures(Text.verbatim(finding.method()))));
      List<List<Text>> rows = new ArrayList<>();
      for (FactorTable.Row row : table.rows()) {
        if (row.differs()) {
          rows.add(
              cells(
                  Text.verbatim(row.step().symbol()),
                  row.step().meaning(),
                  row.values().stream()
                      .map(
                          value ->
                              value.<Text>map(quantity -> quantity).orElse(Text.verbatim("–")))));
        }
      }
      rows.add(
          cells(
              Text.EMPTY,
              Text.EMPTY,
              table.findings().stream().map(finding -> finding.verdict().label())));
      document.table(columns, rows);
    }
  }

  private static List<Text> cells(Text symbol, Text meaning, Stream<Text> values) {
    return Stream.concat(Stream.of(symbol, meaning), values).toList();
  }
}
