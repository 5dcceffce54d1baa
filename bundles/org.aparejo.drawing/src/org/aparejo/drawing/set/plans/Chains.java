package org.aparejo.drawing.set.plans;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.works.Place;
import org.aparejo.drawing.Axes;
import org.aparejo.drawing.AxisRow;

/** Gathers what is off the axes into dimension chains, one for each axis and sort of point. */
final class Chains {
  /** A shorter link could not be read. The tables give every offset. */
  private static final double SHORTEST_M = 0.045;

  /** A coat that ends this near to an axis ends at that wall. */
  private static final double AT_WALL_M = 0.135;

  /** A point that is further from an axis is not in its wall. */
  private static final double ON_WALL_M = 0.2;

  /** What a chain measures to. */
  enum Sort {
    CENTRES,
    ENDS,
    OPENINGS,
    LOT
  }

  /**
   * The points along one axis.
   *
   * @param lettered whether that axis has a letter, so that the chain runs along Y
   * @param beside whether the points are only near the axis, as those of an askew wall are
   */
  record Chain(
      boolean lettered,
      AxisRow.Axis axis,
      boolean beside,
      Sort sort,
      NavigableSet<Double> positionsM) {}

  private final Axes axes;
  private final List<Chain> chains = new ArrayList<>();

  Chains(Axes axes) {
    this.axes = axes;
  }

  List<Chain> all() {
    return chains.stream()
        .sorted(
            Comparator.<Chain>comparingDouble(chain -> chain.axis().atM())
                .thenComparing(Chain::sort))
        .toList();
  }

  /** It is measured each way in which it is off the grid. */
  void add(Sort sort, Point point) {
    add(sort, point, true, SHORTEST_M);
    add(sort, point, false, SHORTEST_M);
  }

  void addOpening(PlanOpening opening) {
    boolean lettered = SettingOut.isAlongY(opening.line());
    add(Sort.OPENINGS, opening.line().from(), lettered, SHORTEST_M);
    add(Sort.OPENINGS, opening.line().to(), lettered, SHORTEST_M);
  }

  /** The line of a wall or a long work, if it has no axis of its own. */
  void addAcross(Segment line) {
    if (Math.min(line.box().width(), line.box().height()) > Tolerance.SNAP_M) {
      add(Sort.ENDS, line.from());
      add(Sort.ENDS, line.to());
    } else {
      add(
          Sort.CENTRES,
          new Point(line.box().minX(), line.box().minY()),
          !SettingOut.isAlongY(line),
          SHORTEST_M);
    }
  }

  /**
   * @param walls a work that stops at one of their openings needs no figure there
   */
  void addWorks(List<ShownWork> works, List<PlanWall> walls) {
    List<Point> jambs =
        walls.stream()
            .flatMap(wall -> wall.openings().stream())
            .filter(opening -> !opening.filled())
            .flatMap(opening -> Stream.of(opening.line().from(), opening.line().to()))
            .toList();
    for (Place place : works.stream().flatMap(work -> work.places().stream()).toList()) {
      if (place.line().isEmpty()) {
        SettingOut.points(place)
            .forEach(point -> add(SettingOut.isPoint(place) ? Sort.CENTRES : Sort.ENDS, point));
        continue;
      }
      Segment line = place.line().get();
      boolean lettered = SettingOut.isAlongY(line);
      for (Point end : SettingOut.points(place)) {
        if (jambs.stream().noneMatch(jamb -> jamb.distance(end) <= Tolerance.SNAP_M)) {
          add(Sort.ENDS, end, lettered, ShownWork.isOnFace(place) ? AT_WALL_M : SHORTEST_M);
        }
      }
      addAcross(line);
    }
  }

  private void add(Sort sort, Point point, boolean lettered, double leastOffM) {
    AxisRow crossed = lettered ? axes.numbers() : axes.letters();
    if (!axes.isGrid() || Math.abs(crossed.offM(point)) < leastOffM) {
      return;
    }
    AxisRow own = lettered ? axes.letters() : axes.numbers();
    AxisRow.Axis axis = own.nearest(point);
    boolean beside = Math.abs(own.offM(point)) > ON_WALL_M;
    Chain chain =
        chains.stream()
            .filter(
                each -> each.axis().equals(axis) && each.beside() == beside && each.sort() == sort)
            .findFirst()
            .orElseGet(
                () -> {
                  Chain made = new Chain(lettered, axis, beside, sort, new TreeSet<>());
                  crossed.axes().forEach(each -> made.positionsM().add(each.atM()));
                  chains.add(made);
                  return made;
                });
    double atM = crossed.way().dot(point);
    if (chain.positionsM().subSet(atM - Tolerance.SNAP_M, atM + Tolerance.SNAP_M).isEmpty()) {
      chain.positionsM().add(atM);
    }
  }
}
