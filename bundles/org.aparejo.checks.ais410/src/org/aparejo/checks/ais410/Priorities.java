package org.aparejo.checks.ais410;

import static org.aparejo.checks.ais410.Ais410.TEXTS;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.report.Document;
import org.aparejo.core.report.Report;
import org.aparejo.core.report.ReportSection;

/**
 * The order of partial works of Table 7.9-1, and the section that puts a house's failures in it.
 */
public final class Priorities implements ReportSection {
  /**
   * Damage, configuration, load transfer, and then strength and ductility. The hazards of the site
   * cannot be mended.
   */
  private static final List<List<String>> RULES =
      Stream.of(
              "item-3.1 item-0.3 item-3.9 item-3.10 item-3.11",
              "item-3.2 item-3.5 item-4.1 item-2.1 item-2.2 item-2.3",
              "item-3.3 item-2.4 item-3.4 item-3.8 item-3.7 item-1.6 item-4.2",
              "wall-area weight item-3.6 item-5.1 item-5.2 item-5.3")
          .map(ids -> List.of(ids.split(" ")))
          .toList();

  static List<String> beforeStrength() {
    return RULES.subList(0, RULES.size() - 1).stream().flatMap(List::stream).toList();
  }

  @Override
  public void write(Evaluation evaluation, Report report, Document document) {
    List<Finding> failures =
        evaluation.findings(Verdict.FAIL).stream()
            .filter(
                finding ->
                    evaluation.methods().stream()
                        .anyMatch(
                            method ->
                                method.id().equals(finding.method())
                                    && method.lineage().contains(Ais410.ID)))
            .toList();
    List<Text> groups = TEXTS.series("priority");
    List<List<Text>> rows = new ArrayList<>();
    for (int group = 0; group < RULES.size(); group++) {
      List<Text> titles =
          RULES.get(group).stream()
              .flatMap(
                  id ->
                      failures.stream()
                          .map(Finding::rule)
                          .filter(rule -> rule.id().equals(id))
                          .limit(1))
              .map(Rule::title)
              .toList();
      if (!titles.isEmpty()) {
        rows.add(List.of(groups.get(group), Text.join("; ", titles)));
      }
    }
    if (!rows.isEmpty()) {
      document.heading(TEXTS.text("order"));
      document.paragraph(TEXTS.text("order.hint"));
      rows.forEach(row -> document.entry(row.get(0), List.of(row.get(1))));
    }
  }
}
