package org.aparejo.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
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
  public record Share(double areaM2, List<Part> parts) {
    /** Its parts as one shape for each slab. This is slow, and meant for drawing. */
    public List<Region> regions() {
      Map<Region, List<Outline>> cells = new LinkedHashMap<>();
      parts.forEach(
          part -> cells.computeIfAbsent(part.within(), key -> new ArrayList<>()).add(part.cell()));
      return cells.entrySet().stream()
          .map(each -> each.getKey().intersection(Region.tiled(each.getValue())))
          .toList();
    }
  }

  /**
   * What a convex cell holds of one slab.
   *
   * @param within the slab, or as much of it as was shared out this way
   * @param loaded the length of wall that it bears on
   */
  public record Part(PlanSlab slab, Region within, Outline cell, double areaM2, Segment loaded) {}
}
