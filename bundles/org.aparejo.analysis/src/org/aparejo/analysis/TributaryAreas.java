package org.aparejo.analysis;

import java.util.List;
import java.util.Map;
import org.aparejo.base.geometry.Region;
import org.aparejo.core.plan.PlanSlab;

/**
 * The slab that each structural wall carries.
 *
 * @param byWall by the wall's id
 */
public record TributaryAreas(Map<String, Share> byWall) {
  /**
   * What one wall carries. The parts of all the walls of a level make up its slabs.
   *
   * @param areaM2 that of its parts, or the engineer's own value where the wall has one
   */
  public record Share(double areaM2, List<Part> parts) {}

  /** A piece of one slab. */
  public record Part(PlanSlab slab, Region region) {}
}
