package org.aparejo.checks.building;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.PlanBeam;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.Run;

/** How far slabs span and jut out, as drawn. */
final class SpanRules {
  private static final double LONGEST_OVERHANG_M = 1.5;
  private static final double LONGEST_EAVE_M = 2;

  /** As for the cantilever of NSR-10 Table E.5.1-1. */
  private static final double OVERHANG_OVER_DEPTH = 10;

  /** What a slab of no given depth is taken to have. */
  private static final double THINNEST_SLAB_M = 0.08;

  /** A slab bridges a doorway that is drawn as a gap between two walls. */
  private static final double BRIDGED_M = 0.6;

  /** A typed span may be the clear one, and ours is between axes. */
  private static final double SLACK_M = 0.25;

  /** Past either, a slab is no ordinary one of a house. */
  private static final double LONGEST_SPAN_M = 6;

  private static final double MOST_SPAN_OVER_DEPTH = 45;

  private static final double PROBE_STEP_M = 0.5;
  private static final int MOST_PROBES = 24;

  private final PlanStorey storey;
  private final Level level;
  private final double halfWallM;

  /** Of the footprint; none if the supports lie on one line. */
  private final List<Segment> sides;

  private final Point centre;
  private final List<Segment> supports;

  private SpanRules(PlanStorey storey, Level level) {
    this.storey = storey;
    this.level = level;
    halfWallM = level.runs().stream().mapToDouble(Run::thicknessM).min().orElse(0) / 2;
    Region footprint =
        Footprints.around(
            level.runs(), level.members().columns().stream().filter(this::carries).toList());
    sides = footprint.isEmpty() ? List.of() : footprint.rings().get(0).sides();
    centre = footprint.isEmpty() ? new Point(0, 0) : footprint.centroid();
    supports =
        Stream.concat(level.runs().stream().map(Run::line), beams())
            .map(line -> line.part(line.span().grown(BRIDGED_M)))
            .toList();
  }

  static void judge(PlanStorey storey, List<Flaw> found) {
    for (Level level : storey.runs().items().isEmpty() ? List.<Level>of() : storey.levels()) {
      SpanRules rules = new SpanRules(storey, level);
      for (PlanSlab slab : level.members().slabs()) {
        if (rules.sides.isEmpty()) {
          found.add(rules.flaw(BuildingRule.OVERHANG, Verdict.FAIL, slab, "unsupportedSlab"));
        } else if (!slab.region().isEmpty()) {
          rules.overhang(slab).map(flaw -> withBuild(flaw, slab)).ifPresent(found::add);
          if (slab.concrete()) {
            // An overhang has its own rule.
            List<Point> probes =
                probes(slab.region()).stream().filter(at -> !rules.isOutside(at)).toList();
            rules.judgeSpan(slab, probes, found);
            rules.hangingBay(slab, probes).map(flaw -> withBuild(flaw, slab)).ifPresent(found::add);
          }
        }
      }
    }
  }

  /** A gatepost, which no slab or beam reaches, does not. */
  private boolean carries(PlanColumn column) {
    Point at = column.at();
    return level.members().slabs().stream()
            .anyMatch(slab -> slab.outline().isWithin(at, Junctions.MEETS_WITHIN_M))
        || beams().anyMatch(beam -> beam.distance(at) <= Junctions.MEETS_WITHIN_M);
  }

  /** An overrule then lapses if the slab is made thinner or heavier. */
  private static Flaw withBuild(Flaw flaw, PlanSlab slab) {
    Flaw told = flaw;
    if (slab.thicknessM().isPresent()) {
      told = told.typed("t", Unit.METRE.of(slab.thicknessM().getAsDouble()));
    }
    return slab.deadLoadKpa().isPresent()
        ? told.typed("D", Unit.KILOPASCAL.of(slab.deadLoadKpa().getAsDouble()))
        : told;
  }

  /** Past the side of the footprint where it juts out furthest, of those where that is too far. */
  private Optional<Flaw> overhang(PlanSlab slab) {
    return sides.stream()
        .flatMap(side -> overhang(slab, side).stream())
        .max(
            Comparator.comparing((Flaw flaw) -> flaw.verdict() == Verdict.FAIL)
                .thenComparing(flaw -> flaw.steps().get(0).value()));
  }

  private Optional<Flaw> overhang(PlanSlab slab, Segment side) {
    double outM = -halfWallM;
    for (Point corner : slab.outline().corners()) {
      outM = Math.max(outM, pastM(side, corner) - halfWallM);
    }
    double mostM = slab.concrete() ? LONGEST_OVERHANG_M : LONGEST_EAVE_M;
    Verdict verdict = slab.concrete() ? Verdict.FAIL : Verdict.OPEN;
    if (slab.concrete() && outM > 0 && Tolerance.atMost(outM, mostM) && !hasBeamsPast(side)) {
      mostM = Math.min(mostM, OVERHANG_OVER_DEPTH * slab.thicknessM().orElse(THINNEST_SLAB_M));
      verdict = slab.thicknessM().isPresent() ? Verdict.FAIL : Verdict.OPEN;
    }
    return Tolerance.atMost(outM, mostM)
        ? Optional.empty()
        : Optional.of(
            flaw(BuildingRule.OVERHANG, verdict, slab, "overhang")
                .drawn("a", Unit.METRE.of(outM))
                .limit(Unit.METRE.of(mostM)));
  }

  /** Square to a side of the footprint; zero for a point on its inner side. */
  private double pastM(Segment side, Point point) {
    return Math.max(0, -Math.signum(side.across(centre)) * side.across(point));
  }

  private boolean isOutside(Point point) {
    for (Segment side : sides) {
      if (pastM(side, point) > 0) {
        return true;
      }
    }
    return false;
  }

  private boolean hasBeamsPast(Segment side) {
    return beams()
        .anyMatch(beam -> Math.max(pastM(side, beam.from()), pastM(side, beam.to())) > SLACK_M);
  }

  private Stream<Segment> beams() {
    return level.members().beams().stream()
        .filter(beam -> beam.section().canBeTieBeam())
        .map(PlanBeam::line);
  }

  /** A plain rectangle that is the whole floor can only hang outside the footprint. */
  private Optional<Flaw> hangingBay(PlanSlab slab, List<Point> probes) {
    if (level.members().slabs().size() == 1
        && slab.voids().isEmpty()
        && slab.outline().corners().size() <= 4) {
      return Optional.empty();
    }
    return new BayRules(storey, level, supports).judge(slab, probes, LONGEST_OVERHANG_M);
  }

  private void judgeSpan(PlanSlab slab, List<Point> probes, List<Flaw> found) {
    double drawnM = drawnSpanM(slab, probes);
    if (!Tolerance.atLeast(slab.spanM().orElse(drawnM) + SLACK_M, drawnM)) {
      found.add(
          flaw(BuildingRule.SPAN, Verdict.OPEN, slab, "shortSpan")
              .typed("st", Unit.METRE.of(slab.spanM().orElseThrow()))
              .drawn("s", Unit.METRE.of(drawnM)));
    }
    double mostM =
        Math.min(LONGEST_SPAN_M, MOST_SPAN_OVER_DEPTH * slab.thicknessM().orElse(THINNEST_SLAB_M));
    if (drawnM > mostM + SLACK_M) {
      // An answer on a method's checklist cannot vouch for a depth that is typed as too little.
      boolean thin = slab.thicknessM().isPresent() && mostM < LONGEST_SPAN_M;
      found.add(
          withBuild(
              flaw(
                      thin ? BuildingRule.THIN_SLAB : BuildingRule.LONG_SPAN,
                      Verdict.OPEN,
                      slab,
                      "longSpan")
                  .drawn("s", Unit.METRE.of(drawnM))
                  .limit(Unit.METRE.of(mostM)),
              slab));
    }
  }

  /** The longest, where each point spans the slab's own way, or with none given the shorter way. */
  private double drawnSpanM(PlanSlab slab, List<Point> probes) {
    Barriers barriers = new Barriers(supports);
    Point way = Direction.X.unit().turned(slab.spanAngleDegrees().orElse(0));
    double longestM = 0;
    for (Point probe : probes) {
      double spanM = barriers.widthM(probe, way);
      if (slab.spanAngleDegrees().isEmpty() || Double.isInfinite(spanM)) {
        spanM = Math.min(spanM, barriers.widthM(probe, way.left()));
      }
      longestM = Math.max(longestM, Double.isFinite(spanM) ? spanM : betweenColumnsM(probe));
    }
    return longestM;
  }

  /** For a point with no wall or beam on two opposite sides. */
  private double betweenColumnsM(Point probe) {
    return 2
        * DoubleStream.concat(
                level.runs().stream().mapToDouble(run -> run.line().distance(probe)),
                level.members().columns().stream()
                    .mapToDouble(column -> column.at().distance(probe)))
            .min()
            .orElse(0);
  }

  private static List<Point> probes(Region slab) {
    Box box = slab.box();
    int rows = count(box.height());
    int columns = count(box.width());
    List<Point> probes = new ArrayList<>();
    for (int i = 0; i < rows; i++) {
      double y = box.minY() + box.height() * (i + 0.5) / rows;
      Segment row = new Segment(new Point(box.minX(), y), new Point(box.maxX(), y));
      for (Span inside : slab.spansOf(row, 0)) {
        IntStream.range(0, columns)
            .mapToDouble(j -> row.length() * (j + 0.5) / columns)
            .filter(inside::contains)
            .forEach(position -> probes.add(row.at(position)));
      }
    }
    return probes;
  }

  private static int count(double lengthM) {
    return (int) Math.min(MOST_PROBES, Math.ceil(lengthM / PROBE_STEP_M - Tolerance.ROUNDING));
  }

  private Flaw flaw(BuildingRule rule, Verdict verdict, PlanSlab slab, String key) {
    return Flaw.of(rule, verdict, storey.id(), List.of(slab.id()), key);
  }
}
