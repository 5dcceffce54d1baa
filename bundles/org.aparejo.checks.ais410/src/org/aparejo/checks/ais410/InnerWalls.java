package org.aparejo.checks.ais410;

import java.util.List;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.checks.manual.area.Appraisals;
import org.aparejo.checks.manual.checklist.Inspection;
import org.aparejo.checks.manual.checklist.LayoutItems;
import org.aparejo.checks.manual.checklist.Overhangs;
import org.aparejo.checks.manual.checklist.Tally;
import org.aparejo.checks.manual.piers.CountedPiers;
import org.aparejo.checks.manual.piers.Counting;
import org.aparejo.checks.manual.piers.Supports;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.Run;

/** Item 3.3: the lines of wall and their spacing, their continuity, and their thickness. */
final class InnerWalls {
  private InnerWalls() {}

  static void judge(Inspection house, Tally tally) throws MissingDataException, BadInputException {
    LayoutItems.wallLines(house, tally, (level, direction) -> LayoutItems.WIDEST_SPACING_M);
    Thickness.judge(house, tally);
    CountedPiers carried = house.context().get(Appraisals.class).piers(Counting.CARRIED);
    for (Level level : house.plan().levels()) {
      for (Run run : level.index() == 0 ? List.<Run>of() : level.runs()) {
        Supports below = supports(house.plan(), carried, level.index() - 1, run);
        for (Pier pier : run.piers()) {
          if (!below.carry(pier)) {
            tally.fail(level.storey(), pier.wallIds(), Ais410.TEXTS.text("3.3.unsupported"));
            tally.blame(Defect.of(Defect.HANGING, level.storey(), pier.wallIds()).at(pier.line()));
          }
        }
      }
    }
  }

  /** Columns carry only the wall of a cantilever (7.4.5). Any other must stand on walls (6.4.3). */
  private static Supports supports(Plan plan, CountedPiers carried, int storeyBelow, Run run) {
    return Overhangs.isBeyondWalls(run.line(), plan.storeys().get(storeyBelow))
        ? Supports.withColumns(plan, carried, storeyBelow, run, MemberItems::leastColumnSideM)
        : new Supports(plan, carried, storeyBelow, run);
  }
}
