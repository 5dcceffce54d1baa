package org.aparejo.checks.building;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.Run;

/** Within the walls too, a slab that has no support on two opposite sides is a cantilever. */
final class BayRules {
  /** How far a slab may stop short of a wall's face, as a slip of the pen. */
  private static final double SLIP_M = 0.045;

  /** Half of the longest ordinary span. */
  private static final double CARRIED_BY_COLUMN_M = 3;

  /** Less than this lies in the shadow of two small ducts, and spans around them. */
  private static final int LEAST_PROBES = 3;

  /** A point of slab that spans no way, with the number of sides on which it has a support. */
  private record Hanging(double outM, int sides) {}

  private final PlanStorey storey;
  private final Level level;
  private final List<Segment> lines;
  private final Barriers supports;
  private final List<Region> floor;
  private final double halfWallM;

  BayRules(PlanStorey storey, Level level, List<Segment> lines) {
    this.storey = storey;
    this.level = level;
    this.lines = lines;
    supports = new Barriers(lines);
    floor =
        level.members().slabs().stream().filter(PlanSlab::concrete).map(PlanSlab::region).toList();
    halfWallM = level.runs().stream().mapToDouble(Run::thicknessM).max().orElse(0) / 2;
  }

  /**
   * @param probes points of the slab that lie within the outer walls and columns
   */
  Optional<Flaw> judge(PlanSlab slab, List<Point> probes, double mostM) {
    Box box = slab.region().box();
    Box all =
        floor.stream().filter(each -> !each.isEmpty()).map(Region::box).reduce(box, Box::union);
    Map<Double, Bearings> rows = new HashMap<>();
    Map<Double, Bearings> columns = new HashMap<>();
    List<Hanging> hanging = new ArrayList<>();
    for (Point at : probes) {
      List<Double> alongX =
          rows.computeIfAbsent(at.y(), y -> along(all.minX(), y, all.maxX(), y)).distancesM(at);
      if (alongX.size() < 2) {
        List<Double> alongY =
            columns
                .computeIfAbsent(at.x(), x -> along(x, all.minY(), x, all.maxY()))
                .distancesM(at);
        if (alongY.size() < 2 && !isByFreeColumn(at)) {
          hanging.add(hanging(at, Stream.concat(alongX.stream(), alongY.stream()).toList()));
        }
      }
    }
    hanging.removeIf(each -> Tolerance.atMost(each.outM(), mostM));
    if (hanging.size() < LEAST_PROBES) {
      return Optional.empty();
    }
    // Held on two sides that meet, it may yet span across the corner.
    boolean oneSided = hanging.stream().filter(each -> each.sides() < 2).count() >= LEAST_PROBES;
    return Optional.of(
        Flaw.of(
                BuildingRule.OVERHANG,
                oneSided ? Verdict.FAIL : Verdict.OPEN,
                storey.id(),
                List.of(slab.id()),
                "hangingBay")
            .drawn(
                "a", Unit.METRE.of(hanging.stream().mapToDouble(Hanging::outM).max().orElseThrow()))
            .limit(Unit.METRE.of(mostM)));
  }

  private Bearings along(double fromX, double fromY, double toX, double toY) {
    Segment line = new Segment(new Point(fromX, fromY), new Point(toX, toY));
    return new Bearings(line, floor, supports, halfWallM + SLIP_M);
  }

  private Hanging hanging(Point at, List<Double> reachedM) {
    double nearestM =
        reachedM.stream()
            .min(Comparator.naturalOrder())
            .orElseGet(() -> lines.stream().mapToDouble(line -> line.distance(at)).min().orElse(0));
    return new Hanging(nearestM - halfWallM, reachedM.size());
  }

  private boolean isByFreeColumn(Point at) {
    return level.members().columns().stream()
        .anyMatch(
            column ->
                column.at().distance(at) <= CARRIED_BY_COLUMN_M && !storey.isTieColumn(column));
  }
}
