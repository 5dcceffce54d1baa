package org.aparejo.drawing;

import java.util.List;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.text.Numbers;

/** Draws a dimension line with its ticks and figure. */
public final class Dimensions {
  private static final double TICK_M = 0.07;

  private Dimensions() {}

  public static List<Shape> of(Segment line) {
    double lengthM = line.length();
    return List.of(
        Shape.Line.between(Pen.DIMENSION, line.from(), line.to()),
        Shape.Line.between(Pen.DIMENSION, line.at(-TICK_M, -TICK_M), line.at(TICK_M, TICK_M)),
        Shape.Line.between(
            Pen.DIMENSION, line.at(lengthM - TICK_M, -TICK_M), line.at(lengthM + TICK_M, TICK_M)),
        new Shape.Label(Pen.DIMENSION, line.middle(), Numbers.fixed(lengthM, 2)));
  }
}
