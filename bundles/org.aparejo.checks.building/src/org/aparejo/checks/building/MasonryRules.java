package org.aparejo.checks.building;

import java.util.List;
import java.util.Map;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Quantity;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.PlanLeaf;
import org.aparejo.core.plan.PlanMasonry;
import org.aparejo.core.plan.PlanWall;

/** The masonry is within what the methods were made for, and its figures fit its kind of unit. */
final class MasonryRules {
  private static final double WEAKEST_UNIT_MPA = 1.5;
  private static final double WEAKEST_MASONRY_MPA = 0.5;

  private static final double THINNEST_LEAF_M = 0.08;

  /** Units of the default strength make masonry of at least this share of it. */
  private static final double LEAST_SHARE_OF_UNIT = 0.5;

  /** Of a shear strength over the root of f'm, both in MPa. */
  private static final double MOST_SHEAR_OVER_ROOT = 0.5;

  private static final double LIGHTEST_SOLID_KN_M3 = 11;
  private static final double HIGHEST_BRICK_M = 0.15;

  /** What a wall of one kind of unit can be, on the side that would flatter it. */
  private record Usual(double thickestM, double strongestMpa, double lightestKnM3) {}

  private static final Usual ANY = new Usual(0.45, 40, 5);
  private static final Map<PlanMasonry.Kind, Usual> USUAL =
      Map.of(
          PlanMasonry.Kind.BLOCK_4, new Usual(0.105, 10, 5),
          PlanMasonry.Kind.BLOCK_5, new Usual(0.13, 10, 5),
          PlanMasonry.Kind.MEDELLIN_100, new Usual(0.11, 10, 5),
          PlanMasonry.Kind.MEDELLIN_150, new Usual(0.16, 10, 5),
          PlanMasonry.Kind.CALI_100, new Usual(0.11, 10, 5),
          PlanMasonry.Kind.CALI_120, new Usual(0.13, 10, 5),
          PlanMasonry.Kind.SOLID_BRICK, new Usual(0.45, 35, LIGHTEST_SOLID_KN_M3),
          PlanMasonry.Kind.CORED_BRICK, new Usual(0.32, 40, 7),
          PlanMasonry.Kind.CONCRETE_BLOCK, new Usual(0.25, 30, 7));

  private final String storey;
  private final PlanWall wall;
  private final List<Flaw> found;

  private MasonryRules(String storey, PlanWall wall, List<Flaw> found) {
    this.storey = storey;
    this.wall = wall;
    this.found = found;
  }

  static void judge(String storey, List<PlanWall> walls, List<Flaw> found) {
    walls.forEach(wall -> judge(storey, wall, found));
  }

  static void judge(String storey, PlanWall wall, List<Flaw> found) {
    if (wall.structural()) {
      MasonryRules rules = new MasonryRules(storey, wall, found);
      rules.judge(wall.masonry(), wall.thicknessM());
      for (PlanLeaf leaf : wall.leaves()) {
        rules.judge(leaf.masonry(), leaf.thicknessM());
        if (!Tolerance.atLeast(leaf.thicknessM(), THINNEST_LEAF_M)) {
          rules.add(
              BuildingRule.UNIT_FIT,
              "thinLeaf",
              "t",
              Unit.METRE.of(leaf.thicknessM()),
              THINNEST_LEAF_M);
        }
      }
    }
  }

  private void judge(PlanMasonry masonry, double thicknessM) {
    double unitMpa = masonry.unitStrengthMpa();
    double prismMpa = masonry.strengthMpa().orElse(WEAKEST_MASONRY_MPA);
    if (!Tolerance.atLeast(unitMpa, WEAKEST_UNIT_MPA)) {
      add(BuildingRule.MASONRY, "weakUnit", "f'cu", Unit.MEGAPASCAL.of(unitMpa), WEAKEST_UNIT_MPA);
    }
    if (!Tolerance.atLeast(prismMpa, WEAKEST_MASONRY_MPA)) {
      add(
          BuildingRule.MASONRY,
          "weakMasonry",
          "f'm",
          Unit.MEGAPASCAL.of(prismMpa),
          WEAKEST_MASONRY_MPA);
    }
    if (masonry.strengthMpa().isPresent()
        && !masonry.unitStrengthGiven()
        && !Tolerance.atLeast(prismMpa, LEAST_SHARE_OF_UNIT * unitMpa)) {
      add(
          BuildingRule.UNIT_FIT,
          "underDefault",
          "f'm",
          Unit.MEGAPASCAL.of(prismMpa),
          LEAST_SHARE_OF_UNIT * unitMpa);
    }
    judgeFit(masonry, thicknessM);
    judgeShear(masonry);
    judgeSolidity(masonry);
  }

  private void judgeShear(PlanMasonry masonry) {
    double shearMpa =
        Math.max(masonry.diagonalStrengthMpa().orElse(0), masonry.slidingStrengthMpa().orElse(0));
    double mostMpa =
        MOST_SHEAR_OVER_ROOT * Math.sqrt(masonry.strengthMpa().orElse(masonry.unitStrengthMpa()));
    if (!Tolerance.atMost(shearMpa, mostMpa)) {
      add(BuildingRule.UNIT_FIT, "highShear", "v", Unit.MEGAPASCAL.of(shearMpa), mostMpa);
    }
  }

  /**
   * The wall area grows with the solid fraction, so a hollow unit must not pass for a solid one.
   */
  private void judgeSolidity(PlanMasonry masonry) {
    double heightM = masonry.unitHeightM().orElse(0);
    if (masonry.kind() == PlanMasonry.Kind.SOLID_BRICK
        && !Tolerance.atMost(heightM, HIGHEST_BRICK_M)) {
      add(BuildingRule.UNIT_FIT, "tallBrick", "hu", Unit.METRE.of(heightM), HIGHEST_BRICK_M);
    }
  }

  private static boolean isGrouted(PlanMasonry masonry) {
    return masonry.groutStrengthMpa().isPresent()
        && masonry.kind() != PlanMasonry.Kind.SOLID_BRICK
        && !masonry.kind().hasHorizontalCores();
  }

  private void judgeFit(PlanMasonry masonry, double thicknessM) {
    double unitMpa = masonry.unitStrengthMpa();
    double prismMpa = masonry.strengthMpa().orElse(0);
    Usual usual = USUAL.getOrDefault(masonry.kind(), ANY);
    if (!Tolerance.atMost(thicknessM, usual.thickestM())) {
      add(BuildingRule.UNIT_FIT, "tooThick", "t", Unit.METRE.of(thicknessM), usual.thickestM());
    }
    if (!Tolerance.atMost(unitMpa, usual.strongestMpa())) {
      add(
          BuildingRule.UNIT_FIT,
          "tooStrong",
          "f'cu",
          Unit.MEGAPASCAL.of(unitMpa),
          usual.strongestMpa());
    }
    // Mortar joints make masonry weaker than its units, unless it is grouted.
    double mostMpa = masonry.unitStrengthGiven() ? unitMpa : usual.strongestMpa();
    if (!isGrouted(masonry) && !Tolerance.atMost(prismMpa, mostMpa)) {
      add(BuildingRule.UNIT_FIT, "overItsUnit", "f'm", Unit.MEGAPASCAL.of(prismMpa), mostMpa);
    }
    double lightestKnM3 =
        Math.max(usual.lightestKnM3(), LIGHTEST_SOLID_KN_M3 * masonry.solidFraction().orElse(0));
    double densityKnM3 = masonry.densityKnM3().orElse(lightestKnM3);
    if (!Tolerance.atLeast(densityKnM3, lightestKnM3)) {
      add(BuildingRule.UNIT_FIT, "tooLight", "γ", new Unit("kN/m³").of(densityKnM3), lightestKnM3);
    }
  }

  private void add(BuildingRule rule, String key, String symbol, Quantity value, double limit) {
    Verdict verdict = rule == BuildingRule.MASONRY ? Verdict.OUT_OF_SCOPE : Verdict.OPEN;
    found.add(
        Flaw.of(rule, verdict, storey, List.of(wall.id()), key)
            .typed(symbol, value)
            .limit(value.unit().of(limit)));
  }
}
