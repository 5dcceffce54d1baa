package org.aparejo.optimiser.internal.program;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aparejo.analysis.Weights;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.core.extension.Context;
import org.aparejo.core.plan.Block;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Plan;
import org.aparejo.optimiser.internal.choices.Candidate;
import org.aparejo.optimiser.internal.choices.Piers;
import org.aparejo.optimiser.internal.choices.TiePlaces;
import org.aparejo.optimiser.internal.choices.Ties;
import org.aparejo.solver.Sum;

/** What each floor of a block weighs for each m², with the jackets and columns that it gets. */
final class FloorWeights {
  private FloorWeights() {}

  /** In kPa. Empty where the house does not say enough to weigh it. */
  static List<Sum> of(Context context, Block block, Piers piers, Ties ties)
      throws BadInputException {
    try {
      Weights weights = context.get(Weights.class);
      Map<Level, Sum> floors = new LinkedHashMap<>();
      block
          .levels()
          .forEach(
              level ->
                  floors.put(
                      level, Sum.constant(weights.of(level).total().value() / level.areaM2())));
      for (Candidate candidate : piers.candidates()) {
        for (Level floor :
            floorsAt(
                context.plan(),
                candidate.level().index(),
                candidate.pier().line().middle(),
                floors)) {
          candidate
              .options()
              .forEach(
                  option ->
                      floors
                          .get(floor)
                          .add(option.variable(), option.addedKn() / 2 / floor.areaM2()));
        }
      }
      for (TiePlaces.NewColumn column : ties.places().columns()) {
        double kilonewtons =
            Weights.columnKn(column.column(), column.storey().heightM().orElseThrow());
        floorsAt(context.plan(), column.storey().index(), column.column().at(), floors)
            .forEach(
                floor ->
                    floors.get(floor).add(column.variable(), kilonewtons / 2 / floor.areaM2()));
      }
      return List.copyOf(floors.values());
    } catch (MissingDataException notKnown) {
      return List.of();
    }
  }

  /** Half of what stands in a storey weighs on the floor above it, and half on the one below. */
  private static List<Level> floorsAt(Plan plan, int storey, Point at, Map<Level, Sum> known) {
    return plan.storeys().subList(Math.max(0, storey - 1), storey + 1).stream()
        .map(each -> each.levelAt(at))
        .filter(known::containsKey)
        .toList();
  }
}
