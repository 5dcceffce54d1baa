package org.aparejo.dxf.walls;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Spans;
import org.aparejo.editing.Slabs;
import org.aparejo.model.validation.Limits;

/** Draws the slabs on the centre lines of the outer walls. */
final class Floors {
  /**
   * Ever wider gaps are closed. A slab that is too small would flatter the wall area, so a wide
   * doorway must not let the outside in.
   */
  private static final List<Double> GAPS_M = List.of(0.3, 1.5, 3.2, 6.0);

  private static final double USUAL_GAP_M = 3.2;

  /** Walls further apart than this are not one house. */
  private static final double APART_M = 1.6;

  private static final double INSIDE_SHARE = 0.85;
  private static final double SMALLEST_M2 = 2;

  private Floors() {}

  static Recognised close(
      List<Recognised.FoundWall> walls,
      List<Recognised.FoundColumn> columns,
      List<Recognised.Doubt> doubts,
      boolean singleLines) {
    List<Segment> lines = walls.stream().map(Recognised.FoundWall::line).toList();
    List<Outline> slabs = new ArrayList<>();
    boolean closed = true;
    for (Region cluster :
        Region.union(
                lines.stream()
                    .map(
                        line ->
                            Region.of(line.part(line.span().grown(APART_M / 2)).band(APART_M / 2)))
                    .toList())
            .parts()) {
      List<Segment> own =
          lines.stream()
              .filter(
                  line ->
                      cluster.box().intersects(line.box()) && cluster.distance(line.middle()) == 0)
              .toList();
      List<Outline> outlines = following(own);
      List<Outline> hull =
          usable(
              Region.hullOf(
                      own.stream()
                          .flatMap(line -> Stream.of(line.from().rounded(), line.to().rounded()))
                          .toList())
                  .rings());
      closed &= !outlines.isEmpty() || hull.isEmpty();
      slabs.addAll(outlines.isEmpty() ? hull : outlines);
    }
    return new Recognised(walls, columns, usable(slabs), doubts, singleLines, closed);
  }

  /**
   * The closest outline that holds the walls and all the room that they shelter; empty if none
   * does.
   */
  private static List<Outline> following(List<Segment> lines) {
    double shelteredM2 = region(usable(Slabs.around(lines, USUAL_GAP_M))).area();
    for (double gapM : GAPS_M) {
      List<Outline> outlines = usable(Slabs.around(lines, gapM));
      Region inside = region(outlines);
      double insideM =
          lines.stream()
              .mapToDouble(line -> Spans.of(inside.spansOf(line, 0.3)).lengthWithin(line.span()))
              .sum();
      if (inside.area() >= 0.95 * shelteredM2
          && insideM >= INSIDE_SHARE * lines.stream().mapToDouble(Segment::length).sum()) {
        return outlines;
      }
    }
    return List.of();
  }

  private static Region region(List<Outline> outlines) {
    return Region.union(outlines.stream().map(Region::of).toList());
  }

  /** A room that stands free inside another adds no slab. */
  private static List<Outline> usable(List<Outline> outlines) {
    List<Outline> kept = new ArrayList<>();
    outlines.stream()
        .filter(
            outline ->
                outline.isSimple()
                    && outline.corners().size() <= Limits.OUTLINE_CORNERS
                    && Region.of(outline).area() >= SMALLEST_M2)
        .sorted(Comparator.comparingDouble(outline -> -Region.of(outline).area()))
        .filter(
            outline ->
                kept.stream()
                    .noneMatch(
                        other ->
                            Region.of(other).intersection(Region.of(outline)).isMoreThanSliver()))
        .forEachOrdered(kept::add);
    return kept;
  }
}
