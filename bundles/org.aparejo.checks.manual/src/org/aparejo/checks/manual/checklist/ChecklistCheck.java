package org.aparejo.checks.manual.checklist;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.input.Problem;
import org.aparejo.checks.manual.area.Edition;
import org.aparejo.checks.manual.piers.CountedPiers;
import org.aparejo.checks.manual.scope.Scope;
import org.aparejo.core.extension.Check;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Question;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanAnswer;
import org.aparejo.core.plan.PlanScheme;

/** Gives one finding for each item of the checklist. */
public final class ChecklistCheck implements Check {
  /** What answers call this list. */
  private static final String CHECKLIST = "manual";

  private static final Set<String> NUMBERS =
      Set.copyOf(Item.ALL.stream().map(Item::number).toList());

  public static List<Question> questions() {
    return Item.ALL.stream()
        .map(
            item ->
                new Question(
                    CHECKLIST, item.number(), item.rule(), item.demand(), !item.isObservedOnly()))
        .toList();
  }

  @Override
  public List<Finding> check(Context context, String method)
      throws MissingDataException, BadInputException {
    Plan plan = context.plan();
    List<PlanScheme.Remedy> remedies =
        plan.scheme().map(PlanScheme::remedies).orElse(List.of()).stream()
            .filter(remedy -> remedy.checklist().equals(CHECKLIST))
            .toList();
    refuseUnknownItems(plan, remedies);

    Survey survey =
        new Survey(
            context, Edition.of(method), context.get(CountedPiers.class), context.get(Scope.class));
    List<Finding> findings = new ArrayList<>();
    for (Item item : Item.ALL) {
      List<PlanScheme.Remedy> forItem =
          remedies.stream().filter(remedy -> remedy.item().equals(item.number())).toList();
      findings.add(
          new Ruling(item, tally(item, survey), plan.answer(CHECKLIST, item.number()), forItem)
              .finding());
    }
    return findings;
  }

  private static Tally tally(Item item, Survey survey) throws BadInputException {
    Tally tally = new Tally(item.clause());
    try {
      item.computation().compute(survey, tally);
    } catch (MissingDataException e) {
      tally.lack("", List.of(), e.what());
    }
    // That nothing of its kind is drawn says nothing while the house itself is not drawn.
    if (!item.isObservedOnly()
        && tally.verdict() == Verdict.NOT_APPLICABLE
        && !isDrawn(survey.plan())) {
      tally.lack("", List.of(), Texts.of("missing.walls"));
    }
    return tally;
  }

  private static boolean isDrawn(Plan plan) {
    return !plan.storeys().isEmpty()
        && plan.storeys().stream().noneMatch(storey -> storey.runs().items().isEmpty());
  }

  /** A mistyped number would else lose an answer, which might be a failure. */
  private static void refuseUnknownItems(Plan plan, List<PlanScheme.Remedy> remedies)
      throws BadInputException {
    List<Problem> problems = new ArrayList<>();
    for (PlanAnswer answer : plan.answers()) {
      if (answer.checklist().equals(CHECKLIST) && !NUMBERS.contains(answer.item())) {
        problems.add(
            Problem.at(answer.place(), Texts.of("unknownItem", "<answer>", answer.item())));
      }
    }
    for (PlanScheme.Remedy remedy : remedies) {
      if (!NUMBERS.contains(remedy.item())) {
        problems.add(
            Problem.at(remedy.place(), Texts.of("unknownItem", "<remedy>", remedy.item())));
      }
    }
    BadInputException.throwIfAny(problems);
  }
}
