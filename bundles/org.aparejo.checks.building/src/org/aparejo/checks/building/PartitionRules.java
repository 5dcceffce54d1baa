package org.aparejo.checks.building;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Fix;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Members;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;

/** A wall that is called non-structural resists nothing, but it can still fall on someone. */
final class PartitionRules {
  private static final double LONGEST_FREE_M = 4;
  private static final double LONGEST_BARE_M = 0.5;
  private static final double MEETS_WITHIN_M = Junctions.MEETS_WITHIN_M;
  private static final double MOST_SLENDERNESS = 40;

  private PartitionRules() {}

  static void judge(Plan plan, PlanStorey storey, List<Flaw> found) {
    Members members = storey.members();
    // A wall that the scheme leaves to the neighbour is held by that house.
    Set<String> parted =
        plan.scheme().map(scheme -> scheme.alterations().parted()).orElse(Set.of());
    for (PlanWall wall : members.slabs().isEmpty() ? List.<PlanWall>of() : members.walls()) {
      if (!wall.structural()
          && !parted.contains(wall.id())
          && !isUnder(members, wall, PlanSlab::concrete)) {
        judge(storey, wall).ifPresent(found::add);
      }
      if (!wall.structural()) {
        judgeSlenderness(storey, wall, found);
      }
    }
  }

  private static void judgeSlenderness(PlanStorey storey, PlanWall wall, List<Flaw> found) {
    double heightM = storey.heightM().orElse(0);
    double ratio = heightM / wall.thicknessM();
    if (!Tolerance.atMost(ratio, MOST_SLENDERNESS)) {
      found.add(
          Flaw.of(BuildingRule.PARTITION, Verdict.OPEN, storey.id(), List.of(wall.id()), "slender")
              .worked("λ", Formula.of("{h}/{t}", heightM, wall.thicknessM()), Unit.NONE.of(ratio))
              .limit(Unit.NONE.of(MOST_SLENDERNESS)));
    }
  }

  private static Optional<Flaw> judge(PlanStorey storey, PlanWall wall) {
    Members members = storey.members();
    List<String> named = List.of(wall.id());
    boolean roofed = isUnder(members, wall, any -> true);
    boolean tied = isTied(members, wall);
    if (roofed && !tied && isOuter(members, wall)) {
      return Optional.of(
          Flaw.of(BuildingRule.PARTITION, Verdict.FAIL, storey.id(), named, "looseFacade")
              .fixedBy(Fix.on(Fix.Kind.TIE_BEAM, named)));
    }
    Segment line = wholeLine(members, wall);
    FreeLength free = FreeLength.longest(braces(members, line), line.span(), false, false);
    return roofed && tied || !free.exceeds(LONGEST_FREE_M)
        ? Optional.empty()
        : Optional.of(
            free.measure(
                Flaw.of(BuildingRule.PARTITION, Verdict.OPEN, storey.id(), named, "looseWall"),
                LONGEST_FREE_M));
  }

  private static boolean isUnder(Members members, PlanWall wall, Predicate<PlanSlab> wanted) {
    return covers(
        wall,
        members.slabs().stream()
            .filter(wanted)
            .flatMap(slab -> slab.region().spansOf(wall.line(), reachM(wall)).stream()));
  }

  private static boolean isTied(Members members, PlanWall wall) {
    return wall.tieBeam() && wall.tieBeamSection().canBeTieBeam()
        || covers(
            wall,
            members.beams().stream()
                .filter(beam -> beam.section().canBeTieBeam())
                .map(beam -> wall.line().alongside(beam.line(), reachM(wall))));
  }

  private static boolean covers(PlanWall wall, Stream<Span> spans) {
    return Spans.of(spans.toList()).gapsWithin(wall.line().span()).stream()
        .allMatch(gap -> Tolerance.atMost(gap.length(), LONGEST_BARE_M));
  }

  /** Whether one of its faces looks at no other wall. */
  private static boolean isOuter(Members members, PlanWall wall) {
    Barriers others =
        new Barriers(
            members.walls().stream().filter(each -> each != wall).map(PlanWall::line).toList());
    return Double.isInfinite(others.widthM(wall.line().middle(), wall.line().direction().left()));
  }

  /** With the partitions that continue it, so that cutting it in two changes nothing. */
  private static Segment wholeLine(Members members, PlanWall wall) {
    Segment line = wall.line();
    List<Span> inLine =
        members.walls().stream()
            .filter(other -> !other.structural() && line.isNearlyParallel(other.line()))
            .filter(other -> Math.abs(line.across(other.line().middle())) <= reachM(wall))
            .map(other -> line.shadow(other.line()))
            .toList();
    return Spans.of(inLine).parts().stream()
        .filter(part -> part.contains(line.length() / 2))
        .findFirst()
        .map(line::part)
        .orElse(line);
  }

  /** Where a column stands in it, or a cross wall or a structural wall meets it. */
  private static List<Double> braces(Members members, Segment line) {
    List<Double> braces = new ArrayList<>();
    for (PlanColumn column : members.columns()) {
      if (line.distance(column.at()) <= MEETS_WITHIN_M) {
        braces.add(line.along(column.at()));
      }
    }
    for (PlanWall other : members.walls()) {
      boolean parallel = line.isNearlyParallel(other.line());
      double position =
          line.span()
              .clamp(
                  parallel
                      ? line.along(other.line().middle())
                      : line.crossing(other.line()).orElseThrow());
      if ((!parallel || other.structural())
          && other.line().distance(line.at(position)) <= MEETS_WITHIN_M) {
        braces.add(position);
      }
    }
    return braces;
  }

  private static double reachM(PlanWall wall) {
    return wall.thicknessM() / 2 + Tolerance.SNAP_M;
  }
}
