package org.aparejo.methods.tests;

import static org.aparejo.core.finding.Verdict.FAIL;
import static org.aparejo.core.finding.Verdict.PASS;
import static org.aparejo.testing.Houses.door;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.aparejo.core.finding.Fix;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.testing.Houses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The least tie columns, tie beams and foundation beams of both titles. */
class TieDetailsTest {
  private static final String D10 = "nsr10-d10";
  private static final Case ROOM = Case.rooms("nsr10-e", 1, true).designed();
  private static final String WEAK =
      "<section id='weak' width='0.15' depth='0.1' bars='4' bar='3' stirrup='2' stirrupSpacing='0.15' endSpacing='0.1' concreteStrength='21' steelYield='420'/>";

  private static void assertBoth(Case house, String rule, Verdict byE, Verdict byD10) {
    house.rule(rule).is(byE);
    house.by(D10).rule(rule).is(byD10);
  }

  @ParameterizedTest
  @CsvSource({
    "width=0.14 depth=0.14,FAIL,FAIL",
    "bars=8 bar=2,FAIL,FAIL",
    "width=0.3 depth=0.3,PASS,FAIL",
    "steelYield=239,FAIL,PASS",
    "width=0.12 depth=0.2,PASS,FAIL",
    "width=0.12 depth=0.2 stirrupSpacing=0.18,PASS,PASS"
  })
  void columnSections(String attributes, Verdict byE, Verdict byD10) {
    assertBoth(ROOM.set("C", attributes.split(" ")), "tie-columns", byE, byD10);
  }

  /** A column of 0.2 by 0.1 m, in the middle of a wall of 0.12 m. */
  @ParameterizedTest
  @CsvSource({"'2,0',0,FAIL", "'2,0',90,PASS", "'0,2',0,PASS", "'0,2',90,FAIL", "'2,0',45,FAIL"})
  void aColumnIsAsThickAsItsWall(String at, int degrees, Verdict verdict) {
    Case house =
        ROOM.and(WEAK)
            .in("P1", "<column id='k' at='%s' angle='%s' section='weak'/>".formatted(at, degrees));
    house.set("weak", "width=0.2").rule("tie-columns").is(verdict);
    house
        .set("weak", "width=0.1", "depth=0.2")
        .set("k", "angle=" + (degrees + 90))
        .rule("tie-columns")
        .is(verdict);
  }

  @Test
  void closeStirrupsAreWaivedOnlyWhereTheZoneIsKnownToBeLow() {
    Case wide = ROOM.by(D10).set("C", "endSpacing=");
    wide.with("aa='0.2' av='0.2'", "aa='0.1' av='0.1'").rule("tie-columns").is(PASS);
    wide.with(Houses.SITE, "").rule("tie-columns").is(FAIL);
  }

  @Test
  void ofTwoColumnsInOnePlaceTheNearerAndThenTheWeakerCounts() {
    Case house = ROOM.and(WEAK).set("weak", "bars=2");
    String strong = "<column id='strong' at='2,0' section='C'/>";
    house
        .in("P1", "<column id='k' at='2,0.1' section='weak'/>", strong)
        .rule("tie-columns")
        .is(PASS);
    house
        .in("P1", strong, "<column id='k' at='2,0' section='weak'/>")
        .rule("tie-columns")
        .is(FAIL)
        .names("k");
  }

  @ParameterizedTest
  @CsvSource({
    "true,bars=3 width=0.14 depth=0.15,FAIL,PASS",
    "false,bars=3 width=0.14 depth=0.15,FAIL,FAIL",
    "true,depth=0.14,FAIL,PASS",
    "true,width=0.11 stirrupSpacing=0.15,FAIL,FAIL",
    "false,width=0.11 stirrupSpacing=0.15,PASS,PASS",
    "true,steelYield=240,PASS,PASS",
    "false,steelYield=240,FAIL,PASS",
    "true,bars=2 bar=4,FAIL,FAIL",
    "false,bars=2 bar=4,PASS,PASS"
  })
  void beamSections(boolean ribbedSlab, String attributes, Verdict byE, Verdict byD10) {
    assertBoth(
        ROOM.set("L1", "ribbed=" + ribbedSlab).set("B", attributes.split(" ")),
        "tie-beams",
        byE,
        byD10);
  }

  @Test
  void aNarrowBeamNeedsTwoLargerBarsOfStrongSteel() {
    Case narrow = ROOM.set("L1", "ribbed=true").with("'0.12'", "'0.1'").set("B", "width=0.1");
    narrow.rule("tie-beams").is(FAIL);
    narrow.set("B", "bars=2", "bar=4").rule("tie-beams").is(PASS);
    narrow.set("B", "bars=2", "bar=4", "steelYield=240").rule("tie-beams").is(FAIL);
  }

  @Test
  void aSlabHoldsTheBeamOnlyIfItIsDeepEnoughAndOverAllOfTheWall() {
    Case house = ROOM.and(WEAK).set("S1", "tieBeamSection=weak");
    assertBoth(house.set("L1", "thickness=0.08"), "tie-beams", PASS, FAIL);
    house.set("L1", "outline=0,0 3.8,0 3.8,4 0,4").rule("tie-beams").is(FAIL).names("S1");
    for (String outline : List.of("0,0 2,0 2,4 0,4", "2,0 4,0 4,4 2,4")) {
      house
          .in("S1", door("v", 1.5, 1))
          .in(
              "P1",
              "<column id='a' at='1.5,0' section='C'/><column id='b' at='2.5,0' section='C'/>")
          .set("L1", "outline=" + outline)
          .set("weak", "width=0.12", "depth=0.15")
          .rule("tie-beams")
          .is(FAIL)
          .names("S1");
    }
  }

  @ParameterizedTest
  @CsvSource({"0,0.075,B,PASS", "0.06,0,B,PASS", "0.1,0,B,OPEN", "0,0.1,B,OPEN", "0,0,weak,FAIL"})
  void aDrawnBeamStandsForTheWallsOwnIfItCoversIt(
      double fromM, double asideM, String section, Verdict verdict) {
    ROOM.and(WEAK)
        .set("weak", "bars=2")
        .set("S1", "tieBeam=", "tieBeamSection=")
        .in(
            "P1",
            "<beam id='b' from='%s,%s' to='4,%<s' section='%s'/>".formatted(fromM, asideM, section))
        .rule("tie-beams")
        .is(verdict);
  }

  @Test
  void elementsAreToldTogetherUnlessOneIsTooNarrowForItsWall() {
    Case ribbed = ROOM.set("L1", "ribbed=true");
    ribbed.set("S1", "thickness=0.14").rule("tie-beams").counts(1).names("S1", "E1", "N1", "W1");
    Said said =
        ribbed
            .set("S1", "thickness=0.2")
            .rule("tie-beams")
            .counts(2)
            .offers(Fix.Kind.SECTION, 0, "S1");
    assertThat(said.fix(Fix.Kind.SECTION).sections())
        .containsValue(new ConcreteSection(0.2, 0.2, 4, 3, 2, 0.2, 0.1, 21, 420));
  }

  @Test
  void theFoundationIsAsWideAsTheGroundStoreysWalls() {
    Case house = Case.rooms("nsr10-e", 2, true).designed();
    house.set("S1", "thickness=0.35").rule("foundation-beams").is(FAIL).figures(300, 350);
    house.set("S2", "thickness=0.35").rule("foundation-beams").is(PASS);
  }
}
