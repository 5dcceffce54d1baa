package org.aparejo.checks.ais410;

import static org.aparejo.checks.ais410.Ais410.TEXTS;

import java.util.List;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.checks.manual.area.Appraisal;
import org.aparejo.checks.manual.area.Scope;
import org.aparejo.checks.manual.checklist.Inspection;
import org.aparejo.checks.manual.checklist.SystemItems;
import org.aparejo.checks.manual.checklist.Tally;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.plan.Block;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanSite;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.Plaster;
import org.aparejo.core.plan.Stretch;

/** The items on the house as a whole. */
final class HouseItems {
  private static final double GENTLE_SLOPE_PERCENT = 18;

  private HouseItems() {}

  /**
   * Item 1.2. Only the answer can tell of the hazard maps and the setback, which settle a steep
   * slope too (6.2.1).
   */
  static void slope(Inspection house, Tally tally) {
    PlanSite site = house.plan().site();
    if (site.slopeStudy()) {
      tally.applies();
    } else if (site.slopePercent().isEmpty()) {
      tally.unseen(
          "",
          List.of(),
          Text.join(" ", List.of(TEXTS.text("1.2.unseen"), TEXTS.text("1.2.demand"))));
    } else if (Tolerance.atLeast(site.slopePercent().getAsDouble(), GENTLE_SLOPE_PERCENT)) {
      tally.applies();
      tally.unseen(
          "",
          List.of(),
          TEXTS.text("1.2.steep", Unit.PERCENT.of(site.slopePercent().getAsDouble())));
    } else {
      tally.measure(
          "",
          List.of(),
          ItemsCheck.measured(
              "i", "slope", Formula.NONE, Unit.PERCENT.of(site.slopePercent().getAsDouble())),
          Comparison.Bound.LESS_THAN,
          GENTLE_SLOPE_PERCENT);
    }
  }

  /** Item 2.3, by what a retrofit must leave. */
  static void storeys(Inspection house, Tally tally) throws MissingDataException {
    Appraisal appraisal = house.appraisal();
    for (Block block : house.plan().blocks()) {
      Scope scope = appraisal.scope(block);
      int most =
          appraisal
              .edition()
              .mostStoreys(appraisal.ground().seismicity().zone(), scope.confined(), true);
      if (!tally.meets("", List.of(), scope.storeys(), Comparison.Bound.AT_MOST, most)) {
        appraisal.storeyDefects(block).forEach(tally::blame);
      }
    }
  }

  /** Item 3.10. A light roof is left to item 3.11. */
  static void slabs(Inspection house, Tally tally) {
    if (!hasOnlyALightRoof(house.plan())) {
      SystemItems.floors(house, tally);
    }
  }

  /** Item 4.1. A stair need not be drawn, so it is asked of any house with a floor to climb to. */
  static void stairs(Inspection house, Tally tally) {
    Plan plan = house.plan();
    // A stair outlives the floor that a scheme takes away.
    boolean isLow = hasOnlyALightRoof(plan) && hasOnlyALightRoof(plan.asFound().orElse(plan));
    if (!isLow || !plan.architecture().stairs().isEmpty()) {
      tally.unseen("", List.of(), TEXTS.text("unseen", TEXTS.text("4.1.demand")));
    }
  }

  private static boolean hasOnlyALightRoof(Plan plan) {
    return plan.storeys().size() == 1
        && plan.storeys().get(0).members().slabs().stream().noneMatch(PlanSlab::concrete)
        && plan.levels().stream().noneMatch(level -> level.members().slabs().isEmpty());
  }

  /** Item 5.3. Only plastered walls earn a CQ under 1 (6.8.1.2). */
  static void plaster(Inspection house, Tally tally) {
    // Plaster that the file does not know of can still be loose.
    tally.unseen("", List.of(), TEXTS.text("5.3.unseen"));
    if (house.plan().workmanship() >= 1) {
      return;
    }
    for (Level level : house.plan().levels()) {
      level.runs().stream()
          .flatMap(run -> run.stretches().stream())
          .filter(stretch -> stretch.lengthM() > Tolerance.SNAP_M && stretch.jackets().isEmpty())
          .map(Stretch::wall)
          .filter(wall -> wall.plaster().faces() == 0)
          .forEach(
              wall -> {
                tally.fail(level.storey(), List.of(wall.id()), TEXTS.text("5.3.bare"));
                tally.blame(
                    Defect.of(Defect.THIN, level.storey(), List.of(wall.id())).by(Plaster.COAT_M));
              });
    }
  }
}
