package org.aparejo.checks.building;

import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Block;
import org.aparejo.core.plan.Level;

/** The house is low and squat, and so is each part that rises from it. */
final class TowerRules {
  private static final int MOST_STOREYS = 3;

  /** What the manual's item 2.3 and AIS 410's item 2.1 ask of the ground storey. */
  private static final double MOST_HEIGHT_OVER_WIDTH = 3;

  /** Two storeys on less of the floor under them are whipped by it. */
  private static final double LEAST_PERCENT_OF_BASE = 25;

  private TowerRules() {}

  static void judge(Block block, List<Flaw> found) {
    if (block.storeys() > MOST_STOREYS) {
      Level top = block.levels().get(block.levels().size() - 1);
      found.add(
          Flaw.of(BuildingRule.STOREYS, Verdict.OPEN, "", List.of(top.storey()), "manyStoreys")
              .drawn("N", Unit.NONE.of(block.storeys()))
              .limit(Unit.NONE.of(MOST_STOREYS)));
    }
    for (Level level : block.levels()) {
      if (!level.runs().isEmpty()) {
        judgeSlenderness(block, level, found);
        judgeSetback(block, level, found);
      }
    }
  }

  private static void judgeSlenderness(Block block, Level level, List<Flaw> found) {
    double widthM = Region.leastWidth(ends(level));
    double heightM = heightFromM(block, level);
    // Walls in one line have no width, and are told that they meet no cross wall.
    if (widthM > Junctions.MEETS_WITHIN_M
        && Tolerance.atLeast(heightM / widthM, MOST_HEIGHT_OVER_WIDTH)) {
      BuildingRule rule = level.index() == 0 ? BuildingRule.OVERTURNING : BuildingRule.TOWER;
      found.add(
          Flaw.of(rule, Verdict.FAIL, level.storey(), level.names(), "slenderPart")
              .worked("H/B", Formula.of("{H}/{B}", heightM, widthM), Unit.NONE.of(heightM / widthM))
              .limit(Unit.NONE.of(MOST_HEIGHT_OVER_WIDTH)));
    }
  }

  private static void judgeSetback(Block block, Level base, List<Flaw> found) {
    for (Level tower : over(block, base)) {
      if (over(block, tower).isEmpty()) {
        continue;
      }
      double towerM2 = Region.hullOf(ends(tower)).area();
      double baseM2 = Region.hullOf(ends(base)).area();
      double percent = 100 * towerM2 / baseM2;
      if (baseM2 > 0 && !Tolerance.atLeast(percent, LEAST_PERCENT_OF_BASE)) {
        found.add(
            Flaw.of(BuildingRule.TOWER, Verdict.OPEN, tower.storey(), tower.names(), "smallTower")
                .worked("ρ", Formula.of("100·{a}/{A}", towerM2, baseM2), Unit.PERCENT.of(percent))
                .limit(Unit.PERCENT.of(LEAST_PERCENT_OF_BASE)));
      }
    }
  }

  /** From its floor to the top of what stands on it. */
  private static double heightFromM(Block block, Level level) {
    return level.heightM().orElse(0)
        + over(block, level).stream()
            .mapToDouble(upper -> heightFromM(block, upper))
            .max()
            .orElse(0);
  }

  private static List<Level> over(Block block, Level level) {
    return block.levelsAt(level.index() + 1).stream()
        .filter(upper -> !upper.runs().isEmpty() && box(upper).intersects(box(level)))
        .toList();
  }

  private static Box box(Level level) {
    return Box.around(ends(level));
  }

  private static List<Point> ends(Level level) {
    return level.runs().stream()
        .flatMap(run -> Stream.of(run.line().from(), run.line().to()))
        .toList();
  }
}
