package org.aparejo.drawing.set;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.plan.Architecture;
import org.aparejo.core.plan.Members;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanBeam;
import org.aparejo.core.plan.PlanParapet;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;

/** Where the house is cut, for the plans to mark and the sections to draw. */
public final class SectionLines {
  private static final double STEP_M = 0.05;
  private static final int MOST_STEPS = 400;

  /** A cut nearer than this to a wall's centre line may run inside its coats or its footing. */
  private static final double CLEAR_M = 0.4;

  /** How far inside an opening, a stair or a void a cut must be to count as through it. */
  private static final double INSIDE_M = 0.15;

  // What a cut gains by going through each thing.
  private static final double ALONG_STAIR = 12;
  private static final double ACROSS_STAIR = 3;
  private static final double THROUGH_VOID = 2;
  private static final double ALONG_WALL = -100;
  private static final double THROUGH_COLUMN = -4;

  private SectionLines() {}

  /**
   * @param line right across the house. The section looks to its left
   */
  public record Cut(String name, Segment line) {}

  /** One each way, the same before and after the works. Each looks at the greater part. */
  public static List<Cut> of(Job job) {
    List<Point> corners =
        job.states().stream()
            .flatMap(plan -> plan.storeys().stream())
            .flatMap(storey -> corners(storey.members()))
            .toList();
    if (job.found().walls().isEmpty()) {
      return List.of();
    }
    Point along = grain(job.found());
    return Stream.concat(
            best(job, "X", along, corners).stream(), best(job, "Y", along.left(), corners).stream())
        .toList();
  }

  /** The way, within 45° of X, that most of the walls run along or across. */
  public static Point grain(Plan plan) {
    Map<Long, Double> lengthsM = new TreeMap<>();
    Map<Long, Point> ways = new HashMap<>();
    for (PlanWall wall : plan.walls()) {
      Point way = wall.line().direction();
      for (int turn = 0; turn < 3 && (way.x() < way.y() || way.x() <= -way.y()); turn++) {
        way = way.left();
      }
      long degrees = Math.round(Math.toDegrees(Math.atan2(way.y(), way.x())));
      lengthsM.merge(degrees, wall.line().length(), Double::sum);
      ways.putIfAbsent(degrees, way);
    }
    return lengthsM.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .filter(most -> most.getKey() != 0)
        .map(most -> ways.get(most.getKey()))
        .orElse(new Point(1, 0));
  }

  private static Optional<Cut> best(Job job, String name, Point way, List<Point> corners) {
    Segment base = new Segment(corners.get(0), corners.get(0).plus(way));
    Span length = Ranges.of(corners, base::along);
    Span width = Ranges.of(corners, base::across);
    if (length.length() < CLEAR_M) {
      return Optional.empty();
    }
    Segment first = base.part(length);
    double stepM = Math.max(STEP_M, width.length() / MOST_STEPS);
    double bestM = width.middle();
    double most = Double.NEGATIVE_INFINITY;
    for (double at = width.start() + stepM; at < width.end(); at += stepM) {
      // Of two cuts that show as much, the one nearer to the middle is better.
      double worth = worth(job, first.shifted(at)) - Math.abs(at - width.middle()) / width.length();
      if (worth > most + Tolerance.ROUNDING) {
        most = worth;
        bestM = at;
      }
    }
    Segment line = first.shifted(bestM);
    return Optional.of(
        new Cut(
            name,
            Tolerance.atMost(bestM, width.middle()) ? line : new Segment(line.to(), line.from())));
  }

  private static double worth(Job job, Segment cut) {
    double worth = 0;
    for (Plan plan : job.states()) {
      for (PlanStorey storey : plan.storeys()) {
        Members members = storey.members();
        worth += members.walls().stream().mapToDouble(wall -> worth(wall, cut)).sum();
        worth += members.slabs().stream().mapToDouble(slab -> worth(slab, cut)).sum();
        worth +=
            plan.architecture().stairs(storey).stream()
                .mapToDouble(stair -> worth(stair, cut))
                .sum();
        worth +=
            ALONG_WALL
                * Stream.concat(
                        members.beams().stream().map(PlanBeam::line),
                        members.parapets().stream().map(PlanParapet::line))
                    .filter(line -> runsAlong(line, cut))
                    .count();
        worth +=
            THROUGH_COLUMN
                * members.columns().stream()
                    .filter(column -> Math.abs(cut.across(column.at())) < 2 * INSIDE_M)
                    .count();
      }
    }
    return worth;
  }

  private static double worth(PlanWall wall, Segment cut) {
    if (runsAlong(wall.line(), cut)) {
      return ALONG_WALL;
    }
    boolean open =
        wall.openings().stream()
            .anyMatch(opening -> crosses(cut, List.of(opening.line().from(), opening.line().to())));
    return (crosses(cut, List.of(wall.line().from(), wall.line().to())) ? 1 : 0) + (open ? 1 : 0);
  }

  private static double worth(PlanSlab slab, Segment cut) {
    return THROUGH_VOID
        * slab.voids().stream().filter(hole -> crosses(cut, hole.corners())).count();
  }

  private static double worth(Architecture.Stair stair, Segment cut) {
    if (!crosses(cut, stair.line().band(stair.widthM() / 2).corners())) {
      return 0;
    }
    return stair.line().isNearlyParallel(cut) ? ALONG_STAIR : ACROSS_STAIR;
  }

  private static boolean runsAlong(Segment line, Segment cut) {
    return line.sine(cut) < 0.5
        && Ranges.of(List.of(line.from(), line.to()), cut::across).grown(CLEAR_M).contains(0);
  }

  private static boolean crosses(Segment cut, List<Point> points) {
    Span across = Ranges.of(points, cut::across);
    return across.start() < -INSIDE_M && across.end() > INSIDE_M;
  }

  private static Stream<Point> corners(Members members) {
    return Stream.concat(
        members.walls().stream().flatMap(wall -> Stream.of(wall.line().from(), wall.line().to())),
        members.slabs().stream().flatMap(slab -> slab.outline().corners().stream()));
  }
}
