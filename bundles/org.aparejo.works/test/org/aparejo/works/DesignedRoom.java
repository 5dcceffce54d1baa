package org.aparejo.works;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.input.BadInputException;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.runner.Runner;
import org.aparejo.core.works.PlanWork;
import org.aparejo.model.casa.House;
import org.aparejo.model.file.PluginData;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Registries;

/** A synthetic house with a scheme R, and what the kinds of work make of it. */
record DesignedRoom(House house) {
  static final Engine ENGINE =
      new Runner(Contributions.of(Registries.of("hazard", "analysis", "checks.manual", "works")));

  static final String WIDE_LOT = "<lot outline='-3,-3 7,-3 7,7 -3,7' street='270'/>";

  /** One storey of a 4 m square, in solid brick of 0.12 m under a slab of 3 + 1.8 kPa. Sa = 0.5. */
  static final String ROOM = Houses.storey("P1", Houses.room(""));

  static DesignedRoom of(String found, String works) {
    return new DesignedRoom(Houses.of(found, "<scheme id='R'>" + works + "</scheme>"));
  }

  static String pit(double allowableKpa) {
    return "<pit id='A1' at='1,1' allowableBearing='%s'/>".formatted(allowableKpa);
  }

  static double step(Finding finding, String symbol) {
    return finding.steps().stream()
        .filter(step -> step.symbol().equals(symbol))
        .findFirst()
        .orElseThrow()
        .value();
  }

  DesignedRoom practising(String key, String value) {
    PluginData.set(house, "org.aparejo.works", key, Optional.of(value));
    return this;
  }

  Plan plan() throws BadInputException {
    return Planner.plan(house, Optional.of("R"));
  }

  List<Finding> findings(String rule) throws BadInputException {
    return ENGINE.evaluate(plan(), List.of()).findings().stream()
        .filter(finding -> finding.rule().id().equals(rule))
        .toList();
  }

  Finding finding(String rule) throws BadInputException {
    List<Finding> found = findings(rule);
    if (found.size() != 1) {
      throw new AssertionError("Not one finding of " + rule + ": " + found);
    }
    return found.get(0);
  }

  List<PlanWork> works(String heading) throws BadInputException {
    return ENGINE.workKinds().works(plan()).stream()
        .filter(work -> work.heading().key().equals(heading))
        .toList();
  }

  PlanWork work(String heading, String element) throws BadInputException {
    return works(heading).stream()
        .filter(work -> work.element().equals(element))
        .findFirst()
        .orElseThrow();
  }
}
