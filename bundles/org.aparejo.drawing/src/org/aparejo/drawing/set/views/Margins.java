package org.aparejo.drawing.set.views;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.aparejo.core.plan.Plan;
import org.aparejo.drawing.Axes;
import org.aparejo.drawing.AxisRow;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;
import org.aparejo.drawing.set.Job;
import org.aparejo.drawing.set.Ranges;

/**
 * What goes round a view: axes over it, heights to its left, levels to its right, and the ground.
 *
 * @param body around all that the view shows of the house
 * @param scale the denominator that its distances on paper are meant for
 */
record Margins(Job job, Plan state, ViewPlane plane, Box body, int scale) {
  private static final double FIRST_MM = 7;
  private static final double NEXT_MM = 6;
  private static final double BUBBLE_MM = 3.5;
  private static final double LEVEL_MM = 11;

  /** Levels nearer than this on paper would cover each other. */
  private static final double LEVELS_APART_MM = 5.5;

  /** The sine of the angle within which an axis or a side of the lot is seen end on. */
  private static final double END_ON = 0.01;

  List<Shape> all() {
    List<Shape> shapes = new ArrayList<>();
    shapes.add(
        Shape.Line.between(
            Pen.GROUND, new Point(body.minX() - m(3), 0), new Point(body.maxX() + m(3), 0)));
    shapes.addAll(axes());
    shapes.addAll(heights());
    shapes.addAll(levels());
    return shapes;
  }

  /** Each end of the lot that is near enough to be in the view. */
  List<Shape> lot() {
    List<Shape> shapes = new ArrayList<>();
    state
        .lot()
        .ifPresent(
            lot -> {
              Span ends = Ranges.of(lot.outline().corners(), plane::x);
              Text words = Texts.of(lot.inferred() ? "lot.inferred" : "lot");
              double footM = Math.min(0, body.minY()) - m(4);
              for (double x : List.of(ends.start(), ends.end())) {
                if (new Span(body.minX(), body.maxX()).grown(m(60)).contains(x)) {
                  // Only under and over the house, whose wall it would else cover.
                  shapes.add(
                      Shape.Line.between(
                          Pen.LOT, new Point(x, footM), new Point(x, Math.min(0, body.minY()))));
                  shapes.add(
                      Shape.Line.between(
                          Pen.LOT, new Point(x, body.maxY()), new Point(x, body.maxY() + m(4))));
                  double wallX = new Span(body.minX(), body.maxX()).clamp(x);
                  if (Math.abs(x - wallX) > m(3)) {
                    shapes.add(
                        Shape.Line.between(Pen.GROUND, new Point(wallX, 0), new Point(x, 0)));
                  }
                  shapes.add(new Shape.Label(Pen.LOT, new Point(x, footM - m(2)), words));
                }
              }
            });
    return shapes;
  }

  static Shape level(Point at, boolean known) {
    Text figure = Numbers.fixed(Math.abs(at.y()), 2);
    Text text =
        known
            ? Texts.of("level", at.y() < -Tolerance.ROUNDING ? "−" : "+", figure)
            : Texts.of("level.unknown");
    return new Shape.Symbol(Pen.NOTE, Shape.Sign.LEVEL, at, text, 0);
  }

  /** Between two levels at an x, with its line at another. */
  static Shape height(double fromX, double lineX, Span levelsM) {
    return new Shape.Dimension(
        new Point(fromX, levelsM.start()),
        new Point(fromX, levelsM.end()),
        new Segment(new Point(lineX, levelsM.start()), new Point(lineX, levelsM.end())),
        false);
  }

  /** Of so many millimetres on paper. */
  double m(double paperMm) {
    return paperMm * scale / 1000;
  }

  private List<Shape> axes() {
    Axes axes = job.axes();
    List<Shape> shapes = new ArrayList<>();
    double chainY = body.maxY() + m(FIRST_MM);
    double bubbleY = chainY + m(NEXT_MM + BUBBLE_MM + 2);
    for (AxisRow row : List.of(axes.letters(), axes.numbers())) {
      if (Math.abs(row.way().cross(plane.line().direction())) > END_ON) {
        continue;
      }
      double sign = plane.x(row.way());
      List<Double> bubblesM = row.bubblesM(m(2 * BUBBLE_MM + 0.5));
      for (int i = 0; i < row.axes().size(); i++) {
        double x = sign * row.axes().get(i).atM();
        Point bubble = new Point(sign * bubblesM.get(i), bubbleY);
        shapes.add(
            new Shape.Line(
                Pen.AXIS,
                List.of(
                    new Point(x, body.maxY() + m(1)),
                    new Point(x, chainY + m(NEXT_MM - 1)),
                    new Point(bubble.x(), bubbleY - m(BUBBLE_MM)))));
        double footY = Math.min(0, body.minY());
        shapes.add(Shape.Line.between(Pen.AXIS, new Point(x, footY), new Point(x, footY - m(3))));
        shapes.add(
            new Shape.Symbol(
                Pen.AXIS, Shape.Sign.AXIS, bubble, Text.verbatim(row.axes().get(i).name()), 0));
        if (i > 0) {
          Point before = new Point(sign * row.axes().get(i - 1).atM(), chainY);
          Point here = new Point(x, chainY);
          shapes.add(new Shape.Dimension(before, here, new Segment(before, here), false));
        }
      }
    }
    return shapes;
  }

  private List<Shape> heights() {
    List<Floor> floors = Floor.of(state);
    double x = body.minX() - m(1);
    List<Shape> shapes = new ArrayList<>();
    for (Floor floor : floors) {
      if (floor.hasHeight()) {
        shapes.add(height(x, x - m(FIRST_MM), floor.levels()));
      }
    }
    Floor last = floors.get(floors.size() - 1);
    if (last.topKnown() && floors.size() > 1) {
      shapes.add(height(x, x - m(FIRST_MM + NEXT_MM), new Span(0, last.topM())));
    }
    return shapes;
  }

  /** Of each floor, of the top of the walls, and of the highest parapet and ridge. */
  private List<Shape> levels() {
    List<Floor> floors = Floor.of(state);
    Floor last = floors.get(floors.size() - 1);
    NavigableMap<Double, Boolean> known = new TreeMap<>();
    floors.forEach(floor -> known.put(floor.levelM(), floor.levelKnown()));
    known.put(last.topM(), last.topKnown());
    new RoofSolids(state, last)
        .crestsM().stream()
            .filter(crestM -> crestM <= body.maxY() + Tolerance.SNAP_M)
            .forEach(
                crestM -> {
                  if (known
                      .subMap(crestM - m(LEVELS_APART_MM), crestM + m(LEVELS_APART_MM))
                      .isEmpty()) {
                    known.put(crestM, last.topKnown());
                  }
                });
    List<Shape> shapes = new ArrayList<>();
    known.forEach(
        (levelM, isKnown) -> {
          Point at = new Point(body.maxX() + m(LEVEL_MM), levelM);
          shapes.add(Shape.Line.between(Pen.DIMENSION, new Point(body.maxX() + m(1), levelM), at));
          shapes.add(level(at, isKnown));
        });
    return shapes;
  }
}
