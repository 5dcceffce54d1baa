package org.aparejo.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.base.files.UserFiles;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;
import org.aparejo.core.runner.Runner;
import org.aparejo.cost.PriceList;
import org.aparejo.tables.TableFile;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Registries;
import org.aparejo.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PortfolioTest {
  private static final Engine ENGINE =
      new Runner(
          Contributions.of(
              Registries.of(
                  "works",
                  "hazard",
                  "analysis",
                  "checks.building",
                  "checks.manual",
                  "checks.nsr10")));
  private static final String CLEAN =
      TestFiles.text(TestFiles.ROOT.resolve("examples/surveys/survey.csv"));

  @TempDir Path folder;

  private static Screener screener() throws BadInputException {
    return new Screener(ENGINE, "manual-2015", PriceList.example());
  }

  private List<Screened> screen(String sheet, String charset) throws Exception {
    return new Survey(
            Files.write(folder.resolve("s.csv"), sheet.getBytes(Charset.forName(charset))))
        .screen(screener(), done -> true);
  }

  private static String written(Output output, Portfolio portfolio) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    output.write(portfolio, out, Language.ENGLISH, false);
    return out.toString(StandardCharsets.UTF_8);
  }

  private static String csv(List<Screened> houses) throws IOException {
    return written(Output.CSV, new Portfolio(houses, OptionalDouble.empty(), List.of()));
  }

  /** The example's separate calculation has 3.312 % against 9.441 %. */
  @Test
  void aDrawnHouseAndItsRowsGiveTheSameRatio() throws Exception {
    StringBuilder sheet =
        new StringBuilder(
            "house,microzone,roof,storey,area,direction,wall_length,thickness,unit,plaster_faces\n");
    for (Level level : Planner.plan(Houses.example("bogota-informal")).levels()) {
      level.runs().stream()
          .flatMap(
              run ->
                  run.piersAcross(hole -> hole.isWindow() && hole.span().length() <= 0.6).stream())
          .forEach(
              pier ->
                  sheet.append(
                      String.format(
                          Locale.ROOT,
                          "A,Piedemonte B,light,%d,%.3f,%s,%.3f,0.095,block 4,0%n",
                          level.index() + 1,
                          level.areaM2(),
                          Direction.X.isNearest(pier.line()) ? "X" : "Y",
                          pier.lengthM())));
    }
    Screened rows = screen(sheet.toString(), "UTF-8").get(0);
    Screened drawn = screener().screen(TestFiles.example("bogota-informal"), "A", false);
    assertThat(rows.ratio())
        .isCloseTo(drawn.ratio(), within(1e-9))
        .isCloseTo(3.312 / 9.441, withinPercentage(0.1));
    assertThat(List.of(rows.wallArea(), rows.storey(), rows.direction(), rows.costing()))
        .containsExactly(Verdict.FAIL, "1", "X", Screened.Costing.ESTIMATE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-1252", "UTF-16", "UTF-8"})
  void aSheetAsPeopleSaveItGivesTheSameResult(String charset) throws Exception {
    String expected = csv(screen(CLEAN, "UTF-8"));
    List<String> lines =
        new ArrayList<>(
            CLEAN
                .replace(',', ';')
                .replace('.', ',')
                .replace("Bogotá", "BOGOTA")
                .replace(";sí", ";X")
                .replace("-74,0893", (charset.startsWith("UTF") ? "−" : "-") + "7,40893E+01")
                .lines()
                .toList());
    lines.add(lines.remove(2));
    lines.set(
        0,
        "Encuesta del barrio\n\n"
            + lines
                .get(0)
                .replace("direccion", " Dirección ")
                .replace("caras_panete", "Caras Pañete"));
    assertThat(csv(screen(String.join("\r\n", lines), charset)))
        .isEqualTo(expected)
        .startsWith("house,wall_area,ratio,storey,direction");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.095|12|Line 2: thickness",
        "Bogotá|La Unión|several have that name",
        "bloque 4|adobe|block 4, block 5",
        "52.2|60|line 2 gives another",
        "Piedemonte B|Nowhere|Line 2:"
      })
  void aBadRowSpoilsItsOwnHouseAlone(String good, String bad, String told) throws Exception {
    List<Screened> houses = screen(CLEAN.replaceFirst(good, bad), "UTF-8");
    assertThat(houses.get(0).wallArea()).isEqualTo(Verdict.ERROR);
    assertThat(houses.get(0).remark().in(Language.ENGLISH)).contains(told);
    assertThat(houses.get(1).ratio()).isEqualTo(screen(CLEAN, "UTF-8").get(1).ratio());
  }

  @ParameterizedTest
  @ValueSource(strings = {"Piedemonte B", "liviana"})
  void whatIsMissingIsOpen(String given) throws Exception {
    assertThat(screen(CLEAN.replace(given, ""), "UTF-8").get(0).wallArea()).isEqualTo(Verdict.OPEN);
  }

  @Test
  void theBudgetGoesToTheWeakestThatItCanPayFor() {
    List<Screened> houses =
        Stream.of(
                new Point(0.9, 30),
                new Point(0.2, 60),
                new Point(0.5, 50),
                new Point(0.1, Double.NaN))
            .map(
                each ->
                    new Screened(
                        "",
                        Verdict.FAIL,
                        each.x(),
                        "",
                        "",
                        Verdict.PASS,
                        Verdict.OPEN,
                        each.y(),
                        Screened.Costing.ESTIMATE,
                        0,
                        0,
                        Text.EMPTY))
            .toList();
    Portfolio portfolio = new Portfolio(houses, OptionalDouble.of(100), List.of());
    assertThat(IntStream.range(0, 4).map(portfolio::rank)).containsExactly(4, 2, 3, 1);
    assertThat(IntStream.range(0, 4).filter(portfolio::isFunded)).containsExactly(0, 1);
  }

  @Test
  void aNameStaysTextInEveryFormat() throws Exception {
    Portfolio portfolio =
        new Portfolio(
            screen(CLEAN.replace("C-001", "=1+1</script><b>"), "UTF-8"),
            OptionalDouble.empty(),
            List.of());
    assertThat(written(Output.CSV, portfolio)).contains("'=1+1");
    assertThat(written(Output.HTML, portfolio))
        .doesNotContain("</script><b>")
        .contains("img-src data:\"");
    assertThat(written(Output.GEOJSON, portfolio)).contains("\"coordinates\":[-74.0893,4.5521]");
    Path book = folder.resolve("p.xlsx");
    UserFiles.replace(book, out -> Output.XLSX.write(portfolio, out, Language.ENGLISH, false));
    List<String> names = new ArrayList<>();
    TableFile.read(book, row -> names.add(row.cell(0).text()));
    assertThat(names).containsExactly("house", "=1+1</script><b>", "C-002");
  }

  @Test
  void theTemplateCanBeFilledIn() throws Exception {
    assertThat(
            screen(
                    Survey.template().in(Language.SPANISH)
                        + "A,5001,,C,,,,losa,,1,10,X,9,0.2,tolete,0\nA,,,,,,,,,1,,Y,9,0.2,tolete,0",
                    "UTF-8")
                .get(0)
                .wallArea())
        .isEqualTo(Verdict.PASS);
  }

  @Test
  void aFolderDropsNoHouseAndGivesACatalogue() throws Exception {
    Files.copy(TestFiles.example("confined-design"), folder.resolve("a.casa"));
    Files.writeString(folder.resolve("b.casa"), "cut");
    assertThat(Folder.of(folder).screen(screener(), false, done -> true))
        .extracting(Screened::wallArea)
        .containsExactly(Verdict.PASS, Verdict.ERROR);
    // By hand, on the ground storey along X: 20.4 m of 150 mm wall under 88.2 m².
    assertThat((Double) Folder.of(folder).catalogue(ENGINE).rows().apply(0).get(3))
        .isCloseTo(20.4 * 150 / 88.2, within(0.01));
  }

  /** Only where Chromium is installed. The script at the end clicks the head of the ratio twice. */
  @Test
  void thePageSortsInARealBrowser() throws Exception {
    org.junit.jupiter.api.Assumptions.assumeTrue(Files.isExecutable(Path.of("/usr/bin/chromium")));
    String html =
        written(
            Output.HTML,
            new Portfolio(
                screen(CLEAN.replace("C-001", "<img src=x>"), "UTF-8"),
                OptionalDouble.empty(),
                List.of()));
    Path page =
        Files.writeString(
            folder.resolve("p.html"),
            html.replace("</body>", "<script>heads[2].click(); heads[2].click();</script></body>"));
    Path dom = folder.resolve("dom");
    Process browser =
        new ProcessBuilder(
                "/usr/bin/chromium",
                "--headless",
                "--no-sandbox",
                "--disable-gpu",
                "--user-data-dir=" + Files.createTempDirectory("browser"),
                "--dump-dom",
                page.toUri().toString())
            .redirectOutput(dom.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    assertThat(browser.waitFor(2, TimeUnit.MINUTES)).isTrue();
    assertThat(Files.readString(dom))
        .containsSubsequence("<canvas", "<td>C-002</td>", "<td>&lt;img src=x&gt;</td>");
  }

  @Test
  void aHouseThatJacketsCannotMendIsPricedWithNewWalls() throws Exception {
    assertThat(screen(CLEAN, "UTF-8").get(0).cost()).isFinite().isPositive();
  }

  @Test
  void aCsvWrittenOnAllCoresKeepsEveryRowInItsPlace() throws Exception {
    int size = 70_001;
    ByteArrayOutputStream out = new ByteArrayOutputStream();

    new Listing(List.of("house"), size, row -> List.of("H" + row)).writeCsv(out, Language.ENGLISH);

    assertThat(out.toString(StandardCharsets.UTF_8).lines().skip(1).toList())
        .isEqualTo(IntStream.range(0, size).mapToObj(row -> "H" + row).toList());
  }
}
