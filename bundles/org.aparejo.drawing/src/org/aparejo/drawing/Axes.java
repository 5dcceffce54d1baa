package org.aparejo.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Text;
import org.aparejo.core.plan.Members;
import org.aparejo.core.plan.PlanWall;

/** Lettered and numbered axes through the structural walls, with a dimension chain each way. */
public final class Axes {
  /** Walls nearer than this share an axis, whose marks would else cover each other. */
  private static final double SAME_AXIS_M = 0.3;

  private static final double CHAIN_M = 0.8;
  private static final double OVERRUN_M = 0.3;
  private static final double MARK_M = 1.7;
  private static final int LETTERS = 26;

  /**
   * The axes that cross one side of the plan.
   *
   * @param base runs along that side, with the plan to its right
   */
  private record Row(
      Segment base, double depthM, List<Double> positions, IntFunction<String> names) {
    List<Segment> bays() {
      return IntStream.range(1, positions.size())
          .mapToObj(
              i -> base.shifted(CHAIN_M).part(new Span(positions.get(i - 1), positions.get(i))))
          .toList();
    }
  }

  private Axes() {}

  /** The links of the dimension chains, each from one axis to the next. */
  public static List<Segment> bays(Members members) {
    return rows(members).stream().flatMap(row -> row.bays().stream()).toList();
  }

  static Sketch of(Members members) {
    List<Shape> shapes = new ArrayList<>();
    for (Row row : rows(members)) {
      for (int i = 0; i < row.positions().size(); i++) {
        double position = row.positions().get(i);
        Point mark = row.base().at(position, MARK_M);
        shapes.add(
            Shape.Line.between(Pen.AXIS, mark, row.base().at(position, -row.depthM() - OVERRUN_M)));
        shapes.add(new Shape.Label(Pen.AXIS, mark, Text.verbatim(row.names().apply(i))));
      }
      row.bays().forEach(bay -> shapes.addAll(Dimensions.of(bay)));
    }
    return new Sketch("", List.copyOf(shapes));
  }

  private static List<Row> rows(Members members) {
    List<Segment> walls =
        members.walls().stream().filter(PlanWall::structural).map(PlanWall::line).toList();
    if (walls.isEmpty()) {
      return List.of();
    }
    Box box = walls.stream().map(Segment::box).reduce(Box::union).orElseThrow();
    Segment top =
        new Segment(new Point(box.minX(), box.maxY()), new Point(box.minX() + 1, box.maxY()));
    Segment left =
        new Segment(new Point(box.minX(), box.minY()), new Point(box.minX(), box.minY() + 1));
    return List.of(
        new Row(top, box.height(), positions(top, walls), Axes::letter),
        new Row(left, box.width(), positions(left, walls), i -> Integer.toString(i + 1)));
  }

  private static List<Double> positions(Segment base, List<Segment> walls) {
    List<Double> positions = new ArrayList<>();
    for (double position :
        walls.stream()
            .map(base::shadow)
            .filter(shadow -> shadow.length() <= Tolerance.SNAP_M)
            .mapToDouble(Span::middle)
            .sorted()
            .toArray()) {
      if (positions.isEmpty() || position - positions.get(positions.size() - 1) >= SAME_AXIS_M) {
        positions.add(position);
      }
    }
    return positions;
  }

  private static String letter(int index) {
    return (index >= LETTERS ? letter(index / LETTERS - 1) : "") + (char) ('A' + index % LETTERS);
  }
}
