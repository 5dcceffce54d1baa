package org.aparejo.checks.manual.area;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Block;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanMasonry;
import org.aparejo.core.plan.PlanScheme;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Plaster;
import org.aparejo.core.plan.Stretch;
import org.aparejo.core.wallarea.WallAreaTerms;

/** CW of Annex B: how much heavier the house is than the 4.8 kPa that b was derived for. */
public final class WeightFactor {
  public static final double REFERENCE_KPA = 4.8;

  /** Walls are classed by their finish: none, one coat, two coats, and anything thicker. */
  private static final int THICKEST = 3;

  /** Keeps a length under half once its jackets are rounded for the file. */
  private static final double UNDER_HALF_M = 0.005;

  /**
   * By the heaviest class, whether it covers half the walls, and the heaviest class of the rest.
   */
  private static final double[][][] BLOCK = {
    {{1.00}, {1.00}},
    {{1.07}, {1.14}},
    {{1.14, 1.20}, {1.27, 1.27}},
    {{1.32, 1.38, 1.45}, {1.63, 1.63, 1.63}}
  };

  private static final double[][][] SOLID_BRICK = {
    {{1.40}, {1.40}},
    {{1.46}, {1.53}},
    {{1.53, 1.60}, {1.66, 1.66}},
    {{1.71, 1.78, 1.85}, {2.03, 2.03, 2.03}}
  };

  private WeightFactor() {}

  /** The weight that the engineer typed for the state being assessed. */
  public static OptionalDouble typedKpa(Plan plan) {
    return plan.scheme().map(PlanScheme::seismicWeightKpa).orElse(plan.seismicWeightKpa());
  }

  static Step of(Plan plan, Block block) {
    OptionalDouble typedKpa = typedKpa(plan);
    if (typedKpa.isPresent()) {
      return fromWeight(typedKpa.getAsDouble());
    }
    Step tabulated = tabulated(block.walls());
    // A scheme with no weight of its own is not taken to be lighter than the house as found.
    Step asFound = fromWeight(plan.seismicWeightKpa().orElse(0));
    return asFound.value() > tabulated.value() ? asFound : tabulated;
  }

  /** Every cell of the tables, with the lengths of finish that keep the block within it. */
  public static List<WallAreaTerms.WeightCase> cases(Plan plan, Block block) {
    double totalM = lengthM(block.walls(), wall -> true);
    double share = totalM == 0 ? 0 : lengthM(block.walls(), WeightFactor::isBrick) / totalM;
    double least = fromWeight(typedKpa(plan).orElse(plan.seismicWeightKpa().orElse(0))).value();
    List<WallAreaTerms.WeightCase> cases = new ArrayList<>();
    for (int heaviest = 0; heaviest <= THICKEST; heaviest++) {
      for (int half = heaviest == 0 ? 1 : 0; half <= 1; half++) {
        int rests = BLOCK[heaviest][half].length;
        // From half of the walls on, the rest make no difference.
        for (int rest = half == 1 ? rests - 1 : 0; rest < rests; rest++) {
          double factor =
              (1 - share) * BLOCK[heaviest][half][rest] + share * SOLID_BRICK[heaviest][half][rest];
          cases.add(
              new WallAreaTerms.WeightCase(
                  Math.max(least, factor),
                  limitsM(
                      heaviest,
                      half == 1 ? Double.POSITIVE_INFINITY : totalM / 2 - UNDER_HALF_M,
                      rest)));
        }
      }
    }
    return cases;
  }

  /** 0 for no finish, 1 and 2 for so many coats, and 3 for anything thicker. */
  public static int finishClass(Stretch stretch) {
    double coats = stretch.wall().plaster().faces() + stretch.jacketsThicknessM() / Plaster.COAT_M;
    return stretch.leaves().isEmpty()
        ? Math.min(THICKEST, (int) Math.ceil(coats - Tolerance.ROUNDING))
        : THICKEST;
  }

  private static List<Double> limitsM(int heaviest, double heaviestM, int rest) {
    return IntStream.rangeClosed(0, THICKEST)
        .mapToObj(
            finish ->
                finish == heaviest
                    ? heaviestM
                    : finish <= rest ? Double.POSITIVE_INFINITY : Tolerance.SNAP_M)
        .toList();
  }

  private static double lengthM(List<PlanWall> walls, Predicate<PlanWall> wanted) {
    return walls.stream().filter(wanted).mapToDouble(wall -> wall.line().length()).sum();
  }

  private static boolean isBrick(PlanWall wall) {
    return wall.masonry().kind() == PlanMasonry.Kind.SOLID_BRICK;
  }

  private static Step fromWeight(double weightKpa) {
    return new Step(
        "CW",
        Texts.of("step.CW"),
        Formula.of("max(1; {w}/4.8)", weightKpa),
        Unit.NONE.of(Math.max(1, weightKpa / REFERENCE_KPA)),
        Texts.of("source.typedWeight"));
  }

  private static Step tabulated(List<PlanWall> walls) {
    double[] classM = new double[THICKEST + 1];
    walls.forEach(wall -> addLengths(wall, classM));
    double totalM = lengthM(walls, wall -> true);
    double brickM = lengthM(walls, WeightFactor::isBrick);
    int heaviest = heaviestBelow(classM, classM.length);
    int half = Tolerance.atLeast(classM[heaviest], totalM / 2) ? 1 : 0;
    int rest = heaviestBelow(classM, heaviest);
    double block = BLOCK[heaviest][half][rest];
    double brick = SOLID_BRICK[heaviest][half][rest];
    double share = totalM == 0 ? 0 : brickM / totalM;
    Formula formula =
        share == 0 || share == 1
            ? Formula.NONE
            : Formula.of("{CWb} + {Ls}/{L}·({CWs} − {CWb})", block, brickM, totalM, brick, block);
    Text source =
        Texts.of(
            "source.CW",
            Texts.of("finish." + heaviest),
            Unit.METRE.of(classM[heaviest]),
            Unit.METRE.of(totalM),
            Texts.of("finish." + rest),
            Unit.METRE.of(brickM));
    return new Step(
        "CW", Texts.of("step.CW"), formula, Unit.NONE.of(block + share * (brick - block)), source);
  }

  private static int heaviestBelow(double[] classM, int limit) {
    int heaviest = Math.max(0, limit - 1);
    while (heaviest > 0 && classM[heaviest] <= Tolerance.SNAP_M) {
      heaviest--;
    }
    return heaviest;
  }

  /** Goes by the drawn length, openings and all, so that a partial jacket classes only its part. */
  private static void addLengths(PlanWall wall, double[] classM) {
    for (Stretch stretch : wall.drawnStretches()) {
      classM[finishClass(stretch)] += stretch.lengthM();
    }
  }
}
