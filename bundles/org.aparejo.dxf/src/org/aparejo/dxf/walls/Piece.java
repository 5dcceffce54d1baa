package org.aparejo.dxf.walls;

import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;

/** A straight stretch of solid wall. */
record Piece(Segment axis, double thicknessM, boolean structural) {
  /** What draughtsmen miss by. */
  static final double SLOP_M = 0.03;

  Box box() {
    return axis.box().grown(thicknessM);
  }

  Piece part(Span span) {
    return new Piece(axis.part(span), thicknessM, structural);
  }

  /** The part of this piece that takes the same room as another that runs the same way. */
  Span lap(Piece other) {
    return axis.isNearlyParallel(other.axis)
        ? axis.alongside(other.axis, (thicknessM + other.thicknessM) / 2 - Tolerance.SNAP_M / 2)
        : Span.EMPTY;
  }

  /** Whether the point is in it, were it longer by so much at each end. */
  boolean holds(Point point, double furtherM) {
    return Math.abs(axis.across(point)) <= thicknessM / 2 + Tolerance.SNAP_M / 2
        && axis.span().grown(furtherM).contains(axis.along(point));
  }

  /** Thick walls are of stone or earth, and are measured loosely. */
  static double toleranceM(double thicknessM) {
    return Math.max(0.012, 0.2 * (thicknessM - 0.3));
  }

  boolean isAsThickAs(Piece other) {
    return Math.abs(thicknessM - other.thicknessM) <= toleranceM(thicknessM);
  }
}
