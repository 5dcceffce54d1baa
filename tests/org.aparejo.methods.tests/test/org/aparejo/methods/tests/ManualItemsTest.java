package org.aparejo.methods.tests;

import static org.aparejo.core.finding.Verdict.FAIL;
import static org.aparejo.core.finding.Verdict.NOT_APPLICABLE;
import static org.aparejo.core.finding.Verdict.OPEN;
import static org.aparejo.core.finding.Verdict.PASS;
import static org.aparejo.testing.Houses.columns;
import static org.aparejo.testing.Houses.door;
import static org.aparejo.testing.Houses.partition;
import static org.aparejo.testing.Houses.slab;
import static org.aparejo.testing.Houses.storey;
import static org.aparejo.testing.Houses.wall;
import static org.assertj.core.api.Assertions.assertThat;

import org.aparejo.base.geometry.Point;
import org.aparejo.core.finding.Fix;
import org.aparejo.core.finding.Verdict;
import org.aparejo.testing.Houses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The edges of the manual's computed items, and what each offers. */
class ManualItemsTest {
  private static final String MANUAL = "manual-2015";
  private static final Case ROOM = Case.rooms(MANUAL, 1, false);
  private static final Case TWO = Case.rooms(MANUAL, 2, false);
  private static final Case THREE = Case.rooms(MANUAL, 3, false);

  private static String posts(String name, double sideM, String... places) {
    return columns(name, places).replace("'0.15'", "'" + sideM + "'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"3.2", "3.6", "4.3", "5.1"})
  void noAnswerStandsInForASlab(String item) {
    ROOM.with(slab("L1", "0,0 4,0 4,4 0,4"), "")
        .answered(item, "pass")
        .item(item)
        .is(OPEN)
        .says("Draw the slab");
  }

  @Test
  void aStoreyWithNoWallsLeavesItsItemsOpen() {
    ROOM.and(storey("P2")).item("6.3").is(OPEN);
    ROOM.in("P1", slab("M", "7,0 11,0 11,4 7,4")).item("2.3").is(OPEN);
  }

  @Test
  void aWallNearerTheOtherAxisIsNoSecondLine() {
    ROOM.set("N1", "from=1,1", "to=2.5,3")
        .item("3.2")
        .is(FAIL)
        .says("Lines of counted walls along X: 1");
  }

  @Test
  void aHighStoreyIsOnlyAdvisedAgainst() {
    Case thick = TWO.with("0.12", "0.15");
    thick.set("P1", "height=3").set("P2", "height=2.75").item("3.4").is(PASS).omits("advises");
    thick
        .set("P2", "height=2.8")
        .item("3.4")
        .is(PASS)
        .says("P2: The manual advises a clear height of at most 2.75 m");
  }

  @Test
  void aLightRoofBesideTheUpperStoreyIsNoFloor() {
    TWO.in(
            "P1",
            slab("M", "7,0 11,0 11,4 7,4").replace("concrete", "light"),
            wall("x", "7,0", "11,0"))
        .item("3.6")
        .is(OPEN);
  }

  @Test
  void theLeastThicknessGoesByStoreyZoneAndDirection() {
    Case confined = Case.rooms(MANUAL, 1, true).set("S1", "thickness=0.1");
    Case.rooms(MANUAL, 2, true).set("S2", "thickness=0.095").item("3.7").is(OPEN);
    confined
        .with(Houses.SITE, "")
        .item("3.7")
        .is(FAIL)
        .figures(0.1, 0.11)
        .blames("thin P1 S1 0.015")
        .says("t min");
    confined.in("P1", wall("loose", "2,1", "2,3")).item("3.7").is(OPEN);
  }

  @Test
  void overhangs() {
    Said out =
        TWO.in("P2", partition("p", "1,-1", "3,-1"))
            .item("3.8")
            .is(FAIL)
            .offers(Fix.Kind.SUPPORT, 0, "p");
    assertThat(out.fix(Fix.Kind.SUPPORT).props())
        .map(prop -> prop.line().from())
        .containsExactly(new Point(1, -1), new Point(3, -1));
    Case front = TWO.in("P2", wall("u", "1.5,-1", "2.5,-1"));
    front.in("P1", wall("a", "0,-1", "1,-1"), wall("b", "3,-1", "4,-1")).item("3.8").is(PASS);
    front.in("P1", posts("k", 0.3, "0,-1.14", "4,-1.14")).item("3.8").is(PASS);
    front.in("P1", posts("k", 0.3, "0,-1.16", "4,-1.16")).item("3.8").is(FAIL);
    TWO.in("P2", wall("u", "-0.2,-1", "4.2,-1"))
        .in("P1", posts("k", 0.2, "-0.15,-1", "4.15,-1"))
        .item("3.8")
        .is(PASS);
  }

  @Test
  void damageAndParapetsOfferTheirMeasures() {
    ROOM.set("S1", "damaged=true").item("3.9").offers(Fix.Kind.REPAIR, 0, "S1");
    ROOM.in("P1", "<parapet id='a' from='0,0' to='4,0' masonry='m' thickness='0.12' height='1'/>")
        .item("6.3")
        .offers(Fix.Kind.REMOVE, 0, "a");
  }

  @Test
  void lintels() {
    Case inner =
        ROOM.in("P1", partition("p", "0,2", "4,2", door("v", 1, 1))).set("v", "lintel=false");
    inner.item("4.2").is(FAIL).offers(Fix.Kind.LINTEL, 0, "v").offers(Fix.Kind.INFILL, 0, "v");
    inner.scheme("<infill opening='v'/>").item("4.2").is(NOT_APPLICABLE);
    Case brief = ROOM.in("S1", door("v", 1, 1)).set("v", "lintel=true", "lintelBearing=0.1");
    brief.in("P1", columns("k", "1,0", "2,0")).item("4.2").is(PASS);
    brief.in("P1", columns("k", "1,0", "1.75,0")).item("4.2").is(FAIL).says("a min");
  }

  @ParameterizedTest
  @CsvSource({"0.06,OPEN", "0.1,FAIL"})
  void aTieBeamMayStopAtTheFaceOfTheCorner(double shortM, Verdict verdict) {
    ROOM.set("L1", "kind=light")
        .set("[ENW]1", "tieBeam=true")
        .in("P1", "<beam id='b' from='%s,0' to='4,0'/>".formatted(shortM))
        .item("4.3")
        .is(verdict);
  }

  @Test
  void onlyTheBarePartOfALineIsTied() {
    ROOM.set("L1", "kind=light")
        .set("[SENW]1", "tieBeam=true")
        .set("S1", "to=2,0")
        .in("P1", wall("rest", "2,0", "4,0"))
        .item("4.3")
        .is(FAIL)
        .offers(Fix.Kind.TIE_BEAM, 0, "rest");
  }

  /** The walls along X are 4 m at y = 0, and 0.8 of 3 m at y = 1.9. */
  @Test
  void torsionIsMeasuredFromTheSlabsEdge() {
    ROOM.set("N1", "from=0.5,1", "to=2.9,2.8")
        .mapped(point -> point.plus(new Point(5, 7)))
        .item("5.1")
        .is(FAIL)
        .provides((2 - 2.4 * 1.9 / 6.4) / 4);
    ROOM.set("[SN]1", "structural=false").item("5.1").is(FAIL).says("No pier counts along X");
  }

  @Test
  void aWallOnNothingIsOfferedOneFrameUnderAllItsPiers() {
    Case hanging = TWO.in("P2", wall("u", "0.5,2", "3.5,2", door("v", 1, 1)));
    assertThat(hanging.item("5.3").fix(Fix.Kind.SUPPORT).props())
        .singleElement()
        .matches(prop -> prop.line().length() == 3 && prop.spanM() == 3 && prop.sideM() == 0.2);
    assertThat(
            hanging.in("P1", wall("w", "0,2", "1.5,2")).item("5.3").fix(Fix.Kind.SUPPORT).props())
        .singleElement()
        .matches(prop -> prop.line().length() == 1);
  }

  @Test
  void aWallMustLapAQuarterOfItselfAndSpanLittle() {
    Case upper = TWO.in("P2", wall("u", "1,2", "3,2"));
    upper.in("P1", wall("w", "0,2", "1.5,2")).item("5.3").is(PASS);
    upper.in("P1", wall("w", "0,2", "1.45,2")).item("5.3").is(FAIL);
    TWO.in("P2", wall("u", "0,2", "3,2"))
        .in("P1", wall("w", "0,2", "1,2"))
        .sized(8, 4)
        .item("5.3")
        .is(FAIL);
  }

  @Test
  void aDoorCarriesOnlyIfItIsNarrowAndItsJambsAreCarried() {
    String above = wall("u", "1.5,2", "2.5,2");
    TWO.in("P2", above).in("P1", wall("w", "0,2", "4,2", door("v", 0.5, 3))).item("5.3").is(PASS);
    TWO.in("P2", above).in("P1", wall("w", "0,2", "4,2", door("v", 0.4, 3.2))).item("5.3").is(FAIL);
    THREE
        .in("P3", above)
        .in("P2", wall("w", "0.5,2", "3.5,2", door("v", 0.5, 2)))
        .item("5.3")
        .names("w", "u");
    THREE
        .in("P3", above)
        .in("P2", wall("w", "0,2", "4,2", door("first", 0.4, 0.3), door("v", 1.2, 1.6)))
        .in("P1", wall("stub", "0,2", "0.4,2"))
        .item("5.3")
        .names("w", "u");
  }

  @ParameterizedTest
  @CsvSource({"0.05,PASS", "0.1,FAIL"})
  void aCrossWallCarriesWhatReachesItsFace(double fromM, Verdict verdict) {
    TWO.in("P1", wall("x", "2.9,0", "2.9,4"))
        .in("P2", wall("u", fromM + ",2", "2.9,2"))
        .item("5.3")
        .is(verdict);
  }

  @ParameterizedTest
  @CsvSource({"2.115,PASS", "2.13,FAIL"})
  void aColumnCarriesWhatIsOverIt(double y, Verdict verdict) {
    TWO.in("P2", wall("u", "0,2", "4,2"))
        .in("P1", posts("k", 0.2, "2," + y))
        .item("5.3")
        .is(verdict);
  }

  @ParameterizedTest
  @CsvSource({"0.3,2.14,PASS", "0.3,2.16,FAIL", "0.29,2,FAIL", "0.3,3,FAIL"})
  void anUpperColumnMustGoOnDown(double sideM, double x, Verdict verdict) {
    THREE
        .in("P3", wall("u", "0,2", "4,2"))
        .in("P2", posts("k", 0.2, "2,2"))
        .in("P1", posts("j", sideM, x + ",2"))
        .item("5.3")
        .is(verdict);
  }

  @Test
  void freeColumns() {
    Case free = ROOM.in("P1", columns("k", "2,2")).answered("6.1", "pass");
    free.item("6.1").is(PASS);
    free.set("k1", "width=").item("6.1").is(OPEN).says("Give its size");
    free.set("k1", "bars=").item("6.1").is(OPEN);
    free.set("P1", "height=").item("6.1").is(OPEN);
    free.set("P1", "height=1.49").item("6.1").is(FAIL).offersNothing();
    free.set("k1", "width=0.14").item("6.1").offers(Fix.Kind.REPLACE_COLUMN, 0.15, "k1");
    Case.rooms(MANUAL, 4, false)
        .in("P4", wall("u", "0,2", "4,2"))
        .in("P1", columns("k", "2,2"))
        .item("6.1")
        .figures(0.15, 0.3);
  }

  @Test
  void slabVoids() {
    String hole = "<void outline='1.5,%s 2.4,%<s 2.4,2 1.5,2'/>";
    ROOM.item("6.2").is(NOT_APPLICABLE);
    ROOM.in("L1", hole.formatted(0.57)).item("6.2").is(PASS);
    ROOM.in("L1", hole.formatted(0.57)).set("L1", "kind=light").item("6.2").is(NOT_APPLICABLE);
    Case beside = ROOM.in("L1", hole.formatted(0.55));
    beside.item("6.2").is(FAIL).offers(Fix.Kind.TIE_BEAM, 0, "S1");
    beside.in("P1", "<beam id='b' from='0.06,0' to='4,0'/>").item("6.2").is(PASS);
    beside.in("P1", "<beam id='b' from='0.1,0' to='4,0'/>").item("6.2").is(FAIL);
  }
}
