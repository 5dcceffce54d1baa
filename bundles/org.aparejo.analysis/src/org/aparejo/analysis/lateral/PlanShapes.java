package org.aparejo.analysis.lateral;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.Run;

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
        : hull.minus(drawn).minus(wallsBetween(level, outlines)).parts().stream()
            .filter(Region::isMoreThanSliver)
            .map(Region::box)
            .toList();
  }

  /** Slabs may be drawn room by room, up to the walls' faces. What the walls take is no notch. */
  private static Region wallsBetween(Level level, List<Outline> slabs) {
    List<Region> bands = new ArrayList<>();
    for (Run run : slabs.size() > 1 ? level.runs() : List.<Run>of()) {
      double asideM = run.thicknessM() / 2 + Tolerance.SNAP_M;
      Spans left = covered(run.line().shifted(asideM), slabs);
      for (Span right : covered(run.line().shifted(-asideM), slabs).parts()) {
        left.parts().stream()
            .filter(right::overlaps)
            .map(part -> run.line().part(part.intersection(right).grown(asideM)))
            .forEach(part -> bands.add(Region.of(part.band(asideM))));
      }
    }
    return Region.union(bands);
  }

  private static Spans covered(Segment line, List<Outline> slabs) {
    return Spans.of(
        slabs.stream().flatMap(slab -> Region.of(slab).spansOf(line, 0).stream()).toList());
  }
}
