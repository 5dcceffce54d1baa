package org.aparejo.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.text.Language;
import org.aparejo.core.report.Dossier;
import org.aparejo.core.report.Printing;
import org.aparejo.drawing.paper.Chapter;
import org.aparejo.drawing.paper.Sheet;
import org.aparejo.model.file.HouseFile;
import org.aparejo.report.output.Publisher;
import org.aparejo.report.pages.Sheets;
import org.aparejo.testing.TestFiles;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The finished sheets of the synthetic self-built houses, each with the optimiser's scheme. */
class SheetsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"01", "02", "03", "04", "05", "06", "07", "08", "09", "10", "11", "12", "patio"})
  void noLabelOverlapsAnotherAndEverySheetIsWellFilled(String name) throws Exception {
    Dossier dossier =
        Published.dossier(
            HouseFile.read(TestFiles.fixture("retrofitted/casa-" + name + ".casa")).house(),
            Path.of(""),
            "auto");
    List<Chapter> chapters = Publisher.chapters(dossier);
    for (Language language : Language.ALL) {
      Printing.Paper paper =
          language.equals(Language.SPANISH) ? Printing.Paper.LETTER : Printing.Paper.A4;
      List<Sheet> sheets =
          Sheets.of(
              chapters,
              new Printing(dossier, Printing.DRAWINGS, paper, Optional.empty()),
              language);

      assertThat(sheets).map(Sheet::number).contains("E-1", "R-1");
      sheets.forEach(Proofs::read);
      Proofs.assertNothingIsDropped(chapters, sheets, language);
      DoubleSummaryStatistics fill = sheets.stream().mapToDouble(Proofs::fill).summaryStatistics();
      assertThat(fill.getMin()).as("the emptiest sheet").isGreaterThan(1 / 3.0);
      assertThat(fill.getAverage()).as("the mean fill").isGreaterThan(0.6);
    }
  }
}
