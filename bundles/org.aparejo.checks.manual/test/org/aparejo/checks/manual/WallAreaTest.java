package org.aparejo.checks.manual;

import static org.aparejo.testing.Houses.columns;
import static org.aparejo.testing.Houses.door;
import static org.aparejo.testing.Houses.room;
import static org.aparejo.testing.Houses.rooms;
import static org.aparejo.testing.Houses.slab;
import static org.aparejo.testing.Houses.storey;
import static org.aparejo.testing.Houses.wall;
import static org.aparejo.testing.Houses.window;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Direction;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.SoilProfile;
import org.aparejo.testing.Houses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are worked by hand from Annexes A and B, and from Torres (2019). */
class WallAreaTest {
  private static final String SLAB = slab("L", "0,0 4,0 4,4 0,4");
  private static final double RHO = 0.317 / 0.261;

  private static House oneWall(String masonry, String attributes, String measures) {
    String wall =
        "<wall id='w' from='0,0' to='4,0' masonry='u' thickness='0.1' "
            + attributes
            + ">"
            + door("v", 3, 1)
            + "</wall>";
    return Houses.of(
        "<masonry id='u' " + masonry + "/>",
        storey("P1", SLAB, wall),
        measures.isEmpty() ? "" : "<scheme id='R'>" + measures + "</scheme>");
  }

  @Test
  void shortPiersDoNotCountAndASmallWindowIsOnlyDeducted() {
    assertThat(countedM(door("v", 0.99, 1))).isCloseTo(2.01, within(1e-9));
    assertThat(countedM(door("v", 1, 1))).isCloseTo(3, within(1e-9));
    assertThat(countedM(window("v", 0.5, 0.6))).isCloseTo(3.4, within(1e-9));
    assertThat(countedM(window("v", 0.5, 0.61))).isCloseTo(2.89, within(1e-9));
    assertThat(countedM(door("v", 0.5, 0.6))).isCloseTo(2.9, within(1e-9));
  }

  private static double countedM(String opening) {
    return Assessed.of(storey("P1", SLAB, wall("w", "0,0", "4,0", opening))).providedM2()
        / 0.12
        / 3.15;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      unit='block4'                            | 1 | true  | 0.1     | 0.185
      unit='block4'                            | 2 | true  | 0.1963  | 0.249
      unit='block4'                            | 2 | false | 0.1     | 0.121
      unit='block5'                            | 0 | true  | 0.082   | 0.1
      unit='block5'                            | 1 | true  | 0.12535 | 0.152
      unit='solidBrick'                        | 1 | true  | 0.36225 | 0.431
      unit='solidBrick'                        | 2 | true  | 0.4095  | 0.479
      unit='concreteBlock' solidFraction='0.5' | 2 | true  | 0.25    | 0.306513
      """)
  void areaPerMetreByUnitAndPlaster(
      String masonry, int faces, boolean structural, double in2015, double in2019) {
    House house =
        oneWall(
            masonry, "plasterFaces='%s' structuralPlaster='%s'".formatted(faces, structural), "");
    assertThat(Assessed.of(house).providedM2() / 3).isCloseTo(in2015, within(1e-6));
    assertThat(Assessed.of(house, "manual-2019").providedM2() / 3).isCloseTo(in2019, within(1e-6));
  }

  @Test
  void effectivenessScalesOnlyThePlastersPartIn2019() {
    House house =
        oneWall(
            "unit='block5'",
            "plasterFaces='2' structuralPlaster='true' plasterEffectiveness='0.5'",
            "");
    assertThat(Assessed.of(house, "manual-2019").providedM2()).isCloseTo(0.3 * 1.52, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      kind='plaster' faces='1' thickness='0.015'            | 0.285 | 0
      kind='plaster' faces='2' thickness='0.015'            | 0.57  | 0.066
      kind='plaster' faces='2' thickness='0.01'             | 0     | 0
      kind='mesh' faces='1' thickness='0.03'                | 0.285 | 0.429
      kind='mesh' faces='2' thickness='0.03'                | 0.57  | 0.594
      kind='mesh' faces='2' thickness='0.02'                | 0.57  | 0.066
      kind='mesh' faces='1' thickness='0.03' offset='2'     | 0.095 | 0.143
      kind='concrete' faces='1' thickness='0.06'            | 1.14  | 1.384598
      kind='concrete' faces='2' thickness='0.06'            | 1.14  | 1.384598
      kind='concrete' faces='1' thickness='0.05'            | 0     | 0
      """)
  void whatAJacketAddsToAThreeMetrePier(String jacket, double in2015, double in2019) {
    House house = oneWall("unit='block4'", "", "<jacket wall='w' " + jacket + "/>");
    assertThat(Assessed.of(house).providedM2() - 0.3).isCloseTo(in2015, within(1e-6));
    assertThat(Assessed.of(house, "manual-2019").providedM2() - 0.363)
        .isCloseTo(in2019, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"3,true,0.585", "3.1,true,0.3", "8,false,0.585"})
  void jacketsAddNothingOverThreeMegapascals(double strength, boolean tested, double areaM2) {
    String masonry = "unit='block4' unitStrength='%s' tested='%s'".formatted(strength, tested);
    assertThat(
            Assessed.of(
                    oneWall(
                        masonry, "", "<jacket wall='w' kind='mesh' faces='1' thickness='0.03'/>"))
                .providedM2())
        .isCloseTo(areaM2, within(1e-9));
  }

  @Test
  void aFilledOpeningJoinsItsPiers() {
    House house =
        Houses.of(
            storey("P1", SLAB, wall("w", "0,0", "4,0", door("v", 0.5, 1))),
            "<scheme id='R'><infill opening='v'/></scheme>");
    assertThat(Assessed.of(house).providedM2()).isCloseTo(3 * 0.12 * 3.15 + 0.095, within(1e-9));
    assertThat(Assessed.of(house, "manual-2019").providedM2())
        .isCloseTo(3 * 0.12 * 3.83 + 0.095 * RHO, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "1.5,16,0.67,6",
    "2.5,16,0.67,5",
    "15,16,0.67,2",
    "2,16,0.6,4",
    "9,16,0.55,1.8",
    "2,14,0.67,1.2",
    "1,3,0.26,1.4",
    "2,2.9,0.67,0",
    "2,16,0.2,0"
  })
  void newWallsAndLeavesTakeKm(double existing, double strength, double solid, double km) {
    String masonries =
        "unit='block4' tested='true' unitStrength='%s'/><masonry id='n' unit='coredBrick' unitStrength='%s' solidFraction='%s'"
            .formatted(existing, strength, solid);
    String measures =
        "<addition storey='P1'><wall id='x' from='0,4' to='2,4' masonry='n' thickness='0.12'/></addition><leaf wall='w' masonry='n' thickness='0.12'/>";
    assertThat(Assessed.of(oneWall(masonries, "", measures)).providedM2())
        .isCloseTo(0.3 + 0.095 * km * 5, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "0 0 0 0,1.00,1.40",
    "15 0 0 0,1.07,1.46",
    "15 15 0 0,1.14,1.53",
    "30 0 0 0,1.14,1.53",
    "30 15 0 0,1.20,1.60",
    "20 30 15 0,1.27,1.66",
    "60 0 0 0,1.32,1.71",
    "31 15 0 0,1.38,1.78",
    "60 30 15 0,1.45,1.85",
    "60 60 0 0,1.63,2.03"
  })
  void cwByTheFinishOfFourEqualWalls(String millimetres, double block, double brick) {
    StringBuilder scheme = new StringBuilder("<scheme id='R'>");
    for (int i = 0; i < 4; i++) {
      double thickness = Double.parseDouble(millimetres.split(" ")[i]) / 1000;
      scheme.append(
          thickness == 0
              ? ""
              : "<jacket wall='%s1' kind='mesh' faces='1' thickness='%s'/>"
                  .formatted("SENW".charAt(i), thickness));
    }
    scheme.append("</scheme>");
    String walls = rooms(1, false);
    assertThat(Assessed.of(walls, scheme.toString()).factor("CW")).isCloseTo(brick, within(1e-9));
    assertThat(Assessed.of(walls.replace("'m'", "'b4'"), scheme.toString()).factor("CW"))
        .isCloseTo(block, within(1e-9));
    assertThat(Assessed.of(walls.replaceFirst("'m'", "'b4'"), scheme.toString()).factor("CW"))
        .isCloseTo(0.25 * block + 0.75 * brick, within(1e-9));
  }

  @Test
  void aTypedWeightReplacesTheTableButASchemeNeverShedsIt() {
    House house = Houses.of(rooms(1, false), "<scheme id='R'/>");
    house.setSeismicWeight(3.0);
    assertThat(Assessed.of(house, "manual-2015", null).factor("CW")).isEqualTo(1);
    assertThat(Assessed.of(house).factor("CW")).isEqualTo(1.4);
    house.setSeismicWeight(9.6);
    assertThat(Assessed.of(house).factor("CW")).isEqualTo(2);
    house.getSchemes().get(0).setSeismicWeight(6.0);
    assertThat(Assessed.of(house).factor("CW")).isEqualTo(1.25);
  }

  @Test
  void otherFactors() {
    House house = Houses.of(rooms(1, false).replace("concrete", "light"));
    house.getMasonries().get(0).setUnitStrength(10);
    house.setWorkmanship(0.9);
    house.setPlannedStoreys(2);
    Assessed assessed = Assessed.of(house);
    assertThat(Stream.of("f'cu", "CQ", "N", "CP", "CR", "R").map(assessed::factor))
        .containsExactly(2.0, 1.0, 2.0, 0.86, 0.75, 1.0);
  }

  @Test
  void confinementNeedsFourBarsExceptBesideAWindow() {
    String ends = columns("k", "0,0", "4,0");
    String jambs = columns("j", "1.5,0", "2.5,0").replace("bars='4'", "bars='1'");
    assertThat(
            Assessed.of(
                    storey("P1", SLAB, wall("w", "0,0", "4,0", window("v", 1.5, 1)), ends, jambs))
                .factor("R"))
        .isEqualTo(2);
    assertThat(
            Assessed.of(storey("P1", SLAB, wall("w", "0,0", "4,0", door("v", 1.5, 1)), ends, jambs))
                .factor("R"))
        .isEqualTo(1);
    assertThat(
            Assessed.of(storey("P1", SLAB, wall("w", "0,0", "4,0"), ends, wall("x", "0,4", "4,4")))
                .factor("R"))
        .isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "0.05,A,false,0.5",
    "0.15,E,false,8.3",
    "0.16,C,false,6.3",
    "0.25,C,false,9.716475",
    "0.3,D,true,10.9",
    "0.5,E,true,13.7",
    "0.55,B,true,4.858238"
  })
  void theMinimaOf2019(double aa, SoilProfile soil, boolean confined, double minimum) {
    House house = Houses.of(rooms(1, confined));
    house.getSite().setAa(aa);
    house.getSite().setSoil(soil);
    assertThat(Assessed.of(house, "manual-2019").factor("PAMmin")).isCloseTo(minimum, within(1e-6));
  }

  @Test
  void aSchemeThatPassesOnlyIn2015SaysSo() {
    // 2015: 14.5 % against 9.59 %. 2019: 6.30 % against 11.6 %.
    String jacket = "<jacket wall='%s1' kind='plaster' faces='2' thickness='0.015'/>";
    Finding area =
        Assessed.of(
                rooms(1, false).replace("'m'", "'b4'").replace("0.12", "0.1"),
                "<scheme id='R'>",
                jacket.formatted("S"),
                jacket.formatted("N"),
                "</scheme>")
            .area("P1", Direction.X);
    assertThat(area.verdict()).isEqualTo(Verdict.PASS);
    assertThat(Assessed.notes(area)).contains("fails by the 2019 proposal");
  }

  @ParameterizedTest
  @CsvSource({
    "0.25,1,false,PASS",
    "0.25,2,false,OUT_OF_SCOPE",
    "0.25,2,true,PASS",
    "0.25,3,true,OUT_OF_SCOPE",
    "0.2,2,false,PASS",
    "0.2,3,false,OUT_OF_SCOPE",
    "0.1,3,true,PASS",
    "0.1,4,true,OUT_OF_SCOPE"
  })
  void scopeGoesByTheLargerCoefficientAndKeepsItsFiguresUpToThreeStoreys(
      double av, int storeys, boolean confined, Verdict scope) {
    House house = Houses.of(rooms(storeys, confined));
    house.getSite().setAa(0.1);
    house.getSite().setAv(av);
    Assessed assessed = Assessed.of(house);
    assertThat(assessed.scope().verdict()).isEqualTo(scope);
    assertThat(assessed.item("3.3").verdict()).isEqualTo(Verdict.of(scope == Verdict.PASS));
    assertThat(assessed.area("P1", Direction.X).verdict()).isEqualTo(scope);
    assertThat(assessed.area("P1", Direction.X).comparison().isPresent()).isEqualTo(storeys <= 3);
  }

  @Test
  void otherUsesAndMaterialsAreOutOfScope() {
    House school = Houses.of(rooms(1, false));
    school.getSite().setImportance(1.25);
    assertThat(Assessed.of(school).verdict()).isEqualTo(Verdict.OUT_OF_SCOPE);
    assertThat(
            Assessed.of(oneWall("unit='other' material='other' solidFraction='1'", "", ""))
                .verdict())
        .isEqualTo(Verdict.OUT_OF_SCOPE);
  }

  @Test
  void missingDataIsOpen() {
    House noSite = Houses.of(rooms(1, false));
    noSite.setSite(null);
    for (House house :
        List.of(
            noSite,
            oneWall("", "", ""),
            oneWall("unit='coredBrick'", "", ""),
            Houses.of(storey("P1", wall("w", "0,0", "4,0"))))) {
      assertThat(Assessed.of(house).area("P1", Direction.X).verdict()).isEqualTo(Verdict.OPEN);
    }
    assertThat(Assessed.of().evaluation().findings())
        .extracting(Finding::verdict)
        .containsOnly(Verdict.OPEN);
  }

  @Test
  void wallsThatReachBeyondASmallSlabGiveNoPass() {
    String walls = room("").replace("0,0 4,0 4,4 0,4", "0,0 1,0 1,4 0,4").replace("'m'", "'b4'");
    Finding area = Assessed.of(storey("P1", walls)).area("P1", Direction.X);
    assertThat(area.comparison().orElseThrow().isMet()).isTrue();
    assertThat(area.verdict()).isEqualTo(Verdict.OPEN);
  }

  @Test
  void aStrongBlockDoesNotHideAWeakOne() {
    Assessed assessed =
        Assessed.of(
            storey("P1", room(""), slab("M", "7,0 11,0 11,4 7,4"), wall("x", "7,0", "8,0")));
    assertThat(assessed.all("wall-area"))
        .extracting(Finding::verdict, Finding::elements)
        .containsExactly(
            tuple(Verdict.PASS, List.of("L")),
            tuple(Verdict.PASS, List.of("L")),
            tuple(Verdict.FAIL, List.of("M")),
            tuple(Verdict.FAIL, List.of("M")));
  }
}
