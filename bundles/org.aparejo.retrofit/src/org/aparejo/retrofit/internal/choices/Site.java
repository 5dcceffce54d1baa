package org.aparejo.retrofit.internal.choices;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.aparejo.core.plan.Block;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.wallarea.WallAreaTerms;
import org.aparejo.model.casa.OffLimits;
import org.aparejo.model.casa.Side;
import org.aparejo.retrofit.Brief;
import org.aparejo.retrofit.MeasureKind;
import org.aparejo.retrofit.cost.Bill;
import org.aparejo.retrofit.cost.Work;
import org.aparejo.retrofit.internal.mip.Costs;

/**
 * What the choices of one block are made from.
 *
 * @param plan with the works that are settled before any pier is chosen for
 * @param kinds the measures that may be used
 * @param plasteredFaces of the walls that have plaster on one face and say which
 */
public record Site(
    Plan plan,
    Block block,
    WallAreaTerms terms,
    Brief brief,
    Set<MeasureKind> kinds,
    Map<String, Side> plasteredFaces,
    Costs costs) {
  PlanStorey storey(Level level) {
    return plan.storeys().get(level.index());
  }

  double heightM(int storey) {
    return plan.storeys().get(storey).heightM().orElseThrow();
  }

  /** Empty where the list does not price all of it, which then cannot be offered. */
  OptionalDouble cost(List<Work> works) {
    return new Bill(works, brief.prices()).wholeCost();
  }

  boolean mayFill(PlanWall wall, PlanOpening opening) {
    return kinds.contains(MeasureKind.INFILL)
        && !opening.filled()
        && brief.mayFill(opening.id())
        && brief.mayTouch(wall.id());
  }

  /** The treatment is seen along the wall. */
  boolean mayCoat(PlanWall wall, Treatment treatment) {
    return Stream.of(Side.values()).allMatch(side -> mayCoat(wall, side, treatment.on(side)));
  }

  /** Whether it makes a difference which face of the wall gets a coat. */
  boolean isLopsided(PlanWall wall) {
    return wall.plaster().faces() == 1
        || !wall.jackets().isEmpty()
        || brief
            .offLimits(wall.id())
            .filter(part -> part == OffLimits.LEFT || part == OffLimits.RIGHT)
            .isPresent();
  }

  private boolean mayCoat(PlanWall wall, Side side, Coat coat) {
    if (coat == Coat.NONE) {
      return true;
    }
    OffLimits otherFace = side == Side.LEFT ? OffLimits.RIGHT : OffLimits.LEFT;
    boolean bare =
        wall.plaster().faces() == 0
            || wall.plaster().faces() == 1 && plasteredFaces.getOrDefault(wall.id(), side) != side;
    return kinds.contains(coat.measure())
        && brief.offLimits(wall.id()).orElse(otherFace) == otherFace
        && (coat != Coat.PLASTER || bare);
  }
}
