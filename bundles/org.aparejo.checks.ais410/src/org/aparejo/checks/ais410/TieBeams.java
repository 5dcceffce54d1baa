package org.aparejo.checks.ais410;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.checks.manual.checklist.Inspection;
import org.aparejo.checks.manual.checklist.Tally;
import org.aparejo.checks.manual.checklist.WallItems;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.PlanBeam;
import org.aparejo.core.plan.PlanWall;

/** Item 3.4. The answer vouches for the state of the old beams. */
final class TieBeams {
  private TieBeams() {}

  static void judge(Inspection house, Tally tally) {
    WallItems.tieBeams(house, tally);
    Set<String> tied = house.plan().scheme().map(scheme -> scheme.works().tied()).orElse(Set.of());
    for (Level level : house.plan().levels()) {
      List<PlanWall> walls = level.members().walls().stream().filter(PlanWall::structural).toList();
      for (PlanWall wall : walls) {
        if (wall.tieBeam()
            && !new TieSections(level, wall.id(), tally)
                .judgeBeam(
                    wall.tieBeamSection(),
                    wall.added() || tied.contains(wall.id()),
                    wall.thicknessM())) {
          tally.blame(Defect.of(Defect.UNTIED, level.storey(), List.of(wall.id())));
        }
      }
      level.members().beams().forEach(beam -> judge(level, beam, walls, tally));
    }
  }

  /** A beam over no wall is no tie beam, and an old one ties no wall that has its own. */
  private static void judge(Level level, PlanBeam beam, List<PlanWall> walls, Tally tally) {
    List<PlanWall> under =
        walls.stream()
            .filter(wall -> liesOn(beam, wall) && (beam.added() || !wall.tieBeam()))
            .toList();
    OptionalDouble thickestM = under.stream().mapToDouble(PlanWall::thicknessM).max();
    if (thickestM.isPresent()
        && !new TieSections(level, beam.id(), tally)
            .judgeBeam(beam.section(), beam.added(), thickestM.getAsDouble())) {
      under.forEach(
          wall -> tally.blame(Defect.of(Defect.UNTIED, level.storey(), List.of(wall.id()))));
    }
  }

  private static boolean liesOn(PlanBeam beam, PlanWall wall) {
    return wall.line().isNearlyParallel(beam.line())
        && wall.line().alongside(beam.line(), wall.thicknessM() / 2 + Tolerance.SNAP_M).length()
            > Tolerance.SNAP_M;
  }
}
