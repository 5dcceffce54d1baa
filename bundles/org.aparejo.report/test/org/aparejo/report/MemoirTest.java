package org.aparejo.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.aparejo.base.text.Language;
import org.aparejo.model.casa.House;
import org.aparejo.model.file.HouseFile;
import org.aparejo.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The calculation report of a retrofit, against Table 1.5-1 of AIS 410-23. */
class MemoirTest {
  @TempDir Path folder;

  private House house() throws Exception {
    return HouseFile.read(TestFiles.fixture("retrofitted/casa-05.casa")).house();
  }

  private List<String> pages(House house, String scheme, Language language) throws Exception {
    return Published.pages(Published.dossier(house, folder, scheme), "calculation", language);
  }

  @Test
  void itsSectionsFollowTheTableAndTheChecklistComesTwice() throws Exception {
    assertThat(pages(house(), "auto", Language.SPANISH).get(1))
        .containsSubsequence(
            "Factibilidad",
            "de la vivienda existente",
            "Propuesta de intervención",
            "Diseño de los elementos nuevos",
            "Demanda y capacidad",
            "de la vivienda intervenida (ais410-2023)",
            "Registro foto",
            "Suelo y cimentación",
            "Fuentes y criterios",
            "Firma");
  }

  /** Its tie beams are missing as found, and the scheme builds them. */
  @Test
  void anItemThatFailedNamesItsMeasureAndThenItsNewVerdict() throws Exception {
    House house = house();
    String mended = String.join(" ", pages(house, "auto", Language.ENGLISH));
    house.getSchemes().get(0).getTieBeams().clear();
    String unmended = String.join(" ", pages(house, "auto", Language.ENGLISH));

    assertThat(mended)
        .containsSubsequence(
            "3.4 Tie beams fails", "Tie beams", "3.5 ", "3.4 Tie beams fails → open")
        .doesNotContain("does not mend");
    assertThat(unmended)
        .containsSubsequence("3.4 Tie beams fails", "does not mend", "3.4 Tie beams fails → fails");
  }

  @Test
  void howTheSourceWasReadIsWithTheReadingsAndNotOnTheCover() throws Exception {
    List<String> pages = pages(house(), "auto", Language.ENGLISH);

    assertThat(pages.get(0))
        .contains("What the verdict rests on", "engineer accepts: AIS 410-23, 6.3.4, 7.3.4")
        .doesNotContain("Decree 1580");
    assertThat(pages)
        .filteredOn(page -> page.contains("Clause Choice Reason"))
        .first()
        .asString()
        .contains("Decree 1580");
    assertThat(String.join(" ", pages)).doesNotContain("OCR of", "the OCR");
  }

  @Test
  void thePitsAreListedWithTheLeastBearingOrSaidToBeMissing() throws Exception {
    House house = house();
    assertThat(String.join(" ", pages(house, "auto", Language.ENGLISH)))
        .containsSubsequence(
            "AP-1", "120 kPa", "AP-2", "140 kPa", "least allowable bearing, 120 kPa");
    house.getPits().clear();
    assertThat(String.join(" ", pages(house, "auto", Language.ENGLISH)))
        .contains("No soil pit is recorded", "has no photographs");
  }

  @Test
  void aHouseAsFoundHasOneChecklistAndNoWorks() throws Exception {
    assertThat(String.join(" ", pages(house(), "", Language.ENGLISH)))
        .contains("Checklist (ais410-2023)")
        .doesNotContain("after the works (", "Design of the new members", "The proposed retrofit");
  }
}
