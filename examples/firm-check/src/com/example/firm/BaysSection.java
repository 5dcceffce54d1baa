package com.example.firm;

import static com.example.firm.FirmMethod.TEXTS;

import java.util.List;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.report.Document;
import org.aparejo.core.report.Report;
import org.aparejo.core.report.ReportSection;

/** A table of the bays. It shows the findings' own figures, and works none out again. */
public final class BaysSection implements ReportSection {
  @Override
  public void write(Evaluation evaluation, Report report, Document document) {
    document.heading(TEXTS.text("section"));
    document.table(
        List.of(
            Document.TableColumn.words(TEXTS.text("wall")),
            Document.TableColumn.words(TEXTS.text("ratio"))),
        evaluation.findings().stream()
            .filter(
                finding -> finding.rule().id().equals("free-length") && !finding.steps().isEmpty())
            .map(finding -> List.of(finding.place(), finding.steps().get(0).equation()))
            .toList());
  }
}
