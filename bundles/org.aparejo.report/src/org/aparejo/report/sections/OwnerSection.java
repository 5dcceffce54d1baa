package org.aparejo.report.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.report.Dossier;
import org.aparejo.core.report.Identification;
import org.aparejo.core.works.PlanWork;
import org.aparejo.cost.Bill;
import org.aparejo.cost.Budget;
import org.aparejo.report.output.Findings;
import org.aparejo.report.output.Grounds;
import org.aparejo.report.output.Publisher;
import org.aparejo.report.pages.Pages;

/** One page for the owner, with no formula and no word of the trade that can be spared. */
public final class OwnerSection extends PaperSection {
  @Override
  void write(Dossier dossier, Pages pages) {
    Evaluation found = dossier.asFound();
    Identification who = dossier.identification();
    pages.title(
        Texts.of("owner.title"),
        Text.join(
            " · ",
            Stream.of(dossier.plan().name(), who.owner(), who.address())
                .filter(each -> !each.isBlank())
                .map(Text::verbatim)
                .toList()));
    pages.banner(found.verdict(), Texts.of("owner.found." + found.verdict().id()), List.of());
    pages.heading(Texts.of("owner.weak"));
    List<Text> weak = weaknesses(found);
    pages.bullets(
        weak.isEmpty()
            ? List.of(
                Texts.of(
                    found.verdict() == Verdict.PASS ? "owner.weak.none" : "owner.weak.unknown"))
            : weak);
    Optional<Bill> bill = Publisher.bill(dossier);
    pages.heading(Texts.of("owner.works"));
    if (bill.isPresent()) {
      pages.bullets(works(bill.get()));
      pages.heading(Texts.of("owner.cost"));
      pages.paragraph(
          Texts.of(
              "owner.cost.sum",
              bill.get().cost(),
              new Budget(bill.get()).total(),
              bill.get().prices().source()));
    } else {
      pages.paragraph(
          Texts.of(found.verdict() == Verdict.PASS ? "owner.works.needless" : "owner.works.none"));
    }
    pages.heading(Texts.of("owner.risk"));
    pages.bullets(risks(dossier.evaluation(), bill.isPresent()));
    pages.facts(
        List.of(
            new Pages.Fact(
                Texts.of("signature.engineer"),
                Text.verbatim((who.engineer() + " " + who.licence()).strip()))));
  }

  private static List<Text> weaknesses(Evaluation evaluation) {
    return Findings.distinct(
        evaluation.findings().stream()
            .filter(
                finding ->
                    finding.verdict() == Verdict.FAIL || finding.verdict() == Verdict.OUT_OF_SCOPE)
            .map(finding -> finding.rule().weakness()));
  }

  private static List<Text> works(Bill bill) {
    return bill.byHeading().entrySet().stream()
        .map(part -> part.getKey().forOwner(extent(part.getValue())))
        .toList();
  }

  /** A work that is only described has its words in place of a quantity. */
  private static Text extent(Bill part) {
    return part.works().stream().allMatch(PlanWork::isDescribed)
        ? Text.join("; ", part.works().stream().map(work -> Text.verbatim(work.element())).toList())
        : part.extent();
  }

  private static List<Text> risks(Evaluation evaluation, boolean afterWorks) {
    List<Text> risks = new ArrayList<>();
    if (afterWorks) {
      risks.add(Texts.of("owner.after." + evaluation.verdict().id()));
      weaknesses(evaluation).forEach(weakness -> risks.add(Texts.of("owner.still", weakness)));
      Grounds.inferredLot(evaluation.plan()).ifPresent(any -> risks.add(Texts.of("owner.lot")));
    }
    int open = Findings.byRule(evaluation.findings(Verdict.OPEN)).size();
    if (open > 0) {
      risks.add(Texts.of("owner.open", open));
    }
    risks.addAll(Texts.series("owner.always"));
    risks.addAll(
        Findings.distinct(
            evaluation.methods().stream().flatMap(method -> method.notices().stream())));
    return risks;
  }
}
