package org.aparejo.checks.ais410;

import java.util.List;
import java.util.Map;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.checks.manual.area.Edition;
import org.aparejo.checks.manual.area.Units;
import org.aparejo.core.plan.PlanJacket;
import org.aparejo.core.plan.PlanMasonry;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Plaster;
import org.aparejo.core.plan.Stretch;

/** CN of Table 5.10-1, and the thickness that goes with it. */
final class NetAreas {
  /** Not stated: with it, the table's plastered values follow from its bare ones. */
  static final double FACE_M = 0.010;

  static final double REFERENCE_SOLID_FRACTION = 0.248;

  /** By the number of plastered faces. The OCR has 1.19 for the last of Cali's 120 mm. */
  static final Map<PlanMasonry.Kind, List<Double>> CORED =
      Map.of(
          PlanMasonry.Kind.BLOCK_5,
          List.of(1.00, 1.24, 1.45),
          PlanMasonry.Kind.BLOCK_4,
          List.of(1.28, 1.55, 1.78),
          PlanMasonry.Kind.MEDELLIN_100,
          List.of(1.13, 1.39, 1.61),
          PlanMasonry.Kind.MEDELLIN_150,
          List.of(1.24, 1.41, 1.57),
          PlanMasonry.Kind.CALI_100,
          List.of(1.45, 1.69, 1.88),
          PlanMasonry.Kind.CALI_120,
          List.of(1.41, 1.61, 1.79));

  /** These get no credit for plaster. */
  private static final Map<PlanMasonry.Kind, Double> OTHERS =
      Map.of(
          PlanMasonry.Kind.SOLID_BRICK,
          4.03,
          PlanMasonry.Kind.CORED_BRICK,
          2.02,
          PlanMasonry.Kind.CONCRETE_BLOCK,
          2.3);

  private static final double TABULATED_CONCRETE_M = 0.140;

  private NetAreas() {}

  static Edition.NetSection of(Stretch stretch) throws MissingDataException {
    PlanWall wall = stretch.wall();
    PlanMasonry.Kind kind = wall.masonry().kind();
    int faces =
        Math.min(
            2,
            wall.plaster().structuralFaces()
                + stretch.facesWith(PlanJacket.Kind.PLASTER, Plaster.COAT_M));
    double plasteredM = wall.thicknessM() + faces * FACE_M;
    if (CORED.containsKey(kind)) {
      return new Edition.NetSection(plasteredM, CORED.get(kind).get(faces));
    }
    if (!OTHERS.containsKey(kind)) {
      return new Edition.NetSection(
          plasteredM, Units.solidFraction(wall.masonry(), wall) / REFERENCE_SOLID_FRACTION);
    }
    if (kind == PlanMasonry.Kind.CONCRETE_BLOCK
        && Math.abs(wall.thicknessM() - TABULATED_CONCRETE_M) > Tolerance.ROUNDING) {
      return new Edition.NetSection(
          wall.thicknessM(), Units.solidFraction(wall.masonry(), wall) / REFERENCE_SOLID_FRACTION);
    }
    // A unit that was measured to be hollower than the table's counts for what it has.
    return new Edition.NetSection(
        wall.thicknessM(),
        Math.min(
            OTHERS.get(kind), wall.masonry().solidFraction().orElse(1) / REFERENCE_SOLID_FRACTION));
  }
}
