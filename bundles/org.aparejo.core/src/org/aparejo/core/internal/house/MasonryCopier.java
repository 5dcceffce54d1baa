package org.aparejo.core.internal.house;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.aparejo.core.plan.PlanMasonry;
import org.aparejo.model.casa.Masonry;
import org.aparejo.model.casa.UnitKind;
import org.eclipse.jdt.annotation.Nullable;

/** Copies a masonry, with what its kind of unit implies. */
public final class MasonryCopier {
  /** Solid fractions as in Annex A of the 2015 manual and in Torres (2019). */
  private static final Map<PlanMasonry.Kind, Double> SOLID_FRACTIONS =
      Map.of(
          PlanMasonry.Kind.BLOCK_4,
          0.317,
          PlanMasonry.Kind.BLOCK_5,
          0.261,
          PlanMasonry.Kind.SOLID_BRICK,
          1.0);

  private MasonryCopier() {}

  public static PlanMasonry copy(@Nullable Masonry masonry) {
    if (masonry == null) {
      return PlanMasonry.UNKNOWN;
    }
    PlanMasonry.Kind kind =
        masonry.isSetUnit() ? kind(masonry.getUnit()) : PlanMasonry.Kind.UNKNOWN;
    return new PlanMasonry(
        Values.text(masonry.getId()),
        kind,
        material(masonry, kind),
        SOLID_FRACTIONS.containsKey(kind)
            ? OptionalDouble.of(SOLID_FRACTIONS.get(kind))
            : Values.optional(masonry.getSolidFraction()),
        masonry.getUnitStrength(),
        masonry.isTested(),
        Values.unlessZero(masonry.getStrength()),
        Values.unlessZero(masonry.getDensity()),
        Values.optional(masonry.getUnitHeight()),
        masonry.isSetMortar()
            ? Optional.of(PlanMasonry.Mortar.valueOf(masonry.getMortar().name()))
            : Optional.empty(),
        Values.optional(masonry.getGroutStrength()),
        Values.optional(masonry.getModulus()),
        Values.optional(masonry.getShearStrength()),
        Values.optional(masonry.getSlidingStrength()),
        Values.text(masonry.getTestReport()));
  }

  private static PlanMasonry.Kind kind(UnitKind unit) {
    return switch (unit) {
      case BLOCK4 -> PlanMasonry.Kind.BLOCK_4;
      case BLOCK5 -> PlanMasonry.Kind.BLOCK_5;
      case SOLID_BRICK -> PlanMasonry.Kind.SOLID_BRICK;
      case CORED_BRICK -> PlanMasonry.Kind.CORED_BRICK;
      case CONCRETE_BLOCK -> PlanMasonry.Kind.CONCRETE_BLOCK;
      case OTHER -> PlanMasonry.Kind.OTHER;
    };
  }

  private static PlanMasonry.Material material(Masonry masonry, PlanMasonry.Kind kind) {
    if (masonry.isSetMaterial()) {
      return PlanMasonry.Material.valueOf(masonry.getMaterial().name());
    }
    return switch (kind) {
      case BLOCK_4, BLOCK_5, SOLID_BRICK, CORED_BRICK -> PlanMasonry.Material.CLAY;
      case CONCRETE_BLOCK -> PlanMasonry.Material.CONCRETE;
      case OTHER, UNKNOWN -> PlanMasonry.Material.UNKNOWN;
    };
  }
}
