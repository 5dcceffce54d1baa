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
  /**
   * As in Annex A of the 2015 manual and in Torres (2019); for the regional units, 0.248·CN of AIS
   * 410-23.
   */
  private static final Map<PlanMasonry.Kind, Double> SOLID_FRACTIONS =
      Map.of(
          PlanMasonry.Kind.BLOCK_4,
          0.317,
          PlanMasonry.Kind.BLOCK_5,
          0.261,
          PlanMasonry.Kind.SOLID_BRICK,
          1.0,
          PlanMasonry.Kind.MEDELLIN_100,
          0.280,
          PlanMasonry.Kind.MEDELLIN_150,
          0.307,
          PlanMasonry.Kind.CALI_100,
          0.359,
          PlanMasonry.Kind.CALI_120,
          0.349);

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
        Values.text(masonry.getTestReport()),
        masonry.isSetUnitStrength());
  }

  private static PlanMasonry.Kind kind(UnitKind unit) {
    return PlanMasonry.Kind.valueOf(unit.name().replaceFirst("(?=\\d)", "_"));
  }

  private static PlanMasonry.Material material(Masonry masonry, PlanMasonry.Kind kind) {
    if (masonry.isSetMaterial()) {
      return PlanMasonry.Material.valueOf(masonry.getMaterial().name());
    }
    return switch (kind) {
      case BLOCK_4,
          BLOCK_5,
          MEDELLIN_100,
          MEDELLIN_150,
          CALI_100,
          CALI_120,
          SOLID_BRICK,
          CORED_BRICK ->
          PlanMasonry.Material.CLAY;
      case CONCRETE_BLOCK -> PlanMasonry.Material.CONCRETE;
      case OTHER, UNKNOWN -> PlanMasonry.Material.UNKNOWN;
    };
  }
}
