package org.aparejo.checks.manual.checklist;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.aparejo.analysis.aids.Asymmetry;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Unit;
import org.aparejo.checks.manual.piers.JudgedPier;
import org.aparejo.core.finding.Comparison.Bound;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.Run;

/** The items on where the walls stand. */
public final class LayoutItems {
  private static final int LEAST_LINES = 2;
  public static final double WIDEST_SPACING_M = 4.0;

  /** Walls no further apart than this are one line, which is no pair against twisting. */
  private static final double SAME_LINE_M = 0.5;

  private static final double OUTER_SHARE = 0.25;

  private LayoutItems() {}

  /** Item 3.2, with the widest spacing that a level's walls along a direction may have. */
  public static void wallLines(
      Inspection house, Tally tally, ToDoubleBiFunction<Level, Direction> widestM) {
    for (Level level : house.plan().levels()) {
      Optional<Box> box = level.slabBox();
      if (box.isEmpty()) {
        tally.lack(level.storey(), List.of(), Texts.of("missing.slab"));
      } else {
        for (Direction direction : Direction.values()) {
          judgeLines(
              level,
              direction,
              countedRuns(house, level, direction),
              widestM.applyAsDouble(level, direction),
              tally);
        }
      }
    }
  }

  /** Item 5.1, with the least length of an outer pier on a side of a given length. */
  public static void torsion(Inspection house, Tally tally, DoubleUnaryOperator leastPierM) {
    for (Level level : house.plan().levels()) {
      tally.applies();
      Optional<Box> box = level.slabBox();
      if (box.isEmpty()) {
        tally.lack(level.storey(), List.of(), Texts.of("missing.slab"));
      } else if (!Stream.of(Direction.values())
          .allMatch(
              each ->
                  hasOuterWalls(
                      house.piers().counted(level, each),
                      each,
                      box.get(),
                      leastPierM.applyAsDouble(each.other().across(box.get()).length())))) {
        for (Direction direction : Direction.values()) {
          judgeSymmetry(level, direction, house.piers().counted(level, direction), tally);
        }
      }
    }
  }

  /** Item 5.3. */
  static void discontinuities(Inspection house, Tally tally) {
    for (Level level : house.plan().levels()) {
      for (Run run : level.index() == 0 ? List.<Run>of() : level.runs()) {
        tally.applies();
        List<Pier> hanging =
            house.piers().of(run).stream()
                .filter(judged -> !judged.supported())
                .map(JudgedPier::pier)
                .toList();
        hanging.forEach(
            pier -> tally.fail(level.storey(), pier.wallIds(), Texts.of("5.3.unsupported")));
        // One frame under a whole run takes fewer columns than one under each pier.
        List<Segment> lines =
            hanging.size() > 1 && hanging.size() == house.piers().of(run).size()
                ? List.of(run.line())
                : hanging.stream().map(Pier::line).toList();
        lines.forEach(
            line -> tally.prop(house.plan(), house.plan().storeys().get(level.index()), line));
      }
    }
  }

  /** In their order across the direction. */
  private static List<Run> countedRuns(Inspection house, Level level, Direction direction) {
    return house.piers().counted(level, direction).stream()
        .map(judged -> judged.pier().run())
        .distinct()
        .filter(run -> direction.isNearest(run.line()))
        .sorted(Comparator.comparingDouble(run -> direction.across(run.line().middle())))
        .toList();
  }

  /** The slab's edges close the row, so that a wide bay with no wall beyond it is not missed. */
  private static void judgeLines(
      Level level, Direction direction, List<Run> runs, double widestM, Tally tally) {
    Span extent = direction.across(level.slabBox().orElseThrow());
    int lines = 0;
    double lastLine = Double.NEGATIVE_INFINITY;
    double before = extent.start();
    List<String> wallsBefore = List.of();
    for (Run run : runs) {
      double position = direction.across(run.line().middle());
      if (!Tolerance.atMost(position - lastLine, SAME_LINE_M)) {
        lines++;
        lastLine = position;
      }
      List<String> walls = Inspection.wallIds(run);
      judgeSpacing(
          level,
          direction,
          position - before,
          Stream.concat(wallsBefore.stream(), walls.stream()).toList(),
          widestM,
          tally);
      before = position;
      wallsBefore = walls;
    }
    judgeSpacing(level, direction, extent.end() - before, wallsBefore, widestM, tally);
    Step count = Measurement.about("n", "lines", direction, Unit.NONE.of(lines));
    tally.measure(level.storey(), List.of(), count, Bound.AT_LEAST, LEAST_LINES);
  }

  private static void judgeSpacing(
      Level level,
      Direction direction,
      double spacingM,
      List<String> walls,
      double widestM,
      Tally tally) {
    if (spacingM > SAME_LINE_M) {
      Step spacing = Measurement.about("s", "spacing", direction, Unit.METRE.of(spacingM));
      tally.measure(level.storey(), walls, spacing, Bound.AT_MOST, widestM);
    }
  }

  private static boolean hasOuterWalls(
      List<JudgedPier> piers, Direction direction, Box box, double leastPierM) {
    Span extent = direction.across(box);
    Span inner = extent.grown(-OUTER_SHARE * extent.length());
    DoubleSummaryStatistics positions =
        piers.stream()
            .filter(judged -> Tolerance.atLeast(judged.pier().lengthM(), leastPierM))
            .map(judged -> judged.pier().line())
            .filter(direction::isNearest)
            .mapToDouble(line -> direction.across(line.middle()))
            .summaryStatistics();
    return Tolerance.atMost(positions.getMin(), inner.start())
        && Tolerance.atLeast(positions.getMax(), inner.end());
  }

  /** Equation E.3.6-2 of NSR-10. */
  private static void judgeSymmetry(
      Level level, Direction direction, List<JudgedPier> piers, Tally tally) {
    if (piers.isEmpty()) {
      tally.fail(level.storey(), List.of(), Texts.of("5.1.noPiers", direction));
      return;
    }
    Span extent = direction.across(level.slabBox().orElseThrow());
    double lengthM = 0;
    double momentM2 = 0;
    for (JudgedPier judged : piers) {
      double counted = judged.pier().lengthM() * judged.share(direction);
      lengthM += counted;
      momentM2 += counted * (direction.across(judged.pier().line().middle()) - extent.start());
    }
    Step eccentricity =
        new Asymmetry(momentM2, lengthM, extent.length())
            .step(Texts.of("measure.eccentricity", direction), Texts.of("source.symmetry"));
    tally.measure(level.storey(), List.of(), eccentricity, Bound.AT_MOST, Asymmetry.MOST);
  }
}
