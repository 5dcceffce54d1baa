package org.aparejo.checks.ais410;

import static org.aparejo.testing.Houses.rooms;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.aparejo.core.finding.Verdict;
import org.aparejo.testing.Houses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a scheme adds to a room of 16 m², whose two walls along X are 4 m long and 0.12 m thick. */
class CreditsTest {
  private static final String BRICK = "unit='solidBrick'";
  private static final String MESH =
      "<scheme id='R'><jacket wall='S1' kind='mesh' faces='1' thickness='0.03'/></scheme>";
  private static final String NEW =
      "<masonry id='new' unit='block5' unitStrength='3'/><masonry id='solid' unit='solidBrick' unitStrength='8'/>";

  /**
   * Block 5 gives 6 %, and mesh on 4 m adds 3 × c × 4 / 16. The minimum is 10.15 %, and the
   * equation 20.3 × 0.5 × 1.13.
   */
  @ParameterizedTest
  @CsvSource({",14.625,PASS,0", "0.115,14.625,PASS,0", "0.05,9.75,FAIL,0", "0.12,15,PASS,1"})
  void aTypedCStandsButALargerOneRestsOnTheEngineersWord(
      String c, double provided, Verdict verdict, int onWord) {
    Assessed house = Assessed.of(withC(c) + rooms(1, false) + MESH, "solidBrick", "block5");
    assertThat(house.step("P1 X", "PAM")).isCloseTo(provided, within(1e-9));
    assertThat(house.area("P1 X").verdict()).isEqualTo(verdict);
    assertThat(house.area("P1 X").onWord()).hasSize(onWord);
    assertThat(house.area("P1 X").readings().contains(Readings.ADDED_AREA)).isEqualTo(c == null);
    assertThat(house.area("P1 Y").readings()).isEmpty();
  }

  /** Medellín's 100 mm unit has a t·CN of 0.113 m: 8 × 0.113 + 3 × 0.113 × 4. */
  @Test
  void aThinnerWallThanTheReferenceEarnsItsOwnC() {
    String[] medellin = {"solidBrick", "medellin100", "'0.12'", "'0.1'"};
    assertThat(areaM2(Assessed.of(rooms(1, false) + MESH, medellin))).isCloseTo(2.26, within(1e-9));
    assertThat(Assessed.of(withC("0.115") + rooms(1, false) + MESH, medellin).area("P1 X").onWord())
        .hasSize(1);
  }

  @Test
  void theRatioFirstPrintedIsNoLength() {
    assertThatThrownBy(() -> Assessed.of(withC("0.248") + rooms(1, false)))
        .hasMessageContaining("0.248");
  }

  @ParameterizedTest
  @CsvSource({"1.5,1.4", "2,1.2", "3,1.0", "5,0.8"})
  void theEquationGivesTheTableOfKm(double existingMpa, double printed) {
    Assessed house = withMeasure("<leaf wall='S1' masonry='new' thickness='0.12'/>", existingMpa);
    assertThat((areaM2(house) - 0.96) / 0.115 / 4).isCloseTo(printed, within(0.05));
  }

  /**
   * What each adds to the 0.96 m² of two walls of block 5. Plaster makes one of them 0.13 × 1.24 ×
   * 4. A leaf adds 0.46 × Km, where Km is √(3/2), √(3/6), 11/12 × √(3/2), and 4.03 × √(8/2).
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "<jacket wall='S1' kind='mesh' faces='2' thickness='0.03'/>|2|1.38",
        "<jacket wall='S1' kind='mesh' faces='1' thickness='0.02'/>|2|0",
        "<jacket wall='S1' kind='concrete' faces='1' thickness='0.06'/>|2|0",
        "<jacket wall='S1' kind='plaster' faces='1' thickness='0.015'/>|2|0.1648",
        "<leaf wall='S1' masonry='new' thickness='0.12'/>|2|0.56338",
        "<leaf wall='S1' masonry='new' thickness='0.12'/>|6|0.32527",
        "<leaf wall='S1' masonry='new' thickness='0.11'/>|2|0.51643",
        "<leaf wall='S1' masonry='solid' thickness='0.12'/>|2|3.7076",
        "<leaf wall='S1' masonry='new' thickness='0.1'/>|2|0",
        "<leaf wall='S1' masonry='b4' thickness='0.12'/>|2|0"
      })
  void whatAMeasureAdds(String measure, double existingMpa, double addedM2) {
    assertThat(areaM2(withMeasure(measure, existingMpa))).isCloseTo(0.96 + addedM2, within(1e-5));
  }

  /** Beside the one wall of solid brick, Km is √(3/2)/4.03, and so 4 m add 0.46 × 0.30391. */
  @Test
  void aNewWallIsSetAgainstTheExistingOneBesideWhichItEarnsLeast() {
    String added =
        "<scheme id='R'><addition storey='P1'>"
            + Houses.wall("X", "0,2", "4,2").replace("'m'", "'new'")
            + "</addition></scheme>";
    Assessed house =
        Assessed.of(
            NEW + "<masonry id='old' unit='solidBrick'/>" + rooms(1, false) + added,
            "id='m' " + BRICK,
            "id='m' unit='block5'",
            "to='4,4' masonry='m'",
            "to='4,4' masonry='old'");
    assertThat(areaM2(house)).isCloseTo(0.96 + 0.13980, within(1e-5));
  }

  @Test
  void aFilledOpeningCountsAsTheReferenceWall() {
    String south = "to='4,0' masonry='m' thickness='0.12'>";
    Assessed house =
        Assessed.of(
            rooms(1, false) + "<scheme id='R'><infill opening='V'/></scheme>",
            south,
            south + Houses.door("V", 1, 1));
    assertThat(areaM2(house)).isCloseTo(7 * 0.12 * 4.03 + 0.115, within(1e-9));
  }

  private static Assessed withMeasure(String measure, double existingMpa) {
    return Assessed.of(
        NEW + rooms(1, false) + "<scheme id='R'>" + measure + "</scheme>",
        "id='m' " + BRICK,
        "id='m' unit='block5' tested='true' unitStrength='" + existingMpa + "'");
  }

  private static double areaM2(Assessed house) {
    return house.step("P1 X", "PAM") * 16 / 100;
  }

  private static String withC(String c) {
    return c == null ? "" : "<data plugin='org.aparejo.checks.ais410' key='c' value='" + c + "'/>";
  }
}
