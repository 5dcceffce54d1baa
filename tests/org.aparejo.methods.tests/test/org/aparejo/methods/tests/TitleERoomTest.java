package org.aparejo.methods.tests;

import static org.aparejo.core.finding.Verdict.FAIL;
import static org.aparejo.core.finding.Verdict.OPEN;
import static org.aparejo.core.finding.Verdict.OUT_OF_SCOPE;
import static org.aparejo.core.finding.Verdict.PASS;
import static org.aparejo.testing.Houses.columns;
import static org.aparejo.testing.Houses.wall;
import static org.aparejo.testing.Houses.window;
import static org.assertj.core.api.Assertions.assertThat;

import org.aparejo.base.geometry.Point;
import org.aparejo.core.finding.Fix;
import org.junit.jupiter.api.Test;

/** Title E on a confined room, and the proportions that it shares with Title D.10. */
class TitleERoomTest {
  private static final String D10 = "nsr10-d10";
  private static final Case ROOM = rooms(1);

  private static Case rooms(int storeys) {
    return Case.rooms("nsr10-e", storeys, true).designed();
  }

  @Test
  void parapetsMustBeBracedAndByTitleELow() {
    Case house =
        ROOM.in(
            "P1",
            "<parapet id='a' from='0,0' to='4,0' masonry='m' thickness='0.12' height='1.5' braced='true'/>");
    house.rule("parapets").counts(0);
    house.set("a", "braced=false").by(D10).rule("parapets").is(FAIL).names("a");
    house.set("a", "height=1.51").rule("parapets").is(FAIL);
    house.set("a", "height=1.51").by(D10).rule("parapets").counts(0);
  }

  @Test
  void scope() {
    ROOM.sized(50, 40).rule("scope").is(OUT_OF_SCOPE).says("under 2,000 m²");
    Case tall = rooms(3).by(D10).set("P.", "height=4.1");
    tall.rule("scope").is(OUT_OF_SCOPE).figures(12.3, 12).says("may be 12 m high");
    tall.with("aa='0.2' av='0.2'", "aa='0.1' av='0.1'").rule("scope").is(PASS).figures(12.3, 18);
    ROOM.with("aa='0.2'", "aa='0.45'").rule("confined-length").says("ends at Aa = 0.40");
  }

  /** At Aa = 0.40 two storeys need 33 × 32 mm·m of wall, which is 1.056 m². */
  @Test
  void aShortLengthIsToldHowMuchMoreOrHowThick() {
    Case house = rooms(2).with("aa='0.2'", "aa='0.4'").with("'0.12'", "'0.11'");
    house
        .rule("confined-length", "P1 X")
        .is(FAIL)
        .figures(8, 9.6)
        .names()
        .marks(2)
        .steps("L", 4, 4)
        .says("Confine 1.6 m more")
        .offers(Fix.Kind.THICKEN, 0.14, "S1", "N1");
    house
        .set("N1", "thickness=0.15")
        .rule("confined-length", "P1 X")
        .offers(Fix.Kind.THICKEN, 0.12, "S1");
    ROOM.rule("confined-length").is(PASS).says("Mean");
  }

  @Test
  void anAskewPierIsShared() {
    ROOM.in("P1", wall("w", "0.5,1", "2.9,2.8"), columns("k", "0.5,1", "2.9,2.8"))
        .rule("confined-length", "P1 X")
        .provides(8 + 3 * 0.8);
  }

  @Test
  void symmetryIsMeasuredFromTheSlabsEdge() {
    ROOM.mapped(point -> point.plus(new Point(5, 7)))
        .rule("symmetry", "P1 X")
        .is(PASS)
        .provides(0)
        .steps("L·b", 0, 16);
    ROOM.rule("one-plane").is(PASS);
  }

  @Test
  void anUpperWallIsJudgedIfItIsGroundedAndByTitleDOnlyOverAConfinedOne() {
    Case house =
        rooms(2)
            .in("P2", wall("u", "1,2", "3,2").replace("0.12", "0.09"), columns("k", "1,2", "3,2"));
    house.rule("thickness", "P2").is(PASS);
    house.rule("confined-length", "P2 X").says("does not reach the foundation");
    house
        .by(D10)
        .rule("minimum-wall-area", "P2 X")
        .says("does not reach the foundation")
        .figures(0.96, 0.16);
    Case grounded = house.in("P1", wall("w", "1,2", "3,2"));
    grounded.rule("thickness", "P2").is(FAIL).says("E.3.5.3");
    grounded.by(D10).rule("thickness", "P2").is(PASS).says("D.10.3.3");
  }

  @Test
  void theWorstPierIsWorkedAndEachOtherHasALine() {
    Case house = ROOM.set("E1", "thickness=0.1");
    house
        .rule("slenderness")
        .reads("E1: h/t = 24 is at most (h/t)max = 25.")
        .steps("D/C", 0.8, 0.8, 0.8);
    house.rule("thickness").steps("D/C", 100.0 / 120, 100.0 / 120, 100.0 / 120);
    Case thin = ROOM.with("'0.12'", "'0.09'");
    thin.rule("slenderness")
        .says("S1: h/t", "W1: h/t", "is more than")
        .omits("more fail")
        .offers(Fix.Kind.THICKEN, 0.1, "S1", "E1", "N1", "W1");
    thin.in("P1", columns("k", "1,0", "2,0", "3,0"))
        .sized(14, 4)
        .rule("column-spacing")
        .says("3 more fail");
  }

  @Test
  void aWidePanelIsThickenedIfThatIsEnoughAndElseDivided() {
    ROOM.sized(3.5, 3)
        .with("'0.12'", "'0.09'")
        .rule("column-spacing")
        .offers(Fix.Kind.THICKEN, 0.1, "S1", "N1");
    Said said = ROOM.sized(4, 3).rule("column-spacing").offers(Fix.Kind.DIVIDE, 0, "S1", "N1");
    assertThat(said.fix(Fix.Kind.DIVIDE).props())
        .hasSize(2)
        .allMatch(prop -> prop.line().length() == 4 && Math.abs(prop.spanM() - 3.6) < 1e-9);
    ROOM.set("K1-1", "at=-0.15,0").rule("column-spacing").provides(4.075);
  }

  @Test
  void unitsAndMortar() {
    ROOM.by(D10).rule("units").is(PASS);
    ROOM.by(D10).set("m", "unitStrength=14").rule("units").is(FAIL).says("stronger unit");
    ROOM.set("m", "mortar=N").rule("mortar").is(PASS);
    ROOM.by(D10).set("m", "mortar=N").rule("mortar").is(FAIL).says("type S, M or H");
  }

  @Test
  void layout() {
    ROOM.sized(9, 3).rule("regularity").is(PASS).says("has no re-entrant").omits("joint");
    ROOM.sized(3, 9.1).rule("regularity").is(PASS).says("suggests a joint");
    ROOM.set("L1", "outline=0,0 4,0 4,2 2,2 2,4 0,4")
        .rule("regularity")
        .is(FAIL)
        .says("is irregular: 2P", "Split the house");
    ROOM.rule("column-positions").is(PASS).omits("Not confined");
    ROOM.in("P1", wall("loose", "1,2", "3,2"))
        .rule("column-positions")
        .is(PASS)
        .says("for Title E: loose.");
  }

  @Test
  void anOpeningMustLeaveRoomAtEitherCornerButNotAtAFreeEnd() {
    Case pierced = ROOM.in("S1", window("v", 1, 0.5));
    pierced.rule("opening-place").is(PASS).figures(1, 0.2);
    pierced
        .in("S1", window("w", 3.4, 0.5))
        .rule("opening-place")
        .is(FAIL)
        .provides(0.1)
        .names("w")
        .says("away from the corners");
    pierced.in("S1", window("w", 0.1, 0.3)).rule("opening-place").is(FAIL).names("w");
    pierced.in("S1", window("w", 1.9, 0.5)).rule("opening-place").is(FAIL).names("v", "w");
    ROOM.in("P1", wall("spur", "0,2", "3,2", window("w", 2.4, 0.5))).rule("opening-place").is(PASS);
    ROOM.in("S1", window("v", 1, 2))
        .rule("opening-size")
        .is(FAIL)
        .names("v")
        .says("smaller, or fewer");
  }

  @Test
  void slabs() {
    Case ribbed = ROOM.set("L1", "ribbed=true", "liveLoad=1.8");
    ROOM.set("L1", "span=").rule("slab-depth").is(OPEN).says("A solid slab");
    ROOM.set("L1", "span=4.1").rule("slab-depth").says("spans more than the 4 m");
    ribbed
        .set("L1", "liveLoad=", "thickness=0.4")
        .rule("slab-depth")
        .is(OPEN)
        .says("Give the live load");
    ribbed.set("L1", "liveLoad=", "thickness=0.1").rule("slab-depth").is(FAIL);
    ribbed.set("L1", "liveLoad=2").rule("slab-depth").is(FAIL).says("live load over");
    ribbed
        .set("L1", "span=2", "support=cantilever")
        .rule("slab-depth")
        .is(FAIL)
        .figures(200, 250)
        .says("at least 250 mm deep");
    ROOM.set("L1", "span=2", "support=").rule("slab-depth").is(PASS).figures(200, 200);
  }
}
