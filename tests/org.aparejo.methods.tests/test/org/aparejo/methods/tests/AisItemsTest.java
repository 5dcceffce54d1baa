package org.aparejo.methods.tests;

import static org.aparejo.core.finding.Verdict.FAIL;
import static org.aparejo.core.finding.Verdict.NOT_APPLICABLE;
import static org.aparejo.core.finding.Verdict.OPEN;
import static org.aparejo.core.finding.Verdict.PASS;
import static org.aparejo.testing.Houses.columns;
import static org.aparejo.testing.Houses.door;
import static org.aparejo.testing.Houses.room;
import static org.aparejo.testing.Houses.storey;
import static org.aparejo.testing.Houses.wall;
import static org.aparejo.testing.Houses.window;

import org.aparejo.core.finding.Fix;
import org.aparejo.core.finding.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What the model alone decides of the standard's list. An item that is met but needs an answer is
 * open.
 */
class AisItemsTest {
  private static final String AIS = "ais410-2023";
  private static final Case ROOM = Case.rooms(AIS, 1, false);
  private static final Case TWO = Case.rooms(AIS, 2, false);

  @Test
  void slopeAndRegularity() {
    ROOM.item("1.2").is(OPEN).says("Give the slope");
    ROOM.answered("2.2", "notApplicable").item("2.2").is(OPEN);
    // A setback is no irregularity in plan. A light roof keeps torsion out of it.
    Case.of(AIS, storey("P1", room("1")), storey("P2", room("2").replace(",4", ",3")))
        .set("L2", "kind=light")
        .item("2.2")
        .is(OPEN);
  }

  @Test
  void aGentleSlopeDoesNotPassUntilTheHazardMapsAreVouchedFor() {
    Case gentle = ROOM.with("soil='B'", "soil='B' slope='5'");
    gentle.item("1.2").is(OPEN).says("maps");
    gentle.answered("1.2", "pass").item("1.2").is(PASS);
  }

  @Test
  void onlyPlasteredWallsEarnTheLowestCq() {
    Case claimed = ROOM.answered("5.3", "pass").worked(0.9);
    claimed.set("S1|E1", "plasterFaces=1").item("5.3").is(FAIL).names("N1", "W1");
    claimed.set("[SENW]1", "plasterFaces=1").item("5.3").is(PASS);
    ROOM.answered("5.3", "pass").item("5.3").is(PASS);
    ROOM.answered("5.3", "notApplicable").item("5.3").is(Verdict.NOT_APPLICABLE);
  }

  @Test
  void aWallUnderAnotherStoreyMayBeMoreSlender() {
    TWO.set("P1", "height=3").item("2.4").is(PASS);
    TWO.set("P2", "height=3")
        .item("2.4")
        .is(FAIL)
        .figures(25, 21)
        .blames("thin P2 S2 0.023", "thin P2 E2 0.023", "thin P2 N2 0.023", "thin P2 W2 0.023");
  }

  @ParameterizedTest
  @CsvSource({
    "false,S1,0.11,OPEN",
    "false,S1,0.109,FAIL",
    "false,S2,0.095,OPEN",
    "false,S2,0.094,FAIL",
    "true,S2,0.109,FAIL"
  })
  void bareThickness(boolean confined, String wall, double thicknessM, Verdict verdict) {
    Case.rooms(AIS, 2, confined)
        .sized(3, 3)
        .set(wall, "thickness=" + thicknessM)
        .item("3.3")
        .is(verdict);
  }

  @Test
  void aSecondLeafThickensAWallIfItLeavesOnlyASliver() {
    Case thin = ROOM.sized(3, 3).set("S1", "thickness=0.09");
    thin.set("S1", "thickness=0.079")
        .sized(2, 2)
        .item("3.3")
        .offers(Fix.Kind.SECOND_LEAF, 0, "S1")
        .blames("thin-masonry S1");
    String leaf = "<leaf wall='S1' masonry='m' thickness='0.09' length='%s'/>";
    thin.scheme(leaf.formatted(2.99)).item("3.3").is(OPEN);
    thin.scheme(leaf.formatted(2.9)).item("3.3").is(FAIL);
  }

  @Test
  void theSpacingOfWallsGoesByTheThicknessOfThoseAcrossThem() {
    ROOM.sized(3.9, 3).set("S1", "thickness=0.11").item("3.3").is(FAIL).figures(3.9, 3.85);
    ROOM.sized(3.9, 3).set("E1", "thickness=0.11").item("3.3").is(OPEN);
  }

  @Test
  void tieBeamsAndColumnsNeedTheirSections() {
    ROOM.item("3.4").is(NOT_APPLICABLE);
    ROOM.set("S1", "tieBeam=true").item("3.4").is(OPEN);
    ROOM.designed().set("B", "depth=0.13").item("3.4").is(FAIL).figures(19_500, 20_000);
    Case confined = Case.rooms(AIS, 1, true);
    confined.set("K1-.", "width=", "depth=").item("3.6").is(OPEN);
    confined.in("P1", columns("small", "0,0").replace("0.15", "0.1")).item("3.6").is(OPEN);
  }

  @Test
  void newMembersNeedCloserStirrupsThanThoseFound() {
    Case found =
        Case.rooms(AIS, 1, true).designed().answered("3.4", "pass").answered("3.6", "pass");
    found.item("3.4").is(PASS);
    found.item("3.6").is(PASS);
    found.set("B", "stirrupSpacing=0.21").item("3.4").is(FAIL).figures(0.21, 0.20);
    found.set("C", "stirrupSpacing=0.21").item("3.6").is(FAIL).figures(0.21, 0.20);

    Case tied =
        ROOM.designed()
            .set("S1", "tieBeam=false", "tieBeamSection=")
            .scheme("<tieBeam wall='S1' section='B'/>");
    tied.item("3.4").is(FAIL).figures(0.20, 0.15).names("S1");
    tied.set("B", "stirrupSpacing=0.15").item("3.4").is(OPEN);

    Case confined =
        ROOM.designed()
            .scheme(
                "<addition storey='P1'>"
                    + columns("n", "0,0", "4,0", "4,4", "0,4")
                        .replace("bars='4'", "bars='4' stirrupSpacing='0.16'")
                    + "</addition>");
    confined.item("3.6").is(FAIL).figures(0.16, 0.15);
  }

  @Test
  void overhangsOpeningsAndParapets() {
    ROOM.item("3.5").is(OPEN).says("balcony");
    TWO.in("P2", wall("out", "0,-1", "4,-1")).item("3.5").is(FAIL).names("out");
    ROOM.item("3.7").is(NOT_APPLICABLE);
    ROOM.in("S1", window("v", 1, 0.4)).item("3.7").is(OPEN);
    ROOM.in("S1", window("v", 1, 0.4))
        .scheme("<infill opening='v'/>")
        .item("3.7")
        .is(NOT_APPLICABLE);
    ROOM.in("S1", door("v", 1, 1)).set("v", "lintel=false").item("3.7").is(FAIL);
    ROOM.in("P1", "<parapet id='a' from='0,0' to='4,0' masonry='m' thickness='0.12' height='0.5'/>")
        .item("4.2")
        .is(FAIL);
  }

  @Test
  void weight() {
    ROOM.rule("weight").is(PASS).provides(89.472 / 16).says("which is ≤", "w max = 5.05·CW");
    ROOM.set("L1", "deadLoad=").rule("weight").is(OPEN).says("dead load of slab L1");
    ROOM.set("L1", "deadLoad=30").rule("weight").is(FAIL).says("but it must be", "take weight off");
    Case.of(AIS).rule("weight").is(OPEN).says("Draw the structural walls");
  }

  @Test
  void itsOwnAnswerStandsBeforeTheManuals() {
    Case shared = ROOM.and("<answer item='3.2' verdict='pass'/>");
    shared.answered("3.3", "fail").item("3.3").is(FAIL);
    shared.answered("3.3", "open").item("3.3").is(PASS);
    ROOM.and("<answer checklist='ais410' item='1.4' note='Not seen yet'/>")
        .item("1.4")
        .is(OPEN)
        .says("Not seen yet");
  }

  @Test
  void theWallAreaCitesItsTableAndTellsWhatItAssumes() {
    ROOM.rule("wall-area").says("Table 6.8-1");
    ROOM.with("soil='B'", "fa='1'").rule("wall-area").omits("is assumed");
    ROOM.set("S1", "damaged=true").rule("wall-area", "P1 X").says("being damaged");
    TWO.with("aa='0.2'", "aa='0.25'").rule("scope").is(PASS).says("must leave it confined");
  }

  /** Both have a CB of 1.00: untested solid brick at 1.5 MPa, and block at 2. */
  @ParameterizedTest
  @ValueSource(strings = {"S1", "W1"})
  void ofTwoUnitsWithOneFactorTheStrongerStands(String wall) {
    ROOM.set(wall, "masonry=b4").rule("wall-area").steps("f'cu", 2);
  }
}
