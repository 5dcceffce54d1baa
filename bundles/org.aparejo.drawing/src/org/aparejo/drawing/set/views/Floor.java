package org.aparejo.drawing.set.views;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.geometry.Span;
import org.aparejo.core.plan.Members;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.drawing.Elevation;

/**
 * Where a storey is in height. Its slab lies within its height, as the works' places take it.
 *
 * @param levelM over the ground floor
 * @param levelKnown whether every storey under it has its height
 */
record Floor(PlanStorey storey, double levelM, boolean levelKnown) {
  /** From the ground up. */
  static List<Floor> of(Plan plan) {
    List<Floor> floors = new ArrayList<>();
    double levelM = 0;
    boolean known = true;
    for (PlanStorey storey : plan.storeys()) {
      Floor floor = new Floor(storey, levelM, known);
      floors.add(floor);
      levelM = floor.topM();
      known = floor.topKnown();
    }
    return floors;
  }

  /** A storey with no height is drawn with a usual one, and gets no figure. */
  double topM() {
    return levelM + Elevation.heightM(storey);
  }

  boolean hasHeight() {
    return storey.heightM().isPresent();
  }

  boolean topKnown() {
    return levelKnown && hasHeight();
  }

  Span levels() {
    return new Span(levelM, topM());
  }

  /** So much of its top. */
  Span under(double depthM) {
    return new Span(topM() - depthM, topM());
  }

  /** Of heights over its floor. */
  Span raised(Span heightsM) {
    return new Span(levelM + heightsM.start(), levelM + heightsM.end());
  }

  Members members() {
    return storey.members();
  }
}
