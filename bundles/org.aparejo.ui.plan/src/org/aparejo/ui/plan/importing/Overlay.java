package org.aparejo.ui.plan.importing;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;
import org.aparejo.drawing.Sketch;
import org.aparejo.dxf.DrawingUnit;
import org.aparejo.dxf.walls.Recognised;

/** Draws what was recognised. */
final class Overlay {
  private Overlay() {}

  static Sketch of(StoreyChoice storey, DrawingUnit unit) {
    List<Shape> shapes = new ArrayList<>();
    storey.window.ifPresent(
        box ->
            shapes.add(
                new Shape.Area(
                    Pen.TRIBUTARY,
                    box.outline().corners().stream()
                        .map(corner -> corner.times(unit.metres()))
                        .toList())));
    storey.found.ifPresent(
        found -> {
          for (Recognised.FoundWall wall : found.walls()) {
            shapes.add(
                band(
                    wall.structural() ? Pen.PASSING : Pen.PARTITION,
                    wall.line(),
                    wall.thicknessM()));
            wall.openings()
                .forEach(
                    opening ->
                        shapes.add(
                            band(
                                Pen.OPENING, wall.line().part(opening.span()), wall.thicknessM())));
          }
          for (Recognised.FoundColumn column : found.columns()) {
            Point half = new Point(column.widthM() / 2, 0).turned(column.angleDegrees());
            shapes.add(
                band(
                    Pen.COLUMN,
                    new Segment(column.at().minus(half), column.at().plus(half)),
                    column.depthM()));
          }
          found.doubts().stream()
              .filter(doubt -> !storey.accepted.contains(doubt))
              .forEach(doubt -> shapes.add(new Shape.Line(Pen.CONTRADICTION, doubt.points())));
        });
    return new Sketch("", shapes);
  }

  private static Shape band(Pen pen, Segment line, double widthM) {
    return new Shape.Area(pen, line.band(widthM / 2).corners());
  }
}
