package org.aparejo.checks.nsr10.titlee;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.checks.nsr10.common.Clauses;
import org.aparejo.checks.nsr10.common.Texts;
import org.aparejo.checks.nsr10.common.Trial;
import org.aparejo.checks.nsr10.common.Trials;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Step;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Hole;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Run;

/** The openings of a level's structural walls, by E.3.4. A wall is a whole run. */
final class Openings {
  private static final Rule SIZE = Clauses.rule("opening-size", "E.3.4.1, E.3.4.3");
  private static final Rule PLACE = Clauses.rule("opening-place", "E.3.4.1, E.3.4.2");
  private static final Rule FRAME = Clauses.rule("opening-frame", "E.3.4.3");
  private static final double LEAST_GAP_M = 0.5;

  private Openings() {}

  static List<Finding> of(Level level) {
    List<Run> pierced = level.runs().stream().filter(run -> !run.holes().isEmpty()).toList();
    if (pierced.isEmpty()) {
      return List.of();
    }
    List<Trial> sizes = new ArrayList<>();
    List<Trial> places = new ArrayList<>();
    for (Run run : pierced) {
      addSizes(run, level, sizes);
      addCorners(run, places);
      addGaps(run, places);
    }
    List<String> unmeasured =
        ids(
            pierced.stream().flatMap(run -> run.holes().stream()),
            opening -> opening.heightM().isEmpty() || level.heightM().isEmpty());
    List<Finding> findings = new ArrayList<>();
    findings.add(
        Trials.areMet(sizes) && !unmeasured.isEmpty()
            ? Clauses.open(SIZE, level, Texts.of("missing.openingHeight", Text.list(unmeasured)))
                .elements(unmeasured)
                .build()
            : judged(SIZE, level, sizes));
    if (!places.isEmpty()) {
      findings.add(judged(PLACE, level, places));
    }
    findings.add(frames(level, pierced).storey(level.storey()).build());
    return findings;
  }

  private static Finding judged(Rule rule, Level level, List<Trial> trials) {
    return Trials.finding(rule, level, List.of(), trials)
        .remedies(Trials.areMet(trials) ? List.of() : List.of(Texts.of("remedy." + rule.id())))
        .build();
  }

  private static void addSizes(Run run, Level level, List<Trial> trials) {
    Text name = Text.list(run.walls().stream().map(PlanWall::id).toList());
    List<String> ids = ids(run.holes().stream(), opening -> true);
    double lengthM = run.line().length();
    trials.add(
        new Trial(
            name,
            ids,
            Clauses.drawn(
                "Lv",
                "Lv",
                Unit.METRE.of(
                    run.holes().stream().mapToDouble(hole -> hole.span().length()).sum())),
            Comparison.Bound.LESS_THAN,
            Clauses.step(
                "Lv,max",
                "limit",
                Formula.of("{L}/2", lengthM),
                Unit.METRE.of(lengthM / 2),
                "E.3.4.3"),
            List.of()));
    double openM2 =
        run.holes().stream()
            .flatMap(hole -> hole.openings().stream())
            .mapToDouble(opening -> opening.line().length() * opening.heightM().orElse(0))
            .sum();
    level
        .heightM()
        .ifPresent(
            heightM ->
                trials.add(
                    Trial.atMost(
                        name,
                        ids,
                        Clauses.drawn("Av", "openArea", Unit.SQUARE_METRE.of(openM2)),
                        Clauses.step(
                            "Av,max",
                            "limit",
                            Formula.of("0.35·{L}·{h}", lengthM, heightM),
                            Unit.SQUARE_METRE.of(0.35 * lengthM * heightM),
                            "E.3.4.1"))));
  }

  /**
   * The code gives no distance. An opening is at a corner if it leaves no room there for a tie
   * column.
   */
  private static void addCorners(Run run, List<Trial> trials) {
    for (boolean atStart : new boolean[] {true, false}) {
      double end = atStart ? 0 : run.line().length();
      Hole hole = run.holes().get(atStart ? 0 : run.holes().size() - 1);
      if (run.setting().junctions().stream()
          .anyMatch(junction -> Math.abs(junction - end) <= Pier.TIE_REACH_M)) {
        List<String> ids = ids(Stream.of(hole), opening -> true);
        trials.add(
            Trial.atLeast(
                Text.list(ids),
                ids,
                Clauses.drawn("dc", "dc", Unit.METRE.of(Math.abs(hole.span().clamp(end) - end))),
                Step.given(
                    "dc,min",
                    Texts.of("step.limit"),
                    Unit.METRE.of(Pier.TIE_REACH_M),
                    Texts.of("source.corner"))));
      }
    }
  }

  private static void addGaps(Run run, List<Trial> trials) {
    for (int i = 1; i < run.holes().size(); i++) {
      List<Hole> pair = run.holes().subList(i - 1, i + 1);
      List<String> ids = ids(pair.stream(), opening -> true);
      double sideM = Math.max(leastSideM(pair.get(0)), leastSideM(pair.get(1)));
      trials.add(
          new Trial(
              Text.list(ids),
              ids,
              Clauses.drawn(
                  "dv", "dv", Unit.METRE.of(pair.get(1).span().start() - pair.get(0).span().end())),
              sideM / 2 > LEAST_GAP_M ? Comparison.Bound.AT_LEAST : Comparison.Bound.MORE_THAN,
              Clauses.step(
                  "dv,min",
                  Formula.of("max(0.5; {a}/2)", sideM),
                  Unit.METRE.of(Math.max(LEAST_GAP_M, sideM / 2)),
                  "E.3.4.2"),
              List.of()));
    }
  }

  private static double leastSideM(Hole hole) {
    return Math.min(
        hole.span().length(),
        hole.openings().stream()
            .mapToDouble(opening -> opening.heightM().orElse(Double.POSITIVE_INFINITY))
            .sum());
  }

  private static Finding.Builder frames(Level level, List<Run> pierced) {
    List<String> bare = new ArrayList<>();
    for (Run run : pierced) {
      for (Hole hole : run.holes()) {
        boolean posted = hasColumn(run, hole.span().start()) && hasColumn(run, hole.span().end());
        bare.addAll(ids(Stream.of(hole), opening -> !posted || !opening.lintel().orElse(true)));
      }
    }
    if (!bare.isEmpty()) {
      return FRAME
          .finding(Verdict.FAIL, Texts.of("frame.bare", Text.list(bare)))
          .elements(bare)
          .remedies(List.of(Texts.of("remedy.frame")));
    }
    List<String> unseen =
        ids(
            pierced.stream().flatMap(run -> run.holes().stream()),
            opening -> opening.lintel().isEmpty());
    return unseen.isEmpty()
        ? FRAME.finding(Verdict.PASS, Texts.of("frame.met", level.storey()))
        : FRAME
            .finding(Verdict.OPEN, Texts.of("missing.lintel", Text.list(unseen)))
            .elements(unseen);
  }

  private static boolean hasColumn(Run run, double position) {
    Point jamb = run.line().at(position);
    return run.setting().columns().stream()
        .anyMatch(column -> Tolerance.atMost(column.at().distance(jamb), Pier.TIE_REACH_M));
  }

  private static List<String> ids(Stream<Hole> holes, Predicate<PlanOpening> wanted) {
    return holes
        .flatMap(hole -> hole.openings().stream())
        .filter(wanted)
        .map(PlanOpening::id)
        .toList();
  }
}
