package org.aparejo.drawing;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.text.Numbers;

/** Draws a dimension line with its ticks and figure. */
public final class Dimensions {
  private static final double TICK_M = 0.07;

  /** Its line and two ticks. */
  private static final int SHAPES_BEFORE_FIGURE = 3;

  private Dimensions() {}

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

  /** In metres. */
  public static List<Shape> of(Segment line) {
    double lengthM = line.length();
    return List.of(
        Shape.Line.between(Pen.DIMENSION, line.from(), line.to()),
        Shape.Line.between(Pen.DIMENSION, line.at(-TICK_M, -TICK_M), line.at(TICK_M, TICK_M)),
        Shape.Line.between(
            Pen.DIMENSION, line.at(lengthM - TICK_M, -TICK_M), line.at(lengthM + TICK_M, TICK_M)),
        new Shape.Label(
            Pen.DIMENSION, line.middle(), Numbers.fixed(lengthM, 2), readingDegrees(line)));
  }
}
