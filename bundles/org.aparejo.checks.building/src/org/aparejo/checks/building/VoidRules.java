package org.aparejo.checks.building;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.Run;

/** A method counts on the whole wall, but the floor loads it only where the two touch. */
final class VoidRules {
  /** A void this near to a wall's axis parts the floor from it. */
  private static final double BESIDE_M = 0.5;

  private static final double LONGEST_BESIDE_VOIDS_M = 4;
  private static final double MOST_SHARE_BESIDE_VOIDS = 2.0 / 3;

  private VoidRules() {}

  static void judge(PlanStorey storey, List<Flaw> found) {
    for (Level level : storey.levels()) {
      List<Region> voids =
          level.members().slabs().stream()
              .filter(PlanSlab::concrete)
              .flatMap(slab -> slab.voids().stream())
              .filter(Outline::isSimple)
              .map(Region::of)
              .toList();
      for (Run run : level.runs()) {
        if (!voids.isEmpty() && run.line().length() > LONGEST_BESIDE_VOIDS_M) {
          judgeVoids(level, run, voids, found);
        }
      }
    }
  }

  private static void judgeVoids(Level level, Run run, List<Region> voids, List<Flaw> found) {
    Segment line = run.line();
    List<Span> cut = new ArrayList<>();
    List<Span> joined = new ArrayList<>();
    for (double side : new double[] {-1, 1}) {
      Segment beside = line.shifted(side * BESIDE_M / 2);
      Region strip = Region.of(beside.band(BESIDE_M / 2));
      List<Span> open =
          voids.stream()
              .filter(hole -> hole.box().intersects(strip.box()))
              .flatMap(hole -> hole.intersection(strip).parts().stream())
              .flatMap(part -> part.rings().stream())
              .flatMap(ring -> ring.sides().stream())
              .map(line::shadow)
              .toList();
      cut.addAll(open);
      for (PlanSlab slab : level.members().slabs()) {
        slab.region()
            .spansOf(beside, 0)
            .forEach(floor -> joined.addAll(Spans.of(open).gapsWithin(floor)));
      }
    }
    double partedM =
        Spans.of(joined).gapsWithin(line.span()).stream()
            .mapToDouble(Spans.of(cut)::lengthWithin)
            .sum();
    double mostM = Math.max(LONGEST_BESIDE_VOIDS_M, MOST_SHARE_BESIDE_VOIDS * line.length());
    if (!Tolerance.atMost(partedM, mostM)) {
      found.add(
          Flaw.of(BuildingRule.BESIDE_VOID, Verdict.OPEN, level.storey(), run.wallIds(), "parted")
              .drawn("L", Unit.METRE.of(partedM))
              .limit(Unit.METRE.of(mostM)));
    }
  }
}
