package org.aparejo.drawing.set.plans;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Span;

/** One side of a plan, along which chains, bubbles and names stand in rows. */
enum Side {
  TOP(new Point(0, 1)),
  LEFT(new Point(-1, 0)),
  BOTTOM(new Point(0, -1)),
  RIGHT(new Point(1, 0));

  private final Point out;

  Side(Point out) {
    this.out = out;
  }

  static Side facing(Point direction) {
    return Collections.max(
        List.of(values()), Comparator.comparingDouble(side -> side.out.dot(direction)));
  }

  boolean isUpright() {
    return this == LEFT || this == RIGHT;
  }

  /** At which words along it are written. */
  double degrees() {
    return isUpright() ? 90 : 0;
  }

  /** The X of a point over or under the plan, and the Y of one beside it. */
  double along(Point point) {
    return isUpright() ? point.y() : point.x();
  }

  Span span(Box box) {
    return isUpright() ? new Span(box.minY(), box.maxY()) : new Span(box.minX(), box.maxX());
  }

  /** So far outside the box. */
  Point at(Box box, double alongM, double outM) {
    Point edge =
        isUpright()
            ? new Point(this == LEFT ? box.minX() : box.maxX(), alongM)
            : new Point(alongM, this == BOTTOM ? box.minY() : box.maxY());
    return edge.plus(out.times(outM));
  }

  Side opposite() {
    return facing(out.times(-1));
  }
}
