package org.aparejo.checks.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import org.aparejo.base.text.Language;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Direction;
import org.aparejo.model.casa.House;
import org.aparejo.testing.Houses;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnswersTest {
  /** Item 2.3 is met, 3.2 is met but needs an answer, 3.7 fails, and 3.5 lacks a load. */
  private static final String HOUSE =
      Houses.rooms(1, false).replace("0.12", "0.1").replace("deadLoad='3'", "");

  @Test
  void aSoundHousePassesAllTwentyEightItemsOnlyWithEachOfItsAnswers() {
    House house = Houses.example("sound-brick");
    Assessed assessed = Assessed.of(house);
    assertThat(assessed.verdict()).isEqualTo(Verdict.PASS);
    assertThat(assessed.evaluation().findings())
        .extracting(finding -> finding.rule().id())
        .filteredOn(id -> id.startsWith("item-"))
        .doesNotHaveDuplicates()
        .hasSize(28);
    for (int i = 0; i < house.getAnswers().size(); i++) {
      House less = EcoreUtil.copy(house);
      less.getAnswers().remove(i);
      assertThat(Assessed.of(less).verdict()).isEqualTo(Verdict.OPEN);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1.1,open,OPEN",
    "1.1,pass,PASS",
    "1.1,fail,FAIL",
    "1.3,notApplicable,NOT_APPLICABLE",
    "1.2,pass,PASS",
    "5.2,notApplicable,NOT_APPLICABLE",
    "2.3,fail,FAIL",
    "3.2,pass,PASS",
    "3.2,notApplicable,OPEN",
    "3.7,pass,FAIL",
    "3.7,notApplicable,FAIL",
    "3.5,pass,OPEN",
    "6.3,fail,FAIL",
    "6.3,pass,NOT_APPLICABLE"
  })
  void anAnswerSettlesWhatIsSeenOnSiteButNoCalculation(
      String item, String answer, Verdict expected) {
    assertThat(
            Assessed.of(HOUSE, "<answer item='%s' verdict='%s'/>".formatted(item, answer))
                .item(item)
                .verdict())
        .isEqualTo(expected);
  }

  @Test
  void everyItemHasWordsAndRemediesForAFailure() {
    House house = Houses.example("sound-brick");
    String answers =
        Assessed.of(house).evaluation().findings().stream()
            .map(finding -> finding.rule().id())
            .filter(id -> id.startsWith("item-"))
            .map(id -> "<answer item='" + id.substring(5) + "' verdict='fail'/>")
            .collect(Collectors.joining());
    List<Finding> failures =
        Assessed.of(Houses.rooms(1, false), answers).evaluation().findings(Verdict.FAIL);
    assertThat(failures).hasSize(28).noneMatch(finding -> finding.remedies().isEmpty());
    assertThat(failures)
        .filteredOn(
            finding ->
                finding.remedies().get(0).in(Language.ENGLISH).contains("beyond this method"))
        .extracting(finding -> finding.rule().id().substring(5))
        .containsExactly("1.1", "1.2", "1.3", "2.2", "3.1", "3.6", "5.2");
  }

  @Test
  void overrulingNeedsAReasonWhichIsPrinted() {
    Finding overruled =
        Assessed.of(HOUSE, "<answer item='3.7' verdict='pass' overrule='Cores show 0.12 m'/>")
            .item("3.7");
    assertThat(overruled.verdict()).isEqualTo(Verdict.PASS);
    assertThat(Assessed.notes(overruled)).contains("Cores show 0.12 m", "must be ≥ 0.12 m");
    assertThat(
            Assessed.of(HOUSE, "<answer item='3.7' verdict='pass' overrule=' '/>")
                .item("3.7")
                .verdict())
        .isEqualTo(Verdict.FAIL);
  }

  @Test
  void overrulingItem44LeavesTheWallAreaFailing() {
    Assessed assessed =
        Assessed.of(
            HOUSE.replace("'m'", "'b4'"), "<answer item='4.4' verdict='pass' overrule='No'/>");
    assertThat(assessed.area("P1", Direction.X).verdict()).isEqualTo(Verdict.FAIL);
  }

  @ParameterizedTest
  @CsvSource({
    "2.1,fail,PASS",
    "2.1,open,OPEN",
    "3.7,pass,FAIL",
    "3.5,fail,OPEN",
    "1.1,fail,FAIL",
    "1.3,fail,FAIL",
    "2.2,fail,FAIL",
    "3.1,fail,FAIL",
    "3.6,fail,FAIL"
  })
  void aRemedyThatNamesNoDefectMendsOnlyWhatWasSeenAndCanBeMended(
      String item, String answer, Verdict expected) {
    String parts =
        "<answer item='%s' verdict='%s'/><scheme id='R'><remedy item='%1$s' description='Works'/></scheme>"
            .formatted(item, answer);
    assertThat(Assessed.of(HOUSE, parts).item(item).verdict()).isEqualTo(expected);
  }

  @Test
  void aMistypedItemIsRefusedAndAnotherListsAnswerIsLeftAlone() {
    assertThatThrownBy(() -> Assessed.of(HOUSE, "<answer item='1,1' verdict='fail'/>"))
        .hasMessageContaining("no item \"1,1\"");
    assertThat(
            Assessed.of(HOUSE, "<answer checklist='other' item='1.1' verdict='pass'/>")
                .item("1.1")
                .verdict())
        .isEqualTo(Verdict.OPEN);
  }
}
