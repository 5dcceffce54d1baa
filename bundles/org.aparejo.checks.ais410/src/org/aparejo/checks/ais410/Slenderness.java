package org.aparejo.checks.ais410;

import static org.aparejo.checks.ais410.Ais410.TEXTS;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Unit;
import org.aparejo.checks.manual.area.Appraisal;
import org.aparejo.checks.manual.area.Ground;
import org.aparejo.checks.manual.checklist.Inspection;
import org.aparejo.checks.manual.checklist.Tally;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Fix;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.plan.Block;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Stretch;
import org.aparejo.hazard.Zone;

/** Item 2.4: height over thickness, by Table 6.3-2 where the walls are unreinforced. */
final class Slenderness {
  private static final double MOST = 25;
  private static final double MOST_PLASTER_M = 0.030;

  /**
   * Under a concrete roof, the table's 16 is for walls that carry over 0.7 m of it. Any other has
   * this.
   */
  private static final double MOST_UNLOADED = 12;

  private static final int FOOTNOTED = 16;
  private static final int UNDER_SLAB = 1;

  /** By soil: under a light roof, under a concrete roof, and under another storey. */
  private static final Map<String, List<Integer>> LOW = Map.of("E", List.of(21, 17, 22));

  private static final Map<String, List<Integer>> INTERMEDIATE =
      Map.of(
          "B",
          List.of(22, 21, 25),
          "C",
          List.of(21, 17, 22),
          "D",
          List.of(20, 16, 20),
          "E",
          List.of(19, 16, 16));

  private Slenderness() {}

  static void judge(Inspection house, Tally tally) throws MissingDataException {
    tally.offer(Fix.Kind.MESH_JACKET);
    for (Block block : house.plan().blocks()) {
      for (Level level : block.levels()) {
        for (Direction direction : Direction.values()) {
          judge(house, block, level, direction, tally);
        }
      }
    }
  }

  /**
   * Where the table has no row, that of the worst soil in the intermediate zone, which a wall must
   * meet at the least.
   */
  static double limit(Appraisal appraisal, Block block, Level level, boolean confined)
      throws MissingDataException {
    if (confined) {
      return MOST;
    }
    Map<String, List<Integer>> rows =
        appraisal.ground().seismicity().zone() == Zone.LOW ? LOW : INTERMEDIATE;
    String soil = appraisal.ground().site().soil().orElseThrow().replace('F', 'E');
    return rows.containsKey(soil) ? rows.get(soil).get(column(block, level)) : MOST;
  }

  private static void judge(
      Inspection house, Block block, Level level, Direction direction, Tally tally)
      throws MissingDataException {
    boolean confined = house.piers().isConfined(level, direction);
    double heightM = level.knownHeightM();
    double limit = limit(house.appraisal(), block, level, confined);
    for (Stretch stretch : InnerWalls.stretches(level, direction)) {
      double thicknessM =
          Math.min(stretch.structuralThicknessM(), InnerWalls.masonryM(stretch) + MOST_PLASTER_M);
      List<String> wall = List.of(stretch.wall().id());
      tally.measure(
          level.storey(),
          wall,
          ItemsCheck.measured(
              "λ",
              "slenderness",
              Formula.of("{h}/{t}", heightM, thicknessM),
              Unit.NONE.of(heightM / thicknessM)),
          Comparison.Bound.AT_MOST,
          limit);
      if (limit == FOOTNOTED
          && column(block, level) == UNDER_SLAB
          && !Tolerance.atMost(heightM / thicknessM, MOST_UNLOADED)) {
        tally.unseen(level.storey(), wall, TEXTS.text("2.4.unloaded"));
      }
    }
    Ground ground = house.appraisal().ground();
    if (!confined
        && (ground.seismicity().zone() == Zone.HIGH
            || ground.site().soil().equals(Optional.of("F")))) {
      tally.lack("", List.of(), TEXTS.text("2.4.noRow"));
    }
  }

  private static int column(Block block, Level level) {
    if (level.index() + 1 < block.storeys()) {
      return 2;
    }
    return block.hasLightRoof() ? 0 : UNDER_SLAB;
  }
}
