package org.aparejo.checks.manual.methods;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.checks.manual.area.Factor;
import org.aparejo.checks.manual.area.Premises;
import org.aparejo.checks.manual.area.Units;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.PlanJacket;
import org.aparejo.core.plan.PlanMasonry;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Plaster;
import org.aparejo.core.plan.Stretch;

/** Torres (2019), a research proposal to update the manual. Its reference unit is block 5. */
final class Edition2019 extends ManualEdition {
  static final String ID = "manual-2019";
  static final Edition2019 INSTANCE = new Edition2019();

  private static final double BLOCK_4_SOLID = 0.317;
  private static final double BLOCK_5_SOLID = 0.261;
  private static final double RHO = BLOCK_4_SOLID / BLOCK_5_SOLID;
  private static final Credit CONCRETE =
      new Credit(
          REFERENCE_WALL_M,
          CONCRETE_JACKET_K * RHO,
          Optional.of(walls -> Texts.of("note.prefersMesh", walls)));

  /** The bare block 5 wall that the jackets were tested on. */
  private static final double TESTED_WALL_M = 0.11;

  private static final double TESTED_COAT_M = 0.030;

  // The thesis gives total strength ratios 1.2, 2.3 and 2.8; the manual's equation takes the gain.
  private static final double PLASTER_K = 0.2;
  private static final double[] MESH_K_BY_FACES = {0, 1.3, 1.8};

  private static final Map<PlanMasonry.Kind, List<Double>> CN =
      Map.of(
          PlanMasonry.Kind.BLOCK_4, List.of(1.21, 1.85, 2.49),
          PlanMasonry.Kind.BLOCK_5, List.of(1.00, 1.52, 2.04),
          PlanMasonry.Kind.SOLID_BRICK, List.of(3.83, 4.31, 4.79));

  private static final double AA_PER_REGION = 0.05;

  /** Table 33, in %: regions 1 to 4 down, soils A to E across. */
  private static final double[][] UNREINFORCED_MINIMA = {
    {0.5, 0.7, 0.8, 1.1, 1.6},
    {2.1, 2.6, 3.2, 4.2, 6.6},
    {3.2, 3.9, 4.7, 5.9, 8.3},
    {4.2, 5.3, 6.3, 7.4, 9.0}
  };

  /** Table 36, likewise, for regions 1 to 10. */
  private static final double[][] CONFINED_MINIMA = {
    {0.6, 0.8, 0.9, 1.2, 1.9},
    {2.4, 3.0, 3.6, 4.9, 7.6},
    {3.6, 4.6, 5.5, 6.8, 9.6},
    {4.9, 6.1, 7.3, 8.5, 10.3},
    {6.1, 7.6, 8.7, 9.9, 11.0},
    {7.3, 9.1, 10.0, 10.9, 10.9},
    {8.5, 10.6, 11.2, 12.2, 11.2},
    {9.7, 12.2, 12.2, 13.4, 10.9},
    {10.9, 13.7, 13.7, 14.4, 12.3},
    {12.2, 15.2, 15.2, 15.2, 13.7}
  };

  private Edition2019() {
    super(
        Texts.of("source.provided2019"),
        rescaled(Factor.BASE, "{b2015}", BASE_PERCENT, Texts.of("source.b2019")),
        RHO);
  }

  @Override
  public NetSection section(Stretch existing) throws MissingDataException {
    PlanWall wall = existing.wall();
    int faces = wall.plaster().structuralFaces();
    double bare = Units.solidFraction(wall.masonry(), wall) / BLOCK_5_SOLID;
    double plaster = faces * Plaster.COAT_M / wall.thicknessM() / BLOCK_5_SOLID;
    if (CN.containsKey(wall.masonry().kind())) {
      List<Double> tabulated = CN.get(wall.masonry().kind());
      bare = tabulated.get(0);
      plaster = tabulated.get(faces) - bare;
    }
    return new NetSection(wall.thicknessM(), bare + wall.plaster().effectiveness() * plaster);
  }

  /** No wall was tested with jackets of two kinds, so the better of them stands alone. */
  @Override
  Credit coats(Stretch stretch) {
    if (hasConcreteJacket(stretch)) {
      return CONCRETE;
    }
    int meshed = stretch.facesWith(PlanJacket.Kind.MESH, TESTED_COAT_M);
    if (meshed > 0) {
      return Credit.of(TESTED_WALL_M, MESH_K_BY_FACES[Math.min(meshed, 2)]);
    }
    double mortarM =
        stretch.jackets().stream()
            .filter(jacket -> jacket.kind() != PlanJacket.Kind.CONCRETE)
            .mapToDouble(jacket -> jacket.faces() * jacket.thicknessM())
            .sum();
    return Credit.of(TESTED_WALL_M, Tolerance.atLeast(mortarM, TESTED_COAT_M) ? PLASTER_K : 0);
  }

  @Override
  public Optional<Step> minimum(Premises house, int storeyIndex, boolean confined) {
    double[][] table = confined ? CONFINED_MINIMA : UNREINFORCED_MINIMA;
    int region =
        (int) Math.ceil(house.seismicity().aa().value() / AA_PER_REGION - Tolerance.ROUNDING);
    int soil = house.site().soil().map("ABCDE"::indexOf).orElse(-1);
    if (soil < 0 || region > table.length) {
      return Optional.of(
          rescaled(
              Factor.MINIMUM, "{PAMmin2015}", minimum2015(confined), Texts.of("source.noCell")));
    }
    return Optional.of(
        Factor.MINIMUM.given(
            table[region - 1][soil],
            Texts.of("source.minimum2019", confined ? 36 : 33, region, house.site().soil().get())));
  }

  private static Step rescaled(Factor factor, String term, double percent2015, Text source) {
    return factor.worked(
        Formula.of(term + "·" + BLOCK_4_SOLID + "/" + BLOCK_5_SOLID, percent2015),
        percent2015 * RHO,
        source);
  }
}
