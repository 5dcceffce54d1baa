package org.aparejo.report.sections;

import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.report.Dossier;
import org.aparejo.core.report.Identification;
import org.aparejo.report.MethodsSection;
import org.aparejo.report.output.Findings;
import org.aparejo.report.output.Grounds;
import org.aparejo.report.pages.Heads;
import org.aparejo.report.pages.Pages;

/** What the report rests on, what it leaves open, and who answers for it. */
public final class ClosingSection extends PaperSection {
  @Override
  void write(Dossier dossier, Pages pages) {
    Evaluation evaluation = dossier.evaluation();
    pages.heading(Texts.of("assumptions"));
    pages.bullets(
        Findings.distinct(
            Stream.of(
                    Texts.series("assumption").stream(),
                    Grounds.inferredLot(dossier.plan()).stream(),
                    evaluation.methods().stream()
                        .flatMap(method -> ReadingsSection.cautions(method).stream()))
                .flatMap(texts -> texts)));
    pages.paragraph(MethodsSection.bundles(evaluation));
    pages.heading(Texts.of("open"));
    List<List<Finding>> open = Findings.byRule(evaluation.findings(Verdict.OPEN));
    pages.bullets(
        open.isEmpty()
            ? List.of(Texts.of("open.none"))
            : open.stream()
                .map(
                    alike ->
                        Text.join(
                            ": ",
                            List.of(
                                Findings.title(alike.get(0), evaluation),
                                Text.join(
                                    " ", Findings.distinct(alike.stream().map(Finding::message))))))
                .toList());
    pages.heading(Texts.of("signature"));
    pages.paragraph(Heads.standing(dossier));
    Identification who = dossier.identification();
    pages.signature(
        List.of(
            new Pages.Fact(Texts.of("signature.engineer"), Text.verbatim(who.engineer())),
            new Pages.Fact(Texts.of("signature.licence"), Text.verbatim(who.licence())),
            new Pages.Fact(Texts.of("signature.date"), Text.EMPTY),
            new Pages.Fact(
                Texts.of("signature.fingerprint"), Text.verbatim(dossier.fingerprint()))));
  }
}
