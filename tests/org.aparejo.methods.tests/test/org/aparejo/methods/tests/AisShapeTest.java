package org.aparejo.methods.tests;

import static org.aparejo.core.finding.Verdict.FAIL;
import static org.aparejo.core.finding.Verdict.NOT_APPLICABLE;
import static org.aparejo.core.finding.Verdict.OPEN;
import static org.aparejo.core.finding.Verdict.PASS;
import static org.aparejo.testing.Houses.columns;
import static org.aparejo.testing.Houses.door;
import static org.aparejo.testing.Houses.slab;
import static org.aparejo.testing.Houses.wall;
import static org.assertj.core.api.Assertions.assertThat;

import org.aparejo.core.finding.Verdict;
import org.aparejo.testing.Houses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The standard's items on the outline of a house: corners, joints, shared walls, cantilevers, voids
 * and gables.
 */
class AisShapeTest {
  private static final String AIS = "ais410-2023";
  private static final String WAIVER = "ais410.reentrant-waiver";
  private static final String SQUARE = "0,0 4,0 4,4 0,4";
  private static final Case ROOM = Case.rooms(AIS, 1, false);
  private static final Case TWO = Case.rooms(AIS, 2, false);

  private static String added(String... parts) {
    return "<addition storey='P1'>" + String.join("", parts) + "</addition>";
  }

  private static Case withVoid(String outline) {
    return ROOM.set("[SENW]1", "tieBeam=true").in("L1", "<void outline='" + outline + "'/>");
  }

  @Test
  void aReentrantCornerIsWaivedOutsideTheHighZone() {
    Case notched = ROOM.with(SQUARE, "0,0 4,0 4,3 3,3 3,4 0,4").answered("2.2", "pass");
    notched.item("2.2").is(OPEN).restsOn(WAIVER);
    notched.accepting(WAIVER).item("2.2").is(PASS);
    notched
        .with("aa='0.2'", "aa='0.25'")
        .accepting(WAIVER)
        .item("2.2")
        .is(FAIL)
        .restsOn()
        .blames("reentrant P1 L1 3,3>4,4");
    notched.with(Houses.SITE, "").accepting(WAIVER).item("2.2").is(OPEN);
  }

  @ParameterizedTest
  @CsvSource({"1,4.03,OPEN", "1,4.029,FAIL", "2,4.06,OPEN", "2,4.059,FAIL"})
  void aJointIsThirtyMillimetresAStorey(int storeys, double x, Verdict verdict) {
    String annex =
        slab("LA", "X,0 8,0 8,4 X,4")
            + wall("a", "4.2,0", "8,0")
            + wall("b", "8,0", "8,4")
            + wall("c", "8,4", "4.2,4")
            + wall("d", "4.2,4", "4.2,0");
    Case.rooms(AIS, storeys, false)
        .in("P1", annex.replace("X", "" + x))
        .set("LA", "kind=light")
        .set("E.", "from=3.9,0", "to=3.9,4")
        .set("S.", "to=3.9,0")
        .set("N.", "from=3.9,4")
        .item("2.2")
        .is(verdict);
  }

  @Test
  void aSharedSideWallNeedsOwnWallsAlongHalfOfItSymmetrically() {
    Case shared = ROOM.sized(4, 8).set("W1", "shared=true").answered("3.2", "pass");
    shared.item("3.2").is(FAIL).blames("shared P1 W1");
    String front = wall("a", "0.2,0", "0.2,1");
    String parting = "<parting wall='W1'/>";
    // Drawn on the 4 m square, so each part is 2 m long.
    shared.scheme(parting, added(front, wall("b", "0.2,3", "0.2,4"))).item("3.2").is(PASS);
    shared.scheme(added(front, wall("b", "0.2,3", "0.2,4"))).item("3.2").is(FAIL);
    shared
        .scheme(parting, added(front, wall("b", "0.2,3.1", "0.2,4")))
        .item("3.2")
        .is(FAIL)
        .figures(1.8, 2)
        .blames("shared P1 W1");
    shared.scheme(parting, added(wall("a", "0.2,0", "0.2,2"))).item("3.2").is(FAIL);
    shared.scheme("<removal element='W1'/>", added(front)).item("3.2").is(FAIL);
  }

  @ParameterizedTest
  @CsvSource({"1.5,270,PASS", "1.4,270,FAIL", "1.5,0,FAIL"})
  void aSharedRearWallNeedsOnePier(double lengthM, int street, Verdict verdict) {
    ROOM.set("N1", "shared=true")
        .and("<titleBlock front='" + street + "'/>")
        .answered("3.2", "pass")
        .scheme("<parting wall='N1'/>", added(wall("a", "0,3.8", lengthM + ",3.8")))
        .item("3.2")
        .is(verdict);
  }

  @ParameterizedTest
  @CsvSource({"0.12,0.24,FAIL", "0.24,0.12,OPEN"})
  void aWallMayStandOutByHalfOfTheLowerOne(double lowerM, double upperM, Verdict verdict) {
    TWO.set("S1", "thickness=" + lowerM)
        .set("S2", "thickness=" + upperM, "from=0,-0.1", "to=4,-0.1")
        .item("3.5")
        .is(verdict);
  }

  @Test
  void aBalconyStandsOutSixHundredMillimetresFromTheFace() {
    ROOM.with(SQUARE, "0,-0.66 4,-0.66 4,4 0,4").answered("3.5", "pass").item("3.5").is(PASS);
    Case balcony = ROOM.with(SQUARE, "0,-0.67 4,-0.67 4,4 0,4").answered("3.5", "pass");
    balcony
        .item("3.5")
        .is(FAIL)
        .figures(0.61, 0.6)
        .blames("long-balcony P1 L1 4,-0.06>0,-0.06 0.6");
    balcony.set("L1", "kind=light").item("3.5").is(PASS);
    balcony.in("P1", columns("k", "0,-0.6", "4,-0.6")).item("3.5").is(PASS);
  }

  @Test
  void columnsOnTheLotMayCarryACantileversWall() {
    Case out =
        TWO.sized(3, 4)
            .with(SQUARE, "0,-1 4,-1 4,4 0,4")
            .set("S2", "from=0,-1", "to=4,-1")
            .answered("3.3", "pass")
            .answered("3.5", "pass");
    out.item("3.5").is(FAIL).blames("overhang P2 S2", "unpropped P2 S2 0,-1>3,-1 0.25");
    out.item("3.3").is(FAIL).names("S2", "N2");
    String posts = added(columns("k", "0,-1", "4,-1").replace("0.15", "0.25"));
    Case propped = out.in("P2", wall("M", "0,0", "4,0")).scheme(posts);
    propped.item("3.3").is(PASS);
    propped.set("k1", "width=0.24").item("3.3").is(FAIL).blames("hanging P2 S2 0,-1>3,-1");
    propped.item("3.5").is(OPEN).says("Draw the lot");
    propped.and("<lot outline='0,-1 4,-1 4,4 0,4'/>").item("3.5").is(PASS);
    propped.and("<lot outline='" + SQUARE + "'/>").item("3.5").is(FAIL).names("k1", "k2");
  }

  @Test
  void aFreeColumnHasNoLeastHeight() {
    Case low = ROOM.set("P1", "height=1.4").in("P1", columns("k", "2,2").replace("0.15", "0.25"));
    low.item("3.9").is(OPEN);
    low.by("manual-2015").item("6.1").is(FAIL);
  }

  @Test
  void anUpperPierOnAQuarterOfItsLengthIsCarriedButDoesNotCount() {
    Case lapped = TWO.in("P1", wall("low", "0,2", "1,2")).in("P2", wall("up", "0,2", "4,2"));
    lapped.item("3.3").is(OPEN);
    lapped.rule("wall-area", "P2 X").steps("Lw", 8).restsOn("ais410.continuity");
  }

  @Test
  void aVoidIsUnderAQuarterOfTheWholeWall() {
    withVoid("1,0.1 1.99,0.1 1.99,1 1,1")
        .in("S1", door("v", 3, 1))
        .item("3.8")
        .is(PASS)
        .figures(24.75, 25);
    withVoid("1,0.1 2,0.1 2,1 1,1").item("3.8").is(FAIL).blames("long-void P1 S1 1,0.1>2,0.1 0.99");
  }

  @Test
  void anInnerWallAllowsAVoidUnderFourMetres() {
    Case stairs = withVoid("1,0.1 3,0.1 3,1 1,1");
    String inner = wall("i", "1,1.1", "3,1.1").replace("<wall", "<wall tieBeam='true'");
    stairs.in("P1", inner).item("3.8").is(PASS);
    stairs.in("P1", inner).sized(7.9, 4).item("3.8").is(PASS);
    stairs.in("P1", inner).sized(8, 4).item("3.8").is(FAIL);
    stairs.in("P1", inner).set("i", "to=2.5,1.1").item("3.8").is(FAIL);
    stairs.in("P1", inner).set("S1", "tieBeam=false").item("3.8").is(FAIL).blames("untied S1");
    stairs.in("P1", inner).by("manual-2015").item("6.2").is(FAIL);
    withVoid("1,0.1 3,0.1 3,3.9 1,3.9").item("3.8").is(FAIL);
  }

  @ParameterizedTest
  @CsvSource({
    "0.5,false,false,FAIL",
    "0.99,true,false,PASS",
    "1,true,false,FAIL",
    "1.5,true,true,PASS"
  })
  void aGableNeedsABandAndFromOneMetreColumns(
      double heightM, boolean band, boolean columns, Verdict verdict) {
    Case house =
        ROOM.in("P1", "<gable id='g' from='0,0' to='4,0' masonry='m' thickness='0.12'/>")
            .set("g", "height=" + heightM, "braced=" + band, "tieColumns=" + columns)
            .answered("3.11", "pass");
    assertThat(house.item("3.11").is(verdict).offersNothing().finding().defects())
        .hasSize(verdict == FAIL ? 1 : 0);
    house.item("4.2").is(NOT_APPLICABLE);
  }
}
