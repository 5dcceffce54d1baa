package org.aparejo.drawing.set.views;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.text.Text;
import org.aparejo.drawing.Axes;
import org.aparejo.drawing.AxisRow;
import org.aparejo.drawing.Pen;

/** For the builder: all the works along one axis, through every storey, as if in one plane. */
final class AxisView {

  /** What has its middle this near to an axis is on it. */
  private static final double REACH_M = 0.35;

  /** What is wider than this across an axis only crosses it. */
  private static final double NARROW_M = 1.3;

  /** An elevation with more marks than this needs a larger scale. */
  private static final double CROWDED_PER_M2 = 0.7;

  /** A plane to draw, with its name. */
  private record Row(Text name, ViewPlane plane) {}

  private AxisView() {}

  /** The axes with works along them, and then whatever else is needed to show every work. */
  static List<Projection> all(Scene scene) {
    List<Row> grid = grid(scene);
    List<Solid> works =
        scene.solids().stream()
            .filter(solid -> !solid.look().mark().isEmpty() && solid.look().pen() != Pen.DEMOLITION)
            .toList();
    List<Row> rows = new ArrayList<>();
    for (Solid work : works) {
      if (work.line().isPresent()) {
        show(work, rows, grid, scene);
      }
    }
    works.forEach(work -> show(work, rows, grid, scene));
    rows.sort(Comparator.comparingInt(row -> grid.contains(row) ? grid.indexOf(row) : grid.size()));
    return rows.stream().flatMap(row -> of(scene, row, rows, grid).stream()).toList();
  }

  /** Adds the row that a work is on, unless one that is there shows it. */
  private static void show(Solid work, List<Row> rows, List<Row> grid, Scene scene) {
    Optional<Row> axis = nearest(work, grid);
    if (work.line().isPresent() && axis.isPresent()) {
      axis.filter(row -> !rows.contains(row)).ifPresent(rows::add);
    } else if (nearest(work, rows).isEmpty()) {
      axis.or(() -> work.line().map(line -> offGrid(scene, line))).ifPresent(rows::add);
    }
  }

  private static Row offGrid(Scene scene, Segment line) {
    Axes axes = scene.job().axes();
    return new Row(
        Texts.of("axis.between", axes.place(line.from()), axes.place(line.to())),
        new ViewPlane(line));
  }

  private static Optional<Row> nearest(Solid solid, List<Row> rows) {
    return rows.stream()
        .filter(row -> isOn(solid, row.plane()))
        .min(Comparator.comparingDouble(row -> offM(solid, row.plane())));
  }

  private static boolean isOn(Solid solid, ViewPlane plane) {
    return solid.line().map(plane.line()::isNearlyParallel).orElse(true)
        && offM(solid, plane) <= REACH_M
        && solid.range(plane::depthM).length() <= NARROW_M
        && solid.look().layer() != Look.Layer.STAIR;
  }

  private static double offM(Solid solid, ViewPlane plane) {
    return Math.abs(
        plane.depthM(solid.line().map(Segment::middle).orElse(solid.footprint().box().centre())));
  }

  /** Letters run from left to right in the one, and numbers in the other. */
  private static List<Row> grid(Scene scene) {
    Axes axes = scene.job().axes();
    Point origin = axes.extent().map(Box::centre).orElse(new Point(0, 0));
    List<Row> rows = new ArrayList<>();
    for (AxisRow.Axis axis : axes.letters().axes()) {
      rows.add(row(axis, new Point(axis.atM(), origin.y()), new Point(0, 1)));
    }
    for (AxisRow.Axis axis : axes.numbers().axes()) {
      rows.add(row(axis, new Point(origin.x(), axis.atM()), new Point(1, 0)));
    }
    return rows;
  }

  private static Row row(AxisRow.Axis axis, Point from, Point way) {
    return new Row(Texts.of("axis", axis.name()), new ViewPlane(new Segment(from, from.plus(way))));
  }

  private static Optional<Projection> of(Scene scene, Row row, List<Row> rows, List<Row> grid) {
    ViewPlane plane = row.plane();
    // A member near two axes is on the nearer, even if that one is not drawn.
    List<Row> rivals =
        Stream.concat(Stream.of(row), Stream.concat(rows.stream(), grid.stream()))
            .filter(other -> other.plane().line().isNearlyParallel(plane.line()))
            .toList();
    List<Facet> facets = new ArrayList<>();
    for (Solid solid : scene.solids()) {
      if (isOn(solid, plane)) {
        if (nearest(solid, rivals).equals(Optional.of(row))) {
          plane.flattened(solid).ifPresent(facets::add);
        }
      } else if (solid.line().isEmpty() && solid.range(plane::depthM).length() > NARROW_M) {
        facets.addAll(plane.cut(solid));
      }
    }
    // What is demolished is outlined over what takes its place.
    List<Visible> visible =
        Stream.of(false, true)
            .map(
                ghosts ->
                    facets.stream().filter(facet -> facet.look().isGhost() == ghosts).toList())
            .flatMap(some -> Visible.of(some).stream())
            .toList();
    return Optional.of(
            new Projection(
                row.name(),
                isCrowded(facets) ? Projection.Weight.MUCH : Projection.Weight.SOME,
                plane,
                visible,
                margins ->
                    Stream.of(
                            Strokes.ofAxis(visible),
                            margins.all(),
                            Strokes.marks(withCovered(visible, facets), margins))
                        .flatMap(List::stream)
                        .toList()))
        .filter(any -> !visible.isEmpty());
  }

  private static boolean isCrowded(List<Facet> facets) {
    long marks = facets.stream().map(facet -> facet.look().mark()).distinct().count();
    return facets.stream()
        .map(Facet::box)
        .reduce(Box::union)
        .filter(box -> marks > CROWDED_PER_M2 * box.width() * box.height())
        .isPresent();
  }

  /** A work that another covers, such as a coat on the far face, still has its mark. */
  private static List<Visible> withCovered(List<Visible> visible, List<Facet> facets) {
    Set<String> shown =
        visible.stream()
            .filter(Strokes::isMarked)
            .map(part -> part.look().mark())
            .collect(Collectors.toSet());
    return Stream.concat(
            visible.stream(),
            facets.stream()
                .filter(
                    facet -> !facet.look().mark().isEmpty() && !shown.contains(facet.look().mark()))
                .map(facet -> new Visible(facet.look(), true, facet.region()))
                .filter(part -> !part.region().isEmpty()))
        .toList();
  }
}
