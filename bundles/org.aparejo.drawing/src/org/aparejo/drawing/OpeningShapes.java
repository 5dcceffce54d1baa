package org.aparejo.drawing;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanWall;

/** Draws doors with their swing, and windows with their glass. */
public final class OpeningShapes {
  private static final int SWING_STEPS = 12;

  /** Wider doors are drawn without a swing, which would cover the room. */
  private static final double WIDEST_LEAF_M = 1.3;

  private OpeningShapes() {}

  public static Sketch of(PlanOpening opening, PlanWall wall) {
    Segment line = opening.line();
    List<Shape> shapes = new ArrayList<>();
    shapes.add(
        PlanDrawing.band(opening.filled() ? Pen.NEW_WORK : Pen.OPENING, line, wall.thicknessM()));
    if (!opening.filled() && opening.kind() == PlanOpening.Kind.WINDOW) {
      shapes.add(Shape.Line.between(Pen.OPENING, line.from(), line.to()));
    } else if (!opening.filled()
        && opening.kind() == PlanOpening.Kind.DOOR
        && line.length() <= WIDEST_LEAF_M) {
      shapes.add(swing(line.at(0, wall.thicknessM() / 2), line.to().minus(line.from())));
    }
    return new Sketch(opening.id(), List.copyOf(shapes));
  }

  private static Shape swing(Point hinge, Point closed) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i <= SWING_STEPS; i++) {
      points.add(hinge.plus(closed.turned(90.0 * i / SWING_STEPS)));
    }
    points.add(hinge);
    return new Shape.Line(Pen.OPENING, List.copyOf(points));
  }
}
