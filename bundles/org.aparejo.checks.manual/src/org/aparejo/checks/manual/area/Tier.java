package org.aparejo.checks.manual.area;

import java.util.List;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.PlanWall;

/**
 * One level, whether it was drawn or listed.
 *
 * @param index of its storey, from 0
 * @param areaM2 of the slabs on top of it
 */
public record Tier(int index, double areaM2, List<PlanWall> walls, Step unitStrength) {
  static Tier of(Edition edition, int index, double areaM2, List<PlanWall> walls) {
    return new Tier(index, areaM2, walls, edition.unitStrength(walls));
  }

  static Tier of(Edition edition, Level level) {
    return of(edition, level.index(), level.areaM2(), level.members().walls());
  }
}
