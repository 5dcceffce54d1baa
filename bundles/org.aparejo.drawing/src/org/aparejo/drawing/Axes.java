package org.aparejo.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Text;
import org.aparejo.core.plan.Members;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.works.Captions;

/** Lettered and numbered axes through the structural walls, with a dimension chain each way. */
public final class Axes {
  private static final Point X = new Point(1, 0);
  private static final Point Y = new Point(0, 1);

  /** Marks nearer than this would cover each other. On one storey, such walls share an axis. */
  private static final double MARKS_APART_M = 0.3;

  /** In a whole house, only walls that stand partly on one another share an axis. */
  private static final double SAME_AXIS_M = 0.095;

  private static final double CHAIN_M = 0.8;
  private static final double OVERRUN_M = 0.3;
  private static final double MARK_M = 1.7;
  private static final int LETTERS = 26;

  private final Optional<Box> extent;
  private final AxisRow letters;
  private final AxisRow numbers;

  private Axes(
      Optional<Box> extent,
      Function<Point, List<Double>> found,
      List<Segment> later,
      double sameM) {
    this.extent = extent;
    letters = row(X, found.apply(X), positions(X, later), sameM, Axes::letter);
    numbers = row(Y, found.apply(Y), positions(Y, later), sameM, i -> Integer.toString(i + 1));
  }

  /** Of one storey alone. */
  public static Axes of(Members members) {
    List<Segment> lines = lines(members);
    return new Axes(
        lines.stream().map(Segment::box).reduce(Box::union),
        way -> positions(way, lines).stream().sorted().toList(),
        List.of(),
        MARKS_APART_M);
  }

  /**
   * One grid for all the storeys, before and after the works. A scheme renames no axis: that of a
   * new wall takes the name of the one before it, with a prime.
   */
  public static Axes of(Plan plan) {
    Plan found = plan.asFound().orElse(plan);
    List<Segment> before = lines(found);
    List<Segment> after = lines(plan);
    Optional<Box> built =
        before.stream().map(Segment::box).reduce(Box::union).or(() -> skeleton(found));
    return new Axes(
        Stream.concat(built.stream(), after.stream().map(Segment::box)).reduce(Box::union),
        way -> withEnds(before, way, built),
        after,
        SAME_AXIS_M);
  }

  /** Those at an X. */
  public AxisRow letters() {
    return letters;
  }

  /** Those at a Y. */
  public AxisRow numbers() {
    return numbers;
  }

  /** Whether there is an axis each way. */
  public boolean isGrid() {
    return !letters.axes().isEmpty() && !numbers.axes().isEmpty();
  }

  /** The links of the dimension chains, each from one axis to the next. */
  public List<Segment> bays() {
    return Stream.of(letters, numbers).flatMap(row -> bays(row).stream()).toList();
  }

  /** As a builder sets it out, such as B / 2+0.45. With no axis one way, by its coordinates. */
  public Text place(Point point) {
    return isGrid()
        ? Text.join("/", List.of(letters.place(point), numbers.place(point)))
        : Captions.place(point);
  }

  /** The rectangle around the walls that it goes through. */
  public Optional<Box> extent() {
    return extent;
  }

  Sketch sketch() {
    List<Shape> shapes = new ArrayList<>();
    for (AxisRow row : List.of(letters, numbers)) {
      List<Double> marksM = row.bubblesM(MARKS_APART_M);
      for (int i = 0; i < marksM.size(); i++) {
        AxisRow.Axis axis = row.axes().get(i);
        double depthM = row.way().equals(X) ? extent.get().height() : extent.get().width();
        shapes.add(
            Shape.Line.between(
                Pen.AXIS,
                beside(row, axis.atM(), MARK_M),
                beside(row, axis.atM(), -depthM - OVERRUN_M)));
        shapes.add(
            new Shape.Label(
                Pen.AXIS, beside(row, marksM.get(i), MARK_M), Text.verbatim(axis.name())));
      }
      bays(row).forEach(bay -> shapes.addAll(Dimensions.of(bay)));
    }
    return new Sketch("", List.copyOf(shapes));
  }

  private List<Segment> bays(AxisRow row) {
    return IntStream.range(1, row.axes().size())
        .mapToObj(
            i ->
                new Segment(
                    beside(row, row.axes().get(i - 1).atM(), CHAIN_M),
                    beside(row, row.axes().get(i).atM(), CHAIN_M)))
        .toList();
  }

  /** Letters go over the plan, and numbers to its left. */
  private Point beside(AxisRow row, double atM, double outM) {
    Box box = extent.orElseThrow();
    return row.way().equals(X)
        ? new Point(atM, box.maxY() + outM)
        : new Point(box.minX() - outM, atM);
  }

  /** Of positions that are too near for an axis each, the first in its list has it. */
  private static AxisRow row(
      Point way, List<Double> found, List<Double> later, double sameM, IntFunction<String> nameOf) {
    NavigableMap<Double, String> names = new TreeMap<>();
    for (double position : found) {
      if (isClear(names, position, sameM)) {
        names.put(position, "");
      }
    }
    names.replaceAll((position, none) -> nameOf.apply(names.headMap(position).size()));
    for (double position : later.stream().sorted().toList()) {
      if (isClear(names, position, sameM)) {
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
    return new AxisRow(
        way,
        names.entrySet().stream()
            .map(entry -> new AxisRow.Axis(entry.getValue(), entry.getKey()))
            .toList());
  }

  private static boolean isClear(NavigableMap<Double, String> axes, double position, double sameM) {
    return axes.subMap(position - sameM, false, position + sameM, false).isEmpty();
  }

  private static List<Double> positions(Point way, List<Segment> lines) {
    return lines.stream()
        .map(line -> Span.between(way.dot(line.from()), way.dot(line.to())))
        .filter(shadow -> shadow.length() <= Tolerance.SNAP_M)
        .map(Span::middle)
        .toList();
  }

  /** A house with askew walls, or with few, also has axes at its extremes to measure from. */
  private static List<Double> withEnds(List<Segment> lines, Point way, Optional<Box> built) {
    List<Double> positions = positions(way, lines);
    boolean square = positions(X, lines).size() + positions(Y, lines).size() >= lines.size();
    return square && positions.stream().distinct().count() > 1
        ? positions
        : Stream.concat(
                positions.stream(),
                built.stream().flatMap(box -> box.outline().corners().stream()).map(way::dot))
            .toList();
  }

  /** Around what a house with no structural wall has. */
  private static Optional<Box> skeleton(Plan plan) {
    return plan.storeys().stream()
        .map(PlanStorey::members)
        .flatMap(
            members ->
                Stream.of(
                        members.walls().stream().map(wall -> wall.line().box()),
                        members.columns().stream()
                            .map(PlanColumn::at)
                            .map(at -> Box.around(at, at)),
                        members.slabs().stream().map(slab -> slab.outline().box()))
                    .flatMap(boxes -> boxes))
        .reduce(Box::union);
  }

  /** From the ground up, since that is where a builder sets the axes out. */
  private static List<Segment> lines(Plan plan) {
    return plan.storeys().stream().flatMap(storey -> lines(storey.members()).stream()).toList();
  }

  /** The longest first. */
  private static List<Segment> lines(Members members) {
    return members.walls().stream()
        .filter(PlanWall::structural)
        .map(PlanWall::line)
        .sorted(Comparator.comparingDouble(Segment::length).reversed())
        .toList();
  }

  private static String letter(int index) {
    return (index >= LETTERS ? letter(index / LETTERS - 1) : "") + (char) ('A' + index % LETTERS);
  }
}
