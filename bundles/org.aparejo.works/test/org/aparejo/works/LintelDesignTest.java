package org.aparejo.works;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.aparejo.base.text.Language;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.works.Material;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.PriceItem;
import org.aparejo.testing.Houses;
import org.junit.jupiter.api.Test;

/**
 * A door 2.1 m high in a brick wall that carries 2 m of a floor of 3 kPa, with 1.8 kPa of live
 * load.
 */
class LintelDesignTest {
  private static final String LINTEL = "<lintel opening='D'/>";
  private static final String BEAM = "<tieBeam wall='S'/>";

  @Test
  void theTypicalSectionSpansADoor() throws Exception {
    Designed house = Designed.of(room(1), LINTEL);
    Finding strength = house.finding("lintel-strength");

    // D = (18·0.12 + 1.3)·0.3 + 6 + 0.576 = 7.614, and 1.2·7.614 + 1.6·3.6 = 14.897.
    assertThat(Designed.step(strength, "wu")).isCloseTo(14.897, within(0.001));
    assertThat(Designed.step(strength, "Mu")).isCloseTo(2.681, within(0.001));
    // 0.9·142·420·(163.9 − 33.4/2), and 0.75·0.17·4.183·120·163.9.
    assertThat(Designed.step(strength, "φMn")).isCloseTo(7.90, within(0.005));
    assertThat(Designed.step(strength, "φVn")).isCloseTo(10.49, within(0.005));
    assertThat(Designed.bars(house.work("lintel", "D")))
        .containsExactly("4 No. 3: 1350", "10 No. 2: 70 150 80");
    // 0.6·0.85·1.0·120·(0.2 + 0.24).
    assertThat(Designed.step(house.finding("lintel-bearing"), "φRn"))
        .isCloseTo(26.93, within(0.005));
  }

  @Test
  void aGarageDoorGetsADeeperOne() throws Exception {
    Designed house = Designed.of(garage(), LINTEL);
    Finding strength = house.finding("lintel-strength");

    assertThat(strength.verdict()).isEqualTo(Verdict.PASS);
    assertThat(house.work("lintel", "D").specification().orElseThrow().in(Language.ENGLISH))
        .isEqualTo("120 × 300, 4 No. 4, stirrups No. 2 at 130");
    // D = 3.46·0.4 + 6 + 0.864 = 8.248, so wu = 15.658. Then 15.658·3.2²/8, against
    // 0.9·258·420·(262.3 − 60.7/2).
    assertThat(Designed.step(strength, "Mu")).isCloseTo(20.04, within(0.005));
    assertThat(Designed.step(strength, "φMn")).isCloseTo(22.62, within(0.005));
    // 0.33·4.183·120·262.3 is less than 64·420·262.3/130.
    assertThat(Designed.step(strength, "Vs")).isCloseTo(43.45, within(0.01));
  }

  @Test
  void withNoRoomToDeepenItsTopBarsWork() throws Exception {
    Designed house = Designed.of(room(2.8).replace("height='2.4'", "height='2.2'"), LINTEL);
    Finding strength = house.finding("lintel-strength");

    // With 2 No. 5 in 120 × 200: 1517·c² + 65720·c − 9.382e6 = 0, so c = 59.9 and
    // fs' = 600·(1 − 39.3/59.9) − 14.9 = 191.6. Then 0.9·398·(228.4·135.2 + 191.6·121.4) = 19.40.
    assertThat(Designed.step(strength, "fs'")).isCloseTo(191.6, within(0.1));
    assertThat(Designed.step(strength, "φMn")).isCloseTo(19.40, within(0.01));
    assertThat(strength.notes())
        .extracting(note -> note.in(Language.ENGLISH))
        .anyMatch(note -> note.contains("lower them"));
  }

  @Test
  void weakJambsNeedColumns() throws Exception {
    String weak =
        "<masonry id='w' unit='solidBrick' density='18' strength='0.5'/>"
            + garage().replace("masonry='m'", "masonry='w'");
    Finding bearing = Designed.of(weak, LINTEL).finding("lintel-bearing");

    // 15.658·3/2 = 23.5 kN, on 0.51·0.5·120·0.44 = 13.5.
    assertThat(Designed.step(bearing, "Ru")).isCloseTo(23.49, within(0.005));
    assertThat(Designed.step(bearing, "φRn")).isCloseTo(13.46, within(0.005));
    assertThat(bearing.defects()).containsExactly(Defect.of(Defect.NO_COLUMNS, "P1", List.of("D")));
    assertThat(
            Designed.of(
                    weak,
                    LINTEL
                        + "<addition storey='P1'>"
                        + Houses.columns("j", "0.4,0", "3.6,0")
                        + "</addition>")
                .findings("lintel-bearing"))
        .isEmpty();
  }

  @Test
  void oneThatNoSectionCarriesFails() throws Exception {
    String heavy =
        room(3.6).replace("deadLoad='3'", "deadLoad='20'").replace("height='2.4'", "height='2.2'");

    assertThat(Designed.of(heavy, LINTEL).finding("lintel-strength").verdict())
        .isEqualTo(Verdict.FAIL);
  }

  @Test
  void aTieBeamThatLiesOnTheDoorIsItsLintel() throws Exception {
    Designed house = Designed.of(room(1), LINTEL + BEAM);
    // 2.4 less a slab of 0.1, and 0.2 under that.
    assertLevels(house.work("beam", "S"), 2.1, 2.3);
    PlanWork lintel = house.work("lintel", "D");
    assertLevels(lintel, 2.1, 2.3);
    assertThat(lintel.bars()).isEmpty();
    assertThat(lintel.amount(Material.CONCRETE)).isZero();
    assertThat(lintel.amount(PriceItem.FORMWORK)).isCloseTo(1 * 0.12, within(1e-9));
    assertThat(house.titles("lintel"))
        .singleElement()
        .asString()
        .contains("one pour", "no more steel");
  }

  @Test
  void underAHigherBeamItAddsBottomBarsAndTallStirrups() throws Exception {
    Designed house = Designed.of(room(1).replace("height='2.4'", "height='2.5'"), LINTEL + BEAM);
    assertLevels(house.work("beam", "S"), 2.2, 2.4);
    PlanWork lintel = house.work("lintel", "D");
    assertLevels(lintel, 2.1, 2.4);
    // 1400 − 2·25 long. The stirrups are 300 − 2·25 high, and 1 + 1300/150 rounds up to 10.
    assertThat(Designed.bars(lintel)).containsExactly("2 No. 3: 1350", "10 No. 2: 70 250 80");
    assertThat(lintel.amount(Material.CONCRETE)).isCloseTo(1.4 * 0.12 * 0.1, within(1e-9));
  }

  @Test
  void aLighterBeamTakesNoneOfItsSteelAway() throws Exception {
    PlanWork lintel = Designed.of(garage(), LINTEL + BEAM).work("lintel", "D");
    assertLevels(lintel, 2.1, 2.4);
    assertThat(lintel.bars()).isEqualTo(Designed.of(garage(), LINTEL).work("lintel", "D").bars());
  }

  @Test
  void wellUnderTheBeamItStandsAlone() throws Exception {
    Designed house = Designed.of(room(1).replace("height='2.4'", "height='2.8'"), LINTEL + BEAM);
    assertLevels(house.work("lintel", "D"), 2.1, 2.3);
    assertThat(Designed.bars(house.work("lintel", "D"))).contains("4 No. 3: 1350");
  }

  @Test
  void itLowersTheDoorRatherThanEnterTheSlab() throws Exception {
    Designed house = Designed.of(room(1).replace("height='2.4'", "height='2.3'"), LINTEL);
    assertLevels(house.work("lintel", "D"), 2.0, 2.2);
    assertThat(house.work("lintel", "D").amount(PriceItem.DOOR)).isCloseTo(1, within(1e-9));
  }

  @Test
  void itAddsSteelBeforeItLowersTheDoor() throws Exception {
    // 2.4 less a slab of 0.1 leaves 0.2 over the door.
    Designed house = Designed.of(room(2.5), LINTEL);
    assertLevels(house.work("lintel", "D"), 2.1, 2.3);
    assertThat(house.finding("lintel-strength").verdict()).isEqualTo(Verdict.PASS);
    assertThat(house.findings("clearance")).isEmpty();
  }

  @Test
  void theOwnerIsToldOnceOfADoorThatIsLowered() throws Exception {
    for (String works : List.of(LINTEL, BEAM, LINTEL + BEAM)) {
      // 2.3 less a slab of 0.1 and a member of 0.2.
      assertThat(
              Designed.of(room(1).replace("height='2.4'", "height='2.3'"), works)
                  .findings("clearance"))
          .singleElement()
          .satisfies(
              told -> {
                assertThat(told.verdict()).isEqualTo(Verdict.PASS);
                assertThat(told.message().in(Language.ENGLISH)).contains("D, to a height of 2 m");
              });
    }
  }

  private static String garage() {
    return room(3).replace("height='2.4'", "height='2.5'");
  }

  private static void assertLevels(PlanWork work, double bottomM, double topM) {
    assertThat(work.places().get(0).levelsM().start()).isCloseTo(bottomM, within(1e-9));
    assertThat(work.places().get(0).levelsM().end()).isCloseTo(topM, within(1e-9));
  }

  private static String room(double doorM) {
    return Houses.storey(
        "P1",
        Houses.room("")
            .replace("deadLoad='3'", "deadLoad='3' liveLoad='1.8'")
            .replace(
                Houses.wall("S", "0,0", "4,0"),
                Houses.wall("S", "0,0", "4,0", Houses.door("D", 2 - doorM / 2, doorM))));
  }
}
