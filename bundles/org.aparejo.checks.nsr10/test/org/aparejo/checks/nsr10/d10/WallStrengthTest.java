package org.aparejo.checks.nsr10.d10;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.DoubleStream;
import org.aparejo.analysis.AxialLoad;
import org.aparejo.analysis.StackedPier;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Numbers;
import org.aparejo.checks.nsr10.common.Trial;
import org.aparejo.checks.nsr10.ties.FramedPier;
import org.aparejo.checks.nsr10.ties.Panel;
import org.aparejo.checks.nsr10.ties.Tie;
import org.aparejo.checks.nsr10.ties.TieColumn;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.Plan;
import org.aparejo.testing.Houses;
import org.junit.jupiter.api.Test;

/**
 * Against the unit tests of another program, Norma-NSR-10-Interactiva: a 3 m wall of 150 mm, with
 * f'm = 6 MPa.
 */
class WallStrengthTest {
  private static final ConcreteSection COLUMN =
      new ConcreteSection(0.2, 0.15, 4, 4, 2, 0.2, 0.1, 21, 420);
  private static final Tie TIE = new Tie("K", COLUMN, Tie.Lie.DEPTH_ACROSS);

  private static ConfinedWall wall(double heightMm, double... positionsM) {
    return new ConfinedWall(
        DoubleStream.of(positionsM)
            .mapToObj(at -> new TieColumn(TIE, at, new Point(at, 0)))
            .toList(),
        150,
        1,
        6,
        heightMm);
  }

  private static void assertStep(Step step, double expected) {
    assertThat(step.value()).isCloseTo(expected, withinPercentage(0.0001));
  }

  @Test
  void axialLoad() {
    ConfinedWall wall = wall(2400, 0, 3);
    assertStep(wall.effectiveArea(), 480_000);
    assertStep(wall.shearArea(), 450_000);
    assertStep(wall.slenderness(2400), 0.8548753);
    assertStep(wall.squashLoad(), 2732.4864);
    assertStep(Phi.times(Phi.COMPRESSION, wall.axialStrength()), 1214.68624);
    assertStep(TieStrength.compression(COLUMN), 594.40752 * 0.75 / 0.80);
    assertStep(TieStrength.tension(COLUMN), 216.72);
  }

  @Test
  void shearAndStrut() {
    ConfinedWall wall = wall(2500, 0, 3);
    assertStep(wall.shearStrength(150), 138.730865);
    assertStep(wall.shearStrength(300), 183.711731);
    assertStep(Phi.times(Phi.SHEAR, wall.shearStrength(150)), 69.365433);
    Step diagonal = wall.diagonal(Panel.between(wall.columns()).get(0));
    assertStep(diagonal, 3905.12484);
    assertStep(wall.slenderness(diagonal.value()), 0.6157722);
    assertStep(wall.strutStrength(diagonal.value()), 277.01769);
    assertStep(TieStrength.shear(TIE), 61.704909);
  }

  @Test
  void demandsOnTheStrutAndTheTieElements() throws Exception {
    Plan plan = Planner.plan(Houses.of(Houses.rooms(1, true)));
    StackedPier stacked =
        new StackedPier(
            "A",
            plan.levels().get(0),
            plan.levels().get(0).runs().get(0).piers().get(0),
            List.of());
    ConfinedWall wall = wall(2500, 0, 3);
    LoadedPier pier =
        new LoadedPier(
            new FramedPier(stacked, wall.columns(), List.of(TIE), true),
            wall,
            List.of(),
            AxialLoad.NONE,
            60,
            360);
    assertStep(WebTrials.strut(pier).get(0).required(), 78.1024968);
    assertStep(TieDemand.ofColumnShear(pier).get(0).trial().apply(TIE).required(), 30);
    assertStep(TieDemand.ofBeamShear(pier, List.of(TIE)).get(0).trial().apply(TIE).required(), 25);
    Trial tension = TieDemand.ofBeamTension(pier, List.of(TIE)).get(0).trial().apply(TIE);
    assertStep(tension.required(), 60);
    assertThat(COLUMN.steelMm2() / tension.comparison().ratio())
        .isCloseTo(168.067227, within(1e-5));
  }

  @Test
  void columnForces() {
    ConfinedWall two = wall(2400, 0, 3);
    assertStep(new Flexure(two).columnForce(two.first(), 150, 360, 1), 195);
    assertStep(new Flexure(two).columnForce(two.first(), 150, 360, -1), -45);
    ConfinedWall three = wall(2400, 0.1, 3.1, 6.1);
    Flexure flexure = new Flexure(three);
    assertStep(flexure.steps(300, 1500).get(0), 540e9);
    assertThat(three.columns())
        .map(column -> Numbers.round(flexure.columnForce(column, 300, 1500, 1).value(), 6))
        .containsExactly(350.0, 100.0, 350.0);
    assertThat(three.columns())
        .map(column -> Numbers.round(flexure.columnForce(column, 300, 1500, -1).value(), 6))
        .containsExactly(-150.0, 0.0, -150.0);
  }

  @Test
  void bothProceduresForFlexure() {
    Flexure flexure = new Flexure(wall(2400, 0, 3));
    // Tension governs at 150 kN: 3 × (0.85 × 216.72 + 75). At 600 kN compression does: 3 × (362.217
    // − 300).
    assertThat(flexure.byColumnsKnM(150)).isCloseTo(777.636, within(1e-3));
    assertThat(flexure.byColumnsKnM(600)).isCloseTo(186.651, within(1e-3));
    // By hand: both bars yield, a = 230,769/720 = 320.5 mm, and Mn = 650.16 + 230.769 × 1.43974.
    assertThat(flexure.byDiagramKnM(150)).isCloseTo(638.5655, withinPercentage(0.001));
    assertThat(flexure.strengthKnM(150)).isEqualTo(flexure.byColumnsKnM(150));
    // a = 1,282 mm, and Mn = 650.16 + 923.077 × 0.95897.
    assertThat(flexure.strengthKnM(600)).isCloseTo(997.99, within(0.01));
    assertThat(flexure.strengthKnM(1215)).isZero();
  }

  @Test
  void withUnequalEndsTheWeakerSenseGoverns() {
    Tie light = TIE.with(COLUMN.withBars(4, 3));
    double one = new Flexure(wall(2400, 0, 3).withEnds(light, TIE)).byDiagramKnM(150);
    assertThat(new Flexure(wall(2400, 0, 3).withEnds(TIE, light)).byDiagramKnM(150))
        .isCloseTo(one, within(1e-4));
    // Both light give 0.65 × (119.28 × 3 + 332.248) = 448.6; the heavier bars in compression add
    // little.
    assertThat(one).isBetween(448.0, 465.0);
  }

  @Test
  void closeStirrupsAreCappedAndASkewColumnTakesItsLeastSide() {
    // (0.17 + 0.66) × √21 × 150 × 160, and (0.17 × √21 × 150 + 268.8) × 110.
    assertStep(TieStrength.shear(TIE.with(COLUMN.withStirrups(3, 0.2, 0.05))), 91.28491);
    assertStep(TieStrength.shear(new Tie("K", COLUMN, Tie.Lie.SKEW)), 42.42212);
  }

  /** The block of 230.769 kN takes the column's 144 kN, and 241.03 mm of a web of 75 mm. */
  @Test
  void aHollowWebDeepensTheCompressedBlock() {
    ConfinedWall hollow = new ConfinedWall(wall(2400, 0.1, 3.1).columns(), 150, 0.5, 6, 2400);
    Tie light = TIE.with(COLUMN.withBars(4, 3));
    assertThat(new Flexure(hollow.withEnds(light, TIE)).byDiagramKnM(150))
        .isCloseTo(new Flexure(hollow.withEnds(TIE, light)).byDiagramKnM(150), within(1e-4));
    assertThat(hollow.lengthMm()).isEqualTo(3000);
    assertThat(new Flexure(hollow).byDiagramKnM(150))
        .isCloseTo(0.65 * (650.16 + 144 * 1.5 + 86.769 * 1.27949), within(0.01));
  }

  /**
   * Unloaded at 42 MPa, β = 0.75 and c = 29.94 mm. At 21 MPa under 360 kN, c = 136.81 mm, past the
   * balanced point.
   */
  @Test
  void aColumnBentAcrossItsWall() {
    assertThat(TieStrength.transverseMoment(TIE.with(COLUMN.withStrengths(42, 420)), 0).value())
        .isCloseTo(12.199, within(0.005));
    assertThat(TieStrength.transverseMoment(TIE, 360).value()).isCloseTo(9.729, within(0.005));
    assertThat(TieStrength.transverseMoment(TIE, 363).value()).isZero();
  }
}
