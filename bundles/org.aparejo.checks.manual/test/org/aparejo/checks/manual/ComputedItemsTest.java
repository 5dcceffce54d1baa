package org.aparejo.checks.manual;

import static org.aparejo.core.finding.Verdict.FAIL;
import static org.aparejo.core.finding.Verdict.NOT_APPLICABLE;
import static org.aparejo.core.finding.Verdict.OPEN;
import static org.aparejo.core.finding.Verdict.PASS;
import static org.aparejo.testing.Houses.columns;
import static org.aparejo.testing.Houses.door;
import static org.aparejo.testing.Houses.room;
import static org.aparejo.testing.Houses.rooms;
import static org.aparejo.testing.Houses.slab;
import static org.aparejo.testing.Houses.storey;
import static org.aparejo.testing.Houses.wall;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Numbers;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Direction;
import org.aparejo.model.casa.House;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Redrawing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each item on both sides of its limit. An item that also needs an answer is open when met. */
class ComputedItemsTest {
  private static Verdict verdict(String item, String... parts) {
    return Assessed.of(parts).item(item).verdict();
  }

  private static void assertFails(String item, List<String> elements, String... parts) {
    Finding finding = Assessed.of(parts).item(item);
    assertThat(finding.verdict()).isEqualTo(FAIL);
    assertThat(finding.elements()).containsExactlyInAnyOrderElementsOf(elements);
    assertThat(finding.remedies()).isNotEmpty();
  }

  private static Verdict onSite(String item, String site) {
    return Assessed.of(Houses.parse(Houses.xml(site + Houses.MASONRIES + rooms(2, false))))
        .item(item)
        .verdict();
  }

  @ParameterizedTest
  @CsvSource({"16.9,false,PASS", "17,false,FAIL", "17,true,PASS", "30,true,PASS", "30.1,true,FAIL"})
  void slope(double percent, boolean study, Verdict expected) {
    assertThat(onSite("1.2", "<site slope='%s' slopeStudy='%s'/>".formatted(percent, study)))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"1.61,PASS", "1.6,FAIL"})
  void overturning(double width, Verdict expected) {
    House house =
        Redrawing.mapped(Houses.of(rooms(2, false)), at -> new Point(at.x() / 4 * width, at.y()));
    assertThat(Assessed.of(house).item("2.3").verdict()).isEqualTo(expected);
  }

  @Test
  void wallLines() {
    assertThat(verdict("3.2", rooms(1, false))).isEqualTo(OPEN);
    assertFails(
        "3.2",
        List.of("E1", "W1"),
        rooms(1, false).replace("4,0", "4.1,0").replace("4,4", "4.1,4"));
    assertFails("3.2", List.of(), storey("P1", room("").replace(wall("N", "4,4", "0,4"), "")));
    assertFails(
        "3.2", List.of("N"), storey("P1", room("").replace("0,0 4,0 4,4 0,4", "0,0 4,0 4,9 0,9")));
  }

  @Test
  void slenderness() {
    assertThat(verdict("3.4", rooms(1, false).replace("2.4", "3"))).isEqualTo(PASS);
    assertFails(
        "3.4",
        List.of("w"),
        storey("P1", room(""), wall("w", "0,2", "4,2").replace("0.12", "0.095")));
    assertThat(verdict("3.4", rooms(1, false).replace("height='2.4'", ""))).isEqualTo(OPEN);
  }

  /**
   * Walls of 18.9 % bear a CW of 18.9/(15.1·0.5·0.91·0.75) = 3.668, so 17.61 kPa; they weigh 2.592
   * kPa.
   */
  @ParameterizedTest
  @CsvSource({"3,PASS", "15,PASS", "15.1,FAIL", "0,OPEN"})
  void weight(double deadLoad, Verdict expected) {
    assertThat(
            verdict("3.5", rooms(1, false).replace("deadLoad='3'", "deadLoad='" + deadLoad + "'")))
        .isEqualTo(expected);
  }

  @Test
  void floorsAndDamage() {
    assertFails("3.6", List.of("L1"), rooms(2, false).replace("concrete", "light"));
    assertThat(verdict("3.6", rooms(1, false).replace("concrete", "light"))).isEqualTo(OPEN);
    assertFails("3.9", List.of("S1"), rooms(1, false).replace("id='S1'", "id='S1' damaged='true'"));
  }

  @ParameterizedTest
  @CsvSource({
    "1,false,0.12,OPEN",
    "1,false,0.119,FAIL",
    "1,true,0.1,OPEN",
    "1,true,0.099,FAIL",
    "2,true,0.11,OPEN",
    "2,true,0.109,FAIL",
    "3,true,0.11,OPEN",
    "3,true,0.109,FAIL"
  })
  void thickness(int storeys, boolean confined, String metres, Verdict expected) {
    assertThat(verdict("3.7", rooms(storeys, confined).replace("0.12", metres)))
        .isEqualTo(expected);
  }

  @Test
  void onlyStructuralPlasterAndWholeJacketsThickenAWall() {
    String thin =
        storey(
            "P1",
            room(""),
            "<wall id='w' from='0,2' to='4,2' masonry='m' thickness='0.09' plasterFaces='2'/>");
    String jacket =
        "<scheme id='R'><jacket wall='w' kind='mesh' faces='1' thickness='0.03' length='%s'/></scheme>";
    assertFails("3.7", List.of("w"), thin);
    assertThat(
            verdict("3.7", thin.replace("plasterFaces", "structuralPlaster='true' plasterFaces")))
        .isEqualTo(OPEN);
    assertThat(verdict("3.7", thin, jacket.formatted(4))).isEqualTo(OPEN);
    assertFails("3.7", List.of("w"), thin, jacket.formatted(3));
  }

  @Test
  void overhangs() {
    assertThat(verdict("3.8", rooms(1, false))).isEqualTo(NOT_APPLICABLE);
    assertThat(
            verdict(
                "3.8",
                storey("P1", room("")),
                storey("P2", wall("u", "0,-0.06", "4,-0.06"), wall("in", "1,2", "3,2"))))
        .isEqualTo(PASS);
    assertFails(
        "3.8", List.of("u"), storey("P1", room("")), storey("P2", wall("u", "0,-0.07", "4,-0.07")));
    assertThat(
            verdict(
                "3.8",
                storey("P1", room(""), columns("k", "0,-1", "4,-1")),
                storey("P2", wall("u", "0,-1", "4,-1"))))
        .isEqualTo(PASS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      width='0.5' height='2' lintel='false'                   | NOT_APPLICABLE
      width='0.9' height='2' lintel='false'                   | FAIL
      width='0.9' height='2'                                  | OPEN
      width='0.9' height='2.4' lintel='false'                 | PASS
      width='0.9' height='2' lintel='true'                    | PASS
      width='0.9' height='2' lintel='true' lintelBearing='0.2'  | PASS
      width='0.9' height='2' lintel='true' lintelBearing='0.19' | FAIL
      """)
  void lintels(String opening, Verdict expected) {
    assertThat(
            verdict(
                "4.2",
                storey(
                    "P1",
                    room(""),
                    wall(
                        "w",
                        "0,2",
                        "4,2",
                        "<opening id='v' kind='door' offset='1' " + opening + "/>"))))
        .isEqualTo(expected);
  }

  @Test
  void tieBeams() {
    String light =
        rooms(1, false)
            .replace("concrete", "light")
            .replaceAll("id='([SEN]1)'", "id='$1' tieBeam='true'");
    assertThat(verdict("4.3", rooms(1, false))).isEqualTo(NOT_APPLICABLE);
    assertFails("4.3", List.of("W1"), light);
    assertThat(verdict("4.3", light, "<scheme id='R'><tieBeam wall='W1'/></scheme>"))
        .isEqualTo(OPEN);
  }

  @ParameterizedTest
  @CsvSource({"3,PASS,", "2.8,PASS,0.15", "2.7,FAIL,0.1625"})
  void torsion(String y, Verdict expected, Double eccentricity) {
    Finding finding =
        Assessed.of(
                storey(
                    "P1", room("").replace(wall("N", "4,4", "0,4"), wall("N", "4," + y, "0," + y))))
            .item("5.1");
    assertThat(finding.verdict()).isEqualTo(expected);
    assertThat(finding.comparison().map(figures -> Numbers.round(figures.provided(), 6)))
        .isEqualTo(Optional.ofNullable(eccentricity));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "gap='0.061'|PASS",
        "gap='0.06' slabsAligned='false'|FAIL",
        "gap='0' slabsAligned='true'|PASS",
        "gap='0'|OPEN",
        "slabsAligned='false'|OPEN"
      })
  void gap(String neighbour, Verdict expected) {
    assertThat(onSite("5.2", "<site><neighbour name='n' " + neighbour + "/></site>"))
        .isEqualTo(expected);
  }

  private static Verdict carried(String... below) {
    Assessed assessed =
        Assessed.of(
            storey("P1", room(""), String.join("", below)),
            storey("P2", slab("M", "0,0 4,0 4,4 0,4"), wall("u", "0,2", "4,2")));
    Verdict verdict = assessed.item("5.3").verdict();
    assertThat(assessed.area("P2", Direction.X).comparison().orElseThrow().provided() > 0)
        .isEqualTo(verdict == PASS);
    return verdict;
  }

  @Test
  void discontinuities() {
    String middle = columns("k", "2,2");
    assertThat(carried()).isEqualTo(FAIL);
    assertThat(carried(wall("w", "0,2", "1,2"))).isEqualTo(PASS);
    assertThat(carried(wall("w", "0,2", "0.9,2"))).isEqualTo(FAIL);
    assertThat(carried(wall("w", "2,1.4", "2,2.6"))).isEqualTo(PASS);
    assertThat(carried(wall("w", "2,1.5", "2,4"))).isEqualTo(FAIL);
    assertThat(carried(middle.replace("0.15", "0.2"))).isEqualTo(PASS);
    assertThat(carried(middle)).isEqualTo(FAIL);
    assertThat(carried(wall("w", "0,2", "4,2", door("v", 0.5, 3)))).isEqualTo(PASS);
    assertThat(carried(wall("w", "0,2", "4,2", door("v", 0.4, 3.2)))).isEqualTo(FAIL);
  }

  @Test
  void aWallOnAnUnsupportedWallIsUnsupported() {
    assertFails(
        "5.3",
        List.of("u", "v"),
        storey("P1", room("1")),
        storey("P2", room("2"), wall("u", "0,2", "4,2")),
        storey("P3", room("3"), wall("v", "0,2", "4,2")));
  }

  @ParameterizedTest
  @CsvSource({
    "0,0.15,OPEN",
    "0,0.14,FAIL",
    "1,0.2,OPEN",
    "1,0.19,FAIL",
    "2,0.3,OPEN",
    "2,0.29,FAIL"
  })
  void freeColumns(int wallStoreys, String side, Verdict expected) {
    String above =
        IntStream.range(0, wallStoreys)
            .mapToObj(n -> storey("U" + n, wall("u" + n, "0,2", "4,2")))
            .collect(Collectors.joining());
    assertThat(
            verdict(
                "6.1", storey("P1", room(""), columns("k", "2,2").replace("0.15", side)), above))
        .isEqualTo(expected);
    assertThat(verdict("6.1", rooms(1, true))).isEqualTo(NOT_APPLICABLE);
  }

  @ParameterizedTest
  @CsvSource({
    "1,0.99,true,PASS",
    "1,1,true,FAIL",
    "1,0.99,false,FAIL",
    "3,2.5,true,PASS",
    "3,2.6,true,FAIL"
  })
  void slabVoids(int stretch, double length, boolean beam, Verdict expected) {
    String hole = "<void outline='1,0.2 %s,0.2 %<s,1 1,1'/></slab>".formatted(1 + length);
    String walls =
        room("")
            .replace("4,", 4 * stretch + ",")
            .replace("</slab>", hole)
            .replace("id='S'", "id='S' tieBeam='" + beam + "'");
    assertThat(verdict("6.2", storey("P1", walls))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"0.3,false,OPEN", "0.31,false,FAIL", "1,true,OPEN"})
  void parapets(double height, boolean braced, Verdict expected) {
    String parapet =
        "<parapet id='p' from='0,0' to='4,0' thickness='0.2' height='%s' braced='%s'/>"
            .formatted(height, braced);
    assertThat(verdict("6.3", storey("P1", room(""), parapet))).isEqualTo(expected);
  }
}
