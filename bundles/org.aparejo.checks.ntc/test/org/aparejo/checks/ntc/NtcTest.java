package org.aparejo.checks.ntc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Language;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Plot;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.runner.Runner;
import org.aparejo.core.wall.WallPanel;
import org.aparejo.core.wall.WallPrediction;
import org.aparejo.mechanics.FibreSection;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.House;
import org.aparejo.model.file.HouseFile;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Publication;
import org.aparejo.testing.Registries;
import org.aparejo.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are those of Flores and Pérez (2020), in tonnes-force. */
class NtcTest {

  private static final double KN_PER_T = 9.80665;
  private static final Engine ENGINE =
      new Runner(Contributions.of(Registries.of("hazard", "analysis", "checks.ntc")));

  private static WallPanel panel(String id, double heightM, double axialT) throws Exception {
    PlanStorey storey =
        Planner.plan(
                HouseFile.read(TestFiles.ROOT.resolve("examples/lab/cenapred-walls.casa")).house())
            .storeys()
            .get(0);
    PlanWall wall =
        storey.members().walls().stream()
            .filter(each -> each.id().equals(id))
            .findFirst()
            .orElseThrow();
    return WallPanel.of(
        wall, wall.line(), storey.members().columns(), heightM, axialT * KN_PER_T, 0);
  }

  private static double tonnes(WallPrediction prediction, String symbol) {
    return prediction.steps().stream()
            .filter(step -> step.symbol().equals(symbol))
            .findFirst()
            .orElseThrow()
            .value()
        / 1000;
  }

  @ParameterizedTest
  @CsvSource({
    "MC4,15,319.0,123.4,19.5,90.0,119.8",
    "MC5,15.3,324.1,126.3,20.0,91.8,124.0",
    "MC6,15.3,324.1,126.3,34.4,91.8,124.0"
  })
  void tables23And26To28(
      String id, double axial, double pr, double mr, double vr, double friction, double stiffness)
      throws Exception {
    WallPrediction prediction = new Ntc().predict(panel(id, 2.72, axial)).orElseThrow();
    Publication.CENAPRED.withinPercent(id + ", PR, t", pr, tonnes(prediction, "PR"), 1);
    Publication.CENAPRED.withinPercent(id + ", MR, t·m", mr, tonnes(prediction, "MR") / 100, 1);
    Publication.CENAPRED.withinPercent(id + ", VR, t", vr, tonnes(prediction, "VR"), 1);
    Publication.CENAPRED.withinPercent(id + ", Vf, t", friction, tonnes(prediction, "Vf"), 1);
    assertThat(prediction.governing().id()).isEqualTo("shear");
    Publication.CENAPRED.withinPercent(
        id + ", K, t/cm",
        stiffness,
        tonnes(new Ntc().predict(panel(id, 2.65, axial)).orElseThrow(), "K"),
        1);
  }

  @ParameterizedTest
  @CsvSource({"MC4,15,113.6,131.3,123.7,48.3", "MC5,15.3,115.9,134.4,126.7,49.5"})
  void tables24And25(
      String id, double axial, double unloaded, double greatest, double firstYield, double shear)
      throws Exception {
    FibreSection fibres = new ConfinedPanel(panel(id, 2.72, axial)).fibres();
    Publication.CENAPRED.withinPercent(
        id + ", moment with no axial load, t·m",
        unloaded,
        fibres.ultimateMomentNmm(0.003, 0) / 1e6 / KN_PER_T,
        3);
    Publication.CENAPRED.withinPercent(
        id + ", greatest moment, t·m",
        greatest,
        fibres.ultimateMomentNmm(0.003, 1000 * axial * KN_PER_T) / 1e6 / KN_PER_T,
        3);
    Publication.CENAPRED.withinPercent(
        id + ", moment at first yield, t·m",
        firstYield,
        Diagrams.bending(fibres, axial * KN_PER_T).stream()
                .filter(each -> each.barStrain() >= 0.0021)
                .findFirst()
                .orElseThrow()
                .momentNmm()
            / 1e6
            / KN_PER_T,
        3);
    Publication.CENAPRED.withinPercent(
        id + ", VMp, t",
        shear,
        tonnes(new Ntc().predict(panel(id, 2.72, axial)).orElseThrow(), "VMp"),
        3);
  }

  /** The confined example, moved to Mexico. */
  private static House mexican(Double coefficient) {
    House house = Houses.example("confined-design");
    house.setSite(null);
    house.setDesign(CasaFactory.eINSTANCE.createDesignBasis());
    house.getDesign().setSeismicCoefficient(coefficient);
    house.getDesign().setReductionFactor(2.0);
    house.getMasonries().get(0).setStrength(6);
    house.getMasonries().get(0).setShearStrength(0.4);
    return house;
  }

  private static List<Finding> findings(House house, String rule) throws Exception {
    return ENGINE.evaluate(Planner.plan(house), List.of("ntc-2020")).findings().stream()
        .filter(finding -> finding.rule().id().equals(rule))
        .toList();
  }

  @Test
  void aMexicanHouseNeedsNoColombianSite() throws Exception {
    assertThat(findings(mexican(0.3), "shear"))
        .hasSize(26)
        .allMatch(
            finding ->
                finding.verdict() == Verdict.PASS
                    && finding.comparison().orElseThrow().unit().symbol().equals("kgf"));
    assertThat(findings(mexican(3.0), "shear"))
        .anyMatch(finding -> finding.verdict() == Verdict.FAIL);
    assertThat(ENGINE.evaluate(Planner.plan(mexican(0.3)), List.of("ntc-2020")).verdict())
        .isEqualTo(Verdict.OPEN);
  }

  @Test
  void whatIsMissingIsOpenAndAnUnconfinedWallFails() throws Exception {
    assertThat(findings(mexican(null), "forces"))
        .singleElement()
        .matches(finding -> finding.verdict() == Verdict.OPEN);
    House house = mexican(0.3);
    house.getMasonries().get(0).setShearStrength(null);
    assertThat(findings(house, "shear"))
        .isNotEmpty()
        .allMatch(finding -> finding.verdict() == Verdict.OPEN);
    house.getStoreys().get(1).getColumns().remove(0);
    assertThat(findings(house, "confinement"))
        .extracting(Finding::verdict)
        .containsExactly(Verdict.PASS, Verdict.FAIL);
  }

  @Test
  void theDiagramsOfMc4AreInTonnesAndMetres() throws Exception {
    WallPrediction prediction = new Ntc().predict(panel("MC4", 2.72, 15)).orElseThrow();
    assertThat(prediction.governing().shearKn()).isCloseTo(19.5 * KN_PER_T, withinPercentage(1));
    Plot.Series bending = prediction.plots().get(0).series().get(0);
    assertThat(bending.name().in(Language.ENGLISH)).contains(" 15 t");
    Point last = bending.points().get(bending.points().size() - 1);
    assertThat(last.y()).isCloseTo(131.3, withinPercentage(3));
    // A strain of 0.003 over a compressed length of between 0.1 and 1 m.
    assertThat(last.x()).isBetween(0.003, 0.03);
    List<Plot.Series> interaction = prediction.plots().get(1).series();
    assertThat(interaction.get(0).points())
        .anyMatch(point -> point.distance(new Point(131.3, 15)) < 6);
    assertThat(interaction.get(1).points().get(0).y()).isCloseTo(15, withinPercentage(0.001));
  }
}
