package org.aparejo.checks.manual.area;

import java.util.List;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.PlanSite;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.hazard.Seismicity;
import org.aparejo.hazard.Spectrum;

/**
 * What the demand on every level of a block rests on.
 *
 * @param storeys N, with any that is foreseen
 * @param lightRoof false under a storey that is foreseen, which may well get a slab
 * @param groundWalls those of its ground storey
 * @param weighed whether the engineer typed a weight
 */
public record Premises(
    PlanSite site,
    Seismicity seismicity,
    Spectrum spectrum,
    double workmanship,
    boolean retrofitted,
    Step storeys,
    boolean lightRoof,
    List<PlanWall> groundWalls,
    Step cw,
    boolean weighed) {
  public int storeyCount() {
    return (int) storeys.value();
  }
}
