package org.aparejo.checks.building;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.FindingPart;
import org.aparejo.core.finding.Question;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanAnswer;

/** Flaws of one rule and storey, which make one finding and take one answer. */
record FlawGroup(List<Flaw> flaws) {
  private static final String CHECKLIST = "building";

  /** More than these would bury the first. The finding still lists every element. */
  private static final int MOST_SENTENCES = 6;

  private static final int MOST_NAMES = 12;

  Finding finding(Optional<Plan> plan) {
    Flaw first = flaws.get(0);
    if (first.verdict() == Verdict.PASS) {
      return start(Verdict.PASS, message()).onWord(List.of(message())).build();
    }
    if (first.settling() == Flaw.Settling.NOTHING || plan.isEmpty()) {
      return unsettled(first.verdict()).build();
    }
    Question question =
        new Question(
            CHECKLIST,
            item(),
            first.rule().rule(),
            first.rule().text("demand"),
            first.settling() == Flaw.Settling.WORD);
    return answer(plan.get(), question)
        .map(this::answered)
        .orElseGet(() -> unsettled(first.verdict()).notes(howToAnswer(plan.get(), question)))
        .question(question)
        .build();
  }

  /** It names what is flawed and by how much, so an answer lapses when either changes. */
  private String item() {
    Flaw first = flaws.get(0);
    Set<String> facts = new TreeSet<>();
    for (Flaw flaw : flaws) {
      String fact = flaw.key() + flaw.figures() + flaw.toldFigures();
      facts.add(fact);
      flaw.elements().forEach(element -> facts.add(fact + element));
    }
    return String.format(
        Locale.ROOT,
        "%s-%08x",
        first.rule().rule().id(),
        (first.storey() + String.join(" ", facts)).hashCode());
  }

  /** What was said of the house as found holds while a scheme leaves the flaw as it is. */
  private static Optional<PlanAnswer> answer(Plan plan, Question question) {
    Optional<PlanAnswer> own = plan.answer(CHECKLIST, question.item());
    return plan.asFound()
        .flatMap(found -> found.answer(CHECKLIST, question.item()))
        .filter(found -> own.map(PlanAnswer::place).equals(Optional.of(found.place())))
        .or(() -> own)
        .filter(answer -> answer.observed() != PlanAnswer.Observed.UNKNOWN);
  }

  private Finding.Builder answered(PlanAnswer answer) {
    Flaw first = flaws.get(0);
    if (answer.observed() == PlanAnswer.Observed.FAIL) {
      return unsettled(Verdict.FAIL).notes(List.of(Texts.of("answer.fail")));
    }
    if (first.settling() == Flaw.Settling.SIGHT && answer.observed() == PlanAnswer.Observed.PASS) {
      return start(Verdict.PASS, Texts.of("answer.seen", first.rule().text("demand")));
    }
    if (answer.overrule().isEmpty()) {
      return unsettled(first.verdict()).notes(List.of(Texts.of("answer.needsReason")));
    }
    Text word = Texts.of("answer.overruled", answer.overrule(), message());
    return start(Verdict.PASS, word).onWord(List.of(word));
  }

  private static List<Text> howToAnswer(Plan plan, Question question) {
    Text how = Texts.of(question.computed() ? "how.word" : "how.sight", question.item());
    boolean answeredBefore =
        plan.answers().stream()
            .anyMatch(
                answer ->
                    answer.checklist().equals(CHECKLIST)
                        && answer.observed() != PlanAnswer.Observed.UNKNOWN
                        && answer.item().startsWith(question.rule().id() + "-"));
    return answeredBefore ? List.of(Texts.of("answer.lapsed"), how) : List.of(how);
  }

  private Finding.Builder unsettled(Verdict verdict) {
    return start(verdict, message())
        .parts(() -> alike().stream().map(FlawGroup::part).toList())
        .remedies(List.of(flaws.get(0).rule().text("remedy")))
        .defects(flaws.stream().flatMap(flaw -> flaw.defects().stream()).distinct().toList())
        .fixes(flaws.stream().flatMap(flaw -> flaw.fixes().stream()).distinct().toList());
  }

  private Finding.Builder start(Verdict verdict, Text message) {
    Flaw first = flaws.get(0);
    Finding.Builder finding =
        first
            .rule()
            .rule()
            .finding(verdict, message)
            .elements(elements(flaws))
            .steps(alike().stream().flatMap(same -> same.get(0).steps().stream()).toList());
    return first.storey().isEmpty() ? finding : finding.storey(first.storey());
  }

  private Text message() {
    List<List<Flaw>> alike = alike();
    List<Text> sentences = new ArrayList<>();
    for (List<Flaw> same : alike.subList(0, Math.min(MOST_SENTENCES, alike.size()))) {
      sentences.add(sentence(same));
    }
    if (alike.size() > MOST_SENTENCES) {
      sentences.add(Texts.of("more", alike.size() - MOST_SENTENCES));
    }
    return Text.join(" ", sentences);
  }

  private static Text sentence(List<Flaw> same) {
    List<String> ids = elements(same);
    String names =
        ids.stream().limit(MOST_NAMES).collect(Collectors.joining(", "))
            + (ids.size() > MOST_NAMES ? ", …" : "");
    return same.get(0).sentence(Text.verbatim(ids.isEmpty() ? same.get(0).storey() : names));
  }

  private static FindingPart part(List<Flaw> same) {
    return new FindingPart(
        sentence(same),
        same.get(0).storey(),
        elements(same),
        Optional.empty(),
        same.stream().flatMap(flaw -> flaw.defects().stream()).toList(),
        same.stream().flatMap(flaw -> flaw.fixes().stream()).distinct().toList());
  }

  private List<List<Flaw>> alike() {
    return List.copyOf(
        flaws.stream()
            .collect(Collectors.groupingBy(Flaw::wording, LinkedHashMap::new, Collectors.toList()))
            .values());
  }

  private static List<String> elements(List<Flaw> some) {
    return some.stream().flatMap(flaw -> flaw.elements().stream()).distinct().toList();
  }
}
