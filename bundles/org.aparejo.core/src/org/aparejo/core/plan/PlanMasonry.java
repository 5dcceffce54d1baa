package org.aparejo.core.plan;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Units and mortar.
 *
 * @param solidFraction solid area over gross area, as typed or as the kind of unit implies
 * @param unitStrengthMpa f'cu
 * @param strengthMpa f'm
 * @param diagonalStrengthMpa v'm
 * @param slidingStrengthMpa vte, of a bed joint
 * @param testReport the series that tested values come from; empty if none is named
 * @param unitStrengthGiven false where f'cu is only the format's default
 */
public record PlanMasonry(
    String id,
    Kind kind,
    Material material,
    OptionalDouble solidFraction,
    double unitStrengthMpa,
    boolean tested,
    OptionalDouble strengthMpa,
    OptionalDouble densityKnM3,
    OptionalDouble unitHeightM,
    Optional<Mortar> mortar,
    OptionalDouble groutStrengthMpa,
    OptionalDouble modulusMpa,
    OptionalDouble diagonalStrengthMpa,
    OptionalDouble slidingStrengthMpa,
    String testReport,
    boolean unitStrengthGiven) {
  /**
   * @deprecated Only Aparejo makes plans.
   */
  @Deprecated
  public PlanMasonry(
      String id,
      Kind kind,
      Material material,
      OptionalDouble solidFraction,
      double unitStrengthMpa,
      boolean tested,
      OptionalDouble strengthMpa,
      OptionalDouble densityKnM3,
      OptionalDouble unitHeightM,
      Optional<Mortar> mortar,
      OptionalDouble groutStrengthMpa,
      OptionalDouble modulusMpa,
      OptionalDouble diagonalStrengthMpa,
      OptionalDouble slidingStrengthMpa,
      String testReport) {
    this(
        id,
        kind,
        material,
        solidFraction,
        unitStrengthMpa,
        tested,
        strengthMpa,
        densityKnM3,
        unitHeightM,
        mortar,
        groutStrengthMpa,
        modulusMpa,
        diagonalStrengthMpa,
        slidingStrengthMpa,
        testReport,
        true);
  }

  /** Of a wall that names none. */
  public static final PlanMasonry UNKNOWN =
      new PlanMasonry(
          "",
          Kind.UNKNOWN,
          Material.UNKNOWN,
          OptionalDouble.empty(),
          2.0,
          false,
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          Optional.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          "",
          false);

  /** The kind of unit. */
  public enum Kind {
    BLOCK_4,
    BLOCK_5,
    SOLID_BRICK,
    CORED_BRICK,
    CONCRETE_BLOCK,
    MEDELLIN_100,
    MEDELLIN_150,
    CALI_100,
    CALI_120,
    OTHER,
    UNKNOWN;

    /** Whether it is a clay unit whose cores lie along the wall. */
    public boolean hasHorizontalCores() {
      return switch (this) {
        case BLOCK_4, BLOCK_5, MEDELLIN_100, MEDELLIN_150, CALI_100, CALI_120 -> true;
        case SOLID_BRICK, CORED_BRICK, CONCRETE_BLOCK, OTHER, UNKNOWN -> false;
      };
    }
  }

  /** The types of bedding mortar, the strongest first. */
  public enum Mortar {
    H,
    M,
    S,
    N
  }

  /** What the unit is made of. */
  public enum Material {
    CLAY,
    CONCRETE,
    OTHER,
    UNKNOWN
  }

  /**
   * How much of a wall's thickness bears, by NSR-10 D.5.4.1. A horizontally cored unit is bedded on
   * its whole face, and a grouted one bears all through.
   */
  public OptionalDouble bearingShare() {
    return kind.hasHorizontalCores() || groutStrengthMpa.isPresent()
        ? OptionalDouble.of(1)
        : solidFraction;
  }
}
