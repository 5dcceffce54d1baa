package org.aparejo.retrofit.internal.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.loader.Contribution;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.wallarea.WallAreaMethod;
import org.aparejo.core.wallarea.WallAreaTerms;
import org.aparejo.editing.Measures;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Side;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.validation.Places;
import org.aparejo.retrofit.Brief;
import org.aparejo.retrofit.Proposal;
import org.aparejo.retrofit.cost.Bill;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** A private copy of the house, on which schemes are tried by the ordinary checks. */
final class Bench {
  /** A scheme, and what the method makes of it. */
  record Trial(Scheme scheme, Context context, Evaluation evaluation, Bill bill) {
    Plan plan() {
      return context.plan();
    }

    /**
     * Those of scope and wall area that do not pass. A wall area that is met, and awaits only the
     * engineer's word, is not among them. With no wall area at all, what kept it back is.
     */
    List<Finding> unmet() {
      boolean assessed =
          evaluation.findings().stream()
              .anyMatch(finding -> finding.rule().id().equals(WallAreaMethod.WALL_AREA));
      return evaluation.findings().stream()
          .filter(
              finding ->
                  (isAimedAt(finding) || !assessed)
                      && !finding.verdict().isSatisfied()
                      && !Proposal.awaitsConfirmation(finding))
          .toList();
    }

    Set<String> failingRules() {
      return evaluation.findings(Verdict.FAIL).stream()
          .map(finding -> finding.rule().id())
          .collect(Collectors.toSet());
    }

    double ratio() {
      return Proposal.weakestRatio(evaluation).orElse(0);
    }
  }

  final House house;
  final Brief brief;
  final Context found;
  private final Engine engine;
  private final String method;
  private final Contribution<WallAreaMethod> contribution;
  private final Map<String, Scheme> drawn = new HashMap<>();

  Bench(
      Engine engine,
      House original,
      Brief brief,
      String method,
      Contribution<WallAreaMethod> contribution)
      throws BadInputException {
    this.engine = engine;
    this.brief = brief;
    this.method = method;
    this.contribution = contribution;
    house = EcoreUtil.copy(original);
    house.getSchemes().forEach(scheme -> drawn.put(scheme.getId(), scheme));
    house.getSchemes().clear();
    found = engine.analyse(Planner.plan(house));
  }

  static boolean isAimedAt(Finding finding) {
    return Set.of(WallAreaMethod.SCOPE, WallAreaMethod.WALL_AREA).contains(finding.rule().id());
  }

  /** One of the engineer's own. */
  Scheme drawn(String id) {
    return drawn.get(id);
  }

  /** Makes a copy of a scheme the house's only one, to be changed. */
  Measures open(Scheme scheme) {
    house.getSchemes().clear();
    house.getSchemes().add(EcoreUtil.copy(scheme));
    return new Measures(house, house.getSchemes().get(0));
  }

  /** Of the scheme that is open. */
  Trial check(Measures measures) throws BadInputException {
    Context context = engine.analyse(Planner.plan(house, Optional.of(measures.scheme().getId())));
    return new Trial(
        EcoreUtil.copy(measures.scheme()),
        context,
        engine.evaluate(context, List.of(method)),
        Bill.of(found.plan(), context.plan(), brief.prices()));
  }

  WallAreaTerms terms(Context context) throws MissingDataException, BadInputException {
    String served =
        engine.method(method).orElseThrow().lineage().stream()
            .filter(contribution.words("methods")::contains)
            .findFirst()
            .orElseThrow();
    return contribution.call(each -> each.terms(context, served));
  }

  <T> T element(String id, Class<T> type) {
    return type.cast(Places.find(house, id).orElseThrow());
  }

  Map<String, Side> plasteredFaces() {
    return org.aparejo.editing.Parts.all(house, Wall.class).stream()
        .filter(Wall::isSetPlasterSide)
        .collect(Collectors.toMap(Wall::getId, Wall::getPlasterSide));
  }
}
