package org.aparejo.drawing.set.plans;

import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.works.Ink;
import org.aparejo.core.works.Place;

/** The plan that draws a part of a work, which follows from its ink and its levels alone. */
enum Stratum {
  FOUNDATION,
  DEMOLITION,
  FLOOR,
  /** Beams, lintels and slabs, over the height at which a floor is cut. */
  OVERHEAD,
  ROOF;

  private static final double CUT_M = 1.5;

  /** A work wider than this each way is a piece of a roof, and no beam. */
  private static final double WIDEST_BEAM_M = 0.6;

  static Stratum of(Place place, PlanStorey storey, Plan after) {
    Span levelsM = place.levelsM();
    // With no height, a storey's top is at its floor, and what hangs from that is not in the soil.
    boolean hanging = storey.heightM().isEmpty() && levelsM.end() == 0;
    if (place.isSunk() && storey.index() == 0 && !hanging) {
      return FOUNDATION;
    }
    if (place.ink() == Ink.DEMOLISHED) {
      return DEMOLITION;
    }
    double topM = storey.heightM().orElse(CUT_M);
    boolean low = hanging ? levelsM.start() == 0 : levelsM.start() < Math.min(CUT_M, topM);
    if (low) {
      return FLOOR;
    }
    return isOnTop(place, topM) && isUnderSky(place, storey, after) ? ROOF : OVERHEAD;
  }

  private static boolean isOnTop(Place place, double topM) {
    Box box = place.footprint().box();
    return Tolerance.atLeast(place.levelsM().start(), topM)
        || place.line().isEmpty() && Math.min(box.width(), box.height()) > WIDEST_BEAM_M;
  }

  private static boolean isUnderSky(Place place, PlanStorey storey, Plan after) {
    return after.storeys().stream()
        .filter(upper -> upper.index() > storey.index())
        .flatMap(upper -> upper.members().slabs().stream())
        .noneMatch(slab -> slab.outline().isWithin(place.centre(), Tolerance.SNAP_M));
  }
}
