package org.aparejo.checks.nsr10;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Language;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Fix;
import org.aparejo.core.finding.Plot;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.model.casa.Column;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Masonry;
import org.aparejo.model.casa.Section;
import org.aparejo.model.casa.Slab;
import org.aparejo.model.casa.UnitKind;
import org.aparejo.testing.Houses;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TitleD10Test {
  private static House room() {
    return Checked.designed(Houses.rooms(1, true));
  }

  /**
   * W = 92.064 kN, V = 46.032 kN and R = 2, so a wall takes Vu = 0.5325 × 23.016 = 12.256 kN. Its
   * sure dead load is 32.736 kN, Ae = 507,000 mm², and its diagonal 4,664.8 mm. Across it, wu =
   * 0.6667 × 2.16/2 kPa.
   */
  @ParameterizedTest
  @CsvSource({
    "shear,P1 S1,44.649,12.256",
    "axial,P1 S1,747.536,53.638",
    "flexure,P1 S1,464.477,29.4145",
    "strut,P1 S1,54.367,14.293",
    "column-shear,P1 S1,21.211,6.128",
    "beam-shear,P1 S1,30.852,3.677",
    "beam-tension,P1 S1,101.388,12.256",
    "out-of-plane-shear,P1 S1,80,3.456",
    "minimum-wall-area,P1 X,0.96,0.16",
    "stiffness-ratio,P1,100,10",
    "slenderness,P1,20,25",
    "thickness,P1,120,100",
    "column-spacing,P1,4,3.6",
    "units,P1 m,17,15",
    "mortar,P1 m,12.5,12.5"
  })
  void aSquareRoomByHand(String rule, String place, double provided, double required) {
    Comparison figures = Checked.byD10(room()).figures(rule, place);
    assertThat(figures.provided()).isCloseTo(provided, withinPercentage(0.01));
    assertThat(figures.required()).isCloseTo(required, withinPercentage(0.01));
  }

  @Test
  void onlyAColumnThatNoCrossWallBracesBendsOutOfPlane() {
    Checked checked =
        Checked.byD10(
            Checked.designed(
                Houses.storey(
                    "P1",
                    Houses.room(""),
                    Houses.columns("K", "0,0", "4,0", "4,4", "0,4", "2,0"))));
    assertThat(checked.one("out-of-plane-flexure", "P1 N").verdict())
        .isEqualTo(Verdict.NOT_APPLICABLE);
    // c = 33.49 mm gives Mn = 6.139 kN·m. Pu = 1.2 × 35.328 kN, of which the column takes 2 ×
    // 22,500/511,500.
    // Pc = 311.4 kN, so δ = 1.01623 on 0.72 × 2 × 2.4²/8.
    Comparison figures = checked.figures("out-of-plane-flexure", "P1 S");
    assertThat(figures.provided()).isCloseTo(3.990, within(1e-3));
    assertThat(figures.required()).isCloseTo(1.0536, within(1e-4));
  }

  @Test
  void aFindingNamesItsGoverningCombinationAndDrawsThemAll() {
    Checked checked = Checked.byD10(room());
    assertThat(checked.one("shear", "P1 S1").message().in(Language.ENGLISH)).contains("0.9D ± E");
    assertThat(checked.one("axial", "P1 S1").message().in(Language.SPANISH))
        .contains("1,2D + 1,6Lr + L");
    Plot plot = checked.one("flexure", "P1 S1").plot().orElseThrow();
    assertThat(plot.series().get(2).points())
        .hasSize(5)
        .anyMatch(point -> point.distance(new Point(29.4145, 29.4624)) < 1e-3);
    assertThat(plot.series().get(0).points())
        .last()
        .matches(top -> top.distance(new Point(0, 747.536)) < 1e-2);
  }

  @Test
  void onlyConfinedPiersResistAndAnUnconfinedStructuralOneFails() {
    House house =
        Checked.designed(
            Houses.storey(
                "P1",
                Houses.room(""),
                Houses.columns("K", "0,0", "4,0", "4,4", "0,4"),
                Houses.wall("loose", "1,2", "3,2")));
    Checked checked = Checked.byD10(house);
    assertThat(checked.all("shear")).hasSize(4);
    assertThat(checked.figures("minimum-wall-area", "P1 X").provided())
        .isCloseTo(0.96, within(1e-9));
    assertThat(checked.one("confinement", "P1").elements()).containsExactly("loose");
    assertThat(checked.of("confinement")).isEqualTo(Verdict.FAIL);
  }

  @Test
  void anUpperPierNeedsAConfinedOneUnderItAndColumnsThatGoOnDown() {
    House house = Checked.designed(Houses.rooms(2, true));
    assertThat(Checked.byD10(house).figures("minimum-wall-area", "P1 X").required())
        .isCloseTo(0.32, within(1e-9));
    Checked.part(house, "K2-1", Column.class).setAt(new Point(0.15, 0));
    assertThat(Checked.byD10(house).one("confinement", "P2").elements()).containsExactly("K2-1");
    house.getStoreys().get(0).getColumns().remove(0);
    assertThat(Checked.byD10(house).one("confinement", "P2").elements())
        .containsExactly("S2", "W2");
  }

  @Test
  void hollowUnitsBearOnTheirSolidPartAndHorizontalCoresTakeLittleAxialLoad() {
    House house = room();
    Masonry masonry = house.getMasonries().get(0);
    masonry.setUnit(UnitKind.CORED_BRICK);
    assertThat(Checked.byD10(house).of("strength")).isEqualTo(Verdict.OPEN);
    masonry.setSolidFraction(0.5);
    assertThat(Checked.byD10(house).figures("strut", "P1 S1").provided())
        .isCloseTo(54.367 / 2, within(1e-3));
    assertThat(Checked.byD10(house).figures("units", "P1 m").required()).isEqualTo(5);
    masonry.setUnit(UnitKind.BLOCK5);
    assertThat(Checked.byD10(house).figures("axial", "P1 S1").provided())
        .isCloseTo(0.15 * 4 * 507, within(1e-9));
    assertThat(Checked.byD10(house).figures("units", "P1 m").required()).isEqualTo(3);
  }

  @Test
  void threeStoreys() {
    House house = Checked.designed(Houses.rooms(3, true));
    house.getMasonries().get(0).setUnit(UnitKind.BLOCK5);
    Checked checked = Checked.byD10(house);
    assertThat(checked.of("scope")).isEqualTo(Verdict.PASS);
    assertThat(checked.all("units"))
        .extracting(Finding::verdict)
        .containsExactly(Verdict.FAIL, Verdict.PASS, Verdict.PASS);
    assertThat(checked.figures("stiffness-ratio", "P1").required()).isEqualTo(20);
    assertThat(checked.figures("thickness", "P3").required()).isEqualTo(110);
    assertThat(checked.of("item-gap")).isEqualTo(Verdict.OPEN);
    house.getSite().setAv(0.25);
    assertThat(Checked.byD10(house).of("scope")).isEqualTo(Verdict.OUT_OF_SCOPE);
  }

  @Test
  void aSoftHouseFailsDriftAndTheStiffnessRatio() {
    House house =
        Checked.designed(
            Houses.storey(
                "P1",
                Houses.slab("L", "0,0 4,0 4,4 0,4"),
                Houses.wall("W", "0,0", "0,4"),
                Houses.wall("E", "4,0", "4,4"),
                Houses.wall("S", "0,0", "0.5,0"),
                Houses.wall("N", "0,4", "0.5,4"),
                Houses.columns("K", "0,0", "4,0", "4,4", "0,4", "0.5,0", "0.5,4")));
    Checked checked = Checked.byD10(house);
    // K = 360,000/(14.4 + 442.368) against 135,135.
    assertThat(checked.figures("stiffness-ratio", "P1").provided())
        .isCloseTo(0.58323, within(1e-5));
    assertThat(checked.one("drift", "P1 X").verdict()).isEqualTo(Verdict.FAIL);
    assertThat(checked.one("drift", "P1 Y").verdict()).isEqualTo(Verdict.PASS);
    assertThat(checked.of("stiffness-ratio")).isEqualTo(Verdict.FAIL);
  }

  @Test
  void aHeavyHouseIsToldTheSmallestStirrups() {
    House house = room();
    Houses.all(house, Slab.class).forEach(slab -> slab.setDeadLoad(20));
    // Vuc = 0.5325 × 91.016/2 = 24.23 kN against 21.21; at 75 mm, φVnc = 26.14 kN.
    Fix fix = Checked.byD10(house).one("column-shear", "P1 S1").fixes().get(0);
    assertThat(fix.sections())
        .containsOnlyKeys("K1-1", "K1-2")
        .containsValue(new ConcreteSection(0.15, 0.15, 4, 3, 2, 0.2, 0.075, 21, 420));
  }

  @ParameterizedTest
  @CsvSource({
    "width,0.1,FAIL",
    "depth,0.13,FAIL",
    "bars,2,FAIL",
    "bars,3,PASS",
    "stirrup,1,FAIL",
    "stirrupSpacing,0.21,FAIL",
    "endSpacing,0.11,FAIL",
    "endSpacing,0,FAIL",
    "concreteStrength,17,FAIL",
    "concreteStrength,17.5,PASS",
    "concreteStrength,0,OPEN",
    "steelYield,0,OPEN",
    "stirrup,0,OPEN",
    "bars,0,OPEN"
  })
  void theLeastTieColumn(String attribute, String value, Verdict verdict) {
    House house = room();
    Section section = house.getSections().get(0);
    EAttribute feature = (EAttribute) section.eClass().getEStructuralFeature(attribute);
    section.eSet(feature, EcoreUtil.createFromString(feature.getEAttributeType(), value));
    assertThat(Checked.byD10(house).of("tie-columns")).isEqualTo(verdict);
  }

  /** Six, since four such bars make no tie at all, and the pier is then not confined. */
  @Test
  void barsOfNumberTwoAreTooThinForATieColumn() {
    House house = room();
    house.getSections().get(0).setBars(6);
    house.getSections().get(0).setBar(2);
    assertThat(Checked.byD10(house).of("tie-columns")).isEqualTo(Verdict.FAIL);
  }

  @Test
  void aColumnDrawnTwiceCountsOnce() {
    House twice =
        Checked.designed(
            Houses.storey(
                "P1",
                Houses.room("1"),
                Houses.columns("K", "0,0", "4,0", "4,4", "0,4", "0,0", "4,0")));
    assertThat(Checked.byD10(twice).figures("axial", "P1 S1").provided())
        .isCloseTo(747.536, within(1e-3));
  }
}
