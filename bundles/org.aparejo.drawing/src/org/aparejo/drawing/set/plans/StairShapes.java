package org.aparejo.drawing.set.plans;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.text.Text;
import org.aparejo.core.plan.Architecture;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;
import org.aparejo.drawing.Sketch;

/** Draws the flights of a floor: those that rise from it, and those that arrive at it. */
final class StairShapes {
  /** The house does not count its steps, so they are drawn at a usual going. */
  private static final double GOING_M = 0.25;

  private StairShapes() {}

  static Sketch of(Plan plan, PlanStorey storey) {
    List<Shape> shapes = new ArrayList<>();
    List<Architecture.Stair> up = plan.architecture().stairs(storey);
    if (storey.index() > 0) {
      for (Architecture.Stair flight :
          plan.architecture().stairs(plan.storeys().get(storey.index() - 1))) {
        if (up.stream()
            .noneMatch(over -> over.line().distance(flight.line().middle()) < over.widthM() / 2)) {
          addFlight(
              new Segment(flight.line().to(), flight.line().from()),
              flight.widthM(),
              Texts.of("down"),
              shapes);
        }
      }
    }
    up.forEach(flight -> addFlight(flight.line(), flight.widthM(), Texts.of("up"), shapes));
    return new Sketch("", List.copyOf(shapes));
  }

  private static void addFlight(Segment line, double widthM, Text words, List<Shape> shapes) {
    double halfM = widthM / 2;
    double lengthM = line.length();
    List<Point> edge = new ArrayList<>(line.band(halfM).corners());
    edge.add(edge.get(0));
    shapes.add(new Shape.Line(Pen.STAIR, List.copyOf(edge)));
    long steps = Math.min(40, Math.round(lengthM / GOING_M));
    for (int i = 1; i < steps; i++) {
      shapes.add(
          Shape.Line.between(
              Pen.STAIR,
              line.at(lengthM * i / steps, halfM),
              line.at(lengthM * i / steps, -halfM)));
    }
    shapes.add(Shape.Line.between(Pen.STAIR, line.from(), line.to()));
    shapes.add(
        new Shape.Line(
            Pen.STAIR,
            List.of(line.at(lengthM - 0.2, 0.1), line.to(), line.at(lengthM - 0.2, -0.1))));
    shapes.add(new Shape.Tag(Pen.NOTE, line.from(), words, false));
  }
}
