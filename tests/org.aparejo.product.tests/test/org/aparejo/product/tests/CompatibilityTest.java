package org.aparejo.product.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aparejo.testing.TestFiles;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the last release promised, in {@code releng/baseline}, must all still be there. */
class CompatibilityTest {
  private static Signatures api;

  @TempDir Path folder;

  @BeforeAll
  static void load() throws IOException {
    api = new Signatures();
  }

  /** Today's lines are left in {@code target/baseline}, for the next release to record. */
  private static void assertKeeps(String name, Stream<String> lines) throws IOException {
    Set<String> now = lines.collect(Collectors.toCollection(TreeSet::new));
    Files.write(
        Files.createDirectories(Checkout.ROOT.resolve("target/baseline")).resolve(name), now);
    assertThat(
            breaks(Files.readAllLines(Checkout.ROOT.resolve("releng/baseline").resolve(name)), now))
        .isEmpty();
  }

  /** A thing that is gone, or a new demand on a thing that was there. */
  private static List<String> breaks(List<String> released, Set<String> now) {
    Set<String> owners =
        released.stream().map(line -> line.split(" ")[0]).collect(Collectors.toSet());
    return Stream.concat(
            released.stream()
                .filter(line -> !now.contains(line) && !line.contains(Signatures.DEMANDS)),
            now.stream()
                .filter(
                    line ->
                        line.contains(Signatures.DEMANDS)
                            && owners.contains(line.split(" ")[0])
                            && !released.contains(line)))
        .toList();
  }

  private static Stream<MatchResult> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results();
  }

  private String output(String command) {
    try {
      return Run.of(
              Checkout.ROOT.resolve("examples"),
              Map.of("LC_ALL", "C", "APAREJO_WORKSPACE", folder.toString()),
              Stream.concat(Stream.of(Checkout.LAUNCHER.toString()), Stream.of(command.split(" ")))
                  .toList())
          .out();
    } catch (Exception e) {
      throw new AssertionError(command, e);
    }
  }

  private static Stream<String> keys(String path, JsonElement json) {
    if (json.isJsonObject()) {
      return json.getAsJsonObject().entrySet().stream()
          .flatMap(entry -> keys(path + "." + entry.getKey(), entry.getValue()));
    }
    return json.isJsonArray()
        ? json.getAsJsonArray().asList().stream().flatMap(each -> keys(path, each))
        : Stream.of(path);
  }

  @Test
  void aLossAndANewDemandAreBreaksButAnAdditionIsNot() {
    assertThat(
            breaks(
                List.of("A has f()", "A has g()", "A demands g()"),
                Set.of("A has g()", "A has h()", "A demands h()", "B demands f()")))
        .containsExactly("A has f()", "A demands h()");
  }

  @Test
  void theJavaApi() throws IOException {
    assertKeeps("java.txt", api.lines());
  }

  @Test
  void theExtensionPoints() throws Exception {
    List<String> lines = new ArrayList<>();
    for (Path schema : Checkout.files(".*\\.exsd")) {
      matches("(?s)<element name=\"(\\w+)\"(.*?)</element>", TestFiles.text(schema))
          .forEach(
              element ->
                  matches("<attribute name=\"(\\w+)\"([^>]*)", element.group(2))
                      .forEach(
                          attribute -> {
                            String owner = schema.getFileName() + ":" + element.group(1);
                            lines.add(owner + " has " + attribute.group(1));
                            if (attribute.group(2).contains("required")) {
                              lines.add(owner + Signatures.DEMANDS + attribute.group(1));
                            }
                          }));
    }
    assertKeeps("extension-points.txt", lines.stream());
  }

  @Test
  void theCommandsAndTheirOptions() throws IOException {
    assertKeeps(
        "commands.txt",
        Checkout.files("plugin\\.xml").stream()
            .flatMap(plugin -> matches("<command id=\"([a-z-]+)\"", TestFiles.text(plugin)))
            .map(command -> command.group(1))
            .toList()
            .parallelStream()
            .flatMap(
                command ->
                    matches("(?<=[\\s\\[])--?[a-z][a-z-]*", output(command + " --help"))
                        .map(option -> command + " has " + option.group())));
  }

  @Test
  void theKeysOfTheJson() throws IOException {
    assertKeeps(
        "json.txt",
        Stream.of(
                "check houses/bogota-informal.casa absent.casa",
                "analyze houses/confined-design.casa",
                "where houses/confined-design.casa",
                "retrofit houses/bogota-informal.casa --schemes 1 -o " + folder.resolve("r.casa"),
                "cost houses/bogota-informal.casa --scheme R1",
                "wall lab/cenapred-walls.casa --wall MC4",
                "lab lab/cenapred-units.csv --test units")
            .parallel()
            .flatMap(
                command ->
                    keys(
                        command.split(" ")[0],
                        JsonParser.parseString(output(command + " --format json")))));
  }

  @Test
  void theApiIsWhatIsExportedToAllAndHasVersions() throws IOException {
    List<String> exported = new ArrayList<>();
    for (Path file : Checkout.files("MANIFEST\\.MF")) {
      Manifest manifest = new Manifest(new java.io.ByteArrayInputStream(Files.readAllBytes(file)));
      matches(
              "(org\\.aparejo[\\w.]+);(version|x-)[^\"]*\"[^\"]*\"",
              String.valueOf(manifest.getMainAttributes().getValue("Export-Package")))
          .filter(export -> export.group(2).equals("version"))
          .forEach(export -> exported.add(export.group(1)));
    }
    assertThat(exported).containsExactlyInAnyOrderElementsOf(api.packages);
  }

  @Test
  void theApiMentionsNothingInternal() {
    assertThat(
            api.types.stream()
                .flatMap(Signatures::members)
                .filter(
                    member ->
                        member.getAllInvolvedRawTypes().stream()
                            .map(JavaClass::getBaseComponentType)
                            .anyMatch(
                                type ->
                                    type.getName().startsWith("org.aparejo.")
                                        && !api.types.contains(type)))
                .map(member -> member.getFullName()))
        .isEmpty();
  }
}
