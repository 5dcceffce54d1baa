package org.aparejo.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.aparejo.core.plan.Members;
import org.aparejo.core.plan.PlanWall;

/**
 * Draws lettered and numbered axes through the structural walls, with a dimension chain each way.
 */
final class Axes {
  /** Walls nearer than this share an axis, whose marks would else cover each other. */
  private static final double SAME_AXIS_M = 0.3;

  private static final double CHAIN_M = 0.8;
  private static final double FIGURE_M = 0.3;
  private static final double MARK_M = 1.7;
  private static final double TICK_M = 0.08;
  private static final int LETTERS = 26;

  private Axes() {}

  static Sketch of(Members members) {
    List<Segment> lines =
        members.walls().stream().filter(PlanWall::structural).map(PlanWall::line).toList();
    List<Shape> shapes = new ArrayList<>();
    lines.stream()
        .map(Segment::box)
        .reduce(Box::union)
        .ifPresent(
            box -> {
              // Each base line runs along one side of the plan, which lies to its right.
              add(
                  new Segment(
                      new Point(box.minX(), box.maxY()), new Point(box.minX() + 1, box.maxY())),
                  box.height(),
                  lines,
                  Axes::letter,
                  shapes);
              add(
                  new Segment(
                      new Point(box.minX(), box.minY()), new Point(box.minX(), box.minY() + 1)),
                  box.width(),
                  lines,
                  i -> Integer.toString(i + 1),
                  shapes);
            });
    return new Sketch("", List.copyOf(shapes));
  }

  private static void add(
      Segment base,
      double depthM,
      List<Segment> walls,
      IntFunction<String> name,
      List<Shape> shapes) {
    double[] positions =
        walls.stream()
            .map(base::shadow)
            .filter(shadow -> shadow.length() <= Tolerance.SNAP_M)
            .mapToDouble(Span::middle)
            .sorted()
            .toArray();
    double before = Double.NEGATIVE_INFINITY;
    int count = 0;
    for (double position : positions) {
      if (position - before >= SAME_AXIS_M) {
        shapes.add(
            Shape.Line.between(
                Pen.AXIS, base.at(position, MARK_M), base.at(position, -depthM - FIGURE_M)));
        shapes.add(
            new Shape.Label(Pen.AXIS, base.at(position, MARK_M), Text.verbatim(name.apply(count))));
        shapes.add(
            Shape.Line.between(
                Pen.DIMENSION,
                base.at(position - TICK_M, CHAIN_M - TICK_M),
                base.at(position + TICK_M, CHAIN_M + TICK_M)));
        if (count++ > 0) {
          shapes.add(
              Shape.Line.between(
                  Pen.DIMENSION, base.at(before, CHAIN_M), base.at(position, CHAIN_M)));
          shapes.add(
              new Shape.Label(
                  Pen.DIMENSION,
                  base.at((before + position) / 2, CHAIN_M),
                  Numbers.fixed(position - before, 2)));
        }
        before = position;
      }
    }
  }

  private static String letter(int index) {
    return (index >= LETTERS ? letter(index / LETTERS - 1) : "") + (char) ('A' + index % LETTERS);
  }
}
