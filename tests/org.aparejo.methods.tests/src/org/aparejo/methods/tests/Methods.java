package org.aparejo.methods.tests;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.loader.Slot;
import org.aparejo.core.runner.Runner;
import org.aparejo.core.wallarea.WallAreaTerms;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.House;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Registries;

/** Every built-in method, and houses that give them all something to say. */
final class Methods {
  private static final Contributions INSTALLED =
      Contributions.of(
          Registries.of(
              "hazard",
              "analysis",
              "checks.building",
              "checks.manual",
              "checks.ais410",
              "checks.nsr10",
              "checks.ntc",
              "checks.asce41"));
  static final Engine ENGINE = new Runner(INSTALLED);
  static final List<String> ALL =
      List.of(
          "ais410-2023",
          "manual-2015",
          "manual-2019",
          "nsr10-e",
          "nsr10-d10",
          "ntc-2020",
          "asce41-urm");

  private Methods() {}

  /**
   * An example; or as {@code shaken}, the confined one with all that any method asks for, under
   * forces that it fails.
   */
  static House house(String name) {
    if (!name.equals("shaken")) {
      return Houses.example(name);
    }
    House house = Houses.example("confined-design");
    house.getSite().setAa(0.4);
    house.setDesign(CasaFactory.eINSTANCE.createDesignBasis());
    house.getDesign().setSeismicCoefficient(1.5);
    house.getDesign().setReductionFactor(2.0);
    house.getMasonries().get(0).setShearStrength(0.3);
    house.getMasonries().get(0).setSlidingStrength(0.3);
    return house;
  }

  /** Those that the optimiser would get. */
  static WallAreaTerms terms(Context context, String method)
      throws MissingDataException, BadInputException {
    return INSTALLED
        .find(Slot.WALL_AREA, each -> each.words("methods").contains(method))
        .orElseThrow()
        .call(areas -> areas.terms(context, method));
  }

  /** After its first scheme, if it has one. */
  static List<Finding> findings(House house, List<String> methods) throws BadInputException {
    Optional<String> scheme = house.getSchemes().stream().findFirst().map(each -> each.getId());
    return ENGINE.evaluate(Planner.plan(house, scheme), methods).findings();
  }
}
