package org.aparejo.retrofit.cost;

import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.PlanJacket;
import org.aparejo.core.plan.PlanMasonry;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.Plaster;
import org.aparejo.core.works.TypicalWork;

/** How each measure is built up. The amounts are those of our typical details, with no waste. */
final class Recipes {
  private static final double LAPS = 1.15;
  private static final double STEEL_KG_M3 = 7850;

  private static final double MESH_KG_M2 = 2 * TypicalWork.MESH_CM2_PER_M / 1e4 * STEEL_KG_M3;

  /** Each hook takes 0.20 m of bar. */
  private static final double CONNECTORS_KG_M2 =
      0.20 * kgPerM(2) / Math.pow(TypicalWork.HOOK_SPACING_M, 2);

  private static final double GRID_KG_M2 = 2 / TypicalWork.GRID_SPACING_M * kgPerM(3);

  private static final double JOINT_M = 0.01;
  private static final double THICK_WALL_M = 0.20;

  /** The largest section that the price of a tie column or beam covers; more is priced pro rata. */
  private static final double TIE_M2 = 0.03;

  private static final double FOOTING_STEEL_KG_M3 = 60;
  private static final double USUAL_SLAB_M = 0.10;

  private Recipes() {}

  /** For each m² of one face. Plaster that is not known to be sound comes off first. */
  static Recipe jacket(PlanJacket.Kind kind, double thicknessM, Plaster old) {
    boolean strips = old.faces() > 0 && !old.structural() && kind != PlanJacket.Kind.PLASTER;
    Recipe face =
        (strips
                ? Recipe.NOTHING
                    .with(PriceItem.STRIP_PLASTER, 1)
                    .with(Material.DEMOLITION, Plaster.COAT_M)
                : Recipe.NOTHING)
            .with(PriceItem.ROUGHEN, 1)
            .with(Material.JACKET, 1);
    if (kind == PlanJacket.Kind.CONCRETE) {
      double steelKg = LAPS * GRID_KG_M2 + CONNECTORS_KG_M2;
      return face.with(PriceItem.JACKET_CONCRETE, thicknessM)
          .with(PriceItem.STEEL, steelKg)
          .with(Material.CONCRETE, thicknessM)
          .with(Material.STEEL, steelKg);
    }
    Recipe coats =
        face.with(PriceItem.PLASTER, Math.max(1, thicknessM / Plaster.COAT_M))
            .with(Material.MORTAR, thicknessM);
    return kind == PlanJacket.Kind.PLASTER
        ? coats
        : coats
            .with(PriceItem.MESH, LAPS * MESH_KG_M2)
            .with(PriceItem.STEEL, CONNECTORS_KG_M2)
            .with(Material.MESH, LAPS)
            .with(Material.STEEL, CONNECTORS_KG_M2);
  }

  /** For each m². It is empty for a unit of a kind that no item prices. */
  static Recipe masonry(PlanMasonry masonry, double thicknessM) {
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

  /** For each metre, with its chase. */
  static Recipe column(ConcreteSection section) {
    return tie(PriceItem.TIE_COLUMN, section).with(PriceItem.CHASE, 1);
  }

  /** For each metre. */
  static Recipe beam(ConcreteSection section) {
    return tie(PriceItem.TIE_BEAM, section);
  }

  /** For each metre, with its chase. */
  static Recipe lintel() {
    return beam(TypicalWork.TIE).with(PriceItem.CHASE, 1);
  }

  /** For each m³. */
  static Recipe footing() {
    return Recipe.NOTHING
        .with(PriceItem.FOUNDATION, 1)
        .with(PriceItem.STEEL, FOOTING_STEEL_KG_M3)
        .with(Material.CONCRETE, 1)
        .with(Material.STEEL, FOOTING_STEEL_KG_M3);
  }

  /** For each m², on purlins a metre apart. */
  static Recipe lightRoof() {
    return Recipe.NOTHING.with(PriceItem.ROOFING, 1).with(PriceItem.PURLIN, 1);
  }

  /** For each m². */
  static Recipe demolishWall(double thicknessM) {
    return Recipe.NOTHING
        .with(
            Tolerance.atLeast(thicknessM, THICK_WALL_M)
                ? PriceItem.DEMOLISH_THICK_WALL
                : PriceItem.DEMOLISH_WALL,
            1)
        .with(Material.DEMOLITION, thicknessM);
  }

  /** For each metre. */
  static Recipe demolishTie(ConcreteSection section) {
    double areaM2 = areaM2(section);
    return Recipe.NOTHING
        .with(PriceItem.DEMOLISH_TIE, Math.max(1, areaM2 / TIE_M2))
        .with(Material.DEMOLITION, areaM2);
  }

  /** For each m². */
  static Recipe demolish(PlanSlab slab) {
    return slab.concrete()
        ? Recipe.NOTHING
            .with(PriceItem.DEMOLISH_SLAB, 1)
            .with(Material.DEMOLITION, slab.thicknessM().orElse(USUAL_SLAB_M))
        : Recipe.NOTHING.with(PriceItem.REMOVE_ROOFING, 1);
  }

  private static Recipe units(PriceItem item, double lengthM, double heightM, double thicknessM) {
    double perM2 = 1 / ((lengthM + JOINT_M) * (heightM + JOINT_M));
    return Recipe.NOTHING
        .with(item, 1)
        .with(Material.UNITS, perM2)
        .with(Material.MORTAR, thicknessM * (1 - perM2 * lengthM * heightM));
  }

  private static Recipe tie(PriceItem item, ConcreteSection section) {
    ConcreteSection built = TypicalWork.completed(section);
    double hoopM = 2 * (built.widthM() + built.depthM());
    double stirrupsKg = hoopM * kgPerM(built.stirrup()) / built.stirrupSpacingM();
    return Recipe.NOTHING
        .with(item, Math.max(1, areaM2(section) / TIE_M2))
        .with(Material.CONCRETE, areaM2(section))
        .with(Material.STEEL, LAPS * built.bars() * kgPerM(built.bar()) + stirrupsKg);
  }

  private static double areaM2(ConcreteSection section) {
    return TypicalWork.completed(section).areaMm2() / 1e6;
  }

  private static double kgPerM(int bar) {
    return ConcreteSection.barAreaMm2(bar) / 1e6 * STEEL_KG_M3;
  }
}
