package org.aparejo.checks.building;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanBeam;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;

/**
 * Every space that walls close in has a floor or roof drawn over it. One that has none weighs
 * nothing and adds no area, while its walls still count.
 */
final class CoverRules {
  /** How far a slab may stop short of a wall's face, as a slip of the pen. */
  private static final double SLIP_M = 0.05;

  private static final int MOST_ROWS = 400;
  private static final List<Double> PROBES = List.of(0.5, 0.2, 0.8);
  private static final List<Point> WAYS =
      List.of(new Point(1, 0), new Point(0, 1), new Point(-1, 0), new Point(0, -1));

  private final List<String> ids = new ArrayList<>();
  private final List<Segment> lines = new ArrayList<>();
  private final Barriers walls = new Barriers(lines);

  /** A narrower gap lies between a wall's axis and its face. */
  private final double leastGapM;

  private CoverRules(PlanStorey storey) {
    leastGapM =
        SLIP_M
            + storey.members().walls().stream().mapToDouble(PlanWall::thicknessM).max().orElse(0)
                / 2;
    for (PlanWall wall : storey.members().walls()) {
      ids.add(wall.id());
      lines.add(wall.line());
    }
    for (PlanBeam beam : storey.members().beams()) {
      ids.add(beam.id());
      lines.add(beam.line());
    }
  }

  static void judge(Plan plan, PlanStorey storey, List<Flaw> found) {
    if (storey.runs().items().isEmpty()) {
      found.add(flaw(storey, List.of(), "noWalls").settledBy(Flaw.Settling.NOTHING));
      return;
    }
    if (storey.members().slabs().isEmpty()) {
      found.add(flaw(storey, List.of(), "noSlab").settledBy(Flaw.Settling.NOTHING));
      return;
    }
    CoverRules rooms = new CoverRules(storey);
    List<PlanStorey> above = plan.storeys().subList(storey.index() + 1, plan.storeys().size());
    for (Point bare : rooms.outside(storey)) {
      found.add(
          above.stream().anyMatch(upper -> isWithinSlabs(bare, upper))
              ? flaw(storey, rooms.around(bare), "noFloorAbove")
              : flaw(storey, rooms.around(bare), "noRoof").settledBy(Flaw.Settling.SIGHT));
    }
    if (storey.index() > 0) {
      PlanStorey below = plan.storeys().get(storey.index() - 1);
      for (Point bare :
          below.members().slabs().isEmpty() ? List.<Point>of() : rooms.outside(below)) {
        // A space that the walls below close in too has been told of there.
        if (isWithinSlabs(bare, storey) && new CoverRules(below).around(bare).isEmpty()) {
          found.add(flaw(storey, rooms.around(bare), "noFloor"));
        }
      }
    }
  }

  private static Flaw flaw(PlanStorey storey, List<String> elements, String key) {
    return Flaw.of(BuildingRule.COVER, Verdict.OPEN, storey.id(), elements, key);
  }

  /** Points that these walls close in, and that lie outside the slabs of a storey. */
  private List<Point> outside(PlanStorey covering) {
    // A void is drawn on purpose, and has its own rules.
    List<Region> slabs =
        covering.members().slabs().stream()
            .map(
                slab ->
                    slab.voids().isEmpty() || slab.region().isEmpty()
                        ? slab.region()
                        : Region.of(slab.outline()))
            .toList();
    Box box = lines.stream().map(Segment::box).reduce(Box::union).orElseThrow();
    int rows = (int) Math.min(MOST_ROWS, Math.ceil(box.height() / leastGapM));
    List<Point> bare = new ArrayList<>();
    for (int i = 0; i < rows; i++) {
      double y = box.minY() + box.height() * (i + 0.5) / rows;
      Segment row = new Segment(new Point(box.minX(), y), new Point(box.maxX(), y));
      for (Span gap : gaps(row, slabs)) {
        PROBES.stream()
            .map(share -> row.at(gap.start() + share * gap.length()))
            .filter(at -> isInGap(at, box, slabs))
            .findFirst()
            .ifPresent(bare::add);
      }
    }
    return bare;
  }

  private boolean isInGap(Point at, Box box, List<Region> slabs) {
    Segment column = new Segment(new Point(at.x(), box.minY()), new Point(at.x(), box.maxY()));
    return gaps(column, slabs).stream()
        .filter(gap -> gap.contains(column.along(at)))
        .anyMatch(gap -> !isAtEdge(at, slabs) || isInRowGap(column.at(gap.middle()), box, slabs));
  }

  /** A row there grazes the ends of the walls, which close in no joint between two blocks. */
  private static boolean isAtEdge(Point at, List<Region> slabs) {
    return slabs.stream().anyMatch(slab -> slab.distance(at) <= Tolerance.SNAP_M);
  }

  private boolean isInRowGap(Point at, Box box, List<Region> slabs) {
    Segment row = new Segment(new Point(box.minX(), at.y()), new Point(box.maxX(), at.y()));
    return gaps(row, slabs).stream().anyMatch(gap -> gap.contains(row.along(at)));
  }

  /** The parts of a line that have a wall at each side and no slab on them. */
  private List<Span> gaps(Segment line, List<Region> slabs) {
    List<Span> spans = new ArrayList<>();
    slabs.forEach(slab -> spans.addAll(slab.spansOf(line, 0)));
    Spans covered = Spans.of(spans);
    return covered.covers(line.span())
        ? List.of()
        : walls.between(line).stream()
            .flatMap(room -> covered.gapsWithin(room).stream())
            .filter(gap -> gap.length() > leastGapM + Tolerance.ROUNDING)
            .toList();
  }

  /** The walls on the four sides of a point; empty if a side has none. */
  private List<String> around(Point at) {
    List<String> met =
        WAYS.stream()
            .flatMap(way -> walls.first(at, way).stream())
            .map(hit -> ids.get(hit.line()))
            .toList();
    return met.size() == WAYS.size() ? met : List.of();
  }

  private static boolean isWithinSlabs(Point at, PlanStorey storey) {
    return storey.members().slabs().stream().anyMatch(slab -> slab.region().distance(at) == 0);
  }
}
