package org.aparejo.product.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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

  private record Run(int status, String out, String err) {}

  private static String example(String name) {
    return Checkout.ROOT.resolve("examples/houses/" + name + ".casa").toString();
  }

  private Run run(String locale, String... arguments) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(Checkout.LAUNCHER.toString())
            .directory(folder.toFile())
            .redirectError(folder.resolve("err").toFile());
    builder.command().addAll(List.of(arguments));
    builder
        .environment()
        .keySet()
        .removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY", "JAVA_TOOL_OPTIONS"));
    builder.environment().put("LC_ALL", locale);
    Process process = builder.start();
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Run(process.waitFor(), out, Files.readString(folder.resolve("err")));
  }

  @Test
  void aFailingHouseSaysWhatFailsAndWhy() throws Exception {
    Run run = run("C", "check", example("bogota-informal"), "--explain");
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
                "aparejo: there is no method \"none\"; the methods are manual-2015, manual-2019, nsr10-e, nsr10-d10\n"));
    assertThat(run("C", "check", example("corner-lot"), "-clean").err())
        .contains("unknown option \"-clean\"");
    assertThat(run("C", example("corner-lot")).err()).contains("needs a display");
  }
}
