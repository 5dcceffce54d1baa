package org.aparejo.drawing;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.SpatialIndex;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.plan.Face;
import org.aparejo.core.plan.PlanWall;

/** Draws the walls of one storey at their true thickness, with mitred corners. */
public final class WallShapes {
  /** The sine of the sharpest corner that is mitred; a sharper one would grow a spike. */
  private static final double SHARPEST_MITRE = 0.35;

  /** Jackets are drawn this much thicker than they are, or a coat of plaster would not show. */
  private static final double DRAWN_JACKET_M = 0.07;

  private final SpatialIndex<PlanWall> walls;

  private final Colouring colouring;

  public WallShapes(List<PlanWall> walls, Colouring colouring) {
    this.colouring = colouring;
    this.walls = new SpatialIndex<>(walls, wall -> wall.line().box());
  }

  /** Its masonry between its openings, without coats or leaves. */
  public List<Shape> bare(PlanWall wall) {
    Segment line = wall.line();
    List<Shape> shapes = new ArrayList<>();
    for (Span solid : wall.solids(line, opening -> true)) {
      Pen pen = colouring.of(wall, line.at(solid.middle()));
      shapes.add(PlanDrawing.band(pen, line.part(solid), wall.thicknessM()));
      if (solid.start() <= Tolerance.SNAP_M) {
        addCorners(wall, line, pen, shapes);
      }
      if (solid.end() >= line.length() - Tolerance.SNAP_M) {
        addCorners(wall, new Segment(line.to(), line.from()), pen, shapes);
      }
    }
    return shapes;
  }

  Sketch of(PlanWall wall) {
    List<Shape> shapes = new ArrayList<>(bare(wall));
    wall.jackets()
        .forEach(
            jacket ->
                addLayer(
                    Pen.valueOf("NEW_" + jacket.kind()),
                    wall,
                    jacket.line(),
                    jacket.face(),
                    DRAWN_JACKET_M + jacket.thicknessM(),
                    shapes));
    wall.leaves()
        .forEach(
            leaf ->
                addLayer(Pen.NEW_WORK, wall, leaf.line(), leaf.face(), leaf.thicknessM(), shapes));
    return new Sketch(wall.id(), List.copyOf(shapes));
  }

  private static void addLayer(
      Pen pen, PlanWall wall, Segment part, Face face, double thicknessM, List<Shape> shapes) {
    double offsetM = (wall.thicknessM() + thicknessM) / 2;
    List<Double> sides =
        face == Face.BOTH
            ? List.of(offsetM, -offsetM)
            : List.of(face == Face.RIGHT ? -offsetM : offsetM);
    for (Span solid : wall.solids(part, opening -> !opening.filled())) {
      for (double left : sides) {
        shapes.add(PlanDrawing.band(pen, part.part(solid).shifted(left), thicknessM));
      }
    }
  }

  /** Fills the notch outside each corner at the start of the given line, which is the wall's. */
  private void addCorners(PlanWall wall, Segment away, Pen pen, List<Shape> shapes) {
    Point corner = away.from();
    for (PlanWall other : walls.near(Box.around(corner, corner).grown(Tolerance.SNAP_M))) {
      Segment line = other.line();
      boolean starts = line.from().distance(corner) <= Tolerance.SNAP_M;
      if (!line.isNearlyParallel(away)
          && (starts || line.to().distance(corner) <= Tolerance.SNAP_M)) {
        Point along = away.direction();
        Point otherAlong = line.direction().times(starts ? 1 : -1);
        double outward = -Math.signum(along.cross(otherAlong));
        double sine = line.sine(away);
        Point face = corner.plus(along.left().times(outward * wall.thicknessM() / 2));
        Point otherFace = corner.minus(otherAlong.left().times(outward * other.thicknessM() / 2));
        Point mitre =
            corner
                .minus(along.times(other.thicknessM() / 2 / sine))
                .minus(otherAlong.times(wall.thicknessM() / 2 / sine));
        shapes.add(
            new Shape.Area(
                pen,
                sine < SHARPEST_MITRE
                    ? List.of(corner, face, otherFace)
                    : List.of(corner, face, mitre, otherFace)));
      }
    }
  }
}
