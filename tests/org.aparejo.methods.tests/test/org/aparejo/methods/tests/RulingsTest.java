package org.aparejo.methods.tests;

import static org.aparejo.core.finding.Verdict.FAIL;
import static org.aparejo.core.finding.Verdict.NOT_APPLICABLE;
import static org.aparejo.core.finding.Verdict.OPEN;
import static org.aparejo.core.finding.Verdict.PASS;
import static org.aparejo.testing.Houses.wall;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.core.finding.Verdict;
import org.junit.jupiter.api.Test;

/** How an item is worded, and how answers and described remedies bear on it. */
class RulingsTest {
  private static final Case ROOM = Case.rooms("manual-2015", 1, false);
  private static final Case SLENDER = ROOM.set("S1", "thickness=0.08");

  private static Case withThinWalls(int count, double stepM) {
    return ROOM.in(
        "P1",
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    wall("w" + i, "1," + (1 + i) / 4.0, "3," + (1 + i) / 4.0)
                        .replace("'0.12'", "'" + (0.09 - i * stepM) + "'"))
            .toArray(String[]::new));
  }

  @Test
  void aPassShowsWhatIsNearestItsLimit() {
    ROOM.set("E1", "thickness=0.1")
        .item("3.4")
        .is(PASS)
        .figures(24, 25)
        .steps("λ", 24)
        .steps("λ max", 25)
        .reads("P1: Height over thickness: 24, which is ≤ 25.");
    ROOM.with("soil='B'", "slope='5'")
        .item("1.2")
        .says("i max")
        .reads("Slope of the ground, with no study of it: 5 %, which is < 17 %.");
  }

  @Test
  void equalFailuresAreToldOnce() {
    Said said =
        SLENDER
            .set("E1", "thickness=0.08")
            .set("W1", "thickness=0.0795")
            .item("3.4")
            .steps("λ", 30, 2.4 / 0.0795)
            .provides(2.4 / 0.0795)
            .says("P1 (S1, E1): Height over thickness: 30, but it must be ≤ 25. P1 (W1): ");
    assertThat(said.finding().storey()).hasValue("P1");
    assertThat(
            Case.rooms("manual-2015", 2, false)
                .set("S.", "thickness=0.08")
                .item("3.4")
                .finding()
                .storey())
        .isEmpty();
    assertThat(ROOM.with("soil='B'", "slope='50'").item("1.2").finding().storey()).isEmpty();
  }

  @Test
  void aLongListIsCutShortInWordsAlone() {
    withThinWalls(12, 0).item("3.4").omits("…");
    assertThat(withThinWalls(13, 0).item("3.4").says("w11, …)").finding().elements()).hasSize(13);
    withThinWalls(8, 0.002).item("3.4").omits("more.");
    withThinWalls(9, 0.002).item("3.4").says("And 1 more.");
  }

  @Test
  void anAnswerIsQuoted() {
    ROOM.item("1.1").says("Confirm on site");
    ROOM.item("1.2").says("Give the slope");
    ROOM.answered("1.1", "pass")
        .item("1.1")
        .says("Confirmed by the engineer")
        .omits("Engineer's note");
    ROOM.and("<answer item='1.1' verdict='pass' note='On rock'/>")
        .item("1.1")
        .says("Engineer's note: On rock");
  }

  @Test
  void anAnswerAgainstTheCalculationIsToldToGiveAReason() {
    SLENDER.item("3.4").omits("written reason");
    SLENDER.answered("3.4", "pass").item("3.4").is(FAIL).says("written reason");
    SLENDER.answered("3.4", "notApplicable").item("3.4").is(FAIL).says("written reason");
  }

  @Test
  void aDescribedRemedyClearsTheOneDefectThatItNames() {
    Case allSlender = ROOM.with("thickness='0.12'", "thickness='0.08'");
    String remedy = "<remedy item='3.4' description='Buttress' defect='%s'/>";
    allSlender
        .scheme(remedy.formatted("S1"))
        .item("3.4")
        .is(FAIL)
        .takesOnWord(1)
        .says("(E1, N1, W1)");
    allSlender
        .scheme(remedy.formatted("nothing"))
        .item("3.4")
        .is(FAIL)
        .takesOnWord(0)
        .says("must name it");
    allSlender
        .scheme(Stream.of("S1", "E1", "N1", "W1").map(remedy::formatted).toArray(String[]::new))
        .item("3.4")
        .is(PASS)
        .takesOnWord(4);
  }

  @Test
  void aRemedyNamesANeighbourByItsName() {
    Case pounding =
        ROOM.with(
            "soil='B'/>", "soil='B'><neighbour name='norte' gap='0' slabsAligned='false'/></site>");
    String remedy = "<remedy item='5.2' description='Buffer wall' defect='%s'/>";
    pounding.scheme(remedy.formatted("sur")).item("5.2").is(FAIL).says("norte");
    pounding.scheme(remedy.formatted("norte")).item("5.2").is(PASS).takesOnWord(1);
  }

  @Test
  void neitherWordsNorALaterAnswerClearWhatTheManualCannotMend() {
    Case liquefiable = ROOM.answered("1.1", "fail");
    liquefiable
        .scheme("<remedy item='1.1' description='x'/>")
        .item("1.1")
        .is(FAIL)
        .says("has no remedy");
    liquefiable.scheme("<answer item='1.1' verdict='pass'/>").item("1.1").is(FAIL).takesOnWord(0);
  }

  @Test
  void anAnswerAsFoundDoesNotVouchForTheLintelOfANewOpening() {
    String door =
        "<breach wall='S1'><opening id='new' kind='door' offset='1' width='1' height='2'%s/></breach>";
    Case answered = ROOM.answered("4.2", "pass");
    answered.scheme(door.formatted("")).item("4.2").is(Verdict.OPEN).says("new opening");
    answered.scheme(door.formatted(" lintel='true'")).item("4.2").is(PASS);
  }

  @Test
  void everyHouseHasAFoundationAndMaterials() {
    Stream.of("2.1", "2.2", "2.5", "3.1")
        .forEach(item -> ROOM.answered(item, "notApplicable").item(item).is(Verdict.OPEN));
  }

  @Test
  void aDescribedRemedyMendsItsOwnItemAlone() {
    String remedy = "<remedy checklist='%s' item='%s' description='Buttress' defect='S1'/>";
    SLENDER
        .scheme(remedy.formatted("manual", "3.4"))
        .item("3.4")
        .is(PASS)
        .takesOnWord(1)
        .says("this defect of S1 only in words, as \"Buttress\": Height over thickness: 30");
    ROOM.answered("2.1", "fail")
        .scheme(remedy.formatted("manual", "2.1"))
        .item("2.1")
        .is(PASS)
        .says("Mended by the remedy");
    SLENDER.scheme(remedy.formatted("manual", "3.7")).item("3.4").is(FAIL);
    SLENDER.scheme(remedy.formatted("ais410", "3.4")).item("3.4").is(FAIL);
    assertThatThrownBy(() -> SLENDER.scheme(remedy.formatted("manual", "9.9")).item("3.4"))
        .hasMessageContaining("no item \"9.9\"");
  }

  @Test
  void theQuestionsOfNsr10QuoteTheirAnswersToo() {
    Case designed = Case.rooms("nsr10-e", 1, true).designed();
    designed
        .and("<answer checklist='nsr10' item='N1' verdict='pass' note='One house'/>")
        .item("programme")
        .is(PASS)
        .says("Engineer's note: One house")
        .omits("but it applies");
    designed
        .answered("N1", "notApplicable")
        .item("programme")
        .is(OPEN)
        .says("but it applies")
        .omits("Engineer's note");
    designed
        .answered("N13", "notApplicable")
        .item("roof")
        .is(NOT_APPLICABLE)
        .omits("but it applies");
  }
}
