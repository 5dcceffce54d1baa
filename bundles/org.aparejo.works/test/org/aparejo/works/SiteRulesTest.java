package org.aparejo.works;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Language;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.runner.Runner;
import org.aparejo.model.casa.House;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Registries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What no drawn scheme may do, whatever the method. */
class SiteRulesTest {
  private static final Engine ENGINE =
      new Runner(Contributions.of(Registries.of("hazard", "analysis", "checks.manual", "works")));
  private static final String LOT = "<lot outline='0,0 4,0 4,4 0,4' street='270'/>";

  /** The door D runs from 1 to 2 m along x = 2, and a column is 0.2 m long. */
  @ParameterizedTest
  @CsvSource({"1.5, FAIL, stands in the opening D", "1.0, PASS, by 0.1 m", "2.05, PASS, by 0.05 m"})
  void aColumnInADoorFailsAndOneThatNarrowsItIsToldOf(double y, Verdict verdict, String words)
      throws Exception {
    assertThat(findings("clearance", "", column(y)))
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.verdict()).isEqualTo(verdict);
              assertThat(finding.message().in(Language.ENGLISH).replace('\u00a0', ' '))
                  .contains(words);
            });
  }

  @Test
  void aColumnBesideADoorIsNotRemarkedOn() throws Exception {
    assertThat(findings("clearance", "", column(0.9))).isEmpty();
  }

  /** The stair runs from y = 1 to 3, beside the east wall. */
  @Test
  void aNewWallMayPassAStairButNotCrossIt() throws Exception {
    assertThat(findings("clearance", "", wall(2.5)))
        .extracting(Finding::verdict)
        .containsExactly(Verdict.FAIL);
    assertThat(findings("clearance", "", wall(3.2))).isEmpty();
  }

  /** A first flight runs from x = 0.3 to 1.7 along y = 3.5, under the slab. */
  @Test
  void aNewWallMayNotCrossAFlightThatIsDrawnOutsideAVoid() throws Exception {
    assertThat(
            findings(
                "clearance",
                "",
                "<addition storey='P1'>" + Houses.wall("n", "1,0", "1,4") + "</addition>"))
        .extracting(Finding::verdict)
        .containsExactly(Verdict.FAIL);
    assertThat(
            findings(
                "clearance",
                "",
                "<addition storey='P1'>" + Houses.wall("n", "0,2.8", "2,2.8") + "</addition>"))
        .isEmpty();
  }

  /** The walls run anticlockwise, so their right faces look out. */
  @Test
  void aCoatMayFaceTheStreetButNotTheNeighbourOfALotThatIsDrawn() throws Exception {
    String mesh = "<jacket wall='%s' kind='mesh' faces='1' side='%s' thickness='0.03'/>";

    assertThat(findings("lot", LOT, mesh.formatted("E", "right")))
        .flatExtracting(Finding::elements)
        .containsExactly("E");
    assertThat(findings("lot", LOT, "<leaf wall='E' side='right' masonry='m' thickness='0.12'/>"))
        .extracting(Finding::verdict)
        .containsExactly(Verdict.FAIL);
    assertThat(findings("lot", LOT, mesh.formatted("E", "left") + mesh.formatted("S", "right")))
        .isEmpty();
    assertThat(findings("lot", "", mesh.formatted("E", "right"))).isEmpty();
  }

  private static String column(double y) {
    return "<addition storey='P1'><column id='c' at='2,%s' angle='90' width='0.2' depth='0.12' bars='4'/></addition>"
        .formatted(y);
  }

  private static String wall(double y) {
    return "<addition storey='P1'>" + Houses.wall("n", "2," + y, "4," + y) + "</addition>";
  }

  private static List<Finding> findings(String rule, String lot, String works)
      throws BadInputException {
    House house =
        Houses.of(
            lot,
            Houses.storey(
                "P1",
                Houses.slab("L", "0,0 4,0 4,4 0,4", "3,1 3.9,1 3.9,3 3,3"),
                "<stair id='T' from='0.3,3.5' to='1.7,3.5' width='0.8'/>",
                Houses.wall("S", "0,0", "4,0"),
                Houses.wall("E", "4,0", "4,4"),
                Houses.wall("N", "4,4", "0,4"),
                Houses.wall("W", "0,4", "0,0"),
                Houses.wall("M", "2,0", "2,4", Houses.door("D", 1, 1))),
            "<scheme id='R'>" + works + "</scheme>");
    return ENGINE.evaluate(Planner.plan(house, Optional.of("R")), List.of()).findings().stream()
        .filter(finding -> finding.rule().id().equals(rule))
        .toList();
  }
}
