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
      shapes.add(swing(line, wall.thicknessM(), opening.swing()));
    }
    return new Sketch(opening.id(), List.copyOf(shapes));
  }

  private static Shape swing(Segment line, double thicknessM, PlanOpening.Swing swing) {
    double faceM = (swing.opensRight() ? -thicknessM : thicknessM) / 2;
    Point near = line.at(0, faceM);
    Point far = line.at(line.length(), faceM);
    Point hinge = swing.hingedAtEnd() ? far : near;
    Point closed = (swing.hingedAtEnd() ? near : far).minus(hinge);
    double degrees = swing.opensRight() == swing.hingedAtEnd() ? 90 : -90;
    List<Point> points = new ArrayList<>();
    for (int i = 0; i <= SWING_STEPS; i++) {
      points.add(hinge.plus(closed.turned(degrees * i / SWING_STEPS)));
    }
    points.add(hinge);
    return new Shape.Line(Pen.OPENING, List.copyOf(points));
  }
}
