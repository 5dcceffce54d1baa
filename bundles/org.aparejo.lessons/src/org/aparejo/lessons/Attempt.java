package org.aparejo.lessons;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.aparejo.base.input.BadInputException;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.plan.Plan;
import org.aparejo.cost.Bill;
import org.aparejo.cost.PriceList;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Scheme;

/**
 * The learner's house as it stands.
 *
 * @param scheme the one that is shown, which the findings and the cost are of
 * @param cost empty where it is not wholly known
 */
public record Attempt(
    House house, Optional<Scheme> scheme, List<Finding> findings, OptionalDouble cost) {
  /** By the house's methods and the example's prices. */
  public static Attempt of(Engine engine, House house, Optional<Scheme> scheme)
      throws BadInputException {
    Plan plan = Planner.plan(house, scheme.map(Scheme::getId));
    return new Attempt(
        house,
        scheme,
        engine.evaluate(plan, List.of()).findings(),
        scheme.isEmpty()
            ? OptionalDouble.empty()
            : Bill.of(engine.workKinds(), plan, PriceList.example()).wholeCost());
  }
}
