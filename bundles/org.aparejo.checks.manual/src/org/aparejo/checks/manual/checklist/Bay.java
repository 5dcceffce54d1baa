package org.aparejo.checks.manual.checklist;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Unit;
import org.aparejo.checks.manual.piers.CountedPiers;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Run;

/**
 * The space between two lines of counted walls along a direction, or between one and the slab's
 * edge.
 *
 * @param span across the direction
 * @param walls the ids of those at its two sides
 */
public record Bay(Level level, Direction direction, Span span, List<String> walls) {
  /** Walls no further apart than this are one line, which is no pair against twisting. */
  private static final double SAME_LINE_M = 0.5;

  /**
   * The slab's edges close the row, so that a wide bay with no wall beyond it is not missed. Empty
   * with no slab.
   */
  public static List<Bay> of(CountedPiers piers, Level level, Direction direction) {
    if (level.slabBox().isEmpty()) {
      return List.of();
    }
    Span extent = direction.across(level.slabBox().get());
    List<Bay> bays = new ArrayList<>();
    double before = extent.start();
    List<String> wallsBefore = List.of();
    for (Run run : countedRuns(piers, level, direction)) {
      double position = direction.across(run.line().middle());
      List<String> walls = run.wallIds();
      bays.add(
          new Bay(
              level,
              direction,
              new Span(before, position),
              Stream.concat(wallsBefore.stream(), walls.stream()).toList()));
      before = position;
      wallsBefore = walls;
    }
    bays.add(new Bay(level, direction, new Span(before, extent.end()), wallsBefore));
    return bays.stream().filter(bay -> bay.widthM() > SAME_LINE_M).toList();
  }

  /** How many lines of counted walls run along the direction. */
  static int lines(CountedPiers piers, Level level, Direction direction) {
    int lines = 0;
    double lastLine = Double.NEGATIVE_INFINITY;
    for (Run run : countedRuns(piers, level, direction)) {
      double position = direction.across(run.line().middle());
      if (!Tolerance.atMost(position - lastLine, SAME_LINE_M)) {
        lines++;
        lastLine = position;
      }
    }
    return lines;
  }

  public double widthM() {
    return span.length();
  }

  /** Whether the wall runs across some of it. */
  public boolean isCrossedBy(PlanWall wall) {
    return direction.other().share(wall.line()) > 0
        && direction.across(wall.line().box()).overlaps(span);
  }

  /** Its width, as a step of a calculation. */
  public Step step() {
    return Measurement.about("s", "spacing", direction, Unit.METRE.of(widthM()));
  }

  /** That it needs another line of wall. */
  public Defect tooWide(double widestM) {
    Point middle =
        direction.unit().times(direction.other().across(level.slabBox().orElseThrow()).middle());
    Point across = direction.other().unit();
    return Defect.of(Defect.WIDE_BAY, level.storey(), List.of())
        .along(direction)
        .at(
            new Segment(
                middle.plus(across.times(span.start())), middle.plus(across.times(span.end()))))
        .by(widestM);
  }

  /** In their order across the direction. */
  private static List<Run> countedRuns(CountedPiers piers, Level level, Direction direction) {
    return piers.counted(level, direction).stream()
        .map(judged -> judged.pier().run())
        .distinct()
        .filter(run -> direction.isNearest(run.line()))
        .sorted(Comparator.comparingDouble(run -> direction.across(run.line().middle())))
        .toList();
  }
}
