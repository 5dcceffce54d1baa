package org.aparejo.works.design;

import java.util.List;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Question;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanAnswer;

/**
 * A fact that only the site visit can give, on the checklist of the rules for every method. The
 * item ends in the figure that is vouched for, so a pass lapses when the figure rises.
 *
 * @param figure a whole number, rounded up
 */
public record SiteAnswer(Rule rule, String prefix, int figure, Text demand) {
  private static final String CHECKLIST = "building";

  /**
   * @param asked the message while there is no answer
   */
  public Finding.Builder finding(Plan plan, Text asked) {
    List<PlanAnswer> answers =
        plan.answers().stream()
            .filter(answer -> answer.checklist().equals(CHECKLIST) && figureOf(answer) >= 0)
            .toList();
    for (PlanAnswer answer : answers) {
      if (answer.observed() == PlanAnswer.Observed.FAIL && figureOf(answer) <= figure) {
        return start(Verdict.FAIL, Trials.TEXTS.text("answer.fail", demand), answer.item());
      }
    }
    List<PlanAnswer> passes =
        answers.stream().filter(answer -> answer.observed() == PlanAnswer.Observed.PASS).toList();
    for (PlanAnswer answer : passes) {
      if (figureOf(answer) >= figure) {
        return start(Verdict.PASS, Trials.TEXTS.text("answer.seen", demand), answer.item());
      }
    }
    String item = prefix + "-" + figure;
    Text how = Trials.TEXTS.text("answer.how", item);
    return start(Verdict.OPEN, asked, item)
        .notes(passes.isEmpty() ? List.of(how) : List.of(Trials.TEXTS.text("answer.lapsed"), how));
  }

  private Finding.Builder start(Verdict verdict, Text message, String item) {
    return rule.finding(verdict, message)
        .question(new Question(CHECKLIST, item, rule, demand, false));
  }

  /** Under zero for an answer to something else. */
  private int figureOf(PlanAnswer answer) {
    String end =
        answer.item().startsWith(prefix + "-") ? answer.item().substring(prefix.length() + 1) : "";
    return end.matches("\\d{1,6}") ? Integer.parseInt(end) : -1;
  }
}
