package org.aparejo.checks.manual.checklist;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.geometry.SpatialIndex;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Unit;
import org.aparejo.checks.manual.piers.CountedPiers;
import org.aparejo.checks.manual.piers.JudgedPier;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Fix;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.Run;

/** Voids in concrete slabs that lie beside counted walls. */
public final class SlabVoids {
  /** A void this near a wall's face leaves too little slab between them to carry shear. */
  private static final double BESIDE_WALL_M = 0.5;

  private static final double MOST_PERCENT = 25;
  private static final double LONGEST_M = 2.5;

  /** With an inner wall on its other side, by AIS 410-23, 6.4.8. */
  private static final double LONGEST_WALLED_M = 4.0;

  /**
   * One void beside a run.
   *
   * @param edge the nearest of those that lie along the run
   * @param spans along the run
   */
  private record Beside(Outline hole, Segment edge, List<Span> spans) {
    double lengthM(Run run) {
      return Spans.of(spans).lengthWithin(run.line().span());
    }
  }

  private final Level level;
  private final Tally tally;
  private final boolean wholeWall;
  private final SpatialIndex<Outline> holes;

  private SlabVoids(Level level, Tally tally, boolean wholeWall) {
    this.level = level;
    this.tally = tally;
    this.wholeWall = wholeWall;
    holes =
        new SpatialIndex<>(
            level.members().slabs().stream()
                .filter(PlanSlab::concrete)
                .flatMap(slab -> slab.voids().stream())
                .toList(),
            Outline::box);
  }

  /** The manual's rule: a void's share is of the wall's counted piers. */
  static void judgeByPiers(Inspection house, Tally tally) {
    house.plan().levels().forEach(level -> new SlabVoids(level, tally, false).judge(house.piers()));
  }

  /**
   * A void's share is of the whole wall, and an inner wall on its other side allows a longer one.
   */
  public static void judgeByWholeWall(Inspection house, Tally tally) {
    house.plan().levels().forEach(level -> new SlabVoids(level, tally, true).judge(house.piers()));
  }

  private void judge(CountedPiers piers) {
    if (holes.items().isEmpty()) {
      return;
    }
    tally.applies();
    for (Run run : level.runs()) {
      double countedM =
          piers.of(run).stream()
              .filter(JudgedPier::isCounted)
              .mapToDouble(each -> each.pier().lengthM())
              .sum();
      List<Beside> voids =
          holes.near(run.line().box().grown(reachM(run))).stream()
              .flatMap(hole -> beside(run, hole).stream())
              .toList();
      if (countedM > 0 && !voids.isEmpty()) {
        Spans all = spans(voids);
        judgeLengths(
            run,
            voids.stream().filter(each -> !isWalled(run, each, all)).toList(),
            wholeWall ? run.line().length() : countedM);
        judgeBeam(run);
      }
    }
  }

  private void judgeLengths(Run run, List<Beside> voids, double wallM) {
    if (voids.isEmpty()) {
      return;
    }
    List<String> walls = run.wallIds();
    Spans all = spans(voids);
    double voidM = all.lengthWithin(run.line().span());
    Step share =
        Measurement.of(
            "r",
            "voidShare",
            Formula.of("100·{Lv}/{L}", voidM, wallM),
            Unit.PERCENT.of(100 * voidM / wallM));
    boolean shareMet =
        tally.meets(level.storey(), walls, share, Comparison.Bound.LESS_THAN, MOST_PERCENT);
    for (Span part : all.parts()) {
      tally.measure(
          level.storey(),
          walls,
          Measurement.of("Lv", "voidLength", Unit.METRE.of(part.length())),
          Comparison.Bound.AT_MOST,
          LONGEST_M);
    }
    // The share must stay under its limit, and not reach it.
    double mostM = (Math.ceil(MOST_PERCENT * wallM - 100 * Tolerance.ROUNDING) - 1) / 100;
    for (Beside each : voids) {
      double joinedM = joinedM(each, all);
      if (!shareMet || !Tolerance.atMost(joinedM, LONGEST_M)) {
        double passingM = each.lengthM(run) * Math.min(mostM / voidM, LONGEST_M / joinedM);
        tally.blame(
            Defect.of(Defect.LONG_VOID, level.storey(), walls)
                .at(each.edge())
                .by(Math.floor(100 * passingM + Tolerance.ROUNDING) / 100));
      }
    }
  }

  private void judgeBeam(Run run) {
    if (!run.setting().underBeam().covers(run.line().span().grown(-run.thicknessM() / 2))) {
      tally.fail(level.storey(), run.wallIds(), Texts.of("6.2.noBeam"));
      tally.offer(Fix.Kind.TIE_BEAM, run.wallIds());
    }
  }

  /**
   * Whether it is short enough, and lies between this wall and another, of which one is an inner
   * wall.
   */
  private boolean isWalled(Run run, Beside each, Spans all) {
    if (!wholeWall || Tolerance.atLeast(joinedM(each, all), LONGEST_WALLED_M)) {
      return false;
    }
    Point centre = each.hole().box().centre();
    return level.runs().stream()
        .filter(other -> other.line().isNearlyParallel(run.line()))
        .filter(other -> run.line().across(centre) * run.line().across(other.line().middle()) > 0)
        .filter(
            other ->
                Math.abs(run.line().across(other.line().middle()))
                    > Math.abs(run.line().across(centre)))
        .anyMatch(
            other ->
                runsAllAlong(other, each.hole(), each.lengthM(run))
                    && (isInner(other, centre) || isInner(run, centre)));
  }

  /** Its line goes the whole length of the void, and half of that is masonry. */
  private static boolean runsAllAlong(Run run, Outline hole, double lengthM) {
    Spans masonry = Spans.of(run.piers().stream().map(Pier::span).toList());
    return beside(run, hole)
        .filter(found -> Tolerance.atLeast(found.lengthM(run) + run.thicknessM(), lengthM))
        .filter(found -> Spans.of(found.spans()).parts().stream().allMatch(masonry::coversHalfOf))
        .isPresent();
  }

  /** Whether the slab goes on behind it, as seen from a void's centre. */
  private boolean isInner(Run run, Point centre) {
    Point behind =
        run.line()
            .at(run.line().along(centre), -Math.signum(run.line().across(centre)) * reachM(run));
    return level.members().slabs().stream()
        .anyMatch(slab -> slab.concrete() && slab.region().distance(behind) == 0);
  }

  private static Optional<Beside> beside(Run run, Outline hole) {
    Segment line = run.line();
    List<Span> spans =
        hole.sides().stream().map(edge -> line.alongside(edge, reachM(run))).toList();
    return hole.sides().stream()
        .filter(edge -> line.alongside(edge, reachM(run)).length() > Tolerance.ROUNDING)
        .min(
            Comparator.comparing((Segment edge) -> !edge.isNearlyParallel(line))
                .thenComparingDouble(edge -> Math.abs(line.across(edge.middle()))))
        .map(edge -> new Beside(hole, edge, spans))
        .filter(found -> found.lengthM(run) > Tolerance.SNAP_M);
  }

  /** Its length together with the voids that it touches. */
  private static double joinedM(Beside each, Spans all) {
    return all.parts().stream()
        .filter(part -> Spans.of(each.spans()).lengthWithin(part) > 0)
        .mapToDouble(Span::length)
        .max()
        .orElse(0);
  }

  private static Spans spans(List<Beside> voids) {
    return Spans.of(voids.stream().flatMap(each -> each.spans().stream()).toList());
  }

  private static double reachM(Run run) {
    return BESIDE_WALL_M + run.thicknessM() / 2;
  }
}
