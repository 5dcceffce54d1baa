package org.aparejo.checks.ais410;

import java.util.List;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.checks.manual.area.Units;
import org.aparejo.core.plan.PlanMasonry;
import org.aparejo.core.plan.PlanWall;

/** The strength that a masonry counts with, and its CB by Table 6.8-4. */
record UnitStrength(double mpa, double cb) {
  private static final double[] COLUMNS_MPA = {1.5, 2, 3, 8, 12, 15};

  /** A row of the table, with the most that may be taken without tests. */
  private enum Row {
    CORED_CLAY(2.0, 1.11, 1.00, 0.85, 0.55, 0.46, 0.41),
    SOLID_BRICK(1.5, 1.00, 0.95, 0.86, 0.63, 0.54, 0.49),
    CONCRETE(5.0, 1.60, 1.45, 1.24, 0.81, 0.67, 0.60);

    private final double untestedMpa;
    private final double[] cb;

    Row(double untestedMpa, double... cb) {
      this.untestedMpa = untestedMpa;
      this.cb = cb;
    }

    UnitStrength of(PlanMasonry masonry) {
      // By 6.8.1.1, concrete block that no one has given a strength has the usual one.
      boolean usual =
          masonry.kind() == PlanMasonry.Kind.CONCRETE_BLOCK && !masonry.unitStrengthGiven();
      double mpa =
          Math.min(
              usual ? untestedMpa : masonry.unitStrengthMpa(),
              masonry.tested() ? COLUMNS_MPA[COLUMNS_MPA.length - 1] : untestedMpa);
      return new UnitStrength(mpa, Lines.between(COLUMNS_MPA, cb, mpa));
    }
  }

  static boolean isTooWeak(PlanMasonry masonry) {
    return !Tolerance.atLeast(masonry.unitStrengthMpa(), COLUMNS_MPA[0]);
  }

  /** That of the existing wall with the largest CB; with none, of the usual unit. */
  static UnitStrength governing(List<PlanWall> walls) {
    return walls.stream()
        .filter(Units::isExisting)
        .map(wall -> of(wall.masonry()))
        .reduce(UnitStrength::worse)
        .orElseGet(() -> Row.CORED_CLAY.of(PlanMasonry.UNKNOWN));
  }

  /** A unit that has no row of its own takes the worse of those that it might belong to. */
  private static UnitStrength of(PlanMasonry masonry) {
    if (masonry.material() != PlanMasonry.Material.CLAY) {
      return Row.CONCRETE.of(masonry);
    }
    if (masonry.kind().hasHorizontalCores()) {
      return Row.CORED_CLAY.of(masonry);
    }
    UnitStrength brick = Row.SOLID_BRICK.of(masonry);
    return masonry.kind() == PlanMasonry.Kind.SOLID_BRICK
        ? brick
        : brick.worse(Row.CORED_CLAY.of(masonry));
  }

  /** In a tie it is the stronger unit, beside which new masonry earns less. */
  private UnitStrength worse(UnitStrength other) {
    return cb > other.cb || cb == other.cb && mpa > other.mpa ? this : other;
  }
}
