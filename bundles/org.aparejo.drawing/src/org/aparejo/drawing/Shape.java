package org.aparejo.drawing;

import java.util.List;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Text;

/** One stroke of a drawing. */
public sealed interface Shape {
  Pen pen();

  List<Point> points();

  /** A polygon. */
  record Area(Pen pen, List<Point> points) implements Shape {}

  /** A polygon seen in space. Its light runs from 0 in full shade to 1. */
  record Facet(Pen pen, List<Point> points, double light) implements Shape {}

  /** An open line through its points. */
  record Line(Pen pen, List<Point> points) implements Shape {
    public static Line between(Pen pen, Point from, Point to) {
      return new Line(pen, List.of(from, to));
    }
  }

  /**
   * Text centred on a point, at whatever size reads well.
   *
   * @param degrees the slope of what it labels, which it follows on paper
   */
  record Label(Pen pen, Point at, Text text, double degrees) implements Shape {
    public Label(Pen pen, Point at, Text text) {
      this(pen, at, text, 0);
    }

    @Override
    public List<Point> points() {
      return List.of(at);
    }
  }
}
