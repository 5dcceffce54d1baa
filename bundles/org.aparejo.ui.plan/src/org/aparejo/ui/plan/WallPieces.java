package org.aparejo.ui.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.drawing.Colouring;
import org.aparejo.drawing.Drawing;
import org.aparejo.drawing.Elevation;
import org.aparejo.drawing.Shape;
import org.aparejo.drawing.Sketch;
import org.aparejo.editing.Parts;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.geometry.Extents;

/**
 * A wall's elevation, measured from its start as found, though a scheme may have cut it into
 * pieces.
 */
record WallPieces(PlanStorey storey, Wall wall, Colouring colouring) {
  Drawing drawing() {
    List<Sketch> sketches = new ArrayList<>();
    for (PlanWall piece : pieces()) {
      boolean isFirst = sketches.isEmpty();
      // The dimensions of a later piece would lie over the one before it.
      Elevation.of(storey, piece, colouring).sketches().stream()
          .filter(sketch -> isFirst || !sketch.element().isEmpty())
          .forEach(
              sketch ->
                  sketches.add(
                      new Sketch(
                          sketch.element(),
                          sketch.shapes().stream()
                              .map(shape -> moved(shape, startOf(piece)))
                              .toList())));
    }
    return new Drawing(sketches);
  }

  Optional<Box> box(Opening opening) {
    return pieces().stream()
        .flatMap(
            piece ->
                piece.openings().stream()
                    .filter(each -> each.id().equals(Parts.nameOf(opening)))
                    .map(
                        each ->
                            Box.around(
                                Elevation.box(piece, each).outline().corners().stream()
                                    .map(startOf(piece)::plus)
                                    .toList())))
        .findFirst();
  }

  private List<PlanWall> pieces() {
    return storey.members().walls().stream()
        .filter(each -> each.id().equals(Parts.nameOf(wall)))
        .toList();
  }

  private Point startOf(PlanWall piece) {
    return new Point(Extents.line(wall).along(piece.line().from()), 0);
  }

  private static Shape moved(Shape shape, Point by) {
    List<Point> points = shape.points().stream().map(by::plus).toList();
    if (shape instanceof Shape.Label label) {
      return new Shape.Label(label.pen(), points.get(0), label.text(), label.degrees());
    }
    return shape instanceof Shape.Area
        ? new Shape.Area(shape.pen(), points)
        : new Shape.Line(shape.pen(), points);
  }
}
