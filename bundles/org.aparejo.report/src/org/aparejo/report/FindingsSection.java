package org.aparejo.report;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.report.Document;
import org.aparejo.core.report.Report;
import org.aparejo.core.report.ReportSection;

/** What fails, with its remedies; what is still open; and what must be said of the rest. */
public final class FindingsSection implements ReportSection {
  @Override
  public void write(Evaluation evaluation, Report report, Document document) {
    for (Verdict verdict :
        List.of(Verdict.ERROR, Verdict.OUT_OF_SCOPE, Verdict.FAIL, Verdict.OPEN)) {
      list(Texts.of("heading." + verdict.id()), evaluation.findings(verdict), evaluation, document);
    }
    List<Finding> remarked =
        evaluation.findings().stream()
            .filter(finding -> finding.verdict().isSatisfied() && !finding.notes().isEmpty())
            .toList();
    list(Texts.of("heading.notes"), remarked, evaluation, document);
  }

  private static void list(
      Text heading, List<Finding> findings, Evaluation evaluation, Document document) {
    if (!findings.isEmpty()) {
      document.heading(heading);
    }
    List<Text> remediesBefore = List.of();
    for (Finding finding : findings) {
      List<Text> lines = new ArrayList<>(List.of(finding.message()));
      finding.notes().stream().filter(note -> !note.equals(finding.message())).forEach(lines::add);
      if (finding.remedies().size() > 1 && finding.remedies().equals(remediesBefore)) {
        lines.add(Texts.of("remedy.same"));
      } else {
        finding.remedies().forEach(remedy -> lines.add(Texts.of("remedy", remedy)));
      }
      remediesBefore = finding.remedies();
      document.entry(Titles.of(finding, evaluation), lines);
    }
  }
}
