package org.aparejo.report;

import java.util.List;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Reading;
import org.aparejo.core.report.Document;
import org.aparejo.core.report.Report;
import org.aparejo.core.report.ReportSection;
import org.aparejo.report.output.Grounds;

/**
 * The readings that the findings rest on, how to accept those that await, and what is taken on the
 * engineer's word.
 */
public final class GroundsSection implements ReportSection {
  @Override
  public void write(Evaluation evaluation, Report report, Document document) {
    if (!evaluation.readings().isEmpty()) {
      document.heading(Texts.of("heading.readings"));
    }
    for (Reading reading : evaluation.readings()) {
      Grounds.Standing standing = Grounds.Standing.of(reading, evaluation.plan());
      document.entry(
          Texts.of("reading", reading.clause(), standing.label()),
          report.explain() || standing == Grounds.Standing.AWAITING
              ? List.of(reading.choice(), reading.reason())
              : List.of(reading.choice()));
    }
    Grounds.howToAccept(evaluation).ifPresent(document::paragraph);
    List<Text> onWord = Grounds.onWord(evaluation);
    if (!onWord.isEmpty()) {
      document.heading(Texts.of("heading.onWord"));
      onWord.forEach(document::paragraph);
    }
  }
}
