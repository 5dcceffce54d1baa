package org.aparejo.checks.building;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.PlanBeam;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Run;

/** The other rules take a beam, or a wall with openings, to carry a slab all along. It must. */
final class BeamRules {
  /** What an ordinary tie beam or lintel is trusted over. */
  private static final double LONGEST_UNASKED_M = 4;

  private static final double MOST_SPAN_OVER_DEPTH = 16;

  private static final double LONGEST_BRACKET_M = 1.5;

  /** A narrower post between two openings carries nothing. */
  private static final double NARROWEST_POST_M = 0.25;

  private final PlanStorey storey;
  private final Level level;
  private final List<Flaw> found;

  private BeamRules(PlanStorey storey, Level level, List<Flaw> found) {
    this.storey = storey;
    this.level = level;
    this.found = found;
  }

  static void judge(PlanStorey storey, List<Flaw> found) {
    for (Level level : storey.levels()) {
      BeamRules rules = new BeamRules(storey, level, found);
      level.runs().forEach(rules::judgeOpenings);
      level.members().beams().stream()
          .filter(beam -> beam.section().canBeTieBeam() && rules.carriesConcrete(beam.line()))
          .forEach(rules::judgeBeam);
    }
  }

  private void judgeOpenings(Run run) {
    if (run.holes().isEmpty()) {
      return;
    }
    double halfM = NARROWEST_POST_M / 2;
    for (Span row :
        Spans.of(run.holes().stream().map(hole -> hole.span().grown(halfM)).toList()).parts()) {
      Span open = row.grown(-halfM);
      if (open.length() > LONGEST_UNASKED_M) {
        FreeLength free = FreeLength.longest(props(run.line()), open, true, true);
        judge(free, depthOverM(run, free.part()), run.wallIds(free.part()), "wideOpening");
      }
    }
  }

  private double depthOverM(Run run, Span part) {
    Point middle = run.line().at(part.middle());
    return Stream.concat(
            run.walls().stream()
                .filter(wall -> wall.tieBeam() && isNear(wall.line(), middle))
                .map(PlanWall::tieBeamSection),
            level.members().beams().stream()
                .filter(beam -> beam.line().isNearlyParallel(run.line()))
                .filter(beam -> isNear(beam.line(), middle))
                .map(PlanBeam::section))
        .mapToDouble(ConcreteSection::depthM)
        .max()
        .orElse(0);
  }

  private void judgeBeam(PlanBeam beam) {
    Segment line = wholeLine(beam);
    List<Span> onWalls =
        storey.runs().near(line.box().grown(Junctions.MEETS_WITHIN_M)).stream()
            .filter(run -> run.line().isNearlyParallel(line))
            .map(run -> line.alongside(run.line(), Junctions.MEETS_WITHIN_M))
            .toList();
    for (Span clear : Spans.of(onWalls).gapsWithin(line.span())) {
      List<Double> props = props(line);
      props.addAll(brackets(line));
      boolean startHeld = clear.start() > 0 || restsOnBeam(line, line.from());
      boolean endHeld = clear.end() < line.length() || restsOnBeam(line, line.to());
      if (props.isEmpty() && !startHeld && !endHeld) {
        found.add(flaw(List.of(beam.id()), "beamOnNothing"));
      } else {
        FreeLength free = FreeLength.longest(props, clear, startHeld, endHeld);
        judge(free, beam.section().depthM(), List.of(beam.id()), "longBeam");
      }
    }
  }

  /** With the beams that continue it, so that cutting it in two changes nothing. */
  private Segment wholeLine(PlanBeam beam) {
    Segment line = beam.line();
    List<Span> inLine =
        level.members().beams().stream()
            .map(PlanBeam::line)
            .filter(other -> line.isNearlyParallel(other))
            .filter(other -> Math.abs(line.across(other.middle())) <= Tolerance.SNAP_M)
            .map(line::shadow)
            .toList();
    return Spans.of(inLine).parts().stream()
        .filter(part -> part.contains(line.length() / 2))
        .findFirst()
        .map(line::part)
        .orElse(line);
  }

  /** Where a column or a cross wall stands under the line. */
  private List<Double> props(Segment line) {
    List<Double> props = new ArrayList<>();
    Box near = line.box().grown(Junctions.MEETS_WITHIN_M);
    for (PlanColumn column : storey.columns().near(near)) {
      if (isNear(line, column.at())) {
        props.add(line.along(column.at()));
      }
    }
    for (Run run : storey.runs().near(near)) {
      if (!run.line().isNearlyParallel(line)) {
        double position = line.span().clamp(line.crossing(run.line()).orElseThrow());
        Point at = line.at(position);
        // A beam's end may bear on the lintel over a door.
        boolean atEnd = !line.span().grown(-Junctions.MEETS_WITHIN_M).contains(position);
        if (isNear(run.line(), at) && (atEnd || Junctions.masonryM(run, at) > 0)) {
          props.add(position);
        }
      }
    }
    return props;
  }

  /** Where another beam holds it, close to a wall or column of its own. */
  private List<Double> brackets(Segment line) {
    List<Double> brackets = new ArrayList<>();
    for (PlanBeam beam : level.members().beams()) {
      Segment other = beam.line();
      if (!other.isNearlyParallel(line) && beam.section().canBeTieBeam()) {
        double position = line.span().clamp(line.crossing(other).orElseThrow());
        Point at = line.at(position);
        if (isNear(other, at)
            && props(other).stream()
                .anyMatch(prop -> other.at(prop).distance(at) <= LONGEST_BRACKET_M)) {
          brackets.add(position);
        }
      }
    }
    return brackets;
  }

  private boolean restsOnBeam(Segment line, Point end) {
    return level.members().beams().stream()
        .anyMatch(other -> !other.line().isNearlyParallel(line) && isNear(other.line(), end));
  }

  private boolean carriesConcrete(Segment line) {
    return level.members().slabs().stream()
        .anyMatch(
            slab ->
                slab.concrete()
                    && !slab.region().spansOf(line, Junctions.MEETS_WITHIN_M).isEmpty());
  }

  private static boolean isNear(Segment line, Point point) {
    return line.distance(point) <= Junctions.MEETS_WITHIN_M;
  }

  private void judge(FreeLength free, double depthM, List<String> ids, String key) {
    double mostM = Math.max(LONGEST_UNASKED_M, MOST_SPAN_OVER_DEPTH * depthM);
    if (free.exceeds(mostM)) {
      found.add(free.measure(flaw(ids, key), "Lc", mostM));
    }
  }

  private Flaw flaw(List<String> ids, String key) {
    return Flaw.of(BuildingRule.CLEAR_SPAN, Verdict.OPEN, storey.id(), ids, key);
  }
}
