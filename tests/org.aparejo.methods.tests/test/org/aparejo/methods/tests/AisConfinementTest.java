package org.aparejo.methods.tests;

import static org.aparejo.core.finding.Verdict.FAIL;
import static org.aparejo.core.finding.Verdict.PASS;
import static org.aparejo.testing.Houses.columns;
import static org.aparejo.testing.Houses.door;
import static org.aparejo.testing.Houses.wall;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Conversion to confined masonry, new walls, and the ties of both. */
class AisConfinementTest {
  private static final String AIS = "ais410-2023";
  private static final String TIE =
      "<section id='T' width='0.12' depth='0.2' bars='4' bar='3' stirrup='2' stirrupSpacing='0.15' concreteStrength='17.5' steelYield='420'/>";
  private static final String[] CORNERS = {"0,0", "4,0", "4,4", "0,4"};
  private static final Case ROOM =
      Case.rooms(AIS, 1, false).and(TIE).answered("3.4", "pass").answered("3.6", "pass");
  private static final Case TWO = Case.rooms(AIS, 2, false).and(TIE);
  private static final String FOOTINGS = onWalls("<footing wall='%s1'/>");

  private static String onWalls(String pattern) {
    return Stream.of("S", "E", "N", "W").map(pattern::formatted).collect(Collectors.joining());
  }

  private static String beams(int storey) {
    return onWalls("<tieBeam wall='%s" + storey + "' section='T'/>");
  }

  private static String ties(String prefix, String... places) {
    return columns(prefix, places).replace("width='0.15' depth='0.15' bars='4'", "section='T'");
  }

  private static String added(int storey, String... parts) {
    return "<addition storey='P" + storey + "'>" + String.join("", parts) + "</addition>";
  }

  private static String corners(int storey) {
    return added(storey, ties("k" + storey, CORNERS));
  }

  @Test
  void asFoundEachStoreyIsRatedApart() {
    Case lower = TWO.in("P1", columns("k", CORNERS));
    for (Case house : List.of(lower, lower.scheme())) {
      house.rule("wall-area", "P1 X").steps("R", 2).restsOn();
      house.rule("wall-area", "P2 X").steps("R", 1);
    }
  }

  @Test
  void aSchemeConfinesOnlyByConvertingTheWholeHouse() {
    TWO.scheme(corners(1), corners(2), beams(1), beams(2), FOOTINGS)
        .rule("wall-area", "P1 X")
        .steps("R", 2)
        .restsOn("ais410.conversion")
        .omits("lack");
    TWO.scheme(corners(1), beams(1), beams(2), FOOTINGS)
        .rule("wall-area", "P1 X")
        .steps("R", 1)
        .says("lack a column at an end, crossing or jamb: S2");
    TWO.scheme(corners(1), corners(2), beams(1), FOOTINGS)
        .rule("wall-area", "P1 X")
        .steps("R", 1)
        .says("lack a tie beam: S2");
    TWO.scheme(corners(1), corners(2), beams(1), beams(2))
        .rule("wall-area", "P2 Y")
        .steps("R", 1)
        .says("lack a foundation beam: S1", "not wholly converted");
    TWO.and("<foundation section='T'/>")
        .scheme(corners(1), corners(2), beams(1), beams(2))
        .rule("wall-area", "P1 X")
        .steps("R", 2);
    TWO.by("manual-2015").scheme(corners(1)).rule("wall-area", "P1 X").steps("R", 2);
  }

  /**
   * Block 5 gives 6 %, less than the 10.15 % of an unreinforced room. The stub is too short to
   * count.
   */
  @Test
  void aFailingAreaTellsWhatTheConversionLacks() {
    ROOM.with("solidBrick", "block5")
        .in("P1", wall("stub", "2,0", "2,0.5"))
        .scheme(corners(1), added(1, ties("j", "2,0")), beams(1), FOOTINGS)
        .rule("wall-area", "P1 X")
        .is(FAIL)
        .figures(6, 10.15)
        .blames(
            "short-of-wall P1 X",
            "unconfined P1",
            "no-columns P1 stub",
            "untied P1 stub",
            "unfounded P1 stub");
  }

  @Test
  void theTermsSayWhereConversionIsNeeded() throws Exception {
    Context context = TWO.in("P1", columns("k", CORNERS)).scheme().context();
    List<Level> levels = context.plan().levels();
    assertThat(Methods.terms(context, AIS).needsConversion(levels.get(0), Direction.X)).isFalse();
    assertThat(Methods.terms(context, AIS).needsConversion(levels.get(1), Direction.X)).isTrue();
    assertThat(Methods.terms(context, "manual-2015").needsConversion(levels.get(1), Direction.X))
        .isFalse();
  }

  @Test
  void aNewWallIsConfinedEvenInAnUnreinforcedHouse() {
    String wall = wall("n", "0,2", "4,2", door("v", 1, 1));
    String tied = wall.replace("<wall", "<wall tieBeam='true' tieBeamSection='T'");
    ROOM.scheme(added(1, wall)).item("3.6").is(FAIL).blames("no-columns P1 n", "untied P1 n");
    ROOM.scheme(added(1, tied, ties("k", "0,2", "4,2")))
        .item("3.6")
        .is(FAIL)
        .blames("no-columns P1 n");
    ROOM.scheme(added(1, tied, ties("k", "0,2", "1,2", "2,2", "4,2"))).item("3.6").is(PASS);
  }

  @Test
  void aNewWallThatGoesOnFromAnOldOneHasAColumnWhereTheyMeet() {
    Case half = ROOM.in("P1", wall("old", "0,2", "2,2"));
    String wall =
        wall("n", "2,2", "4,2").replace("<wall", "<wall tieBeam='true' tieBeamSection='T'");
    half.scheme(added(1, wall, ties("k", "4,2"))).item("3.6").is(FAIL);
    half.scheme(added(1, wall, ties("k", "2,2", "4,2"))).item("3.6").is(PASS);
  }

  @ParameterizedTest
  @CsvSource({
    "depth=0.2,PASS",
    "depth=0.16,FAIL",
    "bars=3,FAIL",
    "bar=2,FAIL",
    "stirrupSpacing=0.16,FAIL",
    "concreteStrength=17,FAIL",
    "steelYield=240,FAIL",
    "bar=,OPEN",
    "stirrup=,OPEN",
    "concreteStrength=,OPEN",
    "width=,OPEN"
  })
  void newTiesMeetTheirClauses(String attribute, Verdict verdict) {
    Case house = ROOM.set("T", attribute);
    house.scheme(beams(1)).item("3.4").is(verdict);
    house
        .scheme(added(1, "<beam id='b' from='0,0' to='4,0' section='T'/>"))
        .item("3.4")
        .is(verdict);
    house.scheme(added(1, ties("k", "2,0"))).item("3.6").is(verdict);
  }

  @Test
  void aTieIsAsWideAsItsWall() {
    Case thick = ROOM.set("S1", "thickness=0.15");
    thick.scheme(beams(1)).item("3.4").is(FAIL).figures(0.12, 0.15).blames("untied P1 S1");
    thick.set("S1", "tieBeam=true", "tieBeamSection=T").item("3.4").is(FAIL);
    thick
        .in("P1", "<beam id='b' from='0,0' to='4,0' section='T'/>")
        .item("3.4")
        .is(FAIL)
        .blames("untied P1 S1");
    Case column = thick.scheme(added(1, ties("k", "2,0")));
    column.item("3.6").is(PASS);
    column.set("k1", "angle=90").item("3.6").is(FAIL).figures(0.12, 0.15).blames("weak-tie P1 k1");
  }

  @Test
  void onlyAnOldBeamMayHaveTwoBars() {
    Case two = ROOM.set("T", "bars=2", "bar=4");
    two.set("S1", "tieBeam=true", "tieBeamSection=T").item("3.4").is(PASS);
    two.set("S1", "tieBeam=true", "tieBeamSection=T").set("T", "bar=3").item("3.4").is(FAIL);
    two.scheme(beams(1)).item("3.4").is(FAIL);
  }

  @Test
  void aNewFoundationBeamHasItsConcreteSizeAndBars() {
    Case least =
        ROOM.answered("3.1", "pass")
            .and(TIE.replace("'T'", "'V'").replace("0.12", "0.25").replace("17.5", "21"))
            .scheme("<footing wall='S1' section='V'/>");
    ROOM.answered("3.1", "pass").scheme(FOOTINGS).item("3.1").is(PASS);
    least.item("3.1").is(PASS);
    least.set("V", "concreteStrength=17.5").item("3.1").is(FAIL).figures(17.5, 21);
    least.set("V", "width=0.2").item("3.1").is(FAIL).figures(0.2, 0.25);
    least.set("V", "depth=0.15").item("3.1").is(FAIL).figures(0.15, 0.2);
    least.set("V", "bars=2").item("3.1").is(FAIL).figures(2, 4);
    least.set("V", "bar=2").item("3.1").is(FAIL).figures(2, 3);
  }

  /** The pier of 0.5 m does not count, so the walls are confined without its jamb. */
  @ParameterizedTest
  @CsvSource({"0.5,OPEN", "0.51,FAIL"})
  void inConfinedWallsEveryJambHasItsColumn(double widthM, Verdict verdict) {
    Case.rooms(AIS, 1, true)
        .in("S1", door("v", 0.5, widthM))
        .set("v", "lintel=true")
        .in("P1", columns("j", 0.5 + widthM + ",0"))
        .item("3.7")
        .is(verdict);
  }
}
