package org.aparejo.checks.manual.area;

import java.util.List;
import java.util.OptionalDouble;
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

/** CW of Annex B: how much heavier the house is than the 4.8 kPa that b was derived for. */
public final class WeightFactor {
  public static final double REFERENCE_KPA = 4.8;

  /** Walls are classed by their finish: none, one coat, two coats, and anything thicker. */
  private static final int THICKEST = 3;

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
    double totalM = 0;
    double brickM = 0;
    for (PlanWall wall : walls) {
      addLengths(wall, classM);
      totalM += wall.line().length();
      brickM += wall.masonry().kind() == PlanMasonry.Kind.SOLID_BRICK ? wall.line().length() : 0;
    }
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
      double coats = wall.plaster().faces() + stretch.jacketsThicknessM() / Plaster.COAT_M;
      int finish =
          stretch.leaves().isEmpty() ? (int) Math.ceil(coats - Tolerance.ROUNDING) : THICKEST;
      classM[Math.min(finish, THICKEST)] += stretch.lengthM();
    }
  }
}
