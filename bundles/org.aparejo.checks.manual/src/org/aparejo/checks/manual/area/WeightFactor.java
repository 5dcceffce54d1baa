package org.aparejo.checks.manual.area;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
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

/** CW: how much heavier the house is than the floor that b was derived for. */
public final class WeightFactor {
  /** Walls are classed by their finish: none, one coat, two coats, and anything thicker. */
  private static final int THICKEST = 3;

  /** Keeps a length under half once its jackets are rounded for the file. */
  private static final double UNDER_HALF_M = 0.005;

  /** Annex B of the manual has these for the thickest finish, and no other edition has any. */
  private static final double[][] THICKEST_ON_BLOCK = {{1.32, 1.38, 1.45}, {1.63, 1.63, 1.63}};

  private static final double[][] THICKEST_ON_BRICK = {{1.71, 1.78, 1.85}, {2.03, 2.03, 2.03}};

  private static final List<Text> FINISHES =
      IntStream.rangeClosed(0, THICKEST).mapToObj(finish -> Texts.of("finish." + finish)).toList();

  private final double referenceKpa;
  private final double[][][] block;
  private final double[][][] solidBrick;
  private final Text clause;

  /**
   * Each table goes by the heaviest class (none, one coat, two coats), then by whether that covers
   * half the walls, then by the heaviest class of the rest.
   */
  public WeightFactor(
      double referenceKpa, double[][][] block, double[][][] solidBrick, Text clause) {
    this.referenceKpa = referenceKpa;
    this.block = new double[][][] {block[0], block[1], block[2], THICKEST_ON_BLOCK};
    this.solidBrick =
        new double[][][] {solidBrick[0], solidBrick[1], solidBrick[2], THICKEST_ON_BRICK};
    this.clause = clause;
  }

  /** The weight that the engineer typed for the state being assessed. */
  public static OptionalDouble typedKpa(Plan plan) {
    return plan.scheme().map(PlanScheme::seismicWeightKpa).orElse(plan.seismicWeightKpa());
  }

  /** Whether a wall has a finish over 30 mm, for which only the manual has figures. */
  public static boolean hasThickestFinish(PlanWall wall) {
    return wall.drawnStretches().stream()
        .anyMatch(
            stretch -> stretch.lengthM() > Tolerance.SNAP_M && finishClass(stretch) == THICKEST);
  }

  /** The weight of a floor for which CW is 1. */
  public double referenceKpa() {
    return referenceKpa;
  }

  Step of(Plan plan, Block part) {
    OptionalDouble typedKpa = typedKpa(plan);
    if (typedKpa.isPresent()) {
      return fromWeight(typedKpa.getAsDouble());
    }
    Step tabulated = tabulated(part.walls());
    // A scheme with no weight of its own is not taken to be lighter than the house as found.
    Step asFound = fromWeight(plan.seismicWeightKpa().orElse(0));
    return asFound.value() > tabulated.value() ? asFound : tabulated;
  }

  /** Goes by the drawn length, openings and all, so that a partial jacket classes only its part. */
  Step tabulated(List<PlanWall> walls) {
    double[] classM = new double[THICKEST + 1];
    for (PlanWall wall : walls) {
      for (Stretch stretch : wall.drawnStretches()) {
        classM[finishClass(stretch)] += stretch.lengthM();
      }
    }
    double totalM = lengthM(walls, false);
    double brickM = lengthM(walls, true);
    int heaviest = heaviestBelow(classM, classM.length);
    int half = Tolerance.atLeast(classM[heaviest], totalM / 2) ? 1 : 0;
    int rest = heaviestBelow(classM, heaviest);
    double ofBlock = block[heaviest][half][rest];
    double ofBrick = solidBrick[heaviest][half][rest];
    double share = totalM == 0 ? 0 : brickM / totalM;
    return Factor.CW.worked(
        share == 0 || share == 1
            ? Formula.NONE
            : Formula.of(
                "{CWb} + {Ls}/{L}·({CWs} − {CWb})", ofBlock, brickM, totalM, ofBrick, ofBlock),
        ofBlock + share * (ofBrick - ofBlock),
        Texts.of(
            "source.CW",
            clause,
            FINISHES.get(heaviest),
            Unit.METRE.of(classM[heaviest]),
            Unit.METRE.of(totalM),
            FINISHES.get(rest),
            Unit.METRE.of(brickM)));
  }

  /** Every cell of the tables, with the lengths of finish that keep the block within it. */
  List<WallAreaTerms.WeightCase> cases(Plan plan, Block part) {
    double totalM = lengthM(part.walls(), false);
    double share = totalM == 0 ? 0 : lengthM(part.walls(), true) / totalM;
    double least = fromWeight(typedKpa(plan).orElse(plan.seismicWeightKpa().orElse(0))).value();
    List<WallAreaTerms.WeightCase> cases = new ArrayList<>();
    for (int heaviest = 0; heaviest <= THICKEST; heaviest++) {
      for (int half = heaviest == 0 ? 1 : 0; half <= 1; half++) {
        int rests = block[heaviest][half].length;
        // From half of the walls on, the rest make no difference.
        for (int rest = half == 1 ? rests - 1 : 0; rest < rests; rest++) {
          double factor =
              (1 - share) * block[heaviest][half][rest] + share * solidBrick[heaviest][half][rest];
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
  static int finishClass(Stretch stretch) {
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

  private static double lengthM(List<PlanWall> walls, boolean brickOnly) {
    double lengthM = 0;
    for (PlanWall wall : walls) {
      lengthM +=
          !brickOnly || wall.masonry().kind() == PlanMasonry.Kind.SOLID_BRICK
              ? wall.line().length()
              : 0;
    }
    return lengthM;
  }

  private Step fromWeight(double weightKpa) {
    return Factor.CW.worked(
        Formula.of("max(1; {w}/" + referenceKpa + ")", weightKpa),
        Math.max(1, weightKpa / referenceKpa),
        Texts.of("source.typedWeight", clause));
  }

  private static int heaviestBelow(double[] classM, int limit) {
    int heaviest = Math.max(0, limit - 1);
    while (heaviest > 0 && classM[heaviest] <= Tolerance.SNAP_M) {
      heaviest--;
    }
    return heaviest;
  }
}
