package org.aparejo.checks.ais410;

import static org.aparejo.testing.Houses.rooms;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.aparejo.base.text.Language;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.PlanMasonry;
import org.aparejo.model.casa.House;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Publication;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WallAreaTest {

  private static final String BRICK = "unit='solidBrick'";
  private static final String MESH =
      "<scheme id='R'><jacket wall='S1' kind='mesh' faces='1' thickness='0.03'/></scheme>";

  /**
   * Tables 6.8-1 and 6.8-2 as printed: one storey, then two, then three; the light roof first; from
   * the ground up.
   */
  @ParameterizedTest
  @CsvSource({
    "false,0.2,4.0 4.1 6.1 4.0 8.1 5.5",
    "false,0.4,4.0 8.1 12.2 6.1 16.3 10.9",
    "false,0.6,6.0 12.2 18.3 9.1 24.4 16.4",
    "false,0.8,8.1 16.3 24.4 12.2 32.6 21.8",
    "false,1.0,10.1 20.4 30.4 15.2 40.7 27.3",
    "true,0.2,4.0 4.0 4.0 4.0 4.1 4.0 5.1 4.0 4.0 6.1 5.1 4.0",
    "true,0.4,4.0 4.1 6.1 4.0 8.1 5.5 10.2 7.9 4.0 12.2 10.1 6.1",
    "true,0.6,4.0 6.1 9.1 4.6 12.2 8.2 15.2 11.9 5.0 18.3 15.2 9.2",
    "true,0.8,4.0 8.1 12.2 6.1 16.3 10.9 20.3 15.9 6.7 24.4 20.3 12.2",
    "true,1.0,5.0 10.2 15.2 7.6 20.4 13.6 25.4 19.8 8.4 30.5 25.4 15.3",
    "true,1.2,6.0 12.2 18.3 9.1 24.4 16.4 30.5 23.8 10.1 36.7 30.4 18.3",
    "true,1.4,7.1 14.3 21.3 10.7 28.5 19.1 35.6 27.7 11.7 42.8 35.5 21.4"
  })
  void allTheTabulatedMinima(boolean confined, double sa, String printed) {
    DoubleStream.Builder ours = DoubleStream.builder();
    for (int storeys = 1; storeys <= (confined ? 3 : 2); storeys++) {
      for (String roof : List.of("light", "concrete")) {
        Assessed house =
            Assessed.of(
                rooms(storeys, confined),
                "soil='B'",
                "fa='" + 4 * sa + "'",
                "aa='0.2'",
                "aa='0.1'",
                "thickness='0.12'",
                "thickness='0.12' tieBeam='true'",
                "'L" + storeys + "' kind='concrete'",
                "'L" + storeys + "' kind='" + roof + "'");
        for (int level = 1; level <= storeys; level++) {
          ours.add(house.step("P" + level + " X", "PAMmin"));
        }
      }
    }
    double[] minima = ours.build().toArray();
    Publication.AIS_410.rounds(
        "Minima, " + (confined ? "confined" : "unreinforced") + ", Sa = " + sa + ", %",
        printed,
        minima);
    assertThat(minima)
        .containsExactly(
            Stream.of(printed.split(" ")).mapToDouble(Double::parseDouble).toArray(), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"0.1,4.1", "0.5,10.15", "1.5,30.6"})
  void aMinimumOffTheTablesRows(double sa, double percent) {
    assertThat(Minima.percent(new Minima.Column(false, 1, false, 1), sa).orElseThrow())
        .isCloseTo(percent, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "BLOCK_5,0.115",
    "BLOCK_4,0.09",
    "MEDELLIN_100,0.1",
    "MEDELLIN_150,0.15",
    "CALI_100,0.1",
    "CALI_120,0.12"
  })
  void thePlasteredValuesFollowFromTheBareOnes(PlanMasonry.Kind kind, double thicknessM) {
    List<Double> cn = NetAreas.CORED.get(kind);
    for (int faces = 1; faces <= 2; faces++) {
      double plasterM = faces * NetAreas.FACE_M;
      Publication.AIS_410.within(
          "CN of " + kind + " with " + faces + " plastered, derived from the bare unit",
          cn.get(faces),
          (cn.get(0) * thicknessM + plasterM / NetAreas.REFERENCE_SOLID_FRACTION)
              / (thicknessM + plasterM),
          0.01);
    }
  }

  /**
   * 8 m × 0.12 × 4.03 over 16 m² is 24.18 %. The equation asks 20.3 × 0.5 × CQ × 1.40, which is
   * over the minimum of 10.15 %.
   */
  @ParameterizedTest
  @CsvSource({"1.7,0.12,24.157,PASS", "1.7,0.119,24.157,FAIL", "0.9,0.12,12.789,PASS"})
  void oneStoreyByHand(double cq, double thicknessM, double required, Verdict verdict) {
    Assessed house =
        Assessed.of(
            rooms(1, false),
            "casa:1'",
            "casa:1' workmanship='" + cq + "'",
            "'0.12'",
            "'" + thicknessM + "'");
    assertThat(house.step("P1 X", "PAM")).isCloseTo(24.18 * thicknessM / 0.12, within(1e-9));
    assertThat(house.step("P1 X", "PAMreq")).isCloseTo(required, within(1e-9));
    assertThat(house.area("P1 X").verdict()).isEqualTo(verdict);
  }

  /**
   * Sa is 0.73125. Upstairs the equation gives 20.3 × 2 × Sa × 0.57 × 0.5, and the minimum of 9.1 +
   * 0.65625 × 3.1 governs.
   */
  @Test
  void twoStoreysByHand() {
    House informal = Houses.example("bogota-informal");
    informal.getSchemes().clear();
    Assessed house = Assessed.of(informal);
    assertThat(house.step("P1 X", "PAM")).isCloseTo(4.24, within(0.005));
    assertThat(house.step("P1 Y", "PAM")).isCloseTo(5.87, within(0.005));
    assertThat(house.step("P1 Y", "PAMreq")).isCloseTo(25.53, within(0.005));
    assertThat(house.step("P2 X", "PAMd")).isCloseTo(8.461, within(0.001));
    assertThat(house.step("P2 X", "PAMreq")).isCloseTo(11.134, within(0.001));
  }

  /**
   * Confined brick tested at 8 MPa: 20.3 × 3 × 0.5 × 0.63 × CP × 1.40 / 2. The minima lie halfway
   * between two rows, and govern.
   */
  @ParameterizedTest
  @CsvSource({"P1 X,10.608,15.25", "P2 X,8.728,12.65", "P3 Y,5.237,7.65"})
  void threeStoreysByHand(String place, double byEquation, double required) {
    Assessed house = Assessed.of(rooms(3, true), BRICK, BRICK + " unitStrength='8' tested='true'");
    assertThat(house.step(place, "PAMd")).isCloseTo(byEquation, within(0.001));
    assertThat(house.step(place, "PAMreq")).isCloseTo(required, within(1e-9));
    assertThat(house.area(place).verdict()).isEqualTo(Verdict.PASS);
  }

  /** The area is of 4 m of wall with one structural face, in m². */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "unit='block5' unitStrength='1.5'|0.12|0.6448|1.11|1.13",
            "unit='medellin100' unitStrength='9'|0.1|0.6116|1|1.13",
            "unit='cali120' unitStrength='5.5' tested='true'|0.12|0.8372|0.7|1.13",
        "unit='solidBrick' unitStrength='20' tested='true'|0.12|1.9344|0.49|1.5",
            "unit='coredBrick' unitStrength='2' tested='true'|0.12|0.9696|1|1.13",
            "unit='coredBrick' solidFraction='0.372' unitStrength='8' tested='true'|0.12|0.72|0.63|1.13",
        "unit='concreteBlock' unitStrength='8'|0.14|1.288|1.068|1.13",
            "unit='concreteBlock' solidFraction='0.62'|0.12|1.2|1.068|1.13",
            "unit='other' material='clay' solidFraction='0.496'|0.12|1.04|1|1.13"
      })
  void eachUnitHasItsFactors(String unit, double thicknessM, double areaM2, double cb, double cw) {
    Assessed house =
        Assessed.of(
            rooms(1, false),
            BRICK,
            unit,
            "thickness='0.12'",
            "thickness='" + thicknessM + "' plasterFaces='1' structuralPlaster='true'");
    assertThat(
            List.of(house.step("P1 X", "A1"), house.step("P1 X", "CB"), house.step("P1 X", "CW")))
        .usingElementComparator((one, other) -> Math.abs(one - other) < 1e-9 ? 0 : 1)
        .containsExactly(areaM2, cb, cw);
  }

  @Test
  void theLargestCbOfAStoreyGoverns() {
    assertThat(
            Assessed.of(
                    rooms(1, false),
                    BRICK,
                    BRICK + " unitStrength='8' tested='true'",
                    "to='4,4' masonry='m'",
                    "to='4,4' masonry='b4'")
                .step("P1 X", "CB"))
        .isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "block5,,0.5",
        "solidBrick,,1.4",
        "block5,seismicWeight='2',1",
        "block5,seismicWeight='7.575',1.5",
        "block5,plannedStoreys='2',1"
      })
  void onlyATabulatedWeightOfCoredClayIsHalvedUnderALightRoof(
      String unit, String attribute, double cw) {
    Assessed house =
        Assessed.of(
            rooms(1, false),
            "solidBrick",
            unit,
            "'concrete'",
            "'light'",
            "casa:1'",
            "casa:1' " + Objects.toString(attribute, ""));
    assertThat(house.step("P1 X", "CW")).isCloseTo(cw, within(1e-9));
  }

  @Test
  void everyOpeningEndsAPierAndADamagedWallDoesNotCount() {
    Assessed house =
        Assessed.of(
            rooms(1, false),
            "to='4,0' masonry='m' thickness='0.12'>",
            "to='4,0' masonry='m' thickness='0.12'>" + Houses.window("V", 0.9, 0.5),
            "id='E1'",
            "id='E1' damaged='true'");
    assertThat(house.step("P1 X", "Lw")).isCloseTo(2.6 + 4, within(1e-9));
    assertThat(house.step("P1 Y", "Lw")).isEqualTo(4);
  }

  @Test
  void withNoSoilStudyDIsAssumedAndSaid() {
    Assessed house = Assessed.of(rooms(1, false), "soil='B'", "");
    assertThat(house.step("P1 X", "Sa")).isCloseTo(2.5 * 0.2 * 1.4, within(1e-9));
    assertThat(house.area("P1 X").notes().get(0).in(Language.ENGLISH)).contains("D is assumed");
    assertThat(Assessed.of(rooms(1, false), "soil='B'", "soil='F'").area("P1 X").verdict())
        .isEqualTo(Verdict.OPEN);
  }

  @ParameterizedTest
  @CsvSource({
    "0.2,2,false,false,PASS,true",
    "0.2,3,false,false,OUT_OF_SCOPE,false",
    "0.2,3,true,false,PASS,true",
    "0.25,3,true,false,OUT_OF_SCOPE,true",
    "0.25,2,false,false,PASS,true",
    "0.25,2,false,true,OUT_OF_SCOPE,true",
    "0.25,2,true,true,PASS,true",
    "0.25,1,false,true,PASS,true",
    "0.1,4,true,false,OUT_OF_SCOPE,false"
  })
  void scope(
      double aa,
      int storeys,
      boolean confined,
      boolean retrofitted,
      Verdict verdict,
      boolean hasFigures) {
    Assessed house =
        Assessed.of(
            rooms(storeys, confined) + (retrofitted ? "<scheme id='R'/>" : ""),
            "aa='0.2'",
            "aa='" + aa + "'");
    assertThat(house.rule("scope").verdict()).isEqualTo(verdict);
    assertThat(house.area("P1 X").comparison().isPresent()).isEqualTo(hasFigures);
    assertThat(house.area("P1 X").verdict() == Verdict.OUT_OF_SCOPE)
        .isEqualTo(verdict == Verdict.OUT_OF_SCOPE);
  }

  @Test
  void unitsUnderOneAndAHalfMegapascalsAreOutOfScope() {
    Assessed house = Assessed.of(rooms(1, false), BRICK, BRICK + " unitStrength='1.49'");
    assertThat(List.of(house.rule("scope").verdict(), house.area("P1 X").verdict()))
        .containsOnly(Verdict.OUT_OF_SCOPE);
    assertThat(house.area("P1 X").comparison()).isEmpty();
  }

  /**
   * A finish over 30 mm on a quarter of the walls weighs 1.32 in the manual's table. Table 6.8-7
   * has 1.13 for 30 mm, and halves it.
   */
  @ParameterizedTest
  @CsvSource({"1,0.565", "2,1.32"})
  void aFinishOverThirtyMillimetresIsNotHalved(int faces, double cw) {
    Assessed house =
        Assessed.of(
            rooms(1, false) + MESH,
            "solidBrick",
            "block5",
            "'concrete'",
            "'light'",
            "faces='1'",
            "faces='" + faces + "'");
    assertThat(house.step("P1 X", "CW")).isCloseTo(cw, within(1e-9));
  }
}
