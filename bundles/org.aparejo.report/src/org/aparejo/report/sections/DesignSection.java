package org.aparejo.report.sections;

import java.util.List;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.report.Dossier;
import org.aparejo.core.works.WorkKind;
import org.aparejo.core.works.WorkKinds;
import org.aparejo.drawing.set.Givens;
import org.aparejo.report.output.Findings;
import org.aparejo.report.output.Publisher;
import org.aparejo.report.pages.Pages;

/** The design checks of a scheme's works, and the figures of practice that they take. */
public final class DesignSection extends PaperSection {
  @Override
  void write(Dossier dossier, Pages pages) {
    Evaluation evaluation = dossier.evaluation();
    List<Finding> designed =
        evaluation.findings().stream().filter(finding -> finding.workKind().isPresent()).toList();
    if (designed.isEmpty()) {
      return;
    }
    pages.heading(Texts.of("design"));
    pages.paragraph(Texts.of("design.how"));
    Findings.byRule(designed)
        .forEach(findings -> ChecksSection.writeRule(findings, evaluation, pages));
    writePractice(dossier, pages);
  }

  private static void writePractice(Dossier dossier, Pages pages) {
    WorkKinds kinds = Publisher.kinds(dossier);
    Plan plan = dossier.plan();
    List<List<Text>> rows =
        Mendings.kindsUsed(dossier).stream()
            .flatMap(id -> kinds.ask(id, WorkKind::practices).stream())
            .distinct()
            .filter(practice -> Givens.takes(plan, practice))
            .map(
                practice ->
                    List.of(
                        practice.parameter().label(),
                        practice.parameter().unit().of(practice.in(plan)),
                        practice.source(plan)))
            .toList();
    if (!rows.isEmpty()) {
      pages.subheading(Texts.of("practice"));
      pages.table(
          List.of(words("practice.figure"), figures("result"), words("practice.source")), rows);
    }
  }
}
