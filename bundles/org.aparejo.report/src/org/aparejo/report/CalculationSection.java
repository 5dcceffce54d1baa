package org.aparejo.report;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Step;
import org.aparejo.core.report.Document;
import org.aparejo.core.report.Report;
import org.aparejo.core.report.ReportSection;

/** Every finding with its steps, for a reader who asked for them. */
public final class CalculationSection implements ReportSection {
  @Override
  public void write(Evaluation evaluation, Report report, Document document) {
    if (!report.explain()) {
      return;
    }
    document.heading(Texts.of("heading.calculation"));
    for (Finding finding : evaluation.findings()) {
      List<Text> lines = new ArrayList<>();
      if (!finding.rule().clause().equals(Text.EMPTY)) {
        lines.add(finding.rule().clause());
      }
      for (Step step : finding.steps()) {
        lines.add(Texts.of("step", step.equation(), step.meaning(), step.source()));
      }
      lines.add(finding.message());
      document.entry(
          Text.join(": ", List.of(Titles.of(finding, evaluation), finding.verdict().label())),
          lines);
    }
  }
}
