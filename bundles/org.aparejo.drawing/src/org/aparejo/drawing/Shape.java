package org.aparejo.drawing;

import java.util.List;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.text.Text;

/** One stroke of a drawing. */
public sealed interface Shape {
  Pen pen();

  List<Point> points();

  /** A polygon. */
  record Area(Pen pen, List<Point> points) implements Shape {}

  /** An open line through its points. */
  record Line(Pen pen, List<Point> points) implements Shape {
    public static Line between(Pen pen, Point from, Point to) {
      return new Line(pen, List.of(from, to));
    }
  }

  /**
   * On sheets only: words about a point, which the layout puts at the nearest clear place, with a
   * leader if that is far.
   *
   * @param boxed whether it is a member's mark, which has a frame
   */
  record Tag(Pen pen, Point at, Text text, boolean boxed) implements Shape {
    @Override
    public List<Point> points() {
      return List.of(at);
    }
  }

  /**
   * On sheets only: the distance between two points, along a line. It is a real dimension in CAD.
   *
   * @param line where it is drawn, from abreast of the one point to abreast of the other
   * @param millimetres whether its figure is in those, and not in metres
   */
  record Dimension(Point from, Point to, Segment line, boolean millimetres) implements Shape {
    @Override
    public Pen pen() {
      return Pen.DIMENSION;
    }

    @Override
    public List<Point> points() {
      return List.of(line.from(), line.to());
    }
  }

  /**
   * On sheets only: a sign of a fixed size on paper, with a few letters. It is a block in CAD.
   *
   * @param degrees where it points, anticlockwise from X
   */
  record Symbol(Pen pen, Sign sign, Point at, Text text, double degrees) implements Shape {
    @Override
    public List<Point> points() {
      return List.of(at);
    }
  }

  /** What a {@link Symbol} is. */
  enum Sign {
    /** A circle of 7 mm with the name of an axis. */
    AXIS,
    /** A circle of 4 mm with the number of a detail's key. */
    KEY,
    NORTH,
    /** A triangle that stands on its point, with the level over it. */
    LEVEL,
    /** The end of a section's line, which points the way that it looks. */
    SECTION,
    /** An arrow down a roof or up a stair, with its words beside it. */
    SLOPE,
    PIT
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
