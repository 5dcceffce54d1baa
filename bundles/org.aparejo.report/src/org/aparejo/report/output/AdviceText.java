package org.aparejo.report.output;

import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.report.Document;
import org.aparejo.core.works.Offer;
import org.aparejo.core.works.Sacrifice;
import org.aparejo.core.works.WorkKinds;
import org.aparejo.optimiser.Advice;
import org.aparejo.optimiser.Proposal;
import org.aparejo.report.Texts;

/** Writes the optimiser's advice into a document. */
public record AdviceText(WorkKinds kinds, Document document) {
  public void write(Advice advice) {
    document.paragraph(
        Texts.of(
            "advice.asFound",
            advice.method(),
            advice.asFound().verdict().label(),
            ratio(advice.asFound())));
    advice.proposals().forEach(this::write);
    if (!advice.obstacles().isEmpty() || advice.proposals().isEmpty()) {
      document.heading(Texts.of(advice.proposals().isEmpty() ? "advice.none" : "advice.obstacles"));
      advice.obstacles().forEach(document::paragraph);
    }
    document.heading(Texts.of("advice.notes"));
    notes(advice).forEach(document::paragraph);
    advice.asFound().methods().stream()
        .flatMap(method -> method.notices().stream())
        .forEach(document::paragraph);
  }

  /** The optimiser's own, and what it took for granted. */
  public static List<Text> notes(Advice advice) {
    return Stream.concat(
            advice.notes().stream(), Grounds.inferredLot(advice.asFound().plan()).stream())
        .toList();
  }

  private void write(Proposal proposal) {
    Evaluation evaluation = proposal.evaluation();
    document.heading(
        Texts.of(
            "advice.scheme",
            evaluation.plan().scheme().orElseThrow().id(),
            proposal.bill().cost(),
            ratio(evaluation)));
    document.paragraph(proposal.claim(kinds));
    proposal.notes().forEach(document::paragraph);
    BillTables.summary(proposal.bill(), document);
    list(
        "advice.changes",
        Stream.concat(
                proposal.changes().stream()
                    .flatMap(
                        change -> Stream.of(loss(change), Texts.of("advice.key", change.key()))),
                proposal.narrowings().stream())
            .toList());
    list("advice.failures", proposal.failures().stream().map(AdviceText::failure).toList());
    list(
        "advice.readings",
        Stream.concat(
                evaluation.awaitedReadings().stream()
                    .map(reading -> Text.join(": ", List.of(reading.clause(), reading.choice()))),
                Grounds.howToAccept(evaluation).stream())
            .toList());
    list("heading.onWord", Grounds.onWord(evaluation));
    List<Text> open =
        Findings.distinct(proposal.openItems().stream().map(finding -> finding.rule().title()));

    list("advice.open", open.isEmpty() ? List.of() : List.of(Text.join("; ", open)));
  }

  /** What the owner gives up for it. */
  public static Text loss(Offer change) {
    return change.sacrifice().map(Sacrifice::what).orElse(change.label());
  }

  private static Text failure(Finding finding) {
    return Text.join(
        " ",
        Stream.concat(
                Stream.of(
                    Texts.of(
                        "advice.failure",
                        Text.join(
                            " ",
                            Stream.of(finding.rule().title(), finding.place())
                                .filter(part -> !part.equals(Text.EMPTY))
                                .toList()),
                        finding.message())),
                finding.remedies().stream())
            .toList());
  }

  private static Text ratio(Evaluation evaluation) {
    return Proposal.weakest(evaluation).map(Comparison::ratioText).orElse(Verdict.OPEN.label());
  }

  private void list(String key, List<Text> lines) {
    if (!lines.isEmpty()) {
      document.entry(Texts.of(key), lines);
    }
  }
}
