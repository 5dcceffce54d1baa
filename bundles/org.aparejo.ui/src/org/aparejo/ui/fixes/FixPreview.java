package org.aparejo.ui.fixes;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Language;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.plan.Plan;
import org.aparejo.cost.Bill;
import org.aparejo.cost.PriceList;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.validation.Places;
import org.aparejo.optimiser.Proposal;

/**
 * What a fix would do, worked out on a copy of the house.
 *
 * @param scheme in that copy, with the fix in it
 */
public record FixPreview(FixChoice choice, State before, State after, Scheme scheme) {
  /** How the house stands. As found, its bill is empty. */
  public record State(Evaluation evaluation, Bill bill) {
    /** What fails, is out of scope, or could not be checked. */
    public List<Finding> failures() {
      return Proposal.failures(evaluation);
    }
  }

  /**
   * Safe on any thread. It changes the house that it is given, which must be a copy.
   *
   * @param schemeId empty for the house as found, which gets a new scheme
   * @throws BadInputException if the house would contradict itself
   * @throws Refusal if the fix cannot be made
   */
  public static FixPreview of(
      Engine engine, House copy, Optional<String> schemeId, FixChoice choice, PriceList prices)
      throws BadInputException {
    State before = state(engine, copy, schemeId, prices);
    Optional<Scheme> chosen = schemeId.flatMap(id -> Places.find(copy, id)).map(Scheme.class::cast);
    Scheme scheme = (Scheme) choice.edit(copy, chosen).change().get().get(0);
    return new FixPreview(
        choice, before, state(engine, copy, Optional.of(scheme.getId()), prices), scheme);
  }

  /** The failures that it ends. */
  public List<Finding> mended() {
    return onlyIn(before, after);
  }

  /** The failures that it brings. */
  public List<Finding> broken() {
    return onlyIn(after, before);
  }

  private static State state(Engine engine, House house, Optional<String> scheme, PriceList prices)
      throws BadInputException {
    Plan plan = Planner.plan(house, scheme);
    return new State(engine.evaluate(plan, List.of()), Bill.of(engine.workKinds(), plan, prices));
  }

  private static List<Finding> onlyIn(State one, State other) {
    return one.failures().stream()
        .filter(
            failure ->
                other.failures().stream()
                    .noneMatch(
                        rival ->
                            isSameRule(failure, rival)
                                && (isSamePlace(failure, rival)
                                    || isAlone(failure, one) && isAlone(rival, other))))
        .toList();
  }

  /** A rule's only finding stays the same one when its place moves to the next storey at fault. */
  private static boolean isAlone(Finding finding, State state) {
    return state.evaluation().findings().stream().filter(each -> isSameRule(each, finding)).count()
        == 1;
  }

  private static boolean isSameRule(Finding one, Finding other) {
    return one.method().equals(other.method()) && one.rule().id().equals(other.rule().id());
  }

  private static boolean isSamePlace(Finding one, Finding other) {
    return one.place().in(Language.ENGLISH).equals(other.place().in(Language.ENGLISH));
  }
}
