package org.aparejo.checks.manual.area;

import java.util.List;
import java.util.Map;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.PlanJacket;
import org.aparejo.core.plan.PlanMasonry;
import org.aparejo.core.plan.PlanSite;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Plaster;

/** Build Change and Swisscontact (2015), the approved manual. Its reference unit is block 4. */
public final class Edition2015 implements Edition {
  static final Edition2015 INSTANCE = new Edition2015();

  private static final double REFERENCE_SOLID_FRACTION = 0.32;

  /** CN of Annex A, by the number of faces with structural plaster. */
  private static final Map<PlanMasonry.Kind, List<Double>> CN =
      Map.of(
          PlanMasonry.Kind.BLOCK_4, List.of(1.00, 1.00, 1.51),
          PlanMasonry.Kind.BLOCK_5, List.of(0.82, 1.09, 1.31),
          PlanMasonry.Kind.SOLID_BRICK, List.of(3.15, 3.15, 3.15));

  @Override
  public Step base() {
    return Step.given("b", Texts.of("step.b"), Unit.PERCENT.of(BASE_PERCENT), Texts.of("source.b"));
  }

  @Override
  public double rho() {
    return 1;
  }

  @Override
  public NetSection section(PlanWall wall) {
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
    double solidM = wall.masonry().solidFraction().orElseThrow() * wall.thicknessM() + plasterM;
    return new NetSection(thicknessM, solidM / thicknessM / REFERENCE_SOLID_FRACTION);
  }

  @Override
  public Credit credit(List<PlanJacket> jackets) {
    int coats =
        Edition.faces(jackets, PlanJacket.Kind.PLASTER, Plaster.COAT_M)
            + Edition.faces(jackets, PlanJacket.Kind.MESH, Plaster.COAT_M);
    return new Credit(REFERENCE_WALL_M, coats + Edition.concreteK(jackets));
  }

  @Override
  public Step minimum(boolean confined, PlanSite site, double aa) {
    return Step.given(
        "PAMmin",
        Texts.of("step.minimum"),
        Unit.PERCENT.of(Edition.minimum2015(confined)),
        Texts.of("source.annexB"));
  }

  @Override
  public Text providedSource() {
    return Texts.of("source.annexA");
  }
}
