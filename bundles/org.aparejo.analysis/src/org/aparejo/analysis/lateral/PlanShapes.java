package org.aparejo.analysis.lateral;

import java.util.List;
import java.util.Map;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.PlanSlab;

/** The irregularities that the drawing alone shows: 2P, 3P and 3A. */
public record PlanShapes(Map<Level, List<Irregularity>> byLevel) {
  public List<Irregularity> of(Level level) {
    return byLevel.getOrDefault(level, List.of());
  }

  /** The boxes around the pockets between a level's slabs and their convex hull. */
  public static List<Box> notches(Level level) {
    List<Outline> outlines = level.members().slabs().stream().map(PlanSlab::outline).toList();
    Region drawn = Region.union(outlines.stream().map(Region::of).toList());
    Region hull =
        Region.hullOf(outlines.stream().flatMap(outline -> outline.corners().stream()).toList());
    // Slabs may stop short of each other by the drawing tolerance, and the slit is no notch.
    return Tolerance.atLeast(drawn.area(), hull.area())
        ? List.of()
        : hull.minus(drawn).parts().stream()
            .filter(Region::isMoreThanSliver)
            .map(Region::box)
            .toList();
  }
}
