package org.aparejo.product.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.aparejo.testing.Drawings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the built product as a user would, with no display. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class LauncherTest {

  @TempDir Path folder;

  private String javaOptions = "";

  private static String example(String name) {
    return Checkout.ROOT.resolve("examples/houses/" + name + ".casa").toString();
  }

  private Run run(String locale, String... arguments) throws Exception {
    return Run.of(
        folder,
        javaOptions.isEmpty()
            ? Map.of("LC_ALL", locale)
            : Map.of("LC_ALL", locale, "JAVA_TOOL_OPTIONS", javaOptions),
        Stream.concat(Stream.of(Checkout.LAUNCHER.toString()), Stream.of(arguments)).toList());
  }

  @Test
  void aFailingHouseSaysWhatFailsAndWhy() throws Exception {
    Run run = run("C", "check", example("bogota-informal"), "--method", "manual-2015", "--explain");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).isEmpty();
    assertThat(run.out())
        .containsSubsequence(
            "FAILS",
            "3.31 %",
            "9.44 %",
            "What fails",
            "Remedy:",
            "What is still open",
            "CB = 1.05/√",
            "AIS 410-23");
  }

  @ParameterizedTest
  @CsvSource({"C,PASSES", "POSIX,PASSES", "C.UTF-8,PASSES", "es_CO.UTF-8,CUMPLE"})
  void aPathWithSpacesAndAccentsWorksUnderAnyLocale(String locale, String verdict)
      throws Exception {
    Files.copy(Path.of(example("sound-brick")), folder.resolve("casa de doña Inés.casa"));
    Run run = run(locale, "check", "casa de doña Inés.casa");
    assertThat(run.out()).startsWith("casa de doña Inés.casa\n" + verdict);
    assertThat(run.status()).isZero();
  }

  @Test
  void oneBadFileDoesNotStopTheOthers() throws Exception {
    Files.writeString(
        folder.resolve("bad.casa"),
        Files.readString(Path.of(example("bogota-informal"))).replace("Piedemonte B", "Nowhere"));
    Run run =
        run(
            "C",
            "check",
            "bad.casa",
            "absent.casa",
            example("bogota-informal"),
            "--format",
            "json",
            "--scheme",
            "R1",
            "--method",
            "manual-2019");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err())
        .hasLineCount(2)
        .contains("bad.casa:3: <site>: \"Nowhere\"", "absent.casa: there is no such file");
    JsonArray houses = JsonParser.parseString(run.out()).getAsJsonObject().getAsJsonArray("houses");
    assertThat(houses)
        .extracting(house -> house.getAsJsonObject().get("verdict").getAsString())
        .containsExactly("error", "error", "fail");
    assertThat(
            houses
                .get(2)
                .getAsJsonObject()
                .getAsJsonArray("findings")
                .get(1)
                .getAsJsonObject()
                .get("provided")
                .getAsDouble())
        .isCloseTo(10.9113, withinPercentage(0.1));
  }

  @Test
  void analyzeGivesFiguresOrSaysWhyNot() throws Exception {
    Files.writeString(
        folder.resolve("open.casa"),
        Files.readString(Path.of(example("corner-lot"))).replace(" soil=\"C\"", ""));
    Run run = run("C", "analyze", example("corner-lot"), "open.casa", "--format", "json");
    assertThat(run.status()).isZero();
    JsonArray houses = JsonParser.parseString(run.out()).getAsJsonObject().getAsJsonArray("houses");
    JsonObject solved = houses.get(0).getAsJsonObject();
    assertThat(solved.get("baseShear").getAsDouble()).isCloseTo(151.0043, withinPercentage(0.1));
    JsonObject storey = solved.getAsJsonArray("storeys").get(0).getAsJsonObject();
    assertThat(storey.keySet())
        .contains("id", "weight", "force", "shear", "massCentre", "rigidityCentre");
    assertThat(storey.getAsJsonArray("piers").get(0).getAsJsonObject().get("shearY").getAsDouble())
        .isCloseTo(78.7547, withinPercentage(0.1));
    assertThat(houses.get(1).toString())
        .contains("\"baseShear\":null", "\"verdict\":\"open\"", "soil profile");
    assertThat(run("C", "analyze", example("corner-lot"), "--confined").out())
        .contains("no wall that counts along X");
    assertThat(run("C", "--lang", "es", "analyze", example("popayan-confined"), "--explain").out())
        .contains("Centro de rigidez", "Modos", "Vu = ")
        .doesNotContainPattern("![^ ]+!");
  }

  @Test
  void aDesignedHousePassesBothTitlesAndIsToldWhereItCanBeBuilt() throws Exception {
    assertThat(run("C", "check", example("confined-design")).status()).isZero();
    assertThat(run("C", "where", example("confined-design")).out())
        .contains("Aa = 0.40", "1112 of 1123", "Antioquia (125)")
        .doesNotContain("Tumaco");
    JsonObject house =
        JsonParser.parseString(
                run("C", "where", example("bogota-informal"), "--format", "json").out())
            .getAsJsonObject()
            .getAsJsonArray("houses")
            .get(0)
            .getAsJsonObject();
    assertThat(house.get("aa").isJsonNull()).isTrue();
    assertThat(house.getAsJsonArray("pass")).isEmpty();
  }

  @Test
  void theDefaultMethodSaysOnceThatItHasBeenReplaced() throws Exception {
    Files.writeString(
        folder.resolve("a.casa"),
        Files.readString(Path.of(example("corner-lot"))).replace(" methods=\"ais410-2023\"", ""));
    Run run = run("C", "check", "a.casa", "a.casa");

    assertThat(run.err()).hasLineCount(1).contains("manual-2015", "AIS 410-23 has replaced it");
    assertThat(run.out()).contains("Method: manual-2015");
    assertThat(run("C", "retrofit", "a.casa", "--schemes", "1", "-o", "b.casa").err())
        .contains("has replaced it");
    assertThat(run("C", "check", example("corner-lot")).err()).isEmpty();
  }

  @Test
  void importTellsWhatItProposedAndLeavesTheRestOpen() throws Exception {
    Files.writeString(
        folder.resolve("p.dxf"),
        Drawings.of(
            Drawings.box("Muros", 990, 990, 1610, 1410)
                + Drawings.box("Muros", 1010, 1010, 1590, 1390)
                + "0|SPLINE|8|Muros|"));
    Run run = run("es_CO.UTF-8", "import", "p.dxf", "-o", "p.casa");
    assertThat(run.out()).startsWith("Piso 1: 6,00 × 4,00 m. Muros: 4");
    assertThat(run.err()).contains("1 SPLINE", "Se toma cm", "Quedan pendientes");
    assertThat(Files.readString(folder.resolve("p.casa")))
        .contains("\"10,10\"", "\"16,14\"", "thickness=\"0.2\"")
        .doesNotContain("height=");
    assertThat(first(run("C", "check", "p.casa", "--format", "json")).get("verdict").getAsString())
        .isNotEqualTo("pass");
    assertThat(
            run(
                    "C",
                    "import",
                    "p.dxf",
                    "--walls",
                    "muros",
                    "--unit",
                    "cm",
                    "--window",
                    "-5,-5,5,5",
                    "-o",
                    "q.casa")
                .err())
        .contains("No wall was found");
    assertThat(run("C", "import", "p.dxf", "--walls", "x", "-o", "q.casa").err())
        .contains("its layers are Muros");
    assertThat(run("C", "import", example("corner-lot"), "-o", "q.casa").status()).isEqualTo(2);
    assertThat(folder.resolve("q.casa")).doesNotExist();
  }

  /**
   * An array of 2200 by 1100 copies of a line is just within the limit on entities, and one of 2400
   * past it.
   */
  @ParameterizedTest
  @CsvSource({"2200,too much here", "2400,5 million"})
  void aHugeDrawingIsRefusedWithinASmallHeap(int columns, String told) throws Exception {
    Files.writeString(
        folder.resolve("p.dxf"),
        Drawings.of(
            "",
            "",
            Drawings.block("B", 0, 0, Drawings.lines("W", 0, 0, 1, 0)),
            "0|INSERT|2|B|70|" + columns + "|71|1100|44|2|45|2|"));
    javaOptions = "-Xmx512m";
    Run run = run("C", "import", "p.dxf", "--walls", "W", "--unit", "m", "-o", "p.casa");
    assertThat(run.err()).contains(told);
    assertThat(run.status()).isEqualTo(2);
  }

  private static JsonObject first(Run run) {
    return JsonParser.parseString(run.out())
        .getAsJsonObject()
        .getAsJsonArray("houses")
        .get(0)
        .getAsJsonObject();
  }

  @Test
  void methodsListsBothEditions() throws Exception {
    assertThat(run("C", "--lang", "es", "methods").out())
        .containsSubsequence("manual-2015", "manual-2019", "propuesta de investigación");
  }

  @Test
  void usageErrorsExitWithTwo() throws Exception {
    assertThat(run("C", "check", example("corner-lot"), "--method", "none"))
        .isEqualTo(
            new Run(
                2,
                "",
                "aparejo: there is no method \"none\"; the methods are ais410-2023, manual-2015, manual-2019, nsr10-e, nsr10-d10, ntc-2020, asce41-urm\n"));
    assertThat(run("C", "check", example("corner-lot"), "-clean").err())
        .contains("unknown option \"-clean\"");
    assertThat(run("C", example("corner-lot")).err()).contains("needs a display");
  }

  @Test
  void wallAndLabRunInTheProduct() throws Exception {
    Path lab = Checkout.ROOT.resolve("examples/lab");
    Run wall =
        run(
            "C",
            "wall",
            lab.resolve("cenapred-walls.casa").toString(),
            "--wall",
            "MC4",
            "--format",
            "json",
            "-o",
            "wall.pdf");
    assertThat(wall.out()).contains("\"stiffness\"", "\"mode\": \"shear\"");
    assertThat(folder.resolve("wall.pdf")).isNotEmptyFile();
    assertThat(
            run(
                    "C",
                    "lab",
                    lab.resolve("cenapred-units.csv").toString(),
                    "--test",
                    "units",
                    "--standard",
                    "ntc")
                .out())
        .contains("Mexican design value");
  }
}
