package org.aparejo.checks.ais410;

import java.util.List;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.checks.manual.checklist.ElementItems;
import org.aparejo.checks.manual.checklist.Inspection;
import org.aparejo.checks.manual.checklist.Tally;
import org.aparejo.checks.manual.checklist.WallItems;
import org.aparejo.checks.manual.piers.Counting;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.plan.Hole;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.PlanParapet;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.Run;

/** The items on openings, free columns, gables and parapets. */
final class MemberItems {
  private static final double WIDEST_UNFRAMED_M = 0.5;
  private static final double HIGHEST_PARAPET_M = 1.0;

  /** From this height a gable needs columns as well as its band (7.4.11). */
  private static final double TALL_GABLE_M = 1.0;

  private MemberItems() {}

  /** Of a free column under so many storeys of wall (6.4.9). */
  static double leastColumnSideM(int wallStoreys) {
    return wallStoreys < 2 ? 0.25 : 0.30;
  }

  /** Item 3.7. Any opening may have cracked corners. */
  static void openings(Inspection house, Tally tally) {
    WallItems.lintels(house, tally);
    if (house.plan().walls().stream()
        .flatMap(wall -> wall.openings().stream())
        .anyMatch(opening -> !opening.filled())) {
      tally.applies();
    }
    for (Level level : house.plan().levels()) {
      level.runs().stream()
          .filter(run -> !run.holes().isEmpty() && TieColumns.isConfined(house, level, run))
          .flatMap(run -> run.piers().stream())
          .filter(MemberItems::hasBareJamb)
          .forEach(
              pier -> {
                tally.fail(level.storey(), pier.wallIds(), Ais410.TEXTS.text("3.7.bareJamb"));
                tally.blame(Defect.of(Defect.NO_COLUMNS, level.storey(), pier.wallIds()));
              });
    }
  }

  /** Item 3.9. */
  static void freeColumns(Inspection house, Tally tally) {
    ElementItems.freeColumnSides(house, tally, MemberItems::leastColumnSideM);
  }

  /** Item 3.11. The answer vouches for the roof itself. */
  static void gables(Inspection house, Tally tally) {
    for (PlanStorey storey : house.plan().storeys()) {
      tally.applies();
      for (PlanParapet gable :
          storey.members().parapets().stream().filter(PlanParapet::gable).toList()) {
        List<String> named = List.of(gable.id());
        if (!gable.braced()
            || !gable.tieColumns() && Tolerance.atLeast(gable.heightM(), TALL_GABLE_M)) {
          tally.fail(
              storey.id(),
              named,
              Ais410.TEXTS.text(gable.braced() ? "3.11.noColumns" : "3.11.noBand"));
          tally.blame(Defect.of(Defect.UNBRACED, storey.id(), named));
        }
      }
    }
  }

  /** Item 4.2. */
  static void parapets(Inspection house, Tally tally) {
    for (PlanStorey storey : house.plan().storeys()) {
      storey.members().parapets().stream()
          .filter(parapet -> !parapet.gable())
          .forEach(parapet -> ElementItems.parapet(storey, parapet, HIGHEST_PARAPET_M, tally));
    }
  }

  private static boolean hasBareJamb(Pier pier) {
    Run run = pier.run();
    return pier.tiePoints().stream()
        .filter(point -> !Counting.isTied(point))
        .anyMatch(
            point ->
                run.holes().stream()
                    .map(Hole::span)
                    .anyMatch(
                        hole ->
                            !Tolerance.atMost(hole.length(), WIDEST_UNFRAMED_M)
                                && hole.grown(Tolerance.SNAP_M)
                                    .contains(run.line().along(point.at()))));
  }
}
