package org.aparejo.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;
import org.aparejo.core.drafts.Draft;
import org.aparejo.core.plan.Members;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;

/**
 * Draws the whole house in space, with its storeys lifted apart and its top roof left see-through.
 */
public final class Axonometry {
  private static final double LIFT_M = 1.2;

  /** Panels are painted from back to front by their middles, which holds while they are short. */
  private static final double LONGEST_PANEL_M = 1.5;

  private static final int MOST_PANELS_A_WALL = 40;

  private record Panel(double depth, Shape shape) {}

  private final double turnDegrees;
  private final double tiltRadians;
  private final Colouring colouring;
  private final List<Shape> shapes = new ArrayList<>();

  private Axonometry(double turnDegrees, double tiltDegrees, Colouring colouring) {
    this.turnDegrees = turnDegrees;
    this.tiltRadians = Math.toRadians(tiltDegrees);
    this.colouring = colouring;
  }

  /** Seen from above by the tilt, with the plan turned anticlockwise. */
  public static Drawing of(
      Draft draft, double turnDegrees, double tiltDegrees, Colouring colouring) {
    Axonometry view = new Axonometry(turnDegrees, tiltDegrees, colouring);
    double floorM = 0;
    for (PlanStorey storey : draft.storeys()) {
      double topM = floorM + Elevation.heightM(storey);
      view.addWalls(storey.members(), floorM, topM);
      boolean top = storey.index() + 1 == draft.storeys().size();
      floorM = top ? topM : topM + LIFT_M;
      view.addSlabs(storey.members(), floorM, top);
    }
    return new Drawing(List.of(new Sketch("", List.copyOf(view.shapes))));
  }

  private void addWalls(Members members, double floorM, double topM) {
    List<Panel> panels = new ArrayList<>();
    for (PlanWall wall : members.walls()) {
      Segment line = wall.line();
      for (Span solid :
          Spans.of(wall.openings().stream().map(opening -> line.shadow(opening.line())).toList())
              .gapsWithin(line.span())) {
        addPanels(
            line.part(solid), floorM, topM, colouring.of(wall, line.at(solid.middle())), panels);
      }
      for (PlanOpening opening : wall.openings()) {
        Box box = Elevation.box(wall, opening);
        addPanels(opening.line(), floorM, floorM + box.minY(), Pen.PARTITION, panels);
        addPanels(opening.line(), floorM + box.maxY(), topM, Pen.PARTITION, panels);
        addPanels(
            opening.line(),
            floorM + box.minY(),
            floorM + (opening.filled() ? box.maxY() : 0),
            Pen.NEW_WORK,
            panels);
      }
    }
    members
        .parapets()
        .forEach(
            parapet ->
                addPanels(parapet.line(), topM, topM + parapet.heightM(), Pen.PARTITION, panels));
    for (PlanColumn column : members.columns()) {
      Point half = new Point(0.07, 0).turned(-turnDegrees);
      Point at = column.at().plus(new Point(0, -0.1).turned(-turnDegrees));
      addPanels(
          new Segment(at.minus(half), at.plus(half)),
          floorM,
          topM,
          column.added() ? Pen.NEW_WORK : Pen.COLUMN,
          panels);
    }
    panels.sort(Comparator.comparingDouble(Panel::depth).reversed());
    panels.forEach(panel -> shapes.add(panel.shape()));
  }

  private void addPanels(Segment line, double bottomM, double topM, Pen pen, List<Panel> panels) {
    int count =
        topM > bottomM
            ? (int) Math.min(MOST_PANELS_A_WALL, Math.ceil(line.length() / LONGEST_PANEL_M))
            : 0;
    double light = Math.abs(line.direction().turned(turnDegrees + 25).x());
    for (int i = 0; i < count; i++) {
      Segment part =
          line.part(new Span(line.length() * i / count, line.length() * (i + 1) / count));
      List<Point> corners =
          List.of(
              seen(part.from(), bottomM),
              seen(part.to(), bottomM),
              seen(part.to(), topM),
              seen(part.from(), topM));
      panels.add(
          new Panel(part.middle().turned(turnDegrees).y(), new Shape.Facet(pen, corners, light)));
    }
  }

  private void addSlabs(Members members, double levelM, boolean seeThrough) {
    for (PlanSlab slab : members.slabs()) {
      Pen pen = slab.concrete() ? Pen.SLAB : Pen.LIGHT_ROOF;
      List<Point> corners = new ArrayList<>(seen(slab.outline(), levelM));
      corners.add(corners.get(0));
      shapes.add(
          seeThrough
              ? new Shape.Line(pen, List.copyOf(corners))
              : new Shape.Area(pen, List.copyOf(corners)));
      for (Outline hole : seeThrough ? List.<Outline>of() : slab.voids()) {
        shapes.add(new Shape.Area(Pen.VOID, seen(hole, levelM)));
      }
    }
  }

  private List<Point> seen(Outline outline, double heightM) {
    return outline.corners().stream().map(corner -> seen(corner, heightM)).toList();
  }

  private Point seen(Point point, double heightM) {
    Point turned = point.turned(turnDegrees);
    return new Point(
        turned.x(), turned.y() * Math.sin(tiltRadians) + heightM * Math.cos(tiltRadians));
  }
}
