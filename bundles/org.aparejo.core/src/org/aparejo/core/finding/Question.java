package org.aparejo.core.finding;

import org.aparejo.base.text.Text;
import org.aparejo.core.internal.Texts;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanAnswer;

/**
 * A checklist item that the engineer can answer.
 *
 * @param rule of the finding that the answer goes into
 * @param demand what must be true of the house
 * @param computed whether the model has a say, which a written reason can overrule
 */
public record Question(String checklist, String item, Rule rule, Text demand, boolean computed) {
  /** By the engineer's answer alone: open until there is one. It always applies. */
  public Finding asAnswered(Plan plan) {
    return switch (plan.answer(checklist, item)
        .map(PlanAnswer::observed)
        .orElse(PlanAnswer.Observed.UNKNOWN)) {
      case PASS -> rule.finding(Verdict.PASS, Texts.of("answer.pass", demand)).build();
      case FAIL -> rule.finding(Verdict.FAIL, Texts.of("answer.fail", demand)).build();
      case UNKNOWN, NOT_APPLICABLE ->
          rule.finding(Verdict.OPEN, Texts.of("answer.open", demand)).build();
    };
  }
}
