package org.aparejo.works;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Language;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.runner.Runner;
import org.aparejo.core.works.Callout;
import org.aparejo.core.works.PlanWork;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Registries;

/** A house with one scheme, and what the kinds of work make of it. */
record Designed(Plan plan) {
  static final Engine KINDS =
      new Runner(Contributions.of(Registries.of("hazard", "analysis", "checks.manual", "works")));

  static Designed of(String house, String scheme) throws BadInputException {
    return new Designed(
        Planner.plan(Houses.of(house, "<scheme id='R'>" + scheme + "</scheme>"), Optional.of("R")));
  }

  List<PlanWork> works() {
    return KINDS.workKinds().works(plan);
  }

  PlanWork work(String heading, String element) {
    return works().stream()
        .filter(work -> work.heading().key().equals(heading) && work.element().equals(element))
        .findFirst()
        .orElseThrow();
  }

  List<Finding> findings(String rule) throws BadInputException {
    return KINDS.evaluate(plan, List.of()).findings().stream()
        .filter(finding -> finding.rule().id().equals(rule))
        .toList();
  }

  /** That of the highest storey that has one. */
  Finding finding(String rule) throws BadInputException {
    List<Finding> all = findings(rule);
    return all.get(all.size() - 1);
  }

  List<Callout> callouts(String kind) {
    return plan.storeys().stream()
        .flatMap(
            storey ->
                KINDS
                    .workKinds()
                    .ask(kind, each -> each.details(plan.asFound().orElseThrow(), plan, storey))
                    .callouts()
                    .stream())
        .toList();
  }

  List<String> titles(String kind) {
    return callouts(kind).stream()
        .map(callout -> callout.detail().title().in(Language.ENGLISH))
        .distinct()
        .toList();
  }

  static double step(Finding finding, String symbol) {
    return finding.steps().stream()
        .filter(step -> step.symbol().equals(symbol))
        .findFirst()
        .orElseThrow()
        .value();
  }

  /** Each as "count No. number: legs in mm". */
  static List<String> bars(PlanWork work) {
    return work.bars().stream()
        .map(
            bars ->
                bars.count()
                    + " No. "
                    + bars.number()
                    + ": "
                    + bars.legsM().stream()
                        .map(legM -> "" + Math.round(1000 * legM))
                        .collect(Collectors.joining(" ")))
        .toList();
  }
}
