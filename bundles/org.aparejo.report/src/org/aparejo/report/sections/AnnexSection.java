package org.aparejo.report.sections;

import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.report.Document;
import org.aparejo.core.report.Report;
import org.aparejo.core.report.ReportSection;

/** The studies that go with a document. */
public final class AnnexSection implements ReportSection {
  @Override
  public void write(Evaluation evaluation, Report report, Document document) {
    report
        .printing()
        .ifPresent(printing -> printing.annexes().forEach(annex -> annex.accept(document)));
  }
}
