package org.aparejo.checks.ais410;

import static org.aparejo.checks.ais410.Ais410.TEXTS;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.text.Unit;
import org.aparejo.checks.manual.checklist.ElementItems;
import org.aparejo.checks.manual.checklist.Inspection;
import org.aparejo.checks.manual.checklist.Overhangs;
import org.aparejo.checks.manual.checklist.Tally;
import org.aparejo.checks.manual.checklist.WallItems;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;

/** The items on beams, columns, openings and parapets. Each goes beyond the manual's like of it. */
final class MemberItems {
  private static final double LEAST_SECTION_MM2 = 20_000;
  private static final int LEAST_BAR = 3;
  private static final double WIDEST_STIRRUPS_M = 0.20;

  /** By 7.4.4 and 7.4.6. */
  private static final double WIDEST_NEW_STIRRUPS_M = 0.15;

  private static final double HIGHEST_PARAPET_M = 1.0;

  private MemberItems() {}

  /** Item 3.4. */
  static void tieBeams(Inspection house, Tally tally) {
    WallItems.tieBeams(house, tally);
    for (Level level : house.plan().levels()) {
      for (PlanWall wall : level.members().walls()) {
        if (wall.structural() && wall.tieBeam()) {
          tally.applies();
          boolean added =
              wall.added()
                  || house
                      .plan()
                      .scheme()
                      .filter(scheme -> scheme.works().tied().contains(wall.id()))
                      .isPresent();
          judgeSection(level, wall.id(), wall.tieBeamSection(), added, tally);
        }
      }
    }
  }

  /** Item 3.5. A slab may stand out with no wall on it, which the answer settles. */
  static void overhangs(Inspection house, Tally tally) {
    Overhangs.judge(house, tally);
    tally.unseen("", List.of(), TEXTS.text("3.5.unseen"));
  }

  /**
   * Item 3.6. It judges the columns that the wall area relies on; the answer vouches for their
   * state.
   */
  static void tieColumns(Inspection house, Tally tally) {
    for (Level level : house.plan().levels()) {
      if (level.members().columns().stream()
          .anyMatch(house.plan().storeys().get(level.index())::isTieColumn)) {
        tally.applies();
      }
      Stream.of(Direction.values())
          .filter(direction -> house.piers().isConfined(level, direction))
          .flatMap(direction -> house.piers().counted(level, direction).stream())
          .flatMap(judged -> judged.pier().tiePoints().stream())
          .filter(point -> !point.besideWindow())
          .map(
              point ->
                  Collections.max(
                      point.columns(),
                      Comparator.comparingDouble(column -> column.section().areaMm2())))
          .distinct()
          .forEach(column -> judgeColumn(level, column, tally));
    }
  }

  /** Item 3.7. Any opening may have cracked corners. */
  static void openings(Inspection house, Tally tally) {
    WallItems.lintels(house, tally);
    if (house.plan().walls().stream()
        .flatMap(wall -> wall.openings().stream())
        .anyMatch(opening -> !opening.filled())) {
      tally.applies();
    }
  }

  /** Item 4.2. */
  static void parapets(Inspection house, Tally tally) {
    ElementItems.parapets(house, tally);
    for (PlanStorey storey : house.plan().storeys()) {
      storey
          .members()
          .parapets()
          .forEach(
              parapet ->
                  tally.measure(
                      storey.id(),
                      List.of(parapet.id()),
                      ItemsCheck.measured(
                          "h", "parapet", Formula.NONE, Unit.METRE.of(parapet.heightM())),
                      Comparison.Bound.AT_MOST,
                      HIGHEST_PARAPET_M));
    }
  }

  private static void judgeColumn(Level level, PlanColumn column, Tally tally) {
    judgeSection(level, column.id(), column.section(), column.added(), tally);
    if (column.bar() > 0) {
      tally.measure(
          level.storey(),
          List.of(column.id()),
          ItemsCheck.measured("#", "bar", Formula.NONE, Unit.NONE.of(column.bar())),
          Comparison.Bound.AT_LEAST,
          LEAST_BAR);
    }
  }

  /** What is not given is left to the answer, whose demand names it. */
  private static void judgeSection(
      Level level, String id, ConcreteSection section, boolean added, Tally tally) {
    if (section.stirrupSpacingM() > 0) {
      tally.measure(
          level.storey(),
          List.of(id),
          ItemsCheck.measured(
              "s", "stirrups", Formula.NONE, Unit.METRE.of(section.stirrupSpacingM())),
          Comparison.Bound.AT_MOST,
          added ? WIDEST_NEW_STIRRUPS_M : WIDEST_STIRRUPS_M);
    }
    if (section.hasSize()) {
      tally.measure(
          level.storey(),
          List.of(id),
          ItemsCheck.measured(
              "A", "section", Formula.NONE, Unit.SQUARE_MILLIMETRE.of(section.areaMm2())),
          Comparison.Bound.AT_LEAST,
          LEAST_SECTION_MM2);
    }
  }
}
