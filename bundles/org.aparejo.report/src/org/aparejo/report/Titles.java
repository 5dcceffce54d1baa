package org.aparejo.report;

import java.util.List;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.report.output.Findings;

/** How sections name a finding. */
final class Titles {
  private Titles() {}

  private static boolean isOneOfSeveral(Finding finding, Evaluation evaluation) {
    return finding.storey().isPresent()
        && evaluation.findings().stream()
            .anyMatch(
                other ->
                    other != finding
                        && other.method().equals(finding.method())
                        && other.rule().id().equals(finding.rule().id()));
  }

  static Text of(Finding finding, Evaluation evaluation) {
    Text rule = Findings.title(finding, evaluation);
    return finding.direction().isEmpty()
            && finding.subject().isEmpty()
            && !isOneOfSeveral(finding, evaluation)
        ? rule
        : Text.join(", ", List.of(rule, finding.place()));
  }
}
