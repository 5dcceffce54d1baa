package org.aparejo.drawing.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.text.Numbers;
import org.aparejo.drawing.Dimensions;
import org.aparejo.drawing.Shape;

/**
 * Draws the dimensions of one drawing.
 *
 * @param mmPerM its scale
 */
record Measures(Lettering lettering, Clearance clearance, double mmPerM) {
  /** From the line to the middle of its figure. */
  private static final double LIFT_MM = 1.9;

  private static final double TIER_MM = 3.7;

  /** Its line, ticks and extension lines. */
  List<Graphic.Path> strokes(Shape.Dimension dimension) {
    Segment line = line(dimension);
    Point tick = line.direction().turned(45).times(0.9);
    List<Graphic.Path> strokes =
        new ArrayList<>(List.of(Graphic.Path.line(Style.DIMENSION, line.from(), line.to())));
    for (boolean first : List.of(true, false)) {
      Point end = first ? line.from() : line.to();
      Point measured = (first ? dimension.from() : dimension.to()).times(mmPerM);
      strokes.add(Graphic.Path.line(Style.TICK, end.minus(tick), end.plus(tick)));
      if (measured.distance(end) > 1) {
        Segment extension = new Segment(measured, end);
        strokes.add(
            Graphic.Path.line(
                Style.DIMENSION, extension.at(0.8), extension.at(extension.length() + 1)));
      }
    }
    return strokes;
  }

  /** Whether its figure has room between its ticks. */
  boolean isRoomy(Shape.Dimension dimension) {
    return lettering.widthMm(figure(dimension), Font.PLAIN) + 0.8 <= line(dimension).length();
  }

  Graphic.Measure measure(Shape.Dimension dimension) {
    Segment line = line(dimension);
    double degrees = Dimensions.readingDegrees(line);
    Graphic.Word onLine =
        lettering.centred(Style.DIMENSION, figure(dimension), Font.PLAIN, line.middle(), degrees);
    Graphic.Word figure =
        places(dimension, onLine.widthMm()).stream()
            .map(place -> onLine.moved(place.turned(degrees)))
            .filter(word -> clearance.isClear(word.corners(Clearance.MARGIN_MM)))
            .findFirst()
            .orElseGet(
                () ->
                    onLine.moved(
                        clearance.nearest(
                            onLine.corners(Clearance.MARGIN_MM), 2, Optional.of(line.middle()))));
    clearance.take(figure.corners(Clearance.MARGIN_MM));
    List<Graphic.Path> strokes = strokes(dimension);
    Point edge = Clearance.edge(figure.corners(), line.middle());
    if (line.distance(edge) > 2) {
      Graphic.Path leader = Graphic.Path.line(Style.DIMENSION, line.middle(), edge);
      clearance.avoid(leader, 2, false);
      strokes.add(leader);
    }
    return new Graphic.Measure(
        dimension.from().times(mmPerM),
        dimension.to().times(mmPerM),
        line,
        dimension.millimetres(),
        strokes,
        figure);
  }

  /** Along and above the middle of its line, the best first. */
  private List<Point> places(Shape.Dimension dimension, double widthMm) {
    double lengthMm = line(dimension).length();
    if (isRoomy(dimension)) {
      double slideMm = (lengthMm - widthMm) / 2 - 0.4;
      return Stream.of(LIFT_MM, -LIFT_MM)
          .flatMap(
              lift ->
                  Stream.of(0.0, 0.5, -0.5, 1.0, -1.0).map(part -> new Point(part * slideMm, lift)))
          .toList();
    }
    double asideMm = (lengthMm + widthMm) / 2 + 0.8;
    double partMm = (widthMm - lengthMm) / 2 + 0.4;
    return List.of(
        new Point(0, LIFT_MM + 0.4),
        new Point(0, -LIFT_MM - 0.4),
        new Point(partMm, LIFT_MM + 0.4),
        new Point(-partMm, LIFT_MM + 0.4),
        new Point(partMm, -LIFT_MM - 0.4),
        new Point(-partMm, -LIFT_MM - 0.4),
        new Point(0, LIFT_MM + TIER_MM + 0.4),
        new Point(asideMm, LIFT_MM + TIER_MM),
        new Point(-asideMm, LIFT_MM + TIER_MM));
  }

  private String figure(Shape.Dimension dimension) {
    double lengthM = dimension.line().length();
    return lettering.read(
        dimension.millimetres() ? Numbers.fixed(1000 * lengthM, 0) : Numbers.fixed(lengthM, 2));
  }

  private Segment line(Shape.Dimension dimension) {
    return new Segment(dimension.line().from().times(mmPerM), dimension.line().to().times(mmPerM));
  }
}
