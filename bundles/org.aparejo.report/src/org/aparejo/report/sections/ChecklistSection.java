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
import org.aparejo.report.output.Findings;
import org.aparejo.report.pages.Pages;

/** Each item that the engineer answers, with the notes and overrulings. A retrofit has it twice. */
public abstract class ChecklistSection extends PaperSection {
  /** The house as found. Under a scheme, each item that failed names the works that mend it. */
  public static final class Before extends ChecklistSection {
    @Override
    void write(Dossier dossier, Pages pages) {
      boolean retrofit = dossier.plan().scheme().isPresent();
      Mendings mendings = new Mendings(dossier);
      for (MethodInfo method : dossier.asFound().methods()) {
        List<List<Text>> rows =
            items(dossier.asFound(), method)
                .map(
                    item ->
                        Stream.concat(
                                Stream.of(
                                    item.finding().rule().title(),
                                    item.finding().verdict().label(),
                                    item.basis()),
                                retrofit
                                    ? Stream.of(mendings.of(item.finding(), item.question()))
                                    : Stream.empty())
                            .toList())
                .toList();
        if (!rows.isEmpty()) {
          pages.heading(Texts.of(retrofit ? "checklist.before" : "checklist", method.id()));
          pages.table(
              List.of(words("item"), words("verdict"), words("basis"), words("checklist.measure"))
                  .subList(0, retrofit ? 4 : 3),
              rows);
        }
      }
    }
  }

  /** The house after its scheme. */
  public static final class After extends ChecklistSection {
    @Override
    void write(Dossier dossier, Pages pages) {
      for (MethodInfo method : dossier.evaluation().methods()) {
        List<Item> before = items(dossier.asFound(), method).toList();
        List<List<Text>> rows =
            items(dossier.evaluation(), method).map(item -> row(item, before)).toList();
        if (dossier.plan().scheme().isPresent() && !rows.isEmpty()) {
          pages.heading(Texts.of("checklist.after", method.id()));
          pages.table(
              List.of(words("item"), words("checklist.beforeAndAfter"), words("basis")), rows);
        }
      }
    }

    private static List<Text> row(Item item, List<Item> before) {
      Optional<Item> was =
          before.stream().filter(each -> each.question().equals(item.question())).findFirst();
      return List.of(
          item.finding().rule().title(),
          Text.join(
              " → ",
              Stream.concat(was.stream(), Stream.of(item))
                  .map(each -> each.finding().verdict().label())
                  .toList()),
          was.filter(item::saysTheSameAs).isPresent()
              ? Texts.of("checklist.unchanged")
              : item.basis());
    }
  }

  private record Item(Question question, Finding finding, Optional<PlanAnswer> answer) {
    /** With the demand and what the engineer wrote, unless the finding quotes them. */
    Text basis() {
      Text account = Text.join(" ", Findings.account(finding));
      String said = account.in(Language.ENGLISH);
      List<Text> parts =
          new ArrayList<>(
              said.contains(question.demand().in(Language.ENGLISH))
                  ? List.of(account)
                  : List.of(Texts.of("demanded", question.demand()), account));
      answer.stream()
          .flatMap(each -> Stream.of(each.note(), each.overrule()))
          .filter(words -> !said.contains(words.strip()))
          .forEach(words -> parts.add(Texts.of("note", words)));
      return Text.join(" ", parts);
    }

    boolean saysTheSameAs(Item other) {
      return finding.verdict() == other.finding.verdict()
          && basis().in(Language.ENGLISH).equals(other.basis().in(Language.ENGLISH));
    }
  }

  private static Stream<Item> items(Evaluation evaluation, MethodInfo method) {
    return method.questions().stream()
        .flatMap(
            question ->
                evaluation.findings().stream()
                    .filter(
                        finding ->
                            finding.method().equals(method.id())
                                && finding.rule().id().equals(question.rule().id()))
                    .map(
                        finding ->
                            new Item(
                                question,
                                finding,
                                evaluation.plan().answer(question.checklist(), question.item()))));
  }
}
