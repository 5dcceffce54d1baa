package org.aparejo.ui.session;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Text;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.summary.DefectList;
import org.aparejo.cost.Bill;
import org.aparejo.cost.PriceList;
import org.aparejo.editing.Parts;
import org.aparejo.editing.fields.Names;
import org.aparejo.model.casa.House;
import org.aparejo.model.validation.Places;
import org.aparejo.ui.Palette;
import org.aparejo.ui.Words;
import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.ecore.EObject;

/**
 * What is known of a house's findings.
 *
 * @param evaluation empty while it is being checked, and for a house that contradicts itself
 * @param findings the evaluation's, or one for each contradiction
 * @param bill of the scheme that was checked
 */
public record Outcome(
    Optional<Evaluation> evaluation,
    List<Finding> findings,
    Response response,
    Optional<Bill> bill,
    DefectList defects) {
  public static final Outcome CHECKING =
      new Outcome(Optional.empty(), List.of(), Response.NONE, Optional.empty(), DefectList.EMPTY);

  private static final Rule INPUT = new Rule("input", Words.text("rule.input"), Text.EMPTY);

  /** Safe on any thread, for a house that nothing else is using. */
  public static Outcome of(
      Engine engine, House house, Optional<String> scheme, Supplier<PriceList> prices) {
    try {
      Context context = engine.analyse(Planner.plan(house, scheme));
      Evaluation evaluation = engine.evaluate(context, List.of());
      return new Outcome(
          Optional.of(evaluation),
          evaluation.findings(),
          new Response(Optional.of(context)),
          scheme.isEmpty()
              ? Optional.empty()
              : Optional.of(Bill.of(engine.workKinds(), context.plan(), prices.get())),
          DefectList.of(
              evaluation.findings(),
              Optional.of(evaluation.plan()),
              method -> Urgency.of(engine, context, method)));
    } catch (BadInputException e) {
      return refused(house, e.problems());
    } catch (RuntimeException e) {
      ILog.of(Outcome.class).error("The house could not be checked", e);
      return refused(house, List.of(Problem.onLine(0, Words.text("check.broke", e.toString()))));
    }
  }

  public static Outcome refused(House house, List<Problem> problems) {
    List<Finding> findings = problems.stream().map(problem -> finding(house, problem)).toList();
    return new Outcome(
        Optional.empty(),
        findings,
        Response.NONE,
        Optional.empty(),
        DefectList.of(findings, Optional.empty(), method -> List.of()));
  }

  /** Tells the same finding again after another check. */
  public static String keyOf(Finding finding) {
    return ruleKey(finding)
        + Words.of(finding.place())
        + (finding.rule().equals(INPUT) || finding.direction().isPresent()
            ? finding.elements()
            : "");
  }

  /**
   * The finding with this key. Where a rule has only one, that is it, even if its place has
   * changed.
   */
  static Optional<Finding> find(List<Finding> findings, String key) {
    List<Finding> ofRule = findings.stream().filter(each -> key.startsWith(ruleKey(each))).toList();
    return ofRule.stream()
        .filter(each -> keyOf(each).equals(key))
        .findFirst()
        .or(
            () ->
                ofRule.stream()
                    .filter(
                        each ->
                            ofRule.size() == 1
                                && each.subject().isEmpty()
                                && !each.rule().equals(INPUT))
                    .findFirst());
  }

  private static String ruleKey(Finding finding) {
    return finding.method() + " " + finding.rule().id() + " ";
  }

  /** Empty while it is being checked. */
  public Optional<Verdict> verdict() {
    return findings.isEmpty() ? Optional.empty() : Optional.of(Verdict.overall(findings));
  }

  /** The verdict in words, or why there is none. */
  public String headline() {
    return evaluation
        .map(each -> Palette.label(each.verdict()))
        .orElse(Words.of(findings.isEmpty() ? "outcome.checking" : "outcome.refused"));
  }

  private static Finding finding(House house, Problem problem) {
    Optional<EObject> part =
        problem.place().isEmpty() ? Optional.empty() : Places.find(house, problem.place());
    Text cause = part.map(object -> Names.reword(problem.cause(), object)).orElse(problem.cause());
    Text message = problem.line() > 0 ? Words.text("problem.line", problem.line(), cause) : cause;
    return INPUT
        .finding(Verdict.ERROR, message)
        .elements(part.map(Parts::nameOf).stream().toList())
        .build();
  }
}
