package org.aparejo.core.internal.house;

import java.util.List;
import java.util.function.Predicate;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Unit;
import org.aparejo.model.casa.Linear;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.geometry.Extents;
import org.aparejo.model.validation.Limits;

/** What walls and their openings must meet. */
final class WallRules {

  /** Walls that meet at a sharp angle lap for a while; past this they are one drawn twice. */
  private static final double LONGEST_LAP_M = 1;

  private record Drawn(Wall wall, Segment line) {}

  private WallRules() {}

  static void checkLength(Linear element, Faults faults) {
    double lengthM = Extents.line(element).length();
    if (lengthM <= Tolerance.SNAP_M) {
      faults.add(element, "line.short");
    } else if (lengthM > Limits.WALL_M) {
      faults.add(element, "line.long", Unit.METRE.of(lengthM));
    }
  }

  static void check(Wall wall, Storey storey, Faults faults) {
    checkLength(wall, faults);
    if (wall.isPlasterIncluded() && wall.getPlasterFaces() == 0) {
      faults.add(wall, "wall.noPlaster");
    }
    double lengthM = Extents.line(wall).length();
    double heightM = Values.optional(storey.getHeight()).orElse(Double.POSITIVE_INFINITY);
    for (Opening opening : wall.getOpenings()) {
      double endM = Extents.span(opening).end();
      double topM = opening.getSill() + Values.optional(opening.getHeight()).orElse(0);
      if (endM > lengthM + Tolerance.SNAP_M) {
        faults.add(
            opening, "opening.outside", wall.getId(), Unit.METRE.of(endM), Unit.METRE.of(lengthM));
      } else if (topM > heightM + Tolerance.SNAP_M) {
        faults.add(
            opening, "opening.tall", wall.getId(), Unit.METRE.of(topM), Unit.METRE.of(heightM));
      }
    }
    faults.clashes(
        wall.getOpenings(),
        WallRules::inElevation,
        (one, other) -> inElevation(one).grown(-Tolerance.SNAP_M).intersects(inElevation(other)),
        (later, earlier) -> faults.add(later, "opening.overlap", earlier.getId()));
  }

  /** Only a wall that is to blame is told against those before it. */
  static void checkOverlaps(List<Wall> walls, Predicate<Wall> toBlame, Faults faults) {
    faults.clashes(
        walls.stream().map(wall -> new Drawn(wall, Extents.line(wall))).toList(),
        drawn -> drawn.line().box().grown(drawn.wall().getThickness() / 2),
        (later, earlier) -> toBlame.test(later.wall()) && overlap(later, earlier),
        (later, earlier) -> faults.add(later.wall(), "wall.overlap", earlier.wall().getId()));
  }

  private static boolean overlap(Drawn one, Drawn other) {
    double faceToFaceM = (one.wall().getThickness() + other.wall().getThickness()) / 2;
    double reachM = Math.max(faceToFaceM - Tolerance.SNAP_M, Tolerance.ROUNDING);
    double lapM = one.line().alongside(other.line(), reachM).length();
    return lapM > (one.line().isNearlyParallel(other.line()) ? Tolerance.SNAP_M : LONGEST_LAP_M);
  }

  private static Box inElevation(Opening opening) {
    Span span = Extents.span(opening);
    double topM = opening.getSill() + Values.optional(opening.getHeight()).orElse(Limits.WALL_M);
    return new Box(span.start(), opening.getSill(), span.end(), topM);
  }
}
