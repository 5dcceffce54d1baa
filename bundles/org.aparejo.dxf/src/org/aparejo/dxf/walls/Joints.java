package org.aparejo.dxf.walls;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.geometry.SpatialIndex;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.model.casa.OpeningKind;

/** Joins traces at corners and crossings, and cuts them into walls. No gap is ever made solid. */
final class Joints {
  /** Walls that meet more sharply than this are left as they end. */
  private static final double LEAST_SINE = 0.3;

  /**
   * A gap with no door or window drawn in it is an opening up to this width, and else parts two
   * walls.
   */
  private static final double WIDEST_BARE_GAP_M = 2.5;

  /** The same, between the end of a wall and the side of another. */
  private static final double WIDEST_CORNER_GAP_M = 1.25;

  private final SpatialIndex<Trace> traces;
  private final Symbols symbols;

  /** Single lines have no body, so only what their draughtsman missed by is closed. */
  private final boolean singleLines;

  Joints(List<Trace> all, Symbols symbols, boolean singleLines) {
    traces = new SpatialIndex<>(all, Trace::box);
    this.symbols = symbols;
    this.singleLines = singleLines;
  }

  void join(List<Recognised.FoundColumn> columns) {
    for (Trace trace : traces.items()) {
      traces.near(trace.box()).forEach(other -> meet(trace, other));
      columns.forEach(column -> pass(trace, column));
      closeSeams(trace);
    }
    traces.items().forEach(this::cut);
    traces
        .items()
        .forEach(
            trace ->
                trace.extents.replaceAll(
                    extent ->
                        new Span(end(trace, extent.start(), -1), end(trace, extent.end(), 1))));
  }

  private void meet(Trace trace, Trace other) {
    if (trace.axis.sine(other.axis) >= LEAST_SINE) {
      double here = trace.axis.crossing(other.axis).orElseThrow();
      double there = other.axis.along(trace.axis.at(here));
      double halfM = trace.halfJointM(other);
      if (trace.isDrawnNear(here, halfM + Piece.SLOP_M)
          && other.isDrawnNear(there, other.halfJointM(trace) + Piece.SLOP_M)) {
        trace.junctions.add(here);
        // A single line that stops at a crossing may have a door right beside it.
        fill(
            trace,
            here,
            singleLines ? 0 : other.thicknessM / 2 / trace.axis.sine(other.axis),
            halfM + Piece.SLOP_M);
      }
    }
  }

  private static void pass(Trace trace, Recognised.FoundColumn column) {
    Point along = new Point(1, 0).turned(column.angleDegrees());
    double halfM =
        (Math.abs(along.dot(trace.axis.direction())) * column.widthM()
                + Math.abs(along.cross(trace.axis.direction())) * column.depthM())
            / 2;
    double here = trace.axis.along(column.at());
    if (Math.abs(trace.axis.across(column.at())) <= Math.max(column.widthM(), column.depthM()) / 2
        && trace.isDrawnNear(here, halfM + Piece.SLOP_M)) {
      trace.junctions.add(here);
      // Faces that run into the column say for themselves where the wall ends.
      if (!trace.isDrawnNear(here, Tolerance.SNAP_M)) {
        fill(trace, here, halfM, halfM + Piece.SLOP_M);
      }
    }
  }

  /**
   * Makes solid the body that it meets at a position, and the way to it from the drawn parts within
   * reach.
   */
  private static void fill(Trace trace, double position, double halfM, double reachM) {
    trace.solid.add(new Span(position - halfM, position + halfM));
    trace.drawn.parts().stream()
        .filter(part -> part.grown(reachM).contains(position))
        .forEach(part -> trace.solid.add(Span.between(position, part.clamp(position))));
  }

  /**
   * Where a short stretch lacks one face only, and has no jambs, a wall that was not recognised
   * meets it.
   */
  private void closeSeams(Trace trace) {
    for (Span gap : Spans.of(trace.solid).gapsWithin(trace.reach())) {
      if (!singleLines
          && gap.length() <= Strip.NEAR_M
          && symbols.hasFace(trace.piece(gap))
          && !symbols.hasJamb(trace, gap.start())
          && !symbols.hasJamb(trace, gap.end())) {
        trace.solid.add(gap);
      }
    }
  }

  private void cut(Trace trace) {
    double start = trace.reach().start();
    for (Span gap : Spans.of(trace.solid).gapsWithin(trace.reach())) {
      if (!isOpening(trace, gap)) {
        trace.extents.add(new Span(start, gap.start()));
        start = gap.end();
      }
    }
    trace.extents.add(new Span(start, trace.reach().end()));
  }

  /** Two corners that face each other across a passage are not the jambs of an opening. */
  private boolean isOpening(Trace trace, Span gap) {
    if (gap.length() > Trace.WIDEST_OPENING_M
        || hit(trace, gap.start() + Piece.SLOP_M, 1, gap.length() - 2 * Piece.SLOP_M).isPresent()) {
      return false;
    }
    boolean corners =
        junctionAt(trace, gap.start()).isPresent() && junctionAt(trace, gap.end()).isPresent();
    return symbols.kindOf(trace, gap) != OpeningKind.GAP
        || gap.length() <= (corners ? 0 : WIDEST_BARE_GAP_M);
  }

  /** The junction whose body an end of solid wall belongs to. */
  private Optional<Double> junctionAt(Trace trace, double end) {
    return trace.junctions.stream()
        .filter(
            at ->
                !trace.isDrawnNear(end, Tolerance.SNAP_M / 2)
                        && Math.abs(at - end) <= Pairing.THICKEST_M
                    || Math.abs(at - end) <= trace.thicknessM / 2 + Piece.SLOP_M)
        .min(Comparator.comparingDouble(at -> Math.abs(at - end)));
  }

  /**
   * At a corner a wall ends on the other's centre line. A free end goes on, as an opening, to a
   * wall that is near.
   */
  private double end(Trace trace, double end, int outward) {
    Optional<Double> corner = junctionAt(trace, end);
    Optional<Hit> hit = hit(trace, end + outward * Piece.SLOP_M, outward, Trace.WIDEST_OPENING_M);
    if (hit.isPresent() && trace.structural) {
      Span gap = Span.between(end, hit.get().face());
      if (gap.length() <= (corner.isPresent() ? 0 : WIDEST_CORNER_GAP_M)
          || symbols.kindOf(trace, gap) != OpeningKind.GAP) {
        trace.solid.add(Span.between(hit.get().face(), hit.get().stop()));
        return hit.get().stop();
      }
    }
    return corner.orElse(end);
  }

  /**
   * Where a trace, if it went on, would reach another wall's body, and where it would end in it.
   */
  private record Hit(double face, double stop) {}

  private Optional<Hit> hit(Trace trace, double from, int outward, double furthestM) {
    Span ahead = Span.between(from, from + outward * furthestM);
    List<Hit> hits = new ArrayList<>();
    for (Trace other : traces.near(trace.axis.part(ahead).box())) {
      if (trace.axis.sine(other.axis) >= LEAST_SINE) {
        double here = trace.axis.crossing(other.axis).orElseThrow();
        if (Spans.of(other.solid).parts().stream()
            .anyMatch(part -> part.contains(other.axis.along(trace.axis.at(here))))) {
          hits.add(
              new Hit(here - outward * other.thicknessM / 2 / trace.axis.sine(other.axis), here));
        }
      } else {
        Spans.of(other.solid).parts().stream()
            .map(part -> trace.piece(ahead.grown(Piece.SLOP_M)).lap(other.piece(part)))
            .filter(lap -> lap.length() > 0)
            .map(lap -> ahead.start() - Piece.SLOP_M + (outward > 0 ? lap.start() : lap.end()))
            .forEach(at -> hits.add(new Hit(at, other == trace ? Double.NaN : at)));
      }
    }
    // A trace's own next piece is in the way too, but whether the gap to it is an opening is
    // settled.
    return hits.stream()
        .filter(
            hit ->
                ahead.grown(Piece.SLOP_M).contains(hit.face()) && outward * (hit.stop() - from) > 0
                    || Double.isNaN(hit.stop()) && outward * (hit.face() - from) > 0)
        .min(Comparator.comparingDouble(hit -> outward * hit.face()))
        .filter(hit -> !Double.isNaN(hit.stop()) && ahead.contains(hit.stop()));
  }
}
