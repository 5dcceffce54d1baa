package org.aparejo.checks.ais410;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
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
    int faces = plasteredFaces(stretch);
    double plasteredM = wall.thicknessM() + faces * FACE_M;
    return new Edition.NetSection(
        plasteredM, CORED.containsKey(kind) ? CORED.get(kind).get(faces) : bareCn(wall));
  }

  /** Its t·CN without plaster. */
  static double bareM(PlanWall wall) throws MissingDataException {
    return wall.thicknessM() * bareCn(wall);
  }

  /** Empty for a unit that is not tabulated, and whose solid fraction is not known. */
  static OptionalDouble bareCn(PlanMasonry masonry, double thicknessM) {
    PlanMasonry.Kind kind = masonry.kind();
    if (CORED.containsKey(kind)) {
      return OptionalDouble.of(CORED.get(kind).get(0));
    }
    if (!OTHERS.containsKey(kind)
        || kind == PlanMasonry.Kind.CONCRETE_BLOCK
            && Math.abs(thicknessM - TABULATED_CONCRETE_M) > Tolerance.ROUNDING) {
      return masonry.solidFraction().stream()
          .map(solid -> solid / REFERENCE_SOLID_FRACTION)
          .findFirst();
    }
    // A unit that was measured to be hollower than the table's counts for what it has.
    return OptionalDouble.of(
        Math.min(OTHERS.get(kind), masonry.solidFraction().orElse(1) / REFERENCE_SOLID_FRACTION));
  }

  /** Whether plaster adds to the thickness that it counts with. */
  static boolean countsPlaster(Stretch stretch) {
    return !stretch.wall().added() && !stretch.infill() && plasteredFaces(stretch) > 0;
  }

  private static int plasteredFaces(Stretch stretch) {
    PlanWall wall = stretch.wall();
    return OTHERS.containsKey(wall.masonry().kind())
        ? 0
        : Math.min(
            2,
            wall.plaster().structuralFaces()
                + stretch.facesWith(PlanJacket.Kind.PLASTER, Plaster.COAT_M));
  }

  private static double bareCn(PlanWall wall) throws MissingDataException {
    OptionalDouble cn = bareCn(wall.masonry(), wall.thicknessM());
    return cn.isPresent()
        ? cn.getAsDouble()
        : Units.solidFraction(wall.masonry(), wall) / REFERENCE_SOLID_FRACTION;
  }
}
