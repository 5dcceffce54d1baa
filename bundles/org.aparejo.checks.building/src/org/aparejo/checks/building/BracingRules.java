package org.aparejo.checks.building;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Fix;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Hole;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.PlanBeam;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.Run;

/** A structural wall is held along its top and by cross walls, or it falls out of its plane. */
final class BracingRules {
  private static final double LONGEST_BARE_M = 0.5;
  private static final double LONGEST_IN_VOID_M = 0.3;

  /** What a tie beam spans sideways with no floor or roof beside it. */
  private static final double LONGEST_ON_BEAM_M = 4;

  private static final double LONGEST_BETWEEN_CROSS_WALLS_M = 8;
  private static final double LONGEST_UNASKED_UNDER_LIGHT_ROOF_M = 7;

  /** A shorter return braces nothing. */
  private static final double SHORTEST_CROSS_WALL_M = 0.6;

  private static final double MEETS_WITHIN_M = Junctions.MEETS_WITHIN_M;
  private static final double WIDEST_POST_M = 0.4;
  private static final int MOST_POSTS = 2;

  private final PlanStorey storey;
  private final Level level;
  private final Run run;
  private final List<Flaw> found;

  /** The positions along the run where a wall or a beam holds it sideways. */
  private final List<Double> braces = new ArrayList<>();

  private BracingRules(PlanStorey storey, Level level, Run run, List<Flaw> found) {
    this.storey = storey;
    this.level = level;
    this.run = run;
    this.found = found;
    findCrossWalls();
    findBeams();
  }

  static void judge(PlanStorey storey, List<Flaw> found) {
    for (Level level : storey.levels()) {
      boolean rigid = level.isRigid();
      for (Run run : level.runs()) {
        BracingRules rules = new BracingRules(storey, level, run, found);
        rules.judgePosts();
        rules.judgeLintels();
        // Until the storey has a slab, how its walls are held is not known.
        if (!storey.members().slabs().isEmpty()) {
          rules.judgeVoids();
          rules.judgeTop();
          rules.judgeCrossWalls(rigid);
        }
      }
    }
  }

  private void findCrossWalls() {
    List<Run> near = storey.runs().near(run.line().box().grown(MEETS_WITHIN_M));
    for (double junction : run.setting().junctions()) {
      Point at = run.line().at(junction);
      for (Run other : near) {
        if (other != run
            && Tolerance.atLeast(other.line().length(), SHORTEST_CROSS_WALL_M)
            && other.line().distance(at) <= MEETS_WITHIN_M
            && (other.holes().isEmpty() || Junctions.reaches(storey, other, at))) {
          braces.add(junction);
          break;
        }
      }
    }
  }

  /** A beam that crosses it, or that goes on from one of its ends. */
  private void findBeams() {
    Segment line = run.line();
    for (PlanBeam beam : level.members().beams()) {
      List<Double> places =
          beam.line().isNearlyParallel(line)
              ? Stream.of(-MEETS_WITHIN_M, line.length() + MEETS_WITHIN_M)
                  .filter(line.shadow(beam.line())::contains)
                  .toList()
              : List.of(line.crossing(beam.line()).orElseThrow());
      for (double place : beam.section().canBeTieBeam() ? places : List.<Double>of()) {
        double position = line.span().clamp(place);
        if (beam.line().distance(line.at(position)) <= MEETS_WITHIN_M) {
          braces.add(position);
        }
      }
    }
  }

  private void judgeVoids() {
    double asideM = run.thicknessM() / 2 + 2 * Tolerance.SNAP_M;
    List<Region> voids =
        level.members().slabs().stream()
            .flatMap(slab -> slab.voids().stream())
            .filter(
                hole -> hole.box().intersects(run.line().box().grown(asideM)) && hole.isSimple())
            .map(Region::of)
            .toList();
    if (voids.isEmpty()) {
      return;
    }
    Spans left = within(voids, run.line().shifted(asideM));
    for (Span right : within(voids, run.line().shifted(-asideM)).parts()) {
      double lengthM = left.lengthWithin(right);
      if (!Tolerance.atMost(lengthM, LONGEST_IN_VOID_M)) {
        found.add(
            flaw(BuildingRule.WALL_TOP, right, "throughVoid").drawn("L", Unit.METRE.of(lengthM)));
      }
    }
  }

  private static Spans within(List<Region> regions, Segment line) {
    return Spans.of(regions.stream().flatMap(each -> each.spansOf(line, 0).stream()).toList());
  }

  private void judgeTop() {
    Run.Setting setting = run.setting();
    Span top = run.line().span().grown(-run.thicknessM() / 2);
    for (Span open : setting.underSlab().gapsWithin(top)) {
      List<Span> bare = longerThanBare(setting.underBeam().gapsWithin(open));
      bare.forEach(part -> found.add(untied(BuildingRule.WALL_TOP, part, "bareTop")));
      FreeLength free =
          FreeLength.longest(braces, open, open.start() > top.start(), open.end() < top.end());
      if (bare.isEmpty() && free.exceeds(LONGEST_ON_BEAM_M)) {
        // Columns that are fixed in the ground may hold a yard's wall, which the model cannot tell.
        Verdict verdict = hasColumns(free.part()) ? Verdict.OPEN : Verdict.FAIL;
        found.add(
            free.measure(
                Flaw.of(
                    BuildingRule.WALL_TOP,
                    verdict,
                    storey.id(),
                    run.wallIds(free.part()),
                    "unheldTop"),
                LONGEST_ON_BEAM_M));
      }
    }
    for (Span part : longerThanBare(setting.underConcrete().gapsWithin(top))) {
      if (setting.underSlab().lengthWithin(part) > 0) {
        found.add(untied(BuildingRule.ROOF_TIE, part, "untiedRoof"));
      }
    }
  }

  private boolean hasColumns(Span part) {
    return run.setting().columns().stream()
        .anyMatch(column -> part.grown(MEETS_WITHIN_M).contains(run.line().along(column.at())));
  }

  private static List<Span> longerThanBare(List<Span> parts) {
    return parts.stream().filter(part -> !Tolerance.atMost(part.length(), LONGEST_BARE_M)).toList();
  }

  private Flaw untied(BuildingRule rule, Span part, String key) {
    return flaw(rule, part, key)
        .drawn("L", Unit.METRE.of(part.length()))
        .fixedBy(Fix.on(Fix.Kind.TIE_BEAM, run.wallIds(part)));
  }

  /** A concrete slab holds a wall all along, so under one a long wall is only questioned. */
  private void judgeCrossWalls(boolean rigid) {
    Span whole = run.line().span();
    if (braces.isEmpty()) {
      if (!rigid || !Tolerance.atMost(whole.length(), LONGEST_ON_BEAM_M)) {
        found.add(
            flaw(BuildingRule.CROSS_WALLS, whole, "noCrossWall")
                .drawn("L", Unit.METRE.of(whole.length())));
      }
      return;
    }
    FreeLength free = FreeLength.longest(braces, whole, false, false);
    boolean tooLong = free.exceeds(LONGEST_BETWEEN_CROSS_WALLS_M);
    if (tooLong || !rigid && free.exceeds(LONGEST_UNASKED_UNDER_LIGHT_ROOF_M)) {
      found.add(
          free.measure(
              Flaw.of(
                  BuildingRule.CROSS_WALLS,
                  tooLong && !rigid ? Verdict.FAIL : Verdict.OPEN,
                  storey.id(),
                  run.wallIds(free.part()),
                  "farCrossWalls"),
              tooLong ? LONGEST_BETWEEN_CROSS_WALLS_M : LONGEST_UNASKED_UNDER_LIGHT_ROOF_M));
    }
  }

  private void judgeLintels() {
    for (Hole hole : run.holes()) {
      for (PlanOpening opening : hole.openings()) {
        double overM = storey.heightM().orElse(0) - opening.sillM() - opening.heightM().orElse(0);
        if (!opening.lintel().orElse(true)
            && overM > Tolerance.SNAP_M
            && !Tolerance.atMost(hole.span().length(), LONGEST_BARE_M)) {
          found.add(
              Flaw.of(
                      BuildingRule.LINTEL,
                      Verdict.FAIL,
                      storey.id(),
                      List.of(opening.id()),
                      "noLintel")
                  .fixedBy(Fix.on(Fix.Kind.LINTEL, List.of(opening.id()))));
        }
      }
    }
  }

  /** A row of thin posts carries the floor on next to nothing, whether or not it is counted. */
  private void judgePosts() {
    List<Pier> piers = run.piers();
    List<Pier> posts =
        piers.stream()
            .filter(pier -> pier.span().start() > 0 && pier.span().end() < run.line().length())
            .filter(pier -> !Tolerance.atLeast(pier.lengthM(), WIDEST_POST_M) && isPlain(pier))
            .toList();
    if (posts.size() > MOST_POSTS) {
      found.add(
          Flaw.of(
                  BuildingRule.POSTS,
                  Verdict.FAIL,
                  storey.id(),
                  posts.stream().flatMap(post -> post.wallIds().stream()).distinct().toList(),
                  "posts")
              .drawn("n", Unit.NONE.of(posts.size()))
              .telling(Unit.METRE.of(WIDEST_POST_M)));
    }
  }

  /** Whether it is between tall openings, with neither a column nor a cross wall. */
  private boolean isPlain(Pier post) {
    return run.holes().stream()
            .noneMatch(
                hole ->
                    hole.isVent() && hole.span().overlaps(post.span().grown(2 * Tolerance.SNAP_M)))
        && post.tiePoints().stream().allMatch(point -> point.columns().isEmpty())
        && braces.stream().noneMatch(post.span()::contains);
  }

  private Flaw flaw(BuildingRule rule, Span part, String key) {
    return Flaw.of(rule, Verdict.FAIL, storey.id(), run.wallIds(part), key);
  }
}
