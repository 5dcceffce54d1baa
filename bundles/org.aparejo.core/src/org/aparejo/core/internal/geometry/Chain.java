package org.aparejo.core.internal.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.SpatialIndex;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.plan.PlanWall;

/** Walls that lie end to end on one line: a run before its surroundings are known. */
record Chain(Segment line, List<PlanWall> walls) {

  /** In the order in which their first walls were drawn. */
  static List<Chain> of(List<PlanWall> walls) {
    SpatialIndex<PlanWall> index = new SpatialIndex<>(walls, wall -> wall.line().box());
    Groups groups = new Groups(walls.size());
    for (int i = 0; i < walls.size(); i++) {
      Segment line = walls.get(i).line();
      for (int j : index.indicesNear(line.box().grown(Tolerance.SNAP_M))) {
        if (j > i && continues(line, walls.get(j).line())) {
          groups.link(i, j);
        }
      }
    }
    List<Chain> chains = new ArrayList<>();
    for (List<Integer> group : groups.all()) {
      List<PlanWall> joined = new ArrayList<>(group.stream().map(walls::get).toList());
      Segment first = joined.get(0).line();
      joined.sort(Comparator.comparingDouble(wall -> first.along(wall.line().middle())));
      addStraightParts(joined, first, chains);
    }
    return chains;
  }

  /** Half the thickness of the wall at this position, and the drawing tolerance. */
  double reachM(double position) {
    for (PlanWall wall : walls) {
      if (position <= line.shadow(wall.line()).end()) {
        return reachM(wall);
      }
    }
    return reachM(walls.get(walls.size() - 1));
  }

  static double reachM(PlanWall wall) {
    return wall.thicknessM() / 2 + Tolerance.SNAP_M;
  }

  Box box() {
    return line.box().grown(walls.stream().mapToDouble(Chain::reachM).max().orElse(0));
  }

  /** Where the other chain crosses this one, or where either ends inside the other. */
  OptionalDouble junctionWith(Chain other) {
    if (walls.stream()
        .anyMatch(wall -> other.walls.stream().anyMatch(piece -> piece.id().equals(wall.id())))) {
      // They are the two sides of a joint through one wall.
      return OptionalDouble.empty();
    }
    OptionalDouble here = line.crossing(other.line);
    if (here.isPresent()
        && line.span().contains(here.getAsDouble())
        && other.line.span().contains(other.line.along(line.at(here.getAsDouble())))) {
      return here;
    }
    for (Point end : List.of(other.line.from(), other.line.to())) {
      if (holds(end)) {
        return OptionalDouble.of(line.span().clamp(line.along(end)));
      }
    }
    if (other.holds(line.from())) {
      return OptionalDouble.of(0);
    }
    return other.holds(line.to()) ? OptionalDouble.of(line.length()) : OptionalDouble.empty();
  }

  private boolean holds(Point point) {
    return line.distance(point) <= reachM(line.along(point));
  }

  private static boolean continues(Segment one, Segment other) {
    if (!one.isNearlyParallel(other) || one.shadow(other).overlaps(one.span())) {
      return false;
    }
    return Math.min(nearestEnd(one.from(), other), nearestEnd(one.to(), other)) <= Tolerance.SNAP_M;
  }

  private static double nearestEnd(Point point, Segment segment) {
    return Math.min(point.distance(segment.from()), point.distance(segment.to()));
  }

  /**
   * Slight kinks add up to a curve, so a chain is split where it strays furthest from its chord.
   */
  private static void addStraightParts(List<PlanWall> walls, Segment sense, List<Chain> chains) {
    Segment chord =
        new Segment(
            pointing(walls.get(0), sense).from(),
            pointing(walls.get(walls.size() - 1), sense).to());
    int split = 0;
    double furthest = Tolerance.SNAP_M;
    for (int i = 1; i < walls.size(); i++) {
      double stray =
          Math.max(
              chord.distance(pointing(walls.get(i - 1), sense).to()),
              chord.distance(pointing(walls.get(i), sense).from()));
      if (stray > furthest) {
        furthest = stray;
        split = i;
      }
    }
    if (split == 0) {
      chains.add(new Chain(chord, List.copyOf(walls)));
    } else {
      addStraightParts(walls.subList(0, split), sense, chains);
      addStraightParts(walls.subList(split, walls.size()), sense, chains);
    }
  }

  private static Segment pointing(PlanWall wall, Segment sense) {
    Segment line = wall.line();
    return line.direction().dot(sense.direction()) >= 0
        ? line
        : new Segment(line.to(), line.from());
  }
}
