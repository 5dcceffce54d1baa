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
import org.aparejo.checks.manual.checklist.ThinWalls;
import org.aparejo.checks.manual.checklist.WallItems;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Block;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Stretch;
import org.aparejo.hazard.Zone;

/** Item 2.4: height over thickness, by Table 6.3-2 where the walls are unreinforced. */
final class Slenderness {
  private static final double MOST = 25;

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

  static void judge(Inspection house, Tally tally) {
    ThinWalls thin = new ThinWalls(ThinWalls.MOST_PLASTER_M, true);
    for (Block block : house.plan().blocks()) {
      for (Level level : block.levels()) {
        try {
          for (Direction direction : Direction.values()) {
            judge(house, block, level, direction, thin, tally);
          }
        } catch (MissingDataException e) {
          tally.lack("", List.of(), e.what());
        }
      }
    }
    thin.tell(tally);
  }

  /** Whether Table 6.3-2 has a row for the site. */
  static boolean hasRow(Ground ground) throws MissingDataException {
    return ground.seismicity().zone() != Zone.HIGH
        && !ground.site().soil().equals(Optional.of("F"));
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
      Inspection house, Block block, Level level, Direction direction, ThinWalls thin, Tally tally)
      throws MissingDataException {
    boolean confined = house.piers().isConfined(level, direction);
    double heightM = level.knownHeightM();
    double limit = limit(house.appraisal(), block, level, confined);
    for (Stretch stretch : WallItems.stretches(level, direction)) {
      double thicknessM = ThinWalls.plasteredM(stretch);
      List<String> wall = List.of(stretch.wall().id());
      Step ratio =
          ItemsCheck.measured(
              "λ",
              "slenderness",
              Formula.of("{h}/{t}", heightM, thicknessM),
              Unit.NONE.of(heightM / thicknessM));
      if (!tally.meets(level.storey(), wall, ratio, Comparison.Bound.AT_MOST, limit)) {
        thin.add(level, stretch, heightM / limit);
      }
      if (limit == FOOTNOTED
          && column(block, level) == UNDER_SLAB
          && !Tolerance.atMost(heightM / thicknessM, MOST_UNLOADED)) {
        tally.unseen(level.storey(), wall, TEXTS.text("2.4.unloaded"));
      }
    }
    if (!confined && !hasRow(house.appraisal().ground())) {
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
