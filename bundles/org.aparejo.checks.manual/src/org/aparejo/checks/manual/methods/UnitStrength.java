package org.aparejo.checks.manual.methods;

import java.util.List;
import java.util.OptionalDouble;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.checks.manual.area.Factor;
import org.aparejo.checks.manual.area.Units;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.PlanMasonry;
import org.aparejo.core.plan.PlanWall;

/** The strength of the units, f'cu, and the two factors that follow from it: CB and Km. */
final class UnitStrength {
  private static final double MOST_UNTESTED_MPA = 2.0;
  private static final double MOST_MPA = 15;
  private static final double WEAK_BRICK_MPA = 1.5;

  /** The columns of the Km table in Annex A. */
  private static final double[] EXISTING_MPA = {1.5, 2, 3, 8, 12, 15};

  /** A row of that table: the least that a new unit must be, and its Km in each column. */
  private record NewUnit(double strengthMpa, double solidFraction, double... km) {}

  private static final List<NewUnit> NEW_UNITS =
      List.of(
          new NewUnit(15, 0.67, 6.0, 6.0, 5.0, 3.0, 2.5, 2.0),
          new NewUnit(15, 0.55, 5.0, 4.0, 3.5, 2.0, 1.8, 1.6),
          new NewUnit(3, 0.26, 1.4, 1.2, 1.0, 0.6, 0.5, 0.5));

  private UnitStrength() {}

  /** Of existing masonry. */
  static double usableMpa(PlanMasonry masonry) {
    return Math.min(masonry.unitStrengthMpa(), masonry.tested() ? MOST_MPA : MOST_UNTESTED_MPA);
  }

  /** The lowest of the level's existing structural walls. */
  static Step of(List<PlanWall> walls) {
    double lowestMpa = Double.POSITIVE_INFINITY;
    for (PlanWall wall : walls) {
      if (Units.isExisting(wall)) {
        lowestMpa = Math.min(lowestMpa, usableMpa(wall.masonry()));
      }
    }
    return Factor.UNIT_STRENGTH.given(
        Double.isFinite(lowestMpa) ? lowestMpa : MOST_UNTESTED_MPA, Texts.of("source.fcu"));
  }

  /** By the formulas: the manual's table has the value of 4 MPa in its row for 3 MPa. */
  static Step cb(double strengthMpa, boolean solidBrick) {
    double constant = solidBrick ? 0.62 : 0.195;
    double slope = solidBrick ? 0.35 : 0.45;
    String pattern = solidBrick ? "1.05/√(0.62 + 0.35·{f'cu})" : "1.05/√(0.195 + 0.45·{f'cu})";
    double cb =
        Math.round(100 * 1.05 / Math.sqrt(constant + slope * strengthMpa) + Tolerance.ROUNDING)
            / 100.0;
    if (solidBrick && Tolerance.atMost(strengthMpa, WEAK_BRICK_MPA)) {
      cb = Math.max(cb, 1);
      pattern = "max(1; " + pattern + ")";
    }
    return Factor.CB.worked(Formula.of(pattern, strengthMpa), cb, Texts.of("source.CB"));
  }

  /** Empty for a new unit that meets no row. Between columns, the stronger existing unit's. */
  static OptionalDouble km(PlanMasonry added, double existingMpa) {
    int column = 0;
    while (!Tolerance.atMost(existingMpa, EXISTING_MPA[column])) {
      column++;
    }
    for (NewUnit row : NEW_UNITS) {
      if (Tolerance.atLeast(added.unitStrengthMpa(), row.strengthMpa())
          && Tolerance.atLeast(added.solidFraction().orElse(0), row.solidFraction())) {
        return OptionalDouble.of(row.km()[column]);
      }
    }
    return OptionalDouble.empty();
  }
}
