package org.aparejo.checks.building;

import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.Run;

/** There is masonry or a column where walls meet, however the gap in it was drawn. */
final class CornerRules {
  /** Of all the walls that meet at a point. Less is one thin post. */
  private static final double LEAST_M = 0.6;

  /** Two facades that stop further from their corner leave a slab that juts out. */
  private static final double FURTHEST_SHORT_M = 2.5;

  private final PlanStorey storey;
  private final List<Flaw> found;

  private CornerRules(PlanStorey storey, List<Flaw> found) {
    this.storey = storey;
    this.found = found;
  }

  static void judge(PlanStorey storey, List<Flaw> found) {
    CornerRules rules = new CornerRules(storey, found);
    for (Level level : storey.levels()) {
      for (Run run : level.runs()) {
        if (!run.holes().isEmpty()) {
          run.setting().junctions().forEach(position -> rules.judgeJunction(run, position));
        }
      }
      List<Run> loose =
          level.runs().stream()
              .filter(run -> isLoose(run, 0) || isLoose(run, run.line().length()))
              .filter(rules::isFacade)
              .toList();
      for (int i = 0; i < loose.size(); i++) {
        for (Run other : loose.subList(0, i)) {
          rules.judgeShort(level, loose.get(i), other);
        }
      }
    }
  }

  private void judgeJunction(Run run, double position) {
    Point at = run.line().at(position);
    if (Junctions.masonryM(run, at) < LEAST_M) {
      judge(
          Stream.concat(Stream.of(run), Junctions.others(storey, run, position).stream()).toList(),
          at);
    }
  }

  /** Two facades that both stop before the corner of their floor or roof. */
  private void judgeShort(Level level, Run one, Run other) {
    if (!one.line().isNearlyParallel(other.line())) {
      Point at = one.line().at(one.line().crossing(other.line()).orElseThrow());
      if (stopsBefore(one, at)
          && stopsBefore(other, at)
          && Junctions.others(storey, one, one.line().along(at)).stream().allMatch(other::equals)
          && level.members().slabs().stream()
              .anyMatch(slab -> slab.region().distance(at) <= Junctions.MEETS_WITHIN_M)) {
        judge(List.of(one, other), at);
      }
    }
  }

  private static boolean stopsBefore(Run run, Point at) {
    Segment line = run.line();
    double position = line.along(at);
    return !line.span().grown(-Junctions.MEETS_WITHIN_M).contains(position)
        && line.distance(at) <= FURTHEST_SHORT_M
        && isLoose(run, line.span().clamp(position));
  }

  private static boolean isLoose(Run run, double end) {
    for (double junction : run.setting().junctions()) {
      if (Math.abs(junction - end) <= Junctions.MEETS_WITHIN_M) {
        return false;
      }
    }
    return true;
  }

  private void judge(List<Run> met, Point at) {
    double leftM = met.stream().mapToDouble(each -> Junctions.masonryM(each, at)).sum();
    if (!Tolerance.atLeast(leftM, LEAST_M) && !Junctions.hasColumn(storey, at)) {
      found.add(
          Flaw.of(
                  BuildingRule.CORNER,
                  met.stream().allMatch(this::isFacade) ? Verdict.FAIL : Verdict.OPEN,
                  storey.id(),
                  met.stream().flatMap(each -> wallsAt(each, at)).toList(),
                  "openCorner")
              .drawn("Lm", Unit.METRE.of(leftM))
              .limit(Unit.METRE.of(LEAST_M)));
    }
  }

  /** Whether one of its faces looks at no other wall. */
  private boolean isFacade(Run run) {
    Barriers others =
        new Barriers(
            storey.runs().items().stream().filter(each -> each != run).map(Run::line).toList());
    return Double.isInfinite(others.widthM(run.line().middle(), run.line().direction().left()));
  }

  private static Stream<String> wallsAt(Run run, Point at) {
    double position = run.line().span().clamp(run.line().along(at));
    return run.wallIds(new Span(position, position).grown(Junctions.MEETS_WITHIN_M)).stream();
  }
}
