package org.aparejo.editing.visit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Question;
import org.aparejo.core.finding.Verdict;
import org.aparejo.editing.Records;
import org.aparejo.model.casa.AnswerVerdict;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Scheme;

/**
 * Sorts a house's checklist by what the engineer still has to do. It changes no verdict.
 *
 * @param listed the questions of the house's methods
 * @param findings of the house under the scheme, if there is one
 * @param asFound those of the house without it
 */
public record Visit(
    House house,
    Optional<Scheme> scheme,
    List<Question> listed,
    List<Finding> findings,
    List<Finding> asFound) {
  static final Catalog TEXTS = new Catalog(Visit.class);

  /** The list on which the works ask about the soil. */
  private static final String BUILDING = "building";

  /** The methods' items in their order, and then those that the drawing or the works raise. */
  public List<VisitItem> items() {
    Map<List<String>, List<Question>> alike = new LinkedHashMap<>();
    listed.forEach(each -> alike.computeIfAbsent(key(each), any -> new ArrayList<>()).add(each));
    findings.stream()
        .flatMap(finding -> finding.question().stream())
        .forEach(each -> alike.putIfAbsent(key(each), List.of(each)));
    return alike.values().stream().map(this::item).toList();
  }

  static List<String> key(Question question) {
    return List.of(question.checklist(), question.item());
  }

  private VisitItem item(List<Question> alike) {
    Question question = alike.get(0);
    List<Finding> own = about(findings, alike);
    Optional<Finding> worst = own.stream().max(Comparator.comparing(Finding::verdict));
    Text title =
        Text.join("; ", alike.stream().map(each -> each.rule().title()).distinct().toList());
    Text place =
        worst.filter(any -> !listed.contains(question)).map(Finding::place).orElse(Text.EMPTY);
    return new VisitItem(
        question,
        place.equals(Text.EMPTY) ? title : Text.join(", ", List.of(title, place)),
        worst,
        standing(question, own, worst.map(Finding::verdict).orElse(Verdict.OPEN)),
        subject(alike, own),
        listed.contains(question));
  }

  private Standing standing(Question question, List<Finding> own, Verdict worst) {
    boolean answered = isAnswered(question);
    if (own.isEmpty() ? !answered && !question.computed() : isAsked(question, own, answered)) {
      return Standing.LEFT;
    }
    if (worst == Verdict.OPEN && !(answered && own.isEmpty())) {
      return Standing.LACKING;
    }
    return answered ? Standing.ANSWERED : byDrawing(worst);
  }

  private static Standing byDrawing(Verdict verdict) {
    return switch (verdict) {
      case PASS -> Standing.SETTLED;
      case NOT_APPLICABLE -> Standing.NOT_APPLICABLE;
      default -> Standing.FAILING;
    };
  }

  private boolean isAsked(Question question, List<Finding> own, boolean answered) {
    return own.stream()
        .anyMatch(
            finding ->
                finding.verdict() == Verdict.OPEN
                    ? !question.computed() || finding.question().isPresent()
                    : !answered && failsAndAsks(question, finding));
  }

  /** A flaw of the drawing that only a written reason can set aside is no question of the visit. */
  private boolean failsAndAsks(Question question, Finding finding) {
    return finding.verdict() == Verdict.FAIL
        && finding.question().isPresent()
        && (listed.contains(question) || !question.computed());
  }

  private boolean isAnswered(Question question) {
    return Records.answerTo(house, scheme, question)
        .filter(answer -> answer.getVerdict() != AnswerVerdict.OPEN)
        .isPresent();
  }

  private VisitItem.Subject subject(List<Question> alike, List<Finding> own) {
    Question question = alike.get(0);
    if (NextDoor.isOfSite(question)
        || question.checklist().equals(BUILDING)
            && own.stream().anyMatch(finding -> finding.workKind().isPresent())) {
      return VisitItem.Subject.GROUND;
    }
    List<Finding> before = about(asFound, alike);
    boolean answered =
        Records.answerTo(house, Optional.empty(), question)
            .filter(answer -> answer.getVerdict() != AnswerVerdict.OPEN)
            .isPresent();
    boolean visible =
        before.stream().anyMatch(finding -> finding.verdict() != Verdict.NOT_APPLICABLE)
            && (answered || isAsked(question, before, false));
    return visible ? VisitItem.Subject.HOUSE : VisitItem.Subject.WORKS;
  }

  private static List<Finding> about(List<Finding> findings, List<Question> alike) {
    return findings.stream()
        .filter(finding -> alike.stream().anyMatch(question -> isAbout(finding, question)))
        .toList();
  }

  private static boolean isAbout(Finding finding, Question question) {
    return finding.rule().equals(question.rule())
        && finding.question().map(Visit::key).orElse(key(question)).equals(key(question));
  }
}
