package org.aparejo.checks.ais410;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Unit;
import org.aparejo.checks.manual.area.Edition;
import org.aparejo.checks.manual.area.Edition.Credit;
import org.aparejo.checks.manual.area.Tier;
import org.aparejo.checks.manual.area.Units;
import org.aparejo.core.plan.PlanJacket;
import org.aparejo.core.plan.PlanMasonry;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Stretch;

/**
 * What a scheme's works add to the wall area, by 7.8.2: so many more lengths of the existing wall.
 *
 * @param typedM the coefficient c of equations 7.8-2 and 7.8-3, if the engineer gives it
 */
record Credits(OptionalDouble typedM) {
  /** The bare t·CN of block 5, the reference wall. */
  static final double REFERENCE_M = 0.115;

  private static final double MESH_K = 3;
  private static final double MESH_M = 0.030;

  /** The new unit of Table 7.8-1 is the least that earns anything. */
  private static final double WEAKEST_NEW_MPA = 3;

  private static final double LEAST_NEW_SOLID = 0.25;
  private static final double THINNEST_NEW_M = 0.11;

  /** The last column of Table 6.8-4. */
  private static final double STRONGEST_MPA = 15;

  private static final Edition.Note KM = walls -> Ais410.TEXTS.text("note.km", walls);
  private static final Credit NO_KM = Credit.none(walls -> Ais410.TEXTS.text("note.noKm", walls));
  private static final Credit NO_KC = Credit.none(walls -> Ais410.TEXTS.text("note.noKc", walls));

  /**
   * A leaf is set against its own wall, and a new wall against the existing one beside which it
   * earns least.
   */
  Credit newMasonry(Tier tier, PlanWall wall, PlanMasonry masonry, double thicknessM)
      throws MissingDataException {
    List<Credit> credits = new ArrayList<>();
    double existingMpa = tier.unitStrength().value();
    for (PlanWall existing : wall.added() ? tier.walls() : List.of(wall)) {
      if (Units.isExisting(existing)) {
        credits.add(newMasonry(masonry, thicknessM, NetAreas.bareM(existing), existingMpa));
      }
    }
    return credits.stream()
        .min(Comparator.comparingDouble(credit -> credit.thicknessM() * credit.k()))
        .orElseGet(() -> newMasonry(masonry, thicknessM, REFERENCE_M, existingMpa));
  }

  /** Equation 7.8-1, beside a wall whose bare t·CN is given. CN stands for the solid share. */
  Credit newMasonry(PlanMasonry masonry, double thicknessM, double existingM, double existingMpa) {
    if (!Tolerance.atLeast(masonry.unitStrengthMpa(), WEAKEST_NEW_MPA)
        || !Tolerance.atLeast(masonry.solidFraction().orElse(0), LEAST_NEW_SOLID)
        || !Tolerance.atLeast(thicknessM, THINNEST_NEW_M)) {
      return NO_KM;
    }
    double km =
        thicknessM
            * NetAreas.bareCn(masonry, thicknessM).orElseThrow()
            / existingM
            * Math.sqrt(Math.min(masonry.unitStrengthMpa(), STRONGEST_MPA) / existingMpa);
    return credit(existingM, km, Optional.of(KM));
  }

  /** In a wall whose bare t·CN is given. */
  Credit infill(double existingM) {
    return credit(existingM, 1, Optional.empty());
  }

  /**
   * Plain plaster counts through CN alone, and a second meshed face not at all. A wall of an
   * unknown unit leaves its area open anyway.
   */
  Credit jackets(Stretch stretch) {
    PlanWall wall = stretch.wall();
    return stretch.facesWith(PlanJacket.Kind.MESH, MESH_M) > 0
        ? credit(
            wall.thicknessM() * NetAreas.bareCn(wall.masonry(), wall.thicknessM()).orElse(0),
            MESH_K,
            Optional.empty())
        : NO_KC;
  }

  /** Whether it has a jacket that the standard gives no figure for. */
  static boolean hasUncreditedJacket(Stretch stretch) {
    return stretch.facesWith(PlanJacket.Kind.MESH, MESH_M) > 1
        || stretch.facesWith(PlanJacket.Kind.CONCRETE, 0) > 0;
  }

  private Credit credit(double existingM, double k, Optional<Edition.Note> note) {
    double oursM = Math.min(REFERENCE_M, existingM);
    if (typedM.isEmpty()) {
      return new Credit(oursM, k, note, List.of(Readings.ADDED_AREA), List.of());
    }
    double c = typedM.getAsDouble();
    return new Credit(
        c,
        k,
        note,
        List.of(),
        Tolerance.atMost(c, oursM)
            ? List.of()
            : List.of(Ais410.TEXTS.text("word.c", Unit.METRE.of(c), Unit.METRE.of(oursM))));
  }
}
