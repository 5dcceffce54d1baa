package org.aparejo.checks.building;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.Members;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.Run;

/**
 * A tie is a tie only with a real section, steel and concrete. The plan already leaves a token one
 * out of what confines a wall, and this says so.
 */
final class TieRules {
  /** The least of the 2015 manual's item 6.1. */
  private static final double THINNEST_FREE_COLUMN_M = 0.15;

  private TieRules() {}

  static void judge(PlanStorey storey, List<Flaw> found) {
    Members members = storey.members();
    List<String> unknown = new ArrayList<>();
    for (PlanColumn column : members.columns()) {
      judgeFree(storey, column, found);
      SectionFit.judge(storey.id(), column.id(), column.section(), found);
      if (storey.isToken(column)) {
        found.add(
            token(storey, column.id(), column.section(), "tokenColumn")
                .blaming(Defect.of(Defect.WEAK_TIE, storey.id(), List.of(column.id()))));
      } else if (column.section().canBeTieColumn() && !column.section().isComplete()) {
        unknown.add(column.id());
      }
    }

    for (Beam beam : beams(storey)) {
      SectionFit.judge(storey.id(), beam.id(), beam.section(), found);
      if (!beam.section().canBeTieBeam()) {
        judgeToken(storey, beam, found);
      } else if (!beam.section().isComplete()) {
        unknown.add(beam.id());
      }
    }
    if (!unknown.isEmpty()) {
      found.add(
          Flaw.of(BuildingRule.TIE_DETAILS, Verdict.OPEN, "", unknown, "unknownTies")
              .settledBy(Flaw.Settling.SIGHT));
    }
  }

  private static void judgeFree(PlanStorey storey, PlanColumn column, List<Flaw> found) {
    if (column.section().hasSize()
        && !Tolerance.atLeast(column.leastSideM(), THINNEST_FREE_COLUMN_M)
        && storey.members().walls().stream()
            .noneMatch(
                wall -> Tolerance.atMost(wall.line().distance(column.at()), Pier.TIE_REACH_M))) {
      found.add(
          Flaw.of(
                  BuildingRule.THIN_COLUMN,
                  Verdict.FAIL,
                  storey.id(),
                  List.of(column.id()),
                  "thinColumn")
              .typed("b", Unit.METRE.of(column.leastSideM()))
              .limit(Unit.METRE.of(THINNEST_FREE_COLUMN_M)));
    }
  }

  /** One that is drawn, or that a wall is said to have. */
  private record Beam(String id, Segment line, ConcreteSection section) {}

  private static List<Beam> beams(PlanStorey storey) {
    return Stream.concat(
            storey.members().walls().stream()
                .filter(wall -> wall.structural() && wall.tieBeam())
                .map(wall -> new Beam(wall.id(), wall.line(), wall.tieBeamSection())),
            storey.members().beams().stream()
                .map(beam -> new Beam(beam.id(), beam.line(), beam.section())))
        .toList();
  }

  /** It does no harm once a sound beam lies on the same walls. */
  private static void judgeToken(PlanStorey storey, Beam beam, List<Flaw> found) {
    List<String> untied = new ArrayList<>();
    boolean onWall = false;
    for (Run run : storey.runs().near(beam.line().box())) {
      Span part = run.line().alongside(beam.line(), run.thicknessM() / 2 + Tolerance.SNAP_M);
      if (run.line().isNearlyParallel(beam.line()) && part.length() > Tolerance.SNAP_M) {
        onWall = true;
        run.setting().underBeam().gapsWithin(part).forEach(gap -> untied.addAll(run.wallIds(gap)));
      }
    }
    Flaw flaw = token(storey, beam.id(), beam.section(), "tokenBeam");
    if (!untied.isEmpty()) {
      found.add(flaw.blaming(Defect.of(Defect.UNTIED, storey.id(), untied)));
    } else if (!onWall) {
      found.add(flaw);
    }
  }

  private static Flaw token(PlanStorey storey, String id, ConcreteSection section, String key) {
    return Flaw.of(BuildingRule.TIE, Verdict.FAIL, storey.id(), List.of(id), key)
        .telling(section.describe());
  }
}
