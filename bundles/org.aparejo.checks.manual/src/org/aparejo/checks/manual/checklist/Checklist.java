package org.aparejo.checks.manual.checklist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.checks.manual.area.Appraisals;
import org.aparejo.checks.manual.area.Edition;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Question;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanAnswer;
import org.aparejo.core.plan.PlanScheme;

/**
 * A method's checklist, which gives one finding for each item.
 *
 * @param name what answers and described remedies call it
 * @param texts for each item, {@code N.title}, {@code N.demand}, {@code N.weakness}, its remedies
 *     from {@code N.remedy.1}, and {@code N.none} if it can be found not to apply; and for them all
 *     {@code clause}, which takes the number. An item from elsewhere has its own in {@code
 *     N.clause.1}
 */
public record Checklist(String name, Catalog texts, List<Item> items) {
  /** An observation that the manual's list has too is asked as the manual asks it, and so once. */
  public List<Question> questions() {
    return items.stream().map(this::question).toList();
  }

  Question question(Item item) {
    return item.sameAs()
        .filter(any -> item.isObservedOnly())
        .map(number -> new Question(ManualChecklist.NAME, number, rule(item), demand(item), false))
        .orElseGet(
            () ->
                new Question(
                    name, item.number(), rule(item), demand(item), !item.isObservedOnly()));
  }

  public List<Finding> findings(Context context, Edition edition)
      throws MissingDataException, BadInputException {
    Plan plan = context.plan();
    List<PlanScheme.Remedy> remedies =
        plan.scheme().map(PlanScheme::remedies).orElse(List.of()).stream()
            .filter(remedy -> remedy.checklist().equals(name))
            .toList();
    refuseUnknownItems(plan, remedies);
    Inspection house = new Inspection(context, context.get(Appraisals.class).by(edition));
    List<Finding> findings = new ArrayList<>();
    for (Item item : items) {
      List<PlanScheme.Remedy> forItem =
          remedies.stream().filter(remedy -> remedy.item().equals(item.number())).toList();
      findings.add(
          new Ruling(this, item, tally(item, house, forItem), answer(plan, item), forItem)
              .finding());
    }
    return findings;
  }

  Rule rule(Item item) {
    return new Rule(
        item.ruleId(),
        Text.join(" ", List.of(Text.verbatim(item.number()), text(item, "title"))),
        clause(item),
        text(item, "weakness"));
  }

  /** What must be true of the house. */
  Text demand(Item item) {
    return item.sameAs()
        .filter(any -> item.isObservedOnly())
        .map(number -> Texts.of(number + ".demand"))
        .orElseGet(() -> text(item, "demand"));
  }

  /** With none of its own, a failure needs a study beyond the method. */
  List<Text> remedies(Item item) {
    List<Text> own = texts.series(item.number() + ".remedy");
    return own.isEmpty() ? List.of(Texts.of("remedy.study")) : own;
  }

  Text text(Item item, String part) {
    return texts.text(item.number() + "." + part);
  }

  private Text clause(Item item) {
    return texts.series(item.number() + ".clause").stream()
        .findFirst()
        .orElseGet(() -> texts.text("clause", item.number()));
  }

  /**
   * Its own answer, or else what the manual's list says of it. That never overrules a calculation
   * here.
   */
  private Optional<PlanAnswer> answer(Plan plan, Item item) {
    Optional<PlanAnswer> own = plan.answer(name, item.number());
    if (own.filter(answer -> answer.observed() != PlanAnswer.Observed.UNKNOWN).isPresent()) {
      return own;
    }
    return item.sameAs()
        .flatMap(number -> plan.answer(ManualChecklist.NAME, number))
        .or(
            () ->
                item.includes()
                    .flatMap(number -> plan.answer(ManualChecklist.NAME, number))
                    .filter(answer -> answer.observed() == PlanAnswer.Observed.FAIL))
        .map(
            shared ->
                new PlanAnswer(
                    name,
                    item.number(),
                    shared.observed(),
                    shared.note(),
                    "",
                    shared.place(),
                    shared.takenFrom()))
        .or(() -> own);
  }

  private Tally tally(Item item, Inspection house, List<PlanScheme.Remedy> remedies)
      throws BadInputException {
    Tally tally = new Tally(clause(item), item.is(Item.Trait.UNMENDABLE) ? List.of() : remedies);
    try {
      item.computation().compute(house, tally);
    } catch (MissingDataException e) {
      tally.lack("", List.of(), e.what());
    }
    if (isAnsweredBadly(house.plan(), item)) {
      enterBadAnswer(house.plan(), item, tally);
    }
    // That nothing of its kind is drawn says nothing while the house itself is not drawn.
    if (!item.isObservedOnly()
        && tally.verdict() == Verdict.NOT_APPLICABLE
        && !isDrawn(house.plan())) {
      tally.lack("", List.of(), Texts.of("missing.walls"));
    }
    return tally;
  }

  private void enterBadAnswer(Plan plan, Item item, Tally tally) {
    boolean answeredAnew =
        answer(plan, item)
            .filter(answer -> answer.observed() == PlanAnswer.Observed.FAIL)
            .isEmpty();
    if (item.is(Item.Trait.DISQUALIFYING)) {
      tally.exclude("", List.of(), Texts.of("answer.outside", demand(item)));
    } else if (answeredAnew && item.is(Item.Trait.UNMENDABLE)) {
      tally.fail("", List.of(), Texts.of("answer.unmendable", demand(item)));
    } else if (answeredAnew) {
      tally.takeOnWord(Texts.of("word.answered", text(item, "title")));
    }
  }

  /** As found, or after the works. */
  private boolean isAnsweredBadly(Plan plan, Item item) {
    return Stream.concat(Stream.of(plan), plan.asFound().stream())
        .flatMap(state -> answer(state, item).stream())
        .anyMatch(answer -> answer.observed() == PlanAnswer.Observed.FAIL);
  }

  private static boolean isDrawn(Plan plan) {
    return !plan.storeys().isEmpty()
        && plan.storeys().stream().noneMatch(storey -> storey.runs().items().isEmpty());
  }

  /** A mistyped number would else lose an answer, which might be a failure. */
  private void refuseUnknownItems(Plan plan, List<PlanScheme.Remedy> remedies)
      throws BadInputException {
    List<Problem> problems = new ArrayList<>();
    for (PlanAnswer answer : plan.answers()) {
      if (answer.checklist().equals(name)) {
        unknown("<answer>", answer.item(), answer.place()).ifPresent(problems::add);
      }
    }
    remedies.forEach(
        remedy -> unknown("<remedy>", remedy.item(), remedy.place()).ifPresent(problems::add));
    BadInputException.throwIfAny(problems);
  }

  private Optional<Problem> unknown(String element, String number, String place) {
    return items.stream().anyMatch(item -> item.number().equals(number))
        ? Optional.empty()
        : Optional.of(
            Problem.at(
                place,
                Texts.of(
                    "unknownItem",
                    element,
                    number,
                    name,
                    Text.list(items.stream().map(Item::number).toList()))));
  }
}
