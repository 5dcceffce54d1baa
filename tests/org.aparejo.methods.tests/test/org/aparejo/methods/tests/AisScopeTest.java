package org.aparejo.methods.tests;

import static org.aparejo.core.finding.Verdict.FAIL;
import static org.aparejo.core.finding.Verdict.OPEN;
import static org.aparejo.core.finding.Verdict.OUT_OF_SCOPE;
import static org.aparejo.core.finding.Verdict.PASS;
import static org.aparejo.testing.Houses.storey;
import static org.aparejo.testing.Houses.wall;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.aparejo.core.finding.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What puts a house outside the standard, and what words cannot mend. */
class AisScopeTest {
  private static final String AIS = "ais410-2023";
  private static final Case ROOM = Case.rooms(AIS, 1, false);
  private static final String REPAIR = "<wallRepair wall='S1'/>";

  private static String remedy(String item) {
    return "<remedy checklist='ais410' item='" + item + "' description='x'/>";
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.1", "0.2", "1.1", "1.2", "1.3", "1.4", "1.5"})
  void noSchemeClearsAHazard(String item) {
    ROOM.item(item).is(OPEN);
    Case failed = ROOM.answered(item, "fail");
    failed.item(item).is(OUT_OF_SCOPE);
    failed.scheme(remedy(item)).item(item).is(OUT_OF_SCOPE);
    failed
        .scheme("<answer checklist='ais410' item='" + item + "' verdict='pass' overrule='x'/>")
        .item(item)
        .is(OUT_OF_SCOPE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.1", "0.2", "0.3"})
  void collapseLandUseAndPlumbApplyToEveryHouse(String item) {
    ROOM.answered(item, "notApplicable").item(item).is(OPEN);
    ROOM.answered(item, "pass").item(item).is(PASS);
  }

  @Test
  void aSchemesAnswerAgainstTheHousesRestsOnTheEngineersWord() {
    String mended = "<answer checklist='ais410' item='3.10' verdict='pass'/>";
    ROOM.answered("3.10", "fail").scheme(mended).item("3.10").is(PASS).takesOnWord(1);
    ROOM.scheme(mended).item("3.10").is(PASS).takesOnWord(0);
  }

  @Test
  void aSteepSlopeIsSettledByTheAnswer() {
    Case steep = ROOM.with("soil='B'", "soil='B' slope='18'");
    steep.item("1.2").is(OPEN).says("half its height");
    steep.answered("1.2", "notApplicable").item("1.2").is(OPEN);
    steep.answered("1.2", "pass").item("1.2").is(PASS);
  }

  @Test
  void noStoreyMayBeAdded() {
    ROOM.and("<scheme id='R' plannedStoreys='2'/>").rule("scope").is(OUT_OF_SCOPE).says("A.10.8");
    ROOM.by("manual-2015").and("<scheme id='R' plannedStoreys='2'/>").rule("scope").is(PASS);
    ROOM.and(storey("P2"))
        .scheme("<addition storey='P2'>" + wall("n", "0,0", "4,0") + "</addition>")
        .rule("scope")
        .is(OUT_OF_SCOPE);
  }

  @Test
  void wordsMendWhatWasSeenOrOneNamedDefect() {
    Case wide = ROOM.sized(7, 4).answered("3.3", "pass");
    wide.scheme(remedy("3.3")).item("3.3").is(FAIL).says("must name it", "W1, E1");
    wide.scheme("<answer checklist='ais410' item='3.3' verdict='pass' overrule='A study'/>")
        .item("3.3")
        .is(PASS)
        .takesOnWord(1)
        .blames();
    ROOM.answered("4.1", "fail").scheme(remedy("4.1")).item("4.1").is(PASS).takesOnWord(1);
  }

  @ParameterizedTest
  @CsvSource({
    "damage=verySlight,PASS,PASS",
    "damage=slight,FAIL,PASS",
    "damaged=true,FAIL,OPEN",
    "damage=moderate,OUT_OF_SCOPE,OUT_OF_SCOPE",
    "damage=severe,OUT_OF_SCOPE,OUT_OF_SCOPE"
  })
  void damageGoesByItsGrade(String grade, Verdict found, Verdict repaired) {
    Case house = ROOM.set("S1", grade).answered("3.1", "pass");
    assertThat(house.item("3.1").is(found).finding().defects()).hasSize(found == FAIL ? 1 : 0);
    house.scheme(REPAIR).item("3.1").is(repaired);
    house.scheme("<removal element='S1'/>").item("3.1").is(repaired);
    house.scheme(remedy("3.1")).item("3.1").is(found);
  }

  /** The walls are 120 mm thick. */
  @ParameterizedTest
  @CsvSource({
    "0.01,PASS,PASS,",
    "0.011,FAIL,PASS,damaged S1",
    "0.02,FAIL,PASS,damaged S1",
    "0.021,FAIL,FAIL,unwanted S1"
  })
  void aWallMayLeanATwelfthOrBeTruedUpToASixth(
      double leanM, Verdict found, Verdict trued, String defect) {
    Case house = ROOM.set("[ENW]1", "lean=0").set("S1", "lean=" + leanM);
    house.item("0.3").is(found).blames(Stream.ofNullable(defect).toArray(String[]::new));
    house.scheme(REPAIR).item("0.3").is(trued);
    house
        .scheme("<jacket wall='S1' kind='plaster' faces='1' thickness='0.015'/>")
        .item("0.3")
        .is(trued);
  }

  @Test
  void plumbIsAskedWhereItWasNotMeasured() {
    ROOM.set("S1", "lean=0").item("0.3").is(OPEN).says("AIS 410-23, 3.4.3");
    ROOM.answered("0.3", "pass").item("0.3").is(PASS);
  }
}
