package org.aparejo.checks.manual.checklist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.PlanAnswer;
import org.aparejo.core.plan.PlanScheme;

/** Joins what the model shows for an item with the engineer's answer, into one finding. */
final class Ruling {
  private final Checklist checklist;
  private final Item item;
  private final Tally tally;
  private final PlanAnswer.Observed observed;
  private final String overrule;

  private final List<Text> notes = new ArrayList<>();

  Ruling(
      Checklist checklist,
      Item item,
      Tally tally,
      Optional<PlanAnswer> answer,
      List<PlanScheme.Remedy> remedies) {
    this.checklist = checklist;
    this.item = item;
    this.tally = tally;
    observed = answer.map(PlanAnswer::observed).orElse(PlanAnswer.Observed.UNKNOWN);
    overrule = answer.map(PlanAnswer::overrule).orElse("");

    answer
        .map(PlanAnswer::note)
        .filter(note -> !note.isEmpty())
        .ifPresent(note -> notes.add(Texts.of("note.answer", note)));
    answer
        .map(PlanAnswer::takenFrom)
        .filter(source -> !source.isEmpty())
        .ifPresent(source -> notes.add(Texts.of("note.taken", source)));
    remedies.forEach(remedy -> notes.add(Texts.of("note.remedy", remedy.description())));
    if (!remedies.isEmpty() && item.is(Item.Trait.UNMENDABLE)) {
      notes.add(Texts.of("note.unmendable"));
    }
    if (!tally.notes.isEmpty()) {
      notes.add(tally.notes.text());
    }
  }

  Finding finding() {
    Finding.Builder finding = decide().steps(tally.steps());
    if (awaitsAnswer() && !finding.build().verdict().isSatisfied()) {
      finding.question(checklist.question(item));
    }
    tally.governing().ifPresent(measurement -> finding.comparison(measurement.comparison()));
    return finding.notes(notes).onWord(tally.onWord).build();
  }

  /** Whether a fact from the visit is still wanted, even if the drawing fails it meanwhile. */
  private boolean awaitsAnswer() {
    boolean unanswered =
        observed == PlanAnswer.Observed.UNKNOWN
            || observed == PlanAnswer.Observed.NOT_APPLICABLE && isKnownToApply();
    return unanswered && (item.needsAnswer() || !tally.unseen.isEmpty());
  }

  private Finding.Builder decide() {
    if (!tally.exclusions.isEmpty()) {
      return about(tally.exclusions, Verdict.OUT_OF_SCOPE)
          .remedies(List.of(Texts.of("remedy.study")));
    }
    if (!overrule.isEmpty() && observed != PlanAnswer.Observed.UNKNOWN && !item.isObservedOnly()) {
      return overruled();
    }
    return decideByTally().readings(tally.readings);
  }

  private Finding.Builder decideByTally() {
    tally.remedies.told().forEach(tally::takeOnWord);
    if (!tally.failures.isEmpty()) {
      noteWhyItStillFails();
      return about(tally.failures, Verdict.FAIL)
          .fixes(tally.mends.fixes(tally.failures.elements()))
          .defects(tally.mends.defects)
          .parts(tally::failingParts);
    }
    if (observed == PlanAnswer.Observed.FAIL && tally.remedies.spare().isEmpty()) {
      return start(Verdict.FAIL, Texts.of("answer.fail", checklist.demand(item)));
    }
    return tally.lacking.isEmpty() ? decideWithoutFailure() : about(tally.lacking, Verdict.OPEN);
  }

  private void noteWhyItStillFails() {
    if (isAnsweredWell() && !item.isObservedOnly()) {
      notes.add(Texts.of("note.needsReason"));
    }
    if (!tally.remedies.spare().isEmpty()) {
      notes.add(
          tally.defectNames.isEmpty()
              ? Texts.of("note.needsDrawing")
              : Texts.of("note.needsName", Text.list(tally.defectNames)));
    }
  }

  private boolean isKnownToApply() {
    return tally.isKnownToApply() || item.is(Item.Trait.UNIVERSAL);
  }

  private Finding.Builder decideWithoutFailure() {
    boolean byModel = !item.needsAnswer() && tally.unseen.isEmpty();
    if (!item.isObservedOnly() && tally.verdict() == Verdict.NOT_APPLICABLE) {
      return start(Verdict.NOT_APPLICABLE, checklist.text(item, "none"));
    }
    if (byModel || observed == PlanAnswer.Observed.PASS || observed == PlanAnswer.Observed.FAIL) {
      return passed(byModel);
    }
    if (observed == PlanAnswer.Observed.NOT_APPLICABLE) {
      if (!isKnownToApply()) {
        return start(Verdict.NOT_APPLICABLE, Texts.of("answer.notApplicable"));
      }
      notes.add(Texts.of("note.applies"));
    }
    return tally.unseen.isEmpty()
        ? start(Verdict.OPEN, Texts.of("answer.open", checklist.demand(item)))
        : about(tally.unseen, Verdict.OPEN);
  }

  private Finding.Builder passed(boolean byModel) {
    if (observed == PlanAnswer.Observed.FAIL) {
      tally
          .remedies
          .spare()
          .forEach(remedy -> tally.takeOnWord(Texts.of("note.remedy", remedy.description())));
      return start(Verdict.PASS, Texts.of("remedied", checklist.demand(item)));
    }
    if (!tally.remedies.told().isEmpty()) {
      return start(Verdict.PASS, Text.join(" ", tally.remedies.told()));
    }
    if (!byModel) {
      return start(Verdict.PASS, Texts.of("answer.pass", checklist.demand(item)));
    }
    return start(
        Verdict.PASS, tally.governing().isPresent() ? tally.met() : checklist.demand(item));
  }

  private Finding.Builder overruled() {
    Verdict verdict =
        switch (observed) {
          case PASS -> Verdict.PASS;
          case FAIL -> Verdict.FAIL;
          case NOT_APPLICABLE -> Verdict.NOT_APPLICABLE;
          case UNKNOWN -> Verdict.OPEN;
        };
    Text overruling = Texts.of("overruled", tally.verdict().label(), overrule);
    notes.add(overruling);
    if (verdict.isSatisfied()) {
      tally.takeOnWord(overruling);
    }
    if (!tally.failures.isEmpty()) {
      notes.add(Texts.of("note.computed", tally.failures.text()));
    }
    return start(verdict, overruling).elements(tally.failures.elements());
  }

  private boolean isAnsweredWell() {
    return observed == PlanAnswer.Observed.PASS || observed == PlanAnswer.Observed.NOT_APPLICABLE;
  }

  private Finding.Builder about(Remarks remarks, Verdict verdict) {
    Finding.Builder finding =
        start(verdict, remarks.text()).elements(remarks.elements()).parts(remarks::parts);
    remarks.storey().ifPresent(finding::storey);
    return finding;
  }

  private Finding.Builder start(Verdict verdict, Text message) {
    return checklist
        .rule(item)
        .finding(verdict, message)
        .remedies(verdict == Verdict.FAIL ? checklist.remedies(item) : List.of());
  }
}
