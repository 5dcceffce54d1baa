package org.aparejo.report.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.MethodInfo;
import org.aparejo.core.finding.Question;
import org.aparejo.core.plan.PlanAnswer;
import org.aparejo.core.report.Dossier;
import org.aparejo.core.report.Photograph;
import org.aparejo.report.output.Findings;
import org.aparejo.report.pages.Pages;

/** Each item that the engineer answers, with the notes, overrulings and photographs. */
public final class ChecklistSection extends PaperSection {
  @Override
  void write(Dossier dossier, Pages pages) {
    Evaluation evaluation = dossier.evaluation();
    for (MethodInfo method : evaluation.methods()) {
      List<List<Text>> rows = new ArrayList<>();
      for (Question question : method.questions()) {
        evaluation.findings().stream()
            .filter(
                finding ->
                    finding.method().equals(method.id())
                        && finding.rule().id().equals(question.rule().id()))
            .forEach(
                finding ->
                    rows.add(
                        List.of(
                            finding.rule().title(),
                            verdicts(finding, dossier),
                            basis(
                                finding,
                                question.demand(),
                                dossier.plan().answer(question.checklist(), question.item())))));
      }
      if (!rows.isEmpty()) {
        pages.heading(Texts.of("checklist", method.id()));
        pages.table(
            List.of(
                words("item"),
                words(dossier.plan().scheme().isPresent() ? "checklist.beforeAndAfter" : "verdict"),
                words("basis")),
            rows);
      }
    }
    pages.photographs(
        dossier.evidence().entrySet().stream()
            .flatMap(
                item ->
                    item.getValue().stream()
                        .map(
                            photo ->
                                new Photograph(
                                    photo.path(), (item.getKey() + " " + photo.caption()).strip())))
            .toList());
  }

  /** With the demand and what the engineer wrote, unless the finding quotes them. */
  private static Text basis(Finding finding, Text demand, Optional<PlanAnswer> answer) {
    Text account = Text.join(" ", Findings.account(finding));
    String said = account.in(Language.ENGLISH);
    List<Text> parts =
        new ArrayList<>(
            said.contains(demand.in(Language.ENGLISH))
                ? List.of(account)
                : List.of(Texts.of("demanded", demand), account));
    answer.stream()
        .flatMap(each -> Stream.of(each.note(), each.overrule()))
        .filter(words -> !said.contains(words.strip()))
        .forEach(words -> parts.add(Texts.of("note", words)));
    return Text.join(" ", parts);
  }

  /** Under a scheme, the item's verdict as found comes first. */
  private static Text verdicts(Finding finding, Dossier dossier) {
    Stream<Finding> before =
        dossier.asFound().findings().stream()
            .filter(
                each ->
                    dossier.plan().scheme().isPresent()
                        && each.method().equals(finding.method())
                        && each.rule().equals(finding.rule()))
            .limit(1);
    return Text.join(
        " → ",
        Stream.concat(before, Stream.of(finding)).map(each -> each.verdict().label()).toList());
  }
}
