package org.aparejo.product.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Retrofits the examples in the built product. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class RetrofitLauncherTest {
  private static final String THIN_WALLS = "ais410.thin-walls";

  @TempDir Path folder;

  /**
   * The arguments are parted by spaces. One that starts with @ is an example's name, and ~ is a
   * space.
   */
  private Run run(String line) throws Exception {
    Stream<String> arguments =
        Stream.of(line.split(" "))
            .map(
                word ->
                    word.startsWith("@")
                        ? Checkout.ROOT
                            .resolve("examples/houses/" + word.substring(1) + ".casa")
                            .toString()
                        : word.replace('~', ' '));
    return Run.of(
        folder,
        Map.of("LC_ALL", "C"),
        Stream.concat(Stream.of(Checkout.LAUNCHER.toString()), arguments).toList());
  }

  private static List<JsonObject> all(JsonObject parent, String key) {
    return parent.getAsJsonArray(key).asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  private static List<String> values(JsonObject parent, String list, String key) {
    return all(parent, list).stream().map(each -> each.get(key).getAsString()).toList();
  }

  private static JsonObject house(Run run) {
    return all(JsonParser.parseString(run.out()).getAsJsonObject(), "houses").get(0);
  }

  private static JsonObject scheme(Run run) {
    return all(house(run), "schemes").get(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"bogota-informal", "corner-lot", "three-bay"})
  void itWritesASchemeThatCheckAndCostConfirm(String name) throws Exception {
    Run run =
        run(
            "retrofit @"
                + name
                + " --accept-readings --schemes 1 --time-limit 60 -o out.casa --format json");
    assertThat(run.err()).isEmpty();
    assertThat(run.status()).isZero();
    assertThat(scheme(run).get("reach").getAsString()).isEqualTo("whole");
    assertThat(values(scheme(run), "changes", "key")).noneMatch(key -> key.startsWith("storey"));
    assertThat(house(run).get("lotInferred").getAsBoolean()).isEqualTo(!name.equals("three-bay"));

    JsonObject checked = house(run("check out.casa --scheme auto --format json"));
    assertThat(values(checked, "findings", "verdict")).isSubsetOf("pass", "open", "notApplicable");
    assertThat(values(checked, "readings", "standing")).isNotEmpty().doesNotContain("awaiting");
    assertThat(all(checked, "findings"))
        .filteredOn(finding -> finding.get("rule").getAsString().matches("scope|wall-area"))
        .hasSizeGreaterThan(2)
        .allMatch(finding -> finding.get("verdict").getAsString().equals("pass"));
    assertThat(house(run("cost out.casa --scheme auto --format json")).get("cost"))
        .isEqualTo(scheme(run).get("cost"));
  }

  @Test
  void checkAcceptsReadingsForOneRunOnly() throws Exception {
    // The inner walls also need the engineer's answer, which would keep them open.
    Files.writeString(
        folder.resolve("in.casa"),
        Files.readString(Checkout.ROOT.resolve("examples/houses/bogota-informal.casa"))
            .replace("<scheme ", "<answer checklist='ais410' item='3.3' verdict='pass'/><scheme "));
    assertThat(run("retrofit in.casa --schemes 1 -o out.casa").out())
        .contains("await your acceptance", THIN_WALLS, "does not draw its lot");
    String written = Files.readString(folder.resolve("out.casa"));
    JsonObject awaiting = house(run("check out.casa --scheme auto --format json"));
    JsonObject accepted =
        house(run("check out.casa --scheme auto --format json --accept-readings"));

    assertThat(written).doesNotContain("acceptedReadings");
    assertThat(awaiting.get("howToAccept").getAsString()).contains("--accept-readings", THIN_WALLS);
    assertThat(run("check out.casa --scheme auto").out())
        .contains("(awaiting acceptance)", "--accept-readings");
    assertThat(values(accepted, "readings", "standing"))
        .contains("accepted")
        .doesNotContain("awaiting");
    assertThat(Collections.frequency(values(accepted, "findings", "verdict"), "open"))
        .isLessThan(Collections.frequency(values(awaiting, "findings", "verdict"), "open"));
    assertThat(folder.resolve("out.casa")).content(StandardCharsets.UTF_8).isEqualTo(written);
  }

  @Test
  void aChangeIsVetoedByTheKeyThatIsPrinted() throws Exception {
    String search = "retrofit @three-bay --accept-readings --schemes 1 -o out.casa";
    String key =
        run(search)
            .out()
            .lines()
            .map(String::strip)
            .filter(line -> line.startsWith("Key: "))
            .findFirst()
            .orElseThrow()
            .substring("Key: ".length());

    assertThat(values(scheme(run(search + " --format json --veto " + key)), "changes", "key"))
        .doesNotContain(key);
  }

  @Test
  void ownPricesAndASmallBudget() throws Exception {
    Files.writeString(
        folder.resolve("mis precios.csv"), run("prices").out().replace("(COP)", "(MXN)"));
    Files.createDirectory(folder.resolve("sub"));
    Run partial =
        run(
            "--lang es retrofit @corner-lot --method manual-2015 --prices mis~precios.csv --budget 2.000.000 --keep A-1:outer -o sub/p.casa");

    assertThat(partial.status()).isEqualTo(1);
    assertThat(partial.out()).contains("PARCIAL", "MXN", "visita").doesNotContainPattern("![^ ]+!");
    assertThat(Files.readString(folder.resolve("sub/p.casa")))
        .contains("prices=\"../mis precios.csv\"", "name=\"PARCIAL");
  }

  @Test
  void withNoWayToPassTheNearestIsWrittenAndMarked() throws Exception {
    Run run = run("retrofit @bogota-informal --measures infill,roof -o near.casa");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .contains("PARTIAL", "What still fails", "Wall area P1 X")
        .doesNotContain("cheapest");
    assertThat(Files.readString(folder.resolve("near.casa")))
        .contains("id=\"auto\" name=\"PARTIAL");
  }

  @Test
  void misuseIsTold() throws Exception {
    assertThat(run("retrofit @corner-lot --prices @corner-lot -o x.casa").status()).isEqualTo(2);
    assertThat(run("retrofit @corner-lot --keep B-1:outer -o x.casa").err())
        .contains("no outer face");
    assertThat(run("retrofit @corner-lot --without glue -o x.casa").err())
        .contains("no measure \"glue\"", "own-wall");
  }

  /**
   * Upstairs the walls are 2.2 m high and 95 mm thick, so anchors hold at the widest spacing of 1.5
   * m. Three walls of 9 m and four of 6 m take 34, each with 0.3 m of chase, a grouted hole, and
   * 0.6 m of No. 4 bar.
   */
  @Test
  void theExamplePluginsAnchorIsProposedCheckedPricedAndDrawn() throws Exception {
    Path jar = Files.createDirectories(folder.resolve("workspace/dropins")).resolve("firm.jar");
    try (DirectoryStream<Path> jars =
        Files.newDirectoryStream(
            Checkout.ROOT.resolve("examples/site/target/repository/plugins"),
            "com.example.firm_*")) {
      Files.copy(jars.iterator().next(), jar);
    }
    assertThat(run("retrofit --help").out()).contains("wall-anchor *", "Wall anchors");
    Run run =
        run("retrofit @bogota-informal --method firm-2026 --schemes 1 -o out.casa --format json");

    assertThat(run.status()).isZero();
    assertThat(
            all(scheme(run), "works").stream()
                .filter(work -> work.get("kind").getAsString().equals("anchor"))
                .mapToDouble(work -> work.get("cost").getAsDouble())
                .sum())
        .isCloseTo(34 * (0.3 * 7128 + 1185 + 0.6 * 129e-6 * 7850 * 6590), within(0.01));
    assertThat(run("check out.casa --scheme auto --method firm-2026 --explain").out())
        .contains("Strength of the anchors", "18·0.095·2.2·1.5/2 = 2.82");
    run("report out.casa --scheme auto --document drawings -o sheets.html");
    assertThat(folder.resolve("sheets.html"))
        .content(StandardCharsets.UTF_8)
        .contains(">Wall anchors<", "Anchors at 1500 mm in a 95 mm", "Bent over the purlin");
    assertThat(
            run("retrofit @bogota-informal --method firm-2026 --without wall-anchor --schemes 1 -o no.casa --without storey")
                .status())
        .isEqualTo(1);

    Files.delete(jar);
    assertThat(run("check out.casa --scheme auto").out())
        .contains("What could not be checked", "wall-anchor");
  }
}
