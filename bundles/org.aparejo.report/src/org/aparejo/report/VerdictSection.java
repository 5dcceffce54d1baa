package org.aparejo.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.aparejo.base.text.Text;
import org.aparejo.core.engine.SchemeName;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.report.Document;
import org.aparejo.core.report.Report;
import org.aparejo.core.report.ReportSection;
import org.aparejo.report.output.Grounds;

/** The house and its verdict. */
public final class VerdictSection implements ReportSection {
  @Override
  public void write(Evaluation evaluation, Report report, Document document) {
    Plan plan = evaluation.plan();
    Text verdict = language -> evaluation.verdict().label().in(language).toUpperCase(Locale.ROOT);
    List<Text> lines = new ArrayList<>();
    if (!plan.name().isEmpty()) {
      lines.add(Texts.of("house", plan.name()));
    }
    lines.add(
        SchemeName.withId(plan).map(name -> Texts.of("scheme", name)).orElse(Texts.of("asFound")));
    evaluation
        .methods()
        .forEach(method -> lines.add(Texts.of("method", method.id(), method.name())));
    lines.addAll(Grounds.counts(evaluation));
    document.entry(Texts.of("verdict", verdict, evaluation.tally()), lines);
  }
}
