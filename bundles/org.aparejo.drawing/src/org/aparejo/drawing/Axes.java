package org.aparejo.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.aparejo.core.plan.Members;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.works.Captions;

/** Lettered and numbered axes through the structural walls, with a dimension chain each way. */
public final class Axes {
  /** Walls nearer than this share an axis, whose marks would else cover each other. */
  private static final double SAME_AXIS_M = 0.3;

  private static final double CHAIN_M = 0.8;
  private static final double OVERRUN_M = 0.3;
  private static final double MARK_M = 1.7;
  private static final int LETTERS = 26;

  /** A point this near to an axis is told as on it. */
  private static final double ON_AXIS_M = 0.005;

  /**
   * The axes that cross one side of the plan.
   *
   * @param base runs along that side, with the plan to its right
   * @param names by their positions along the base
   */
  private record Row(Segment base, double depthM, NavigableMap<Double, String> names) {
    List<Segment> bays() {
      List<Double> positions = List.copyOf(names.keySet());
      return IntStream.range(1, positions.size())
          .mapToObj(
              i -> base.shifted(CHAIN_M).part(new Span(positions.get(i - 1), positions.get(i))))
          .toList();
    }

    /** The nearest axis, and how far past it the point is. */
    Text place(Point point) {
      double position = base.along(point);
      double axis =
          Collections.min(
              names.keySet(), Comparator.comparingDouble(each -> Math.abs(each - position)));
      double offM = position - axis;
      Text name = Text.verbatim(names.get(axis));
      return Math.abs(offM) < ON_AXIS_M
          ? name
          : Text.join(offM > 0 ? "+" : "−", List.of(name, Numbers.fixed(Math.abs(offM), 2)));
    }
  }

  private final Optional<Box> extent;
  private final List<Row> rows = new ArrayList<>();

  private Axes(List<PlanWall> found, List<PlanWall> later) {
    extent =
        Stream.concat(lines(found).stream(), lines(later).stream())
            .map(Segment::box)
            .reduce(Box::union);
    extent.ifPresent(
        box -> {
          Segment top =
              new Segment(new Point(box.minX(), box.maxY()), new Point(box.minX() + 1, box.maxY()));
          Segment left =
              new Segment(new Point(box.minX(), box.minY()), new Point(box.minX(), box.minY() + 1));
          rows.add(new Row(top, box.height(), names(top, found, later, Axes::letter)));
          rows.add(
              new Row(left, box.width(), names(left, found, later, i -> Integer.toString(i + 1))));
        });
  }

  /** Of one storey alone. */
  public static Axes of(Members members) {
    return new Axes(members.walls(), List.of());
  }

  /**
   * One grid for all the storeys. A scheme renames no axis: that of a new wall takes the name of
   * the one before it, with a prime.
   */
  public static Axes of(Plan plan) {
    return new Axes(plan.asFound().orElse(plan).walls(), plan.walls());
  }

  /** The links of the dimension chains, each from one axis to the next. */
  public List<Segment> bays() {
    return rows.stream().flatMap(row -> row.bays().stream()).toList();
  }

  /** As a builder sets it out, such as B / 2+0.45. With no axis one way, by its coordinates. */
  public Text place(Point point) {
    return rows.isEmpty() || rows.stream().anyMatch(row -> row.names().isEmpty())
        ? Captions.place(point)
        : Text.join("/", rows.stream().map(row -> row.place(point)).toList());
  }

  /** The rectangle around the walls that it goes through. */
  Optional<Box> extent() {
    return extent;
  }

  Sketch sketch() {
    List<Shape> shapes = new ArrayList<>();
    for (Row row : rows) {
      row.names()
          .forEach(
              (position, name) -> {
                Point mark = row.base().at(position, MARK_M);
                shapes.add(
                    Shape.Line.between(
                        Pen.AXIS, mark, row.base().at(position, -row.depthM() - OVERRUN_M)));
                shapes.add(new Shape.Label(Pen.AXIS, mark, Text.verbatim(name)));
              });
      row.bays().forEach(bay -> shapes.addAll(Dimensions.of(bay)));
    }
    return new Sketch("", List.copyOf(shapes));
  }

  private static NavigableMap<Double, String> names(
      Segment base, List<PlanWall> found, List<PlanWall> later, IntFunction<String> nameOf) {
    NavigableMap<Double, String> names = new TreeMap<>();
    for (double position : positions(base, found)) {
      if (isClear(names, position)) {
        names.put(position, nameOf.apply(names.size()));
      }
    }
    for (double position : positions(base, later)) {
      if (isClear(names, position)) {
        String name =
            Optional.ofNullable(names.floorEntry(position))
                .map(Map.Entry::getValue)
                .orElse(nameOf.apply(0));
        while (names.containsValue(name)) {
          name += "'";
        }
        names.put(position, name);
      }
    }
    return names;
  }

  private static boolean isClear(NavigableMap<Double, String> axes, double position) {
    return axes.subMap(position - SAME_AXIS_M, false, position + SAME_AXIS_M, false).isEmpty();
  }

  private static double[] positions(Segment base, List<PlanWall> walls) {
    return lines(walls).stream()
        .map(base::shadow)
        .filter(shadow -> shadow.length() <= Tolerance.SNAP_M)
        .mapToDouble(Span::middle)
        .sorted()
        .toArray();
  }

  private static List<Segment> lines(List<PlanWall> walls) {
    return walls.stream().filter(PlanWall::structural).map(PlanWall::line).toList();
  }

  private static String letter(int index) {
    return (index >= LETTERS ? letter(index / LETTERS - 1) : "") + (char) ('A' + index % LETTERS);
  }
}
