package org.aparejo.ui.plan.tools;

import java.util.List;
import org.aparejo.base.geometry.Point;
import org.aparejo.drawing.Shape;

/** What a chain of points draws. One is made for each chain. */
public interface Tracing {
  /** What would be drawn of these points, the last of which is the pointer. */
  List<Shape> preview(List<Point> points);

  /** A point was added to those before it. Returns whether the chain goes on. */
  Progress extend(List<Point> points);

  /** Enter or a double click ended the chain. */
  default void finish(List<Point> points) {}

  /** Enter was pressed before the first point. */
  default void withoutPoints() {}

  /** Whether two points are opposite corners, so that a width and a depth are typed. */
  default boolean isBox() {
    return false;
  }

  /** Whether it takes just two points, which may then be given by one drag. */
  default boolean isPair() {
    return false;
  }

  /** What became of a point. */
  enum Progress {
    GOES_ON,
    ENDED,
    REFUSED
  }
}
