package org.aparejo.mechanics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;

class FibreSectionTest {
  private static final double ULTIMATE = 0.003;

  /** 300 × 500 mm of 28 MPa concrete, with 1,500 mm² of 420 MPa steel at 450 mm. */
  private static final FibreSection BEAM =
      new FibreSection(
          List.of(new FibreSection.Patch(0, 500, 300, StressLaw.block(0.85 * 28, 0.85, ULTIMATE))),
          List.of(new FibreSection.Bar(450, 1500, StressLaw.steel(420))),
          250);

  @Test
  void pureBendingIsTheTextbookCouple() {
    // a = 630,000/(23.8 × 300) = 88.235 mm; Mn = 630,000 × (450 − 44.118).
    assertThat(BEAM.ultimateMomentNmm(ULTIMATE, 0)).isCloseTo(255.706e6, withinPercentage(0.001));
  }

  @Test
  void theBalancedPoint() {
    // c = 450 × 0.003/0.0051 = 264.71 mm and a = 225 mm, so C = 1,606.5 kN and T = 630 kN.
    assertThat(BEAM.ultimateMomentNmm(ULTIMATE, 976.5e3))
        .isCloseTo(1606.5e3 * 137.5 + 630e3 * 200, withinPercentage(0.001));
  }

  @Test
  void theDiagramRunsFromYieldInTensionToSquashAndGivesNothingBeyond() {
    List<FibreSection.Forces> diagram = BEAM.interaction(ULTIMATE, 20);
    assertThat(diagram.get(0).axialN()).isCloseTo(-630e3, within(1.0));
    assertThat(diagram.get(20).axialN()).isCloseTo(23.8 * 150_000 + 630e3, within(1.0));
    assertThat(BEAM.ultimateMomentNmm(ULTIMATE, 4300e3)).isZero();
    assertThat(BEAM.ultimateMomentNmm(ULTIMATE, -700e3)).isZero();
  }

  @Test
  void anElasticRectangleGivesEiTimesCurvature() {
    StressLaw elastic = new StressLaw(new double[] {-1, 1}, new double[] {-1000, 1000});
    FibreSection plain =
        new FibreSection(List.of(new FibreSection.Patch(0, 200, 120, elastic)), List.of(), 100);
    assertThat(plain.forces(0.001, 1e-5).axialN()).isCloseTo(0, within(1e-6));
    assertThat(plain.forces(0.001, 1e-5).momentNmm()).isCloseTo(1000 * 8e7 * 1e-5, within(1e-3));
  }

  @Test
  void mirroredItsSteelIsAtTheOtherFace() {
    assertThat(BEAM.mirrored().bars().get(0).atMm()).isEqualTo(50);
    // With c = 50 mm the bar carries nothing: C = 23.8 × 300 × 42.5, at 228.75 mm from the axis.
    assertThat(BEAM.mirrored().ultimateMomentNmm(ULTIMATE, 303_450))
        .isCloseTo(303_450 * 228.75, withinPercentage(0.001));
  }
}
