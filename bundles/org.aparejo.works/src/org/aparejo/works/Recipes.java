package org.aparejo.works;

import java.util.List;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.PlanMasonry;
import org.aparejo.core.plan.Plaster;
import org.aparejo.core.works.Bars;
import org.aparejo.core.works.Material;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.PriceItem;
import org.aparejo.core.works.Recipe;
import org.aparejo.core.works.TypicalWork;

/**
 * The masonry and concrete that several kinds of work are built of. The amounts are those of our
 * typical details, with no waste.
 */
public final class Recipes {
  private static final double JOINT_M = 0.01;
  private static final double THICK_WALL_M = 0.20;

  /** The largest section that the price of a tie column or beam covers; more is priced pro rata. */
  public static final double TIE_M2 = 0.03;

  private Recipes() {}

  /** For each m². It is empty for a unit of a kind that no item prices. */
  public static Recipe masonry(PlanMasonry masonry, double thicknessM) {
    boolean thick = Tolerance.atLeast(thicknessM, THICK_WALL_M);
    return switch (masonry.kind()) {
      case BLOCK_4, BLOCK_5 -> units(PriceItem.CLAY_BLOCK_WALL, 0.33, 0.23, thicknessM);
      case MEDELLIN_100, MEDELLIN_150 -> units(PriceItem.CLAY_BLOCK_WALL, 0.40, 0.20, thicknessM);
      case CALI_100, CALI_120 -> units(PriceItem.CLAY_BLOCK_WALL, 0.30, 0.20, thicknessM);
      case CONCRETE_BLOCK -> units(PriceItem.CONCRETE_BLOCK_WALL, 0.39, 0.19, thicknessM);
      case SOLID_BRICK, CORED_BRICK ->
          units(
              thick ? PriceItem.THICK_BRICK_WALL : PriceItem.BRICK_WALL,
              thick ? 0.12 : 0.24,
              0.06,
              thicknessM);
      case OTHER, UNKNOWN -> Recipe.NOTHING;
    };
  }

  /**
   * The same, with plaster and paint on so many faces. Still empty for a unit that no item prices.
   */
  public static Recipe painted(PlanMasonry masonry, double thicknessM, int faces) {
    Recipe bare = masonry(masonry, thicknessM);
    return bare.items().isEmpty()
        ? bare
        : bare.with(PriceItem.PLASTER, faces)
            .with(Material.MORTAR, faces * Plaster.COAT_M)
            .with(PriceItem.PAINT, faces);
  }

  /**
   * New masonry with what goes with it. One that no item prices stays empty, so the bill says so.
   */
  public static PlanWork completed(PlanWork masonry, Tally needs, List<Bars> bars) {
    return masonry.recipe().items().isEmpty()
        ? masonry
        : masonry.taking(needs.recipe()).reinforced(bars);
  }

  /** For each m². */
  public static Recipe demolishWall(double thicknessM) {
    return Recipe.NOTHING
        .with(
            Tolerance.atLeast(thicknessM, THICK_WALL_M)
                ? PriceItem.DEMOLISH_THICK_WALL
                : PriceItem.DEMOLISH_WALL,
            1)
        .with(Material.DEMOLITION, thicknessM);
  }

  /** For each metre. */
  public static Recipe demolishTie(ConcreteSection section) {
    return Recipe.NOTHING
        .with(PriceItem.DEMOLISH_TIE, Math.max(1, areaM2(section) / TIE_M2))
        .with(Material.DEMOLITION, areaM2(section));
  }

  private static Recipe units(PriceItem item, double lengthM, double heightM, double thicknessM) {
    double perM2 = 1 / ((lengthM + JOINT_M) * (heightM + JOINT_M));
    return Recipe.NOTHING
        .with(item, 1)
        .with(Material.UNITS, perM2)
        .with(Material.MORTAR, thicknessM * (1 - perM2 * lengthM * heightM));
  }

  private static double areaM2(ConcreteSection section) {
    return TypicalWork.completed(section).areaMm2() / 1e6;
  }
}
