package org.aparejo.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.aparejo.base.text.Language;
import org.aparejo.model.casa.House;
import org.aparejo.model.file.PluginData;
import org.aparejo.testing.Houses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The example has walls of 95 mm, which reach AIS 410's least thickness only by a lenient reading.
 */
class GroundsTest {
  @TempDir Path folder;

  private final House house = Houses.example("bogota-informal");

  GroundsTest() {
    house.getSchemes().get(0).getJackets().forEach(jacket -> jacket.setFaces(2));
  }

  private List<String> pages(String document, Language language) throws Exception {
    return Published.pages(Published.dossier(house, folder, "R1"), document, language);
  }

  private static String readings(List<String> pages) {
    return pages.stream()
        .filter(page -> page.contains("Clause Choice Reason"))
        .collect(Collectors.joining("\f"));
  }

  @Test
  void theReadingsAreOnOnePageWithHowEachStands() throws Exception {
    List<String> before = pages("calculation", Language.ENGLISH);
    house.getAcceptedReadings().add("ais410.thin-walls");
    List<String> after = pages("calculation", Language.ENGLISH);

    assertThat(before.get(0)).contains("await the engineer's acceptance: 1");
    assertThat(readings(before))
        .contains("7.3.4", "7.8.2", "awaiting", "safest")
        .doesNotContain("\f");
    assertThat(after.get(0)).doesNotContain("await");
    assertThat(readings(after)).contains("accepted").doesNotContain("awaiting");
  }

  @Test
  void whatIsTakenOnTheEngineersWordIsOnTheCoverAndListed() throws Exception {
    assertThat(String.join(" ", pages("calculation", Language.ENGLISH)))
        .doesNotContain("engineer's word");
    PluginData.set(house, "org.aparejo.checks.ais410", "c", Optional.of("0.19"));
    List<String> pages = pages("calculation", Language.ENGLISH);

    assertThat(pages.get(0))
        .containsSubsequence(
            "Taken on the engineer's word: ",
            "What rests on the engineer's word",
            "Wall area",
            "0.19");
    assertThat(readings(pages)).containsSubsequence("What rests on the engineer's word", "0.19");
  }

  @Test
  void theReportsSaySoOnlyWhereTheLotIsInferred() throws Exception {
    assertThat(String.join(" ", pages("calculation", Language.SPANISH)))
        .contains("no dibuja su lote");
    assertThat(pages("owner", Language.ENGLISH).get(0))
        .contains("Your lot was not drawn", "Steel mesh and plaster on the walls (");

    house.setLot(Houses.example("three-bay").getLot());
    assertThat(String.join(" ", pages("calculation", Language.SPANISH)))
        .doesNotContain("no dibuja su lote");
  }
}
