package org.aparejo.checks.manual.piers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.plan.Hole;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.Run;

/** What one run of an upper storey stands on, by item 5.3. Positions are along that run. */
public final class Supports {
  public static final double LONGEST_SPAN_M = 3.0;
  private static final double LEAST_OVERLAP_M = 0.30;
  private static final double LEAST_OVERLAP_SHARE = 0.25;
  private static final double CROSS_WALL_EACH_SIDE_M = 0.60;
  private static final double SINE_OF_75_DEGREES = Math.sin(Math.toRadians(75));

  /** A support this near a pier's end carries that end. */
  private static final double END_REACH_M = 0.20;

  private final Run run;
  private final List<Span> walls = new ArrayList<>();

  /** Columns and cross walls, which carry at a point. */
  private final List<Span> props = new ArrayList<>();

  /** The supported walls of the storey with this index, and no column. */
  public Supports(Plan plan, CountedPiers judged, int storeyBelow, Run run) {
    this.run = run;
    PlanStorey below = plan.storeys().get(storeyBelow);
    Box box = run.line().box().grown(run.thicknessM());
    for (Run lower : below.runs().near(box)) {
      List<Span> sound =
          judged.of(lower).stream()
              .filter(JudgedPier::supported)
              .map(each -> each.pier().span())
              .toList();
      if (lower.line().isNearlyParallel(run.line())) {
        addParallelWall(lower, sound);
      } else if (Tolerance.atLeast(lower.line().sine(run.line()), SINE_OF_75_DEGREES)) {
        addCrossWall(lower, sound);
      }
    }
  }

  /** Those walls, and the columns that item 6.1 accepts. */
  static Supports withColumns(Plan plan, CountedPiers judged, int storeyBelow, Run run) {
    return withColumns(plan, judged, storeyBelow, run, ColumnDuty::leastSideM);
  }

  /**
   * Those walls, and the columns that go down to the ground with the least side for so many storeys
   * of wall.
   */
  public static Supports withColumns(
      Plan plan, CountedPiers judged, int storeyBelow, Run run, IntToDoubleFunction leastSideM) {
    Supports supports = new Supports(plan, judged, storeyBelow, run);
    if (!Spans.of(supports.walls).covers(run.line().span())) {
      for (PlanColumn column :
          plan.storeys()
              .get(storeyBelow)
              .columns()
              .near(run.line().box().grown(run.thicknessM()))) {
        if (run.line().distance(column.at()) <= column.leastSideM() / 2 + Tolerance.SNAP_M
            && ColumnDuty.canCarryWall(plan, storeyBelow, column, leastSideM)) {
          supports.addProp(run.line().along(column.at()));
        }
      }
    }
    return supports;
  }

  /** It must lap a wall in its line, or span between supports, and nowhere span more than 3 m. */
  public boolean carry(Pier pier) {
    Span span = pier.span();
    double lapM =
        Math.min(span.length(), Math.max(LEAST_OVERLAP_M, LEAST_OVERLAP_SHARE * span.length()));
    if (Tolerance.atLeast(Spans.of(walls).lengthWithin(span), lapM)
        || Spans.of(walls).covers(span)) {
      return hasShortSpans(span);
    }
    OptionalDouble before =
        props.stream()
            .mapToDouble(Span::start)
            .filter(at -> Tolerance.atMost(at, span.start() + END_REACH_M))
            .max();
    OptionalDouble after =
        props.stream()
            .mapToDouble(Span::start)
            .filter(at -> Tolerance.atLeast(at, span.end() - END_REACH_M))
            .min();
    return before.isPresent()
        && after.isPresent()
        && hasShortSpans(Span.between(before.getAsDouble(), after.getAsDouble()));
  }

  private boolean hasShortSpans(Span span) {
    List<Span> supports = new ArrayList<>(walls);
    supports.removeIf(wall -> wall.length() <= Tolerance.SNAP_M);
    supports.addAll(props);
    supports.add(new Span(span.end(), span.end()));
    supports.sort(Comparator.comparingDouble(Span::start));
    double reached = span.start();
    for (Span support : supports) {
      if (!Tolerance.atMost(Math.min(support.start(), span.end()) - reached, LONGEST_SPAN_M)) {
        return false;
      }
      reached = Math.max(reached, support.end());
    }
    return true;
  }

  private void addParallelWall(Run lower, List<Span> sound) {
    sound.forEach(pier -> walls.add(run.inLineWith(lower, pier)));
    for (Hole hole : lower.holes()) {
      // The wall below carries across a door or window that is no wider than a span may be.
      boolean hasJamb =
          sound.stream().anyMatch(pier -> pier.grown(2 * Tolerance.SNAP_M).overlaps(hole.span()));
      if (hasJamb && Tolerance.atMost(hole.span().length(), LONGEST_SPAN_M)) {
        walls.add(run.inLineWith(lower, hole.span()));
      }
    }
  }

  private void addCrossWall(Run lower, List<Span> sound) {
    double here = run.line().crossing(lower.line()).orElseThrow();
    double there = lower.line().along(run.line().at(here));
    if (run.line().span().grown(lower.thicknessM() / 2).contains(here)
        && sound.stream().anyMatch(pier -> pier.grown(-CROSS_WALL_EACH_SIDE_M).contains(there))) {
      addProp(here);
    }
  }

  private void addProp(double position) {
    props.add(new Span(position, position));
  }
}
