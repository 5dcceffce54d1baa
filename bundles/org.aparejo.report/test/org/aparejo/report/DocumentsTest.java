package org.aparejo.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.UnitSystem;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.report.Dossier;
import org.aparejo.dxf.DxfDrawing;
import org.aparejo.dxf.walls.Guess;
import org.aparejo.dxf.walls.Import;
import org.aparejo.dxf.walls.Reading;
import org.aparejo.dxf.walls.Recogniser;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Photo;
import org.aparejo.model.file.HouseFile;
import org.aparejo.pictures.Picture;
import org.aparejo.pictures.Pictures;
import org.aparejo.testing.Houses;
import org.aparejo.testing.TestFiles;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentsTest {
  private static final String HOSTILE =
      "=1+1 <script>alert(1)</script> {{x}} %%c \\U+0041 ^I _x0041_ 家";

  @TempDir Path folder;

  private Dossier bogota(String scheme) throws Exception {
    House house = Houses.example("bogota-informal");
    house.getMethods().set(0, "manual-2015");
    return Published.dossier(house, folder, scheme);
  }

  /** The figures are those of the example's separate calculation. */
  @Test
  void theFirstPageHasTheVerdictWhatIsOpenAndWhatToDo() throws Exception {
    Dossier dossier = bogota("");
    List<String> pages = Published.pages(dossier, "calculation", Language.SPANISH);
    assertThat(pages.get(0))
        .containsSubsequence(
            "Memoria de cálculo", "NO CUMPLE", "no está completa", "3,31 % 9,44 %", "Qué hacer");
    assertThat(pages.get(1)).contains("Contenido");
    assertThat(pages).allMatch(page -> page.contains(dossier.mark()));
    assertThat(pages.get(pages.size() - 1))
        .contains(dossier.fingerprint(), pages.size() + " / " + pages.size());
  }

  @ParameterizedTest
  @CsvSource({"bogota-informal,R1", "confined-design,''", "popayan-confined,''"})
  void everyComparisonCanBeReadBackFromAtMost25Pages(String example, String scheme)
      throws Exception {
    Dossier dossier = Published.dossier(Houses.example(example), folder, scheme);
    List<String> pages = Published.pages(dossier, "calculation", Language.ENGLISH);
    assertThat(pages).hasSizeLessThanOrEqualTo(25);
    for (String whole :
        List.of(
            String.join(" ", pages),
            Files.readString(Published.file(dossier, "calculation.html", Language.ENGLISH)))) {
      assertThat(whole)
          .doesNotContainPattern("![a-z][\\w.]+!")
          .doesNotContain("NaN", "org.aparejo.report");
      dossier.evaluation().findings().stream()
          .filter(finding -> finding.direction().isPresent() || finding.subject().isPresent())
          .flatMap(finding -> finding.comparison().stream())
          .forEach(
              figures ->
                  assertThat(whole)
                      .contains(
                          Numbers.fixed(
                                  figures.provided(), Math.abs(figures.provided()) < 1 ? 3 : 2)
                              .in(Language.ENGLISH)));
    }
  }

  @Test
  void htmlStandsAloneWithRealSubscriptsAndVectorDrawings() throws Exception {
    assertThat(Files.readString(Published.file(bogota("R1"), "calculation.html", Language.ENGLISH)))
        .contains(
            "S<sub>a</sub> = 2.5·A<sub>a</sub>·F<sub>a</sub>·I = 2.5·0.15·1.95·1 = <b>0.7313 g</b>",
            "PAM<sub>req</sub>",
            "<svg")
        .doesNotContainPattern("(src|href)=\"(?!#|data:)")
        .doesNotContain("<script");
  }

  /** 2 MPa is 2e6 / 9.80665 / 1e4 = 20.39 kgf/cm², and 3.5 kPa is 356.9 kgf/m². */
  @Test
  void kilogramsForceTakeThePlaceOfNewtons() throws Exception {
    assertThat(
            Files.readString(
                Published.file(
                    bogota(""), "calculation.html", Language.SPANISH.with(UnitSystem.KGF))))
        .contains("20,39 kgf/cm²", "356,9 kgf/m²");
  }

  @Test
  void usersTextStaysTextAndAMissingPhotographIsNoted() throws Exception {
    House house = Houses.example("bogota-informal");
    house.setName(HOSTILE);
    house.setTitleBlock(CasaFactory.eINSTANCE.createTitleBlock());
    Files.write(folder.resolve("front.jpg"), Pictures.jpeg(new Picture(2, 2, new int[4], 2, 1)));
    for (String path : List.of("gone.jpg", "front.jpg")) {
      Photo photo = CasaFactory.eINSTANCE.createPhoto();
      photo.setPath(path);
      house.getTitleBlock().getPhotos().add(photo);
    }
    Dossier dossier = Published.dossier(house, folder, "");
    assertThat(Files.readString(Published.file(dossier, "calculation.html", Language.ENGLISH)))
        .doesNotContain("<script")
        .contains("&lt;script&gt;", "{{x}}", "gone.jpg could not be included", "data:image/jpeg");
    assertThat(Published.pages(dossier, "owner", Language.ENGLISH).get(0))
        .contains("<script>alert(1)</script>");
    assertThat(Files.readString(Published.file(dossier, "drawings.dxf", Language.ENGLISH)))
        .contains("%%%%%%c", "\\U+005CU+0041", "^ I", "家")
        .doesNotContain("MTEXT");
    try (ReadableWorkbook book =
        new ReadableWorkbook(Published.file(dossier, "workbook.xlsx", Language.ENGLISH).toFile())) {
      org.dhatim.fastexcel.reader.Cell name = book.getFirstSheet().read().get(0).getCell(1);
      assertThat(name.getType()).isEqualTo(org.dhatim.fastexcel.reader.CellType.STRING);
      assertThat(name.getText()).startsWith("=1+1 <script>");
    }
  }

  @Test
  void aFailedExportLeavesTheEarlierFileWhole() throws Exception {
    Path file = Files.writeString(folder.resolve("calculation.pdf"), "earlier");
    Dossier dossier = bogota("R1").pricedBy(folder.resolve("gone.csv"));
    assertThatThrownBy(() -> Published.file(dossier, "calculation.pdf", Language.ENGLISH))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("gone.csv");
    assertThat(file).hasContent("earlier");
  }

  @Test
  void theOwnerIsToldWhenTheWorksAreNotEnough() throws Exception {
    assertThat(Published.pages(bogota("R1"), "owner", Language.ENGLISH).get(0))
        .containsSubsequence(
            "What is weak",
            "too little wall",
            "What will be built",
            "What it costs",
            "COP",
            "What risk remains",
            "These works are not enough");
  }

  @Test
  void theFormAsksEveryItem() throws Exception {
    Dossier blank =
        Dossier.of(
            Published.ENGINE,
            CasaFactory.eINSTANCE.createHouse(),
            folder,
            Optional.empty(),
            List.of());
    assertThat(
            String.join(" ", Published.pages(blank, "form", Language.SPANISH))
                .chars()
                .filter(letter -> letter == '☐'))
        .hasSize(3 * 28);
  }

  @Test
  void everySheetHasItsNumberFingerprintVerdictAndBothSignaturesAsText() throws Exception {
    House house = HouseFile.read(TestFiles.fixture("format-1.casa")).house();
    house.setPrices(null);
    Dossier dossier = Published.dossier(house, folder, house.getSchemes().get(0).getId());
    List<String> pages = Published.pages(dossier, "drawings", Language.ENGLISH);
    assertThat(pages.get(0)).containsSubsequence("Index of sheets", "E-1", "R-1");
    for (int i = 0; i < pages.size(); i++) {
      assertThat(pages.get(i))
          .contains(
              (i + 1) + " of " + pages.size(),
              dossier.mark(),
              "With scheme",
              "Architect's signature",
              "Structural engineer's signature");
    }
    assertThat(
            Files.readString(Published.file(dossier, "drawings.html", Language.ENGLISH))
                .split("<svg class=\"sheet\""))
        .hasSize(pages.size() + 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bogota-informal",
        "corner-lot",
        "popayan-confined",
        "sound-brick",
        "confined-design"
      })
  void theImporterGetsTheSamePiersBackFromTheDxf(String example) throws Exception {
    Dossier dossier = Published.dossier(Houses.example(example), folder, "");
    DxfDrawing drawing = DxfDrawing.read(Published.file(dossier, "drawings.dxf", Language.SPANISH));
    Reading reading =
        Guess.reading(drawing, Optional.empty(), Set.of("E1-WALLS"), Optional.empty());
    House back =
        new Import(
                reading,
                List.of(
                    new Import.Plate(
                        Recogniser.recognise(drawing, reading, Optional.empty(), Set.of()),
                        new Point(0, 0))),
                OptionalDouble.empty(),
                Optional.empty())
            .house("", Optional.empty());
    assertThat(piers(Planner.plan(back)))
        .containsExactlyInAnyOrderElementsOf(piers(dossier.plan()));
    assertThat(back.getStoreys().get(0).getColumns())
        .hasSameSizeAs(dossier.plan().storeys().get(0).members().columns());
  }

  private static List<String> piers(Plan plan) {
    return plan.storeys().get(0).runs().items().stream()
        .flatMap(run -> run.piers().stream())
        .map(
            pier ->
                String.format(
                    Locale.ROOT,
                    "%.2f × %.2f at %.2f, %.2f",
                    pier.lengthM(),
                    pier.run().thicknessM() + 2e-3,
                    pier.line().middle().x() + 1e-3,
                    pier.line().middle().y() + 1e-3))
        .toList();
  }

  @Test
  void theWorkbooksWallAreaAndBudgetAreFormulas() throws Exception {
    Dossier dossier = bogota("R1");
    try (ReadableWorkbook book =
        new ReadableWorkbook(Published.file(dossier, "workbook.xlsx", Language.ENGLISH).toFile())) {
      List<org.dhatim.fastexcel.reader.Row> steps =
          book.findSheet("Wall area").orElseThrow().read();
      List<org.dhatim.fastexcel.reader.Cell> provided =
          steps.stream()
              .filter(row -> row.getCellText(0).equals("PAM"))
              .map(row -> row.getCell(2))
              .toList();
      assertThat(provided)
          .hasSize(4)
          .allMatch(cell -> cell.getFormula().matches("100\\*SUM\\(C\\d+:C\\d+\\)/C\\d+"));
      // By hand: 18.2 m of 0.095 m wall, tripled by its jackets, under 52.2 m².
      assertThat(Double.parseDouble(provided.get(0).getRawValue()))
          .isCloseTo(100 * 18.2 * 0.095 * 3 / 52.2, within(1e-9));
      assertThat(book.findSheet("Budget").orElseThrow().read())
          .filteredOn(row -> row.getCellText(1).startsWith("Total"))
          .singleElement()
          .matches(row -> row.getCell(5).getFormula().matches("F\\d+\\+F\\d+\\+F\\d+"));
    }
  }

  /** Fa is 1.4 on soil D at Aa = 0.20 (NSR-10 Table A.2.4-3). */
  @Test
  void theSiteShowsTheSoilThatTheMethodAssumes() throws Exception {
    House house =
        Houses.parse(
            Houses.xml("<site aa='0.2' av='0.2'/>" + Houses.MASONRIES + Houses.rooms(1, false)));
    house.getMethods().add("ais410-2023");

    assertThat(
            String.join(
                " ",
                Published.pages(
                    Published.dossier(house, folder, ""), "calculation", Language.ENGLISH)))
        .containsSubsequence(
            "the one that the method assumes",
            "1.4 Site factor",
            "soil D",
            "0.7 g",
            "3. Materials");
  }
}
