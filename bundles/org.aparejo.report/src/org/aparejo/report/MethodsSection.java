package org.aparejo.report;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.MethodInfo;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.report.Document;
import org.aparejo.core.report.Report;
import org.aparejo.core.report.ReportSection;
import org.aparejo.report.output.Grounds;

/** The source of each method, and what it wants its readers told. */
public final class MethodsSection implements ReportSection {
  @Override
  public void write(Evaluation evaluation, Report report, Document document) {
    if (!evaluation.methods().isEmpty()) {
      document.heading(Texts.of("heading.methods"));
    }
    for (MethodInfo method : evaluation.methods()) {
      List<Text> lines = new ArrayList<>(List.of(method.source()));
      lines.addAll(method.notices());
      document.entry(Texts.of("version", method.id(), method.version()), lines);
    }
    if (evaluation.plan().scheme().isPresent()) {
      Grounds.inferredLot(evaluation.plan()).ifPresent(document::paragraph);
    }
    document.paragraph(bundles(evaluation));
  }

  /** Those that gave the findings, with their versions. */
  public static Text bundles(Evaluation evaluation) {
    return Texts.of(
        "bundles",
        Text.list(
            evaluation.bundles().stream()
                .map(name -> (name + " " + Contributions.versionOf(name).orElse("")).strip())
                .toList()));
  }
}
