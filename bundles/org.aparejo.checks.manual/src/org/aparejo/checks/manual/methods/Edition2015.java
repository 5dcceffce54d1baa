package org.aparejo.checks.manual.methods;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.checks.manual.area.Factor;
import org.aparejo.checks.manual.area.Premises;
import org.aparejo.checks.manual.area.Units;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.PlanJacket;
import org.aparejo.core.plan.PlanMasonry;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Plaster;
import org.aparejo.core.plan.Stretch;

/** Build Change and Swisscontact (2015), the approved manual. Its reference unit is block 4. */
final class Edition2015 extends ManualEdition {
  static final Edition2015 INSTANCE = new Edition2015();

  private static final double REFERENCE_SOLID_FRACTION = 0.32;

  /** CN of Annex A, by the number of faces with structural plaster. */
  private static final Map<PlanMasonry.Kind, List<Double>> CN =
      Map.of(
          PlanMasonry.Kind.BLOCK_4, List.of(1.00, 1.00, 1.51),
          PlanMasonry.Kind.BLOCK_5, List.of(0.82, 1.09, 1.31),
          PlanMasonry.Kind.SOLID_BRICK, List.of(3.15, 3.15, 3.15));

  private Edition2015() {
    super(Texts.of("source.annexA"), Factor.BASE.given(BASE_PERCENT, Texts.of("source.b")), 1);
  }

  @Override
  public NetSection section(Stretch existing) throws MissingDataException {
    PlanWall wall = existing.wall();
    PlanMasonry.Kind kind = wall.masonry().kind();
    // The manual does not count one plastered face of block 4.
    int faces =
        kind == PlanMasonry.Kind.BLOCK_4 && wall.plaster().faces() == 1
            ? 0
            : wall.plaster().structuralFaces();
    double plasterM = faces * Plaster.COAT_M;
    double thicknessM = wall.thicknessM() + plasterM;
    if (CN.containsKey(kind)) {
      return new NetSection(thicknessM, CN.get(kind).get(faces));
    }
    double solidM = Units.solidFraction(wall.masonry(), wall) * wall.thicknessM() + plasterM;
    return new NetSection(thicknessM, solidM / thicknessM / REFERENCE_SOLID_FRACTION);
  }

  @Override
  Credit coats(Stretch stretch) {
    int coats =
        stretch.facesWith(PlanJacket.Kind.PLASTER, Plaster.COAT_M)
            + stretch.facesWith(PlanJacket.Kind.MESH, Plaster.COAT_M);
    return Credit.of(
        REFERENCE_WALL_M, coats + (hasConcreteJacket(stretch) ? CONCRETE_JACKET_K : 0));
  }

  @Override
  public Optional<Step> minimum(Premises house, int storeyIndex, boolean confined) {
    return Optional.of(Factor.MINIMUM.given(minimum2015(confined), ANNEX_B));
  }
}
