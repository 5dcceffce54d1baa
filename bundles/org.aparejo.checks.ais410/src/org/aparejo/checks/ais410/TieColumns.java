package org.aparejo.checks.ais410;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.checks.manual.checklist.Inspection;
import org.aparejo.checks.manual.checklist.Tally;
import org.aparejo.checks.manual.piers.Counting;
import org.aparejo.checks.manual.piers.Ties;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Run;

/**
 * Item 3.6. It judges the new columns, token ones, and those that confinement relies on; the answer
 * vouches for the state of the old ones.
 */
final class TieColumns {
  private final Inspection house;
  private final Level level;
  private final Tally tally;
  private final Set<PlanColumn> relied = new LinkedHashSet<>();

  private TieColumns(Inspection house, Level level, Tally tally) {
    this.house = house;
    this.level = level;
    this.tally = tally;
  }

  static void judge(Inspection house, Tally tally) {
    house.plan().levels().forEach(level -> new TieColumns(house, level, tally).judge());
    // The scheme gives all that is asked of its own columns, and there is nothing of them to see.
    boolean hasOld =
        house.plan().storeys().stream()
            .flatMap(storey -> storey.members().columns().stream())
            .anyMatch(column -> !column.added());
    boolean hasTies =
        house.plan().storeys().stream()
            .anyMatch(storey -> storey.members().columns().stream().anyMatch(storey::isTieColumn));
    if (hasOld && hasTies) {
      tally.unseen("", List.of(), Ais410.TEXTS.text("unseen", Ais410.TEXTS.text("3.6.demand")));
    }
  }

  private void judge() {
    PlanStorey storey = house.plan().storeys().get(level.index());
    for (PlanColumn column : level.members().columns()) {
      if (storey.isTieColumn(column)) {
        tally.applies();
        if (column.added() || storey.isToken(column)) {
          relied.add(column);
        }
      }
    }
    for (Run run : level.runs()) {
      if (isConfined(house, level, run)) {
        run.piers().forEach(pier -> relyOn(pier.tiePoints()));
      }
      run.walls().stream()
          .filter(wall -> wall.added() && !run.isStated())
          .forEach(wall -> judgeNewWall(run, wall));
    }
    relied.forEach(this::judgeSection);
  }

  /** Whether the run is in a direction that counts as confined. */
  static boolean isConfined(Inspection house, Level level, Run run) {
    return Stream.of(Direction.values())
        .anyMatch(
            direction ->
                direction.share(run.line()) > 0 && house.piers().isConfined(level, direction));
  }

  /** It is confined even in a house that stays unreinforced (7.4.3, 7.8.1). */
  private void judgeNewWall(Run run, PlanWall wall) {
    List<String> named = List.of(wall.id());
    Span span = run.line().shadow(wall.line());
    List<Pier.TiePoint> points =
        run.piers().stream()
            .filter(pier -> pier.span().overlaps(span))
            .flatMap(pier -> Ties.pointsOf(pier, span).stream())
            .toList();
    relyOn(points);
    if (!points.stream().allMatch(Counting::isTied)) {
      tally.fail(level.storey(), named, Ais410.TEXTS.text("3.6.newWithoutColumns"));
      tally.blame(Defect.of(Defect.NO_COLUMNS, level.storey(), named));
    }
    if (Ties.wallsWithoutBeam(run).contains(wall)) {
      tally.fail(level.storey(), named, Ais410.TEXTS.text("3.6.newWithoutBeam"));
      tally.blame(Defect.of(Defect.UNTIED, level.storey(), named));
    }
  }

  /** The best column at each point. An old grouted bar will do beside a window (item 3.7). */
  private void relyOn(List<Pier.TiePoint> points) {
    points.stream()
        .filter(point -> !point.besideWindow())
        .flatMap(
            point ->
                point.columns().stream()
                    .filter(
                        column ->
                            Counting.isTied(new Pier.TiePoint(point.at(), false, List.of(column))))
                    .max(
                        Comparator.comparing(PlanColumn::added)
                            .thenComparingDouble(column -> column.section().areaMm2()))
                    .stream())
        .forEach(relied::add);
  }

  /** Where walls meet, its width is set against those that its own X runs along. */
  private void judgeSection(PlanColumn column) {
    Point ownX = new Point(1, 0).turned(column.angleDegrees());
    List<PlanWall> confined =
        level.runs().stream()
            .flatMap(run -> run.walls().stream())
            .filter(wall -> Tolerance.atMost(wall.line().distance(column.at()), Pier.TIE_REACH_M))
            .toList();
    List<PlanWall> along = confined.stream().filter(wall -> runsAlong(wall, ownX)).toList();
    double wallM =
        (along.isEmpty() ? confined : along)
            .stream().mapToDouble(PlanWall::thicknessM).max().orElse(0);
    if (!new TieSections(level, column.id(), tally)
        .judgeColumn(column, along.isEmpty() ? column.widthM() : column.depthM(), wallM)) {
      tally.blame(Defect.of(Defect.WEAK_TIE, level.storey(), List.of(column.id())));
    }
  }

  private static boolean runsAlong(PlanWall wall, Point way) {
    return Tolerance.atLeast(Math.abs(wall.line().direction().dot(way)), Math.sqrt(0.5));
  }
}
