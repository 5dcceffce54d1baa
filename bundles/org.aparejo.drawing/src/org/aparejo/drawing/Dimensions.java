package org.aparejo.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;

/** Draws a dimension line with its ticks and figure. */
public final class Dimensions {
  private static final double TICK_M = 0.07;
  private static final double DETAIL_TICK_M = 0.008;

  /** Its line and two ticks. */
  private static final int SHAPES_BEFORE_FIGURE = 3;

  private Dimensions() {}

  /** In metres. */
  public static List<Shape> of(Segment line) {
    return of(line, TICK_M, Numbers.fixed(line.length(), 2));
  }

  /** In millimetres, with ticks for a large scale. */
  public static List<Shape> ofDetail(Point from, Point to) {
    return of(new Segment(from, to), DETAIL_TICK_M, Numbers.fixed(1000 * from.distance(to), 0));
  }

  /** From each position along the line to the next, in metres. */
  public static List<Shape> chain(Segment line, Stream<Double> positions) {
    List<Shape> shapes = new ArrayList<>();
    List<Double> sorted = positions.sorted().toList();
    for (int i = 1; i < sorted.size(); i++) {
      if (sorted.get(i) - sorted.get(i - 1) > Tolerance.SNAP_M) {
        shapes.addAll(of(line.part(new Span(sorted.get(i - 1), sorted.get(i)))));
      }
    }
    return shapes;
  }

  /** The same shapes, with the dimensions among them figured in centimetres. */
  public static List<Shape> inCentimetres(List<Shape> shapes) {
    List<Shape> figured = new ArrayList<>(shapes);
    for (int i = SHAPES_BEFORE_FIGURE; i < shapes.size(); i++) {
      if (shapes.get(i) instanceof Shape.Label label
          && label.pen() == Pen.DIMENSION
          && shapes.get(i - SHAPES_BEFORE_FIGURE) instanceof Shape.Line line
          && line.pen() == Pen.DIMENSION) {
        double lengthM = line.points().get(0).distance(line.points().get(1));
        figured.set(
            i,
            new Shape.Label(
                Pen.DIMENSION, label.at(), Numbers.fixed(100 * lengthM, 0), label.degrees()));
      }
    }
    return List.copyOf(figured);
  }

  /** The slope at which words along the line read from below or from the right. */
  public static double readingDegrees(Segment line) {
    double degrees = Math.toDegrees(Math.atan2(line.direction().y(), line.direction().x()));
    return degrees - 180 * Math.ceil((degrees - 90.5) / 180);
  }

  private static List<Shape> of(Segment line, double tickM, Text figure) {
    double lengthM = line.length();
    return List.of(
        Shape.Line.between(Pen.DIMENSION, line.from(), line.to()),
        Shape.Line.between(Pen.DIMENSION, line.at(-tickM, -tickM), line.at(tickM, tickM)),
        Shape.Line.between(
            Pen.DIMENSION, line.at(lengthM - tickM, -tickM), line.at(lengthM + tickM, tickM)),
        new Shape.Label(Pen.DIMENSION, line.middle(), figure, readingDegrees(line)));
  }
}
