package org.aparejo.checks.ais410;

import static org.aparejo.testing.Houses.room;
import static org.aparejo.testing.Houses.rooms;
import static org.aparejo.testing.Houses.storey;
import static org.aparejo.testing.Houses.wall;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.testing.Houses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChecklistTest {
  private static final String SOUTH = "to='4,0' masonry='m' thickness='0.12'>";

  private static String answers(String verdict) {
    return new Ais410()
        .questions().stream()
            .map(
                question ->
                    "<answer checklist='%s' item='%s' verdict='%s'/>"
                        .formatted(question.checklist(), question.item(), verdict))
            .distinct()
            .collect(Collectors.joining());
  }

  @Test
  void aSoundHousePassesOnlyWhenEveryItemIsAnswered() {
    assertThat(new Ais410().questions()).hasSize(29);
    assertThat(Verdict.overall(Assessed.of(rooms(1, false)).findings())).isEqualTo(Verdict.OPEN);
    assertThat(Assessed.of(rooms(1, false) + answers("pass")).findings())
        .allMatch(finding -> finding.verdict().isSatisfied());
  }

  @Test
  void slabsAndStairsAreNotAskedOfOneStoreyUnderALightRoof() {
    String[] light = {"kind='concrete'", "kind='light'"};
    String stair = "<stair id='T' from='1,1' to='3,1' width='0.9'/></storey>";
    for (String item : List.of("3.10", "4.1")) {
      assertThat(Assessed.of(rooms(1, false), light).item(item)).isEqualTo(Verdict.NOT_APPLICABLE);
      assertThat(Assessed.of(rooms(1, false)).item(item)).isEqualTo(Verdict.OPEN);
      assertThat(Assessed.of(rooms(2, false), light).item(item).isSatisfied()).isFalse();
      assertThat(Assessed.of(rooms(1, false) + answers("fail"), light).item(item))
          .isEqualTo(Verdict.FAIL);
    }
    assertThat(Assessed.of(rooms(1, false).replace("</storey>", stair), light).item("4.1"))
        .isEqualTo(Verdict.OPEN);
  }

  @Test
  void onlyOldColumnsNeedToBeSeen() {
    String column =
        "<column id='K' at='0,0' width='0.15' depth='0.15' bars='4' bar='3' stirrup='2'"
            + " stirrupSpacing='0.15' concreteStrength='21' steelYield='420'/>";
    String scheme = "<scheme id='R'><addition storey='P1'>" + column + "</addition></scheme>";
    assertThat(Assessed.of(rooms(1, false) + scheme).item("3.6")).isEqualTo(Verdict.PASS);
    assertThat(Assessed.of(rooms(1, false), "</storey>", column + "</storey>").item("3.6"))
        .isEqualTo(Verdict.OPEN);
  }

  @Test
  void everyItemHasItsWordsInBothLanguages() {
    List<Finding> failures =
        Assessed.of(rooms(1, false) + answers("fail")).findings().stream()
            .filter(finding -> finding.verdict().compareTo(Verdict.FAIL) >= 0)
            .toList();
    assertThat(failures).hasSize(29);
    Stream<Text> texts =
        failures.stream()
            .flatMap(
                finding ->
                    Stream.of(
                        finding.rule().title(),
                        finding.rule().weakness(),
                        finding.rule().clause(),
                        finding.message(),
                        finding.remedies().get(0)));
    assertThat(texts)
        .allMatch(text -> !(text.in(Language.ENGLISH) + text.in(Language.SPANISH)).contains("!"));
  }

  @ParameterizedTest
  @CsvSource({
    "1.1,pass,1.1,PASS",
    "3.7,pass,5.2,PASS",
    "3.2,pass,3.3,PASS",
    "1.2,fail,1.2,OUT_OF_SCOPE",
    "1.2,pass,1.2,OPEN",
    "6.4,pass,4.1,OPEN",
    "6.4,fail,4.1,FAIL",
    "1.3,pass,1.3,OPEN",
    "2.2,fail,3.1,FAIL"
  })
  void anObservationOfTheManualsListIsNotAskedAgain(
      String manual, String answer, String item, Verdict verdict) {
    assertThat(
            Assessed.of(
                    rooms(1, false) + "<answer item='" + manual + "' verdict='" + answer + "'/>")
                .item(item))
        .isEqualTo(verdict);
  }

  @Test
  void anOverrulingOfTheManualsItemOverrulesNothingHere() {
    assertThat(
            Assessed.of(
                    rooms(1, false) + "<answer item='3.2' verdict='pass' overrule='Seen'/>",
                    "'0.12'",
                    "'0.1'")
                .item("3.3"))
        .isEqualTo(Verdict.FAIL);
  }

  @Test
  void anItemIsAnsweredAgainAfterTheWorks() {
    String failed = rooms(1, false) + "<answer checklist='ais410' item='3.11' verdict='fail'/>";
    assertThat(Assessed.of(failed + "<scheme id='R'/>").item("3.11")).isEqualTo(Verdict.FAIL);
    assertThat(
            Assessed.of(
                    failed
                        + "<scheme id='R'><answer checklist='ais410' item='3.11' verdict='pass'/></scheme>")
                .item("3.11"))
        .isEqualTo(Verdict.PASS);
  }

  /** One change to a house that passes. The walls are 0.12 m thick, 2.4 m high and 4 m apart. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "1|false|soil='B'|soil='B' slope='17.9'|1.2|PASS",
        "1|false|soil='B'|soil='B' slope='18'|1.2|PASS",
        "1|false|soil='B'|soil='B' slope='40' slopeStudy='true'|1.2|PASS",
        "1|false|0,0 4,0 4,4 0,4|0,0 4,0 4,2 2,2 2,4 0,4|2.2|OPEN",
        "2|false|aa='0.2'|aa='0.25'|2.3|FAIL",
        "2|true|aa='0.2'|aa='0.25'|2.3|PASS",
        "1|false|height='2.4'|height='2.52'|2.4|PASS",
        "1|false|height='2.4'|height='2.53'|2.4|FAIL",
        "1|true|height='2.4'|height='3'|2.4|PASS",
        "1|true|height='2.4'|height='3.01'|2.4|FAIL",
        "1|false|soil='B'|soil='C'|2.4|FAIL",
        "1|false|aa='0.2'|aa='0.25'|2.4|OPEN",
        "1|false|aa='0.2' av='0.2' soil='B'|aa='0.1' av='0.1' soil='D'|2.4|PASS",
        "1|false|aa='0.2' av='0.2' soil='B'|aa='0.1' av='0.1' soil='E'|2.4|FAIL",
        "1|false|id='E1'|id='E1' damaged='true'|3.1|FAIL",
        "1|false|'0.12'|'0.115'|3.3|PASS",
        "1|false|'0.12'|'0.114'|3.3|FAIL",
        "1|false|'concrete'|'light'|3.4|FAIL",
        "1|true|width='0.15'|width='0.13'|3.6|FAIL",
        "1|true|bars='4'|bars='4' bar='2'|3.6|FAIL",
        "1|true|bars='4'|bars='4' bar='3'|3.6|PASS",
        "1|false|height='2.4'|height='2.4'|3.6|NOT_APPLICABLE",
        "1|false|</storey>|<column id='K' at='2,2' width='0.24' depth='0.3' bars='4'/></storey>|3.9|FAIL",
        "1|false|</storey>|<column id='K' at='2,2' width='0.25' depth='0.3' bars='4'/></storey>|3.9|PASS",
        "1|false|</storey>|<parapet id='A' from='0,0' to='4,0' masonry='m' thickness='0.12' height='1.01' braced='true'/></storey>|4.2|FAIL",
        "1|false|</storey>|<parapet id='A' from='0,0' to='4,0' masonry='m' thickness='0.12' height='1' braced='true'/></storey>|4.2|PASS"
      })
  void whatTheModelKnowsIsComputed(
      int storeys, boolean confined, String old, String changed, String item, Verdict verdict) {
    assertThat(Assessed.of(rooms(storeys, confined) + answers("pass"), old, changed).item(item))
        .isEqualTo(verdict);
  }

  /** With 1.4 m on the south, the centre of the X walls is 0.24 of the depth off the middle. */
  @ParameterizedTest
  @CsvSource({"1.5,PASS", "1.4,FAIL"})
  void aFacadeNeedsAPierOfOneAndAHalfMetres(double pierM, Verdict verdict) {
    assertThat(
            Assessed.of(
                    rooms(1, false) + answers("pass"),
                    SOUTH,
                    SOUTH + Houses.door("V", pierM, 4 - pierM))
                .item("3.2"))
        .isEqualTo(verdict);
  }

  /** The upper wall stands on two columns, which the manual would accept. */
  @Test
  void noColumnCarriesAnInnerWall() {
    String columns = Houses.columns("K", "1,2", "3,2").replace("0.15", "0.3");
    Assessed house =
        Assessed.of(
            storey("P1", room("1"), columns)
                + storey("P2", room("2"), wall("M", "1,2", "3,2"))
                + answers("pass"));
    assertThat(house.rule("item-3.3").elements()).containsExactly("M");
    assertThat(house.step("P2 X", "Lw")).isEqualTo(8);
  }

  @Test
  void aWallOverTwelveThicknessesUnderASlabOnSoilDNeedsToBeSeen() {
    assertThat(Assessed.of(rooms(1, false), "soil='B'", "soil='D'", "'0.12'", "'0.15'").item("2.4"))
        .isEqualTo(Verdict.OPEN);
    assertThat(Assessed.of(rooms(1, false), "soil='B'", "soil='D'", "'0.12'", "'0.2'").item("2.4"))
        .isEqualTo(Verdict.PASS);
  }

  /**
   * Block 5 of 0.24 m gives 12 %, which bears a CW of 12/10.15, or 5.97 kPa; under a light roof it
   * is the same. The walls weigh 2.3 kPa.
   */
  @ParameterizedTest
  @CsvSource({"concrete,3.6,PASS", "concrete,3.7,FAIL", "light,3.6,PASS", "light,3.7,FAIL"})
  void aFloorMayWeighNoMoreThanItsWallsWereCheckedFor(
      String roof, double deadLoadKpa, Verdict verdict) {
    Assessed house =
        Assessed.of(
            rooms(1, false),
            "unit='solidBrick' density='18'",
            "unit='block5' density='8'",
            "'0.12'",
            "'0.24'",
            "'concrete' deadLoad='3'",
            "'" + roof + "' deadLoad='" + deadLoadKpa + "'");
    assertThat(house.rule("weight").verdict()).isEqualTo(verdict);
  }
}
