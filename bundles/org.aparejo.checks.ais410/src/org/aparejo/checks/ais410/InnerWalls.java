package org.aparejo.checks.ais410;

import static org.aparejo.checks.ais410.Ais410.TEXTS;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Unit;
import org.aparejo.checks.manual.area.Appraisals;
import org.aparejo.checks.manual.checklist.Inspection;
import org.aparejo.checks.manual.checklist.LayoutItems;
import org.aparejo.checks.manual.checklist.Tally;
import org.aparejo.checks.manual.piers.CountedPiers;
import org.aparejo.checks.manual.piers.Counting;
import org.aparejo.checks.manual.piers.Supports;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Fix;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.PlanLeaf;
import org.aparejo.core.plan.Run;
import org.aparejo.core.plan.Stretch;

/** Item 3.3: the lines of wall and their spacing, their continuity, and their thickness. */
final class InnerWalls {
  private static final double SPACING_IN_THICKNESSES = 35;
  private static final double THINNEST_M = 0.110;
  private static final double THINNEST_UNREINFORCED_UPSTAIRS_M = 0.095;

  private InnerWalls() {}

  static void judge(Inspection house, Tally tally) throws MissingDataException, BadInputException {
    LayoutItems.wallLines(
        house,
        tally,
        (level, direction) ->
            stretches(level, direction.other()).stream()
                .mapToDouble(across -> SPACING_IN_THICKNESSES * across.structuralThicknessM())
                .reduce(LayoutItems.WIDEST_SPACING_M, Math::min));
    CountedPiers carried = house.context().get(Appraisals.class).piers(Counting.CARRIED);
    judgeThickness(house, tally);
    for (Level level : house.plan().levels()) {
      // Unlike the manual, the standard lets no column carry a wall.
      for (Run run : level.index() == 0 ? List.<Run>of() : level.runs()) {
        Supports below = new Supports(house.plan(), carried, level.index() - 1, run);
        run.piers().stream()
            .filter(pier -> !below.carry(pier))
            .forEach(
                pier -> tally.fail(level.storey(), pier.wallIds(), TEXTS.text("3.3.unsupported")));
      }
    }
  }

  private static void judgeThickness(Inspection house, Tally tally) {
    Set<String> thin = new LinkedHashSet<>();
    for (Level level : house.plan().levels()) {
      for (Direction direction : Direction.values()) {
        double leastM =
            level.index() > 0 && !house.piers().isConfined(level, direction)
                ? THINNEST_UNREINFORCED_UPSTAIRS_M
                : THINNEST_M;
        for (Stretch stretch : stretches(level, direction)) {
          tally.measure(
              level.storey(),
              List.of(stretch.wall().id()),
              ItemsCheck.measured("t", "thickness", Formula.NONE, Unit.METRE.of(masonryM(stretch))),
              Comparison.Bound.AT_LEAST,
              leastM);
          if (!Tolerance.atLeast(masonryM(stretch), leastM)) {
            thin.add(stretch.wall().id());
          }
        }
      }
    }
    if (!thin.isEmpty()) {
      tally.offer(Fix.on(Fix.Kind.SECOND_LEAF, List.copyOf(thin)));
    }
  }

  /**
   * Of the walls that run wholly or in part that way. A sliver where a jacket stops short is none.
   */
  static List<Stretch> stretches(Level level, Direction direction) {
    return level.runs().stream()
        .filter(run -> direction.share(run.line()) > 0)
        .flatMap(run -> run.stretches().stream())
        .filter(stretch -> stretch.lengthM() > Tolerance.SNAP_M)
        .toList();
  }

  /** Without plaster, and with any second leaf. */
  static double masonryM(Stretch stretch) {
    return stretch.wall().thicknessM()
        + stretch.leaves().stream().mapToDouble(PlanLeaf::thicknessM).sum();
  }
}
