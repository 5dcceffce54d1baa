package org.aparejo.optimiser.internal.search;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.loader.Contribution;
import org.aparejo.core.loader.ContributionException;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.wallarea.WallAreaMethod;
import org.aparejo.core.wallarea.WallAreaTerms;
import org.aparejo.core.works.Restrictions;
import org.aparejo.core.works.WorkKinds;
import org.aparejo.core.works.Worksite;
import org.aparejo.cost.Bill;
import org.aparejo.editing.Measures;
import org.aparejo.editing.Refusal;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Side;
import org.aparejo.model.casa.Wall;
import org.aparejo.optimiser.Brief;
import org.aparejo.works.Clearance;
import org.aparejo.works.Rooms;
import org.aparejo.works.infill.Infills;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** A private copy of the house, on which schemes are tried by the ordinary checks. */
final class Trials {
  final Brief brief;
  final WorkKinds kinds;

  /** The ids of the kinds of work that the brief allows. */
  final List<String> allowed;

  private final House house;
  private final Plan found;
  private final Engine engine;
  private final String method;
  private final Contribution<WallAreaMethod> contribution;
  private final Restrictions restrictions;
  private final Map<String, Scheme> drawn = new HashMap<>();
  private final Set<Text> faults = new LinkedHashSet<>();
  private final Set<String> usedVetoes = new HashSet<>();

  Trials(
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
    kinds = engine.workKinds();
    allowed = brief.kinds(kinds);
    restrictions =
        new Restrictions(
            brief.restrictions().offLimits(),
            brief.restrictions().fillable().stream()
                .filter(opening -> !isVetoed(Infills.key(opening)))
                .collect(Collectors.toSet()));
    house = EcoreUtil.copy(original);
    house.getSchemes().forEach(scheme -> drawn.put(scheme.getId(), scheme));
    house.getSchemes().clear();
    house.getAssessments().clear();
    found = Planner.plan(house);
  }

  /** One of the engineer's own. */
  Scheme drawn(String id) {
    return drawn.get(id);
  }

  /** Of the kinds of work that broke when they were asked. */
  List<Text> faults() {
    return List.copyOf(faults);
  }

  /** Those that have ruled nothing out, as a mistyped key would not. */
  List<String> idleVetoes() {
    return brief.vetoes().stream().filter(key -> !usedVetoes.contains(key)).sorted().toList();
  }

  /** Makes a copy of a scheme the house's only one, to be changed. */
  Measures open(Scheme scheme) {
    house.getSchemes().clear();
    house.getSchemes().add(EcoreUtil.copy(scheme));
    return new Measures(house, house.getSchemes().get(0));
  }

  /** Of the scheme that is open. */
  Trial check(Measures measures, List<Trial.Step> steps) throws BadInputException {
    Context context = engine.analyse(Planner.plan(house, measures.scheme().getId(), found));
    return new Trial(
        measures.scheme(),
        context,
        engine.evaluate(context, List.of(method)),
        Bill.of(kinds, context.plan(), brief.prices()),
        steps);
  }

  /** With more works. Empty if they clash with what is there, block an opening or spoil a room. */
  Optional<Trial> extend(Trial trial, List<Trial.Step> more) {
    Measures measures = open(trial.scheme());
    try {
      more.forEach(
          step ->
              kinds.ask(
                  step.kind(),
                  kind -> {
                    step.offer().edit().apply(house, measures.scheme());
                    return true;
                  }));
      return Optional.of(
              check(measures, Stream.concat(trial.steps().stream(), more.stream()).toList()))
          .filter(next -> blockages(next) <= blockages(trial))
          .filter(
              next ->
                  Rooms.areKept(
                      trial.plan(),
                      next.plan(),
                      more.stream()
                          .filter(step -> step.weight() > 0)
                          .flatMap(
                              step ->
                                  step.offer().sacrifice().orElseThrow().places().keySet().stream())
                          .toList()));
    } catch (BadInputException clash) {
      return Optional.empty();
    } catch (ContributionException e) {
      if (!(e.getCause() instanceof Refusal)) {
        faults.add(e.text());
      }
      return Optional.empty();
    }
  }

  /** No work mends these, so one that moves a window onto a new column must not be taken. */
  private static long blockages(Trial trial) {
    return trial.failures().stream()
            .filter(finding -> finding.rule().equals(Clearance.RULE))
            .count()
        + trial.defects().stream().filter(defect -> defect.is(Defect.MISPLACED)).count();
  }

  /** Those of one kind that the trial has not taken and the engineer has not vetoed. */
  List<Trial.Step> offers(Trial trial, String kind, Defect defect) {
    try {
      return kinds.offers(kind, defect, worksite(trial)).stream()
          .filter(
              offer ->
                  !isVetoed(offer.key())
                      && trial.steps().stream()
                          .noneMatch(step -> step.offer().key().equals(offer.key())))
          .map(offer -> new Trial.Step(kind, offer))
          .toList();
    } catch (ContributionException e) {
      faults.add(e.text());
      return List.of();
    }
  }

  /** Of every kind that is allowed, each once, from the least sacrifice. */
  List<Trial.Step> offers(Trial trial, List<Defect> defects) {
    Map<String, Trial.Step> byKey = new LinkedHashMap<>();
    defects.forEach(
        defect ->
            allowed.forEach(
                kind ->
                    offers(trial, kind, defect)
                        .forEach(step -> byKey.putIfAbsent(step.offer().key(), step))));
    return byKey.values().stream().sorted(Comparator.comparingInt(Trial.Step::weight)).toList();
  }

  Worksite worksite(Trial trial) {
    return new Worksite(trial.plan(), restrictions);
  }

  WallAreaTerms terms(Trial trial) throws MissingDataException, BadInputException {
    String served =
        engine.method(method).orElseThrow().lineage().stream()
            .filter(contribution.words("methods")::contains)
            .findFirst()
            .orElseThrow();
    return contribution.call(each -> each.terms(trial.context(), served));
  }

  Map<String, Side> plasteredFaces() {
    return house.getStoreys().stream()
        .flatMap(storey -> storey.getWalls().stream())
        .filter(Wall::isSetPlasterSide)
        .collect(Collectors.toMap(Wall::getId, Wall::getPlasterSide));
  }

  private boolean isVetoed(String key) {
    if (brief.isVetoed(key)) {
      usedVetoes.add(key);
    }
    return brief.isVetoed(key);
  }
}
