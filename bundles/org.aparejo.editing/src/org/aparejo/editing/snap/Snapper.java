package org.aparejo.editing.snap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.SpatialIndex;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.editing.Parts;
import org.aparejo.editing.Sheet;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.Room;
import org.aparejo.model.casa.SoilPit;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.geometry.Extents;
import org.eclipse.emf.ecore.EObject;

/**
 * Draws the pointer to the ends, crossings and axes of a sheet, to the storey below and to a grid.
 */
public final class Snapper {
  public static final double GRID_M = 0.05;

  private static final int MOST_UNDERLAY_LINES = 12;

  private record Guide(Segment line, Snap.Kind kind) {}

  private final SpatialIndex<Snap> points;
  private final SpatialIndex<Guide> guides;
  private final SpatialIndex<Segment> underlay;
  private final NavigableSet<Double> xs = new TreeSet<>();
  private final NavigableSet<Double> ys = new TreeSet<>();

  /** What is being dragged is left out, or it would snap to itself. */
  public Snapper(Sheet sheet, Set<EObject> ignored) {
    underlay = sheet.underlay();
    List<Snap> ends = new ArrayList<>();
    List<Guide> lines = new ArrayList<>();
    collect(
        sheet.contents().stream().filter(each -> !ignored.contains(each)).toList(),
        Snap.Kind.END,
        Snap.Kind.WALL,
        ends,
        lines);
    sheet
        .below()
        .ifPresent(
            below -> collect(below.contents(), Snap.Kind.BELOW, Snap.Kind.BELOW, ends, lines));
    points = new SpatialIndex<>(ends, snap -> Box.around(snap.at(), snap.at()));
    guides = new SpatialIndex<>(lines, guide -> guide.line().box());
  }

  public static double onGrid(double metres) {
    return Tolerance.rounded(Math.rint(metres / GRID_M) * GRID_M);
  }

  /** With no reach the point is exact, as one that is typed. */
  public Snap snap(Point pointer, double reachM) {
    if (reachM == 0) {
      return new Snap(pointer, Snap.Kind.NOTHING);
    }
    Box around = Box.around(pointer, pointer).grown(reachM);
    List<Guide> near = guidesNear(pointer, reachM);
    List<Snap> found = pointsNear(around, near);
    for (Guide one : near) {
      near.forEach(
          other ->
              crossing(one.line(), other)
                  .ifPresent(
                      at ->
                          found.add(
                              new Snap(
                                  at,
                                  one.kind() == Snap.Kind.UNDERLAY
                                          || other.kind() == Snap.Kind.UNDERLAY
                                      ? Snap.Kind.UNDERLAY
                                      : Snap.Kind.CROSSING))));
    }
    Snap free = onAxes(pointer, reachM);
    return best(found, pointer, reachM)
        .or(
            () ->
                near.stream()
                    .findFirst()
                    .map(guide -> new Snap(alongGuide(guide.line(), free), guide.kind())))
        .orElse(free);
  }

  /** As {@link #snap}, but on a line through the point that drawing goes on from. */
  public Snap snapAlong(Segment ray, Point pointer, double reachM) {
    Point foot = ray.at(ray.along(pointer));
    Box around = Box.around(foot, foot).grown(reachM);
    List<Guide> near = guidesNear(foot, reachM);
    List<Snap> found = pointsNear(around, near);
    found.removeIf(snap -> Math.abs(ray.across(snap.at())) > Tolerance.ROUNDING);
    near.forEach(
        guide -> crossing(ray, guide).ifPresent(at -> found.add(new Snap(at, guide.kind()))));
    boolean alongX = Math.abs(ray.direction().x()) >= Math.abs(ray.direction().y());
    nearest(alongX ? xs : ys, alongX ? foot.x() : foot.y(), reachM)
        .map(
            value ->
                alongX
                    ? new Segment(new Point(value, 0), new Point(value, 1))
                    : new Segment(new Point(0, value), new Point(1, value)))
        .ifPresent(
            axis -> found.add(new Snap(ray.at(ray.crossing(axis).orElseThrow()), Snap.Kind.AXIS)));
    return best(found, foot, reachM)
        .orElse(new Snap(ray.at(onGrid(ray.along(pointer))), Snap.Kind.GRID));
  }

  /** The house's own first. Of the underlay only the nearest few, since a hatch has hundreds. */
  private List<Guide> guidesNear(Point at, double reachM) {
    Box around = Box.around(at, at).grown(reachM);
    return Stream.concat(
            guides.near(around).stream(),
            underlay.near(around).stream()
                .sorted(Comparator.comparingDouble(line -> line.distance(at)))
                .limit(MOST_UNDERLAY_LINES)
                .map(line -> new Guide(line, Snap.Kind.UNDERLAY)))
        .filter(guide -> guide.line().distance(at) <= reachM)
        .toList();
  }

  private List<Snap> pointsNear(Box around, List<Guide> near) {
    List<Snap> found = new ArrayList<>(points.near(around));
    near.stream()
        .filter(guide -> guide.kind() == Snap.Kind.UNDERLAY)
        .flatMap(guide -> Stream.of(guide.line().from(), guide.line().to()))
        .forEach(end -> found.add(new Snap(end, Snap.Kind.UNDERLAY)));
    return found;
  }

  private void collect(
      List<EObject> objects, Snap.Kind end, Snap.Kind line, List<Snap> ends, List<Guide> lines) {
    for (EObject object : objects) {
      if (object instanceof Room || object instanceof SoilPit) {
        // Their places are not measured, so nothing is lined up with them.
        continue;
      }
      for (Point point : Parts.points(object)) {
        ends.add(new Snap(point, end));
        xs.add(point.x());
        ys.add(point.y());
      }
      if (object instanceof Wall wall) {
        Segment axis = Extents.line(wall);
        lines.add(new Guide(axis, line));
        for (Opening opening : wall.getOpenings()) {
          Segment hole = axis.part(Extents.span(opening));
          ends.add(new Snap(hole.from(), end));
          ends.add(new Snap(hole.to(), end));
        }
      }
    }
  }

  private Snap onAxes(Point pointer, double reachM) {
    Optional<Double> x = nearest(xs, pointer.x(), reachM);
    Optional<Double> y = nearest(ys, pointer.y(), reachM);
    return new Snap(
        new Point(x.orElse(onGrid(pointer.x())), y.orElse(onGrid(pointer.y()))),
        x.isPresent() || y.isPresent() ? Snap.Kind.AXIS : Snap.Kind.GRID);
  }

  private static Point alongGuide(Segment guide, Snap free) {
    return guide.nearest(free.at()).rounded();
  }

  private static Optional<Point> crossing(Segment line, Guide guide) {
    OptionalDouble at = guide.line().crossing(line);
    return at.isPresent() && guide.line().span().contains(at.getAsDouble())
        ? Optional.of(guide.line().at(at.getAsDouble()))
        : Optional.empty();
  }

  private static Optional<Snap> best(List<Snap> found, Point pointer, double reachM) {
    return found.stream()
        .filter(snap -> snap.at().distance(pointer) <= reachM)
        .min(
            Comparator.comparing(Snap::kind)
                .thenComparingDouble(snap -> snap.at().distance(pointer)));
  }

  private static Optional<Double> nearest(
      NavigableSet<Double> values, double wanted, double reachM) {
    return values.subSet(wanted - reachM, true, wanted + reachM, true).stream()
        .min(Comparator.comparingDouble(value -> Math.abs(value - wanted)));
  }
}
