package org.aparejo.works.wall;

import java.util.List;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.editing.Measures;
import org.aparejo.model.casa.Column;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.geometry.Extents;
import org.aparejo.works.Offers;
import org.aparejo.works.opening.OpeningChanges;

/**
 * Takes away what crosses a strip of a storey, so that a new wall can close the house beside it.
 */
public record Trimming(Measures measures, PlanStorey storey) {
  /** An opening keeps this far from the new wall's centre line. */
  private static final double STUB_M = 0.25;

  /**
   * Of the walls that cross the strip to the left of a line, from that line to a distance. Their
   * openings there move in, and the columns there go.
   */
  public void clear(Segment line, double depthM) {
    Outline strip = Offers.beside(line.part(line.span().grown(STUB_M)), 0, depthM);
    for (PlanWall wall : crossing(storey, line, depthM)) {
      Wall drawn = measures.get(wall.id(), Wall.class);
      Offers.cut(measures, drawn, strip);
      keepClear(line, wall, drawn);
    }
    storey.members().columns().stream()
        .filter(
            column -> strip.isWithin(column.at(), 0) && line.across(column.at()) > Pier.TIE_REACH_M)
        .forEach(column -> measures.remove(measures.get(column.id(), Column.class)));
  }

  /** The walls that cross that strip. */
  public static List<PlanWall> crossing(PlanStorey storey, Segment line, double depthM) {
    Region strip = Region.of(Offers.beside(line.part(line.span().grown(STUB_M)), 0, depthM));
    return storey.members().walls().stream()
        .filter(
            wall ->
                !wall.line().isNearlyParallel(line)
                    && Spans.of(strip.spansOf(wall.line(), 0)).lengthWithin(wall.line().span())
                        > Tolerance.SNAP_M)
        .toList();
  }

  private void keepClear(Segment line, PlanWall wall, Wall drawn) {
    Segment axis = Extents.line(drawn);
    double end = axis.crossing(line).orElseThrow();
    boolean forwards = line.across(axis.at(end + 1)) < 0;
    for (PlanOpening opening : wall.openings()) {
      Span span = axis.shadow(opening.line());
      double shiftM = forwards ? end + STUB_M - span.start() : span.end() - end + STUB_M;
      if (!opening.filled() && shiftM > Tolerance.SNAP_M && shiftM < span.length() + STUB_M) {
        double start = span.start() + (forwards ? shiftM : -shiftM);
        OpeningChanges.place(
            measures,
            measures.get(opening.id(), Opening.class),
            new Span(start, start + span.length()));
      }
    }
  }
}
