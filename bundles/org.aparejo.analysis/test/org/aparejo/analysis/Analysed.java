package org.aparejo.analysis;

import org.aparejo.analysis.lateral.Lateral;
import org.aparejo.analysis.lateral.PierResponse;
import org.aparejo.base.input.BadInputException;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.extension.Context;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.runner.Runner;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Slab;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Registries;

/** Ways to get at the response of a house. */
final class Analysed {
  private static final Engine ENGINE =
      new Runner(Contributions.of(Registries.of("hazard", "analysis")));

  private Analysed() {}

  /** With f'm = 4 MPa where none is given, so that E = 3,000 MPa, and a live load of 2 kPa. */
  static Context context(House house) throws BadInputException {
    house.getMasonries().stream()
        .filter(each -> each.getStrength() == 0)
        .forEach(each -> each.setStrength(4));
    Houses.all(house, Slab.class).forEach(slab -> slab.setLiveLoad(2));
    return ENGINE.analyse(Planner.plan(house));
  }

  static Lateral lateral(House house) throws Exception {
    return context(house).get(Lateral.class);
  }

  static PierResponse pier(Lateral lateral, String name) {
    return lateral.piers().stream()
        .filter(each -> each.pier().name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** With a site in the high zone, where every irregularity counts: Sa = 0.75. */
  static House inHighZone(String... parts) {
    House house = Houses.of(parts);
    house.getSite().setAa(0.3);
    return house;
  }
}
