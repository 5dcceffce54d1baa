package org.aparejo.checks.nsr10.common;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.aparejo.analysis.Stacks;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Text;
import org.aparejo.checks.nsr10.ties.FramedPiers;
import org.aparejo.core.extension.Check;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Question;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Members;
import org.aparejo.core.plan.PlanAnswer;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanStorey;

/** What the code asks for and the model cannot show. Each is open until the engineer answers it. */
public final class QuestionCheck implements Check {
  /** What answers call this list, which both methods share. */
  private static final String CHECKLIST = "nsr10";

  private static final String NOT_ASKED = "";
  private static final Condition ALWAYS = context -> true;

  private static final List<Item> ITEMS =
      List.of(
          new Item("N1", "programme", "E.1.1.1.1", NOT_ASKED, ALWAYS),
          new Item("N2", "soil", "E.2.1.1, E.2.1.2", NOT_ASKED, ALWAYS),
          new Item(
              "N3", "foundation-grid", "E.2.1.4, E.2.1.5, E.2.2, E.2.3, E.2.4", NOT_ASKED, ALWAYS),
          new Item(
              "N4",
              "slope-piers",
              "E.2.2.3.1",
              NOT_ASKED,
              context -> context.plan().site().slopePercent().orElse(0) > 20),
          new Item("N5", "foundation-design", NOT_ASKED, "A.3.7, D.10.6.6", ALWAYS),
          new Item("N6", "materials", "E.3.2, E.3.3", "D.10.3.2, D.10.8", ALWAYS),
          new Item("N7", "detailing", "E.4.3, E.4.4", "D.10.5.5, D.10.5.6, D.10.6.5", ALWAYS),
          new Item("N8", "unconfined", "E.3.1.1.2", NOT_ASKED, QuestionCheck::hasUnconfinedPiers),
          new Item(
              "N9",
              "partitions",
              "E.3.1.3, E.5.3",
              "D.10.3.1, A.9",
              any(members -> members.walls().stream().anyMatch(wall -> !wall.structural()))),
          new Item("N10", "spanning", "E.3.4.3.1, E.4.4.4.1", "D.10.6.4.1", ALWAYS),
          new Item(
              "N11",
              "slab-steel",
              "E.5.1",
              NOT_ASKED,
              any(members -> members.slabs().stream().anyMatch(PlanSlab::concrete))),
          new Item(
              "N12",
              "slab-design",
              NOT_ASKED,
              "A.3.6.8, A.3.6.10, A.3.6.13",
              any(members -> members.slabs().stream().anyMatch(PlanSlab::concrete))),
          new Item(
              "N13",
              "roof",
              "E.3.5.1, E.5.2",
              "A.3.6.10, D.10.6.3",
              any(members -> members.slabs().stream().anyMatch(slab -> !slab.concrete()))),
          new Item(
              "N14",
              "parapet-ties",
              "E.5.4.1",
              "D.10.6.7, A.9",
              any(members -> !members.parapets().isEmpty())),
          new Item(
              "N15",
              "gap",
              NOT_ASKED,
              "A.6.5",
              context ->
                  context.plan().storeys().size() > 2 || context.plan().blocks().size() > 1));

  private interface Condition {
    boolean holds(Context context) throws MissingDataException, BadInputException;
  }

  private record Item(
      String number, String id, String clauseOfE, String clauseOfD10, Condition applies) {
    boolean isAskedBy(Title title) {
      return !(title == Title.E ? clauseOfE : clauseOfD10).equals(NOT_ASKED);
    }

    Question question(Title title) {
      return new Question(
          CHECKLIST,
          number,
          title.rule("item-" + id, clauseOfE, clauseOfD10),
          Texts.of("demand." + id),
          false);
    }
  }

  public static List<Question> questions(Title title) {
    return ITEMS.stream()
        .filter(item -> item.isAskedBy(title))
        .map(item -> item.question(title))
        .toList();
  }

  @Override
  public List<Finding> check(Context context, String method)
      throws MissingDataException, BadInputException {
    // A mistyped item would else lose an answer, which might be a failure.
    BadInputException.throwIfAny(
        context.plan().answers().stream()
            .filter(
                answer ->
                    answer.checklist().equals(CHECKLIST)
                        && ITEMS.stream().noneMatch(item -> item.number().equals(answer.item())))
            .map(
                answer ->
                    Problem.at(
                        answer.place(),
                        Texts.of(
                            "unknownItem",
                            answer.item(),
                            Text.list(ITEMS.stream().map(Item::number).toList()))))
            .toList());
    Title title = Title.of(method);
    List<Finding> findings = new ArrayList<>();
    for (Item item : ITEMS) {
      if (item.isAskedBy(title)) {
        findings.add(
            judge(
                item.question(title),
                item.applies().holds(context),
                context.plan().answer(CHECKLIST, item.number())));
      }
    }
    return findings;
  }

  /** Only the model can say that an item does not apply, and a failure stands even then. */
  private static Finding judge(Question question, boolean applies, Optional<PlanAnswer> answer) {
    PlanAnswer.Observed observed =
        answer.map(PlanAnswer::observed).orElse(PlanAnswer.Observed.UNKNOWN);
    Verdict verdict = applies ? Verdict.OPEN : Verdict.NOT_APPLICABLE;
    if (observed == PlanAnswer.Observed.FAIL || applies && observed == PlanAnswer.Observed.PASS) {
      verdict = Verdict.of(observed == PlanAnswer.Observed.PASS);
    }
    List<Text> notes = new ArrayList<>();
    answer
        .map(PlanAnswer::note)
        .filter(note -> !note.isEmpty())
        .ifPresent(note -> notes.add(Texts.of("note.answer", note)));
    if (applies && observed == PlanAnswer.Observed.NOT_APPLICABLE) {
      notes.add(Texts.of("note.applies"));
    }
    return question
        .rule()
        .finding(verdict, Texts.of("answer." + verdict.id(), question.demand()))
        .notes(notes)
        .build();
  }

  private static Condition any(Predicate<Members> test) {
    return context -> context.plan().storeys().stream().map(PlanStorey::members).anyMatch(test);
  }

  private static boolean hasUnconfinedPiers(Context context)
      throws MissingDataException, BadInputException {
    for (Level level : context.plan().levels()) {
      if (context.get(FramedPiers.class).on(level).size()
          < context.get(Stacks.class).on(level).size()) {
        return true;
      }
    }
    return false;
  }
}
