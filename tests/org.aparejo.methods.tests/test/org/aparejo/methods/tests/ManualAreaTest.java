package org.aparejo.methods.tests;

import static org.aparejo.core.finding.Verdict.FAIL;
import static org.aparejo.core.finding.Verdict.OPEN;
import static org.aparejo.core.finding.Verdict.OUT_OF_SCOPE;
import static org.aparejo.core.finding.Verdict.PASS;
import static org.aparejo.testing.Houses.door;
import static org.aparejo.testing.Houses.slab;
import static org.aparejo.testing.Houses.wall;
import static org.assertj.core.api.Assertions.assertThat;

import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Fix;
import org.aparejo.core.finding.Verdict;
import org.aparejo.testing.Houses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the manual's scope and wall area tell the engineer, besides their figures. */
class ManualAreaTest {
  private static final String MANUAL = "manual-2015";
  private static final Case ROOM = Case.rooms(MANUAL, 1, false);
  private static final Case BLOCK = ROOM.with("masonry='m'", "masonry='b4'");

  private static Case rooms(int storeys) {
    return Case.rooms(MANUAL, storeys, false);
  }

  @Test
  void eachPierIsToldWhyItCountsOrNot() {
    ROOM.in("S1", door("v", 0.5, 1))
        .rule("wall-area", "P1 X")
        .is(PASS)
        .names()
        .marks(3)
        .says("0.5 m; it does not count, being under 1 m", "2.5 m; it counts, and is not confined");
    Case.rooms(MANUAL, 1, true)
        .rule("wall-area")
        .says("A confined pier of 4 m", "as confined masonry", "; every counted pier");
    rooms(2)
        .in("P2", wall("air", "1,2", "3,2"))
        .rule("wall-area", "P2 X")
        .says("too little carries it");
  }

  @Test
  void confiningIsOfferedOnlyWhereItIsNotDone() {
    BLOCK
        .rule("wall-area")
        .is(FAIL)
        .offers(Fix.Kind.CONFINE, 0, "P1")
        .says(
            "Add walls",
            "Confine every",
            "as unreinforced masonry",
            "not every counted pier",
            "storey 1 of 1, heavy roof");
    Case.rooms(MANUAL, 2, true)
        .with("masonry='m'", "masonry='b4'")
        .with("aa='0.2'", "aa='0.4'")
        .rule("wall-area", "P1")
        .is(FAIL)
        .offersNothing()
        .says("Add walls")
        .omits("Confine every");
  }

  /** The slab is 12 m², with 6 m of wall under it, and the minimum is 8 %. */
  @ParameterizedTest
  @CsvSource({"0.16,PASS,PASS", "0.159,OPEN,OPEN", "0.119,FAIL,FAIL"})
  void onlyWallUnderTheSlabPasses(String thicknessM, Verdict area, Verdict item) {
    Case house =
        BLOCK
            .set("L1", "outline=0,0 3,0 3,4 0,4")
            .with("0.12", thicknessM)
            .set("E1", "from=3,0", "to=3,4");
    house.rule("wall-area", "P1 X").is(area);
    house.item("4.4").is(item);
  }

  @Test
  void aMeasureShowsWhatItAddsOrWhyNothing() {
    String jacket = "<jacket wall='S1' kind='concrete' faces='1' thickness='%s'/>";
    BLOCK.scheme(jacket.formatted(0.06)).rule("wall-area", "P1 X").takes("A2", 0.095, 4, 4);
    BLOCK
        .scheme(jacket.formatted(0.05))
        .rule("wall-area", "P1 X")
        .says("The jackets on S1 add nothing")
        .omits("t0·K·L");
    BLOCK
        .set("m", "unitStrength=15")
        .scheme("<leaf wall='S1' masonry='m' thickness='0.12'/>")
        .by("manual-2019")
        .rule("wall-area", "P1 X")
        .takes("A2", 0.095, 6 * 0.317 / 0.261, 4)
        .says("Table 33");
  }

  @Test
  void aMixOfUnitsShowsHowItsWeightFactorCameAbout() {
    ROOM.set("S1", "masonry=b4").rule("wall-area").takes("CW", 1, 12, 16, 1.4, 1);
    ROOM.rule("wall-area").takes("CW");
    BLOCK.rule("wall-area").takes("CW");
  }

  @Test
  void anAskewWallIsSharedByItsCosine() {
    ROOM.in("P1", wall("w", "0.5,1", "2.9,2.8")).rule("wall-area", "P1 X").steps("Lw", 8 + 3 * 0.8);
  }

  @Test
  void theScopeSaysWhatWouldBringAHouseIn() {
    rooms(2)
        .rule("scope")
        .is(PASS)
        .figures(2, 2)
        .names()
        .omits("as planned", "must leave it confined");
    rooms(3).rule("scope").is(OUT_OF_SCOPE).says("Confine every counted pier, or remove");
    rooms(4).rule("scope").says("Remove upper storeys");
    ROOM.set("S1", "masonry=").rule("scope").is(OPEN).says("built of: S1");
    Case.of(MANUAL).rule("scope").is(OPEN);
  }

  @Test
  void withNoSiteOnlyAFourthStoreyIsKnownToBeOut() {
    rooms(3).with(Houses.SITE, "").rule("scope").is(OPEN);
    rooms(3).with(Houses.SITE, "").item("3.3").is(OPEN);
    rooms(4)
        .with(Houses.SITE, "")
        .rule("scope")
        .is(OUT_OF_SCOPE)
        .says("nowhere covers more than 3");
    rooms(4).with(Houses.SITE, "").item("3.3").is(FAIL);
  }

  @Test
  void separatePartsAreNamedAndToldFromTheGroundUp() {
    Case two =
        rooms(2)
            .in("P1", slab("M1", "7,0 11,0 11,4 7,4"), wall("x", "7,0", "11,0"))
            .in("P2", slab("M2", "7,0 11,0 11,4 7,4"), wall("y", "7,0", "11,0"));
    assertThat(two.rule("scope").all())
        .flatMap(Finding::elements)
        .containsExactlyInAnyOrder("L1", "M1");
    assertThat(two.rule("wall-area").all())
        .map(finding -> finding.storey().orElseThrow())
        .hasSize(8)
        .isSorted();
  }
}
