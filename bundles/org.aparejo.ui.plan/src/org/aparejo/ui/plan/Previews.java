package org.aparejo.ui.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.drawing.Dimensions;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;
import org.aparejo.editing.Move;
import org.aparejo.model.casa.Linear;
import org.aparejo.model.casa.Stair;
import org.aparejo.model.casa.Wall;
import org.eclipse.emf.ecore.EObject;

/** The ghosts of what is about to be drawn or moved. */
final class Previews {
  private static final double COLUMN_HALF_M = 0.1;

  private static final double HEAD_M = 0.3;

  private Previews() {}

  static Shape band(Segment line, double widthM) {
    return outline(line.band(widthM / 2).corners());
  }

  static Shape outline(List<Point> corners) {
    return new Shape.Area(Pen.DIMENSION, corners);
  }

  static Shape column(Point at) {
    return outline(Box.around(at, at).grown(COLUMN_HALF_M).outline().corners());
  }

  /** Of an object whose points are these. */
  static Shape of(EObject object, List<Point> points) {
    if (object instanceof Linear) {
      return band(new Segment(points.get(0), points.get(1)), widthM(object));
    }
    return points.size() == 1 ? column(points.get(0)) : outline(points);
  }

  private static double widthM(EObject linear) {
    if (linear instanceof Stair stair) {
      return stair.getWidth();
    }
    return linear instanceof Wall wall ? wall.getThickness() : COLUMN_HALF_M;
  }

  /** With its head at the line's end. A line of no length has none. */
  static List<Shape> arrow(Pen pen, Segment line) {
    double neckM = line.length() - HEAD_M;
    return line.length() <= Tolerance.ROUNDING
        ? List.of()
        : List.of(
            Shape.Line.between(pen, line.from(), line.to()),
            new Shape.Area(
                pen,
                List.of(line.to(), line.at(neckM, HEAD_M / 2.5), line.at(neckM, -HEAD_M / 2.5))));
  }

  static List<Shape> of(Move move) {
    List<Shape> shapes = new ArrayList<>();
    move.places().forEach((object, points) -> shapes.add(of(object, points)));
    return shapes;
  }

  /** An opening's distances to both ends of its wall and its width, as a chain beside the wall. */
  static List<Segment> chain(Segment wall, Span opening, double asideM) {
    Segment beside = wall.shifted(-asideM);
    return List.of(
        beside.part(new Span(0, opening.start())),
        beside.part(opening),
        beside.part(new Span(opening.end(), wall.length())));
  }

  static List<Shape> withChain(Shape ghost, Segment wall, Span opening, double asideM) {
    return Stream.concat(
            Stream.of(ghost),
            chain(wall, opening, asideM).stream().flatMap(link -> Dimensions.of(link).stream()))
        .toList();
  }
}
