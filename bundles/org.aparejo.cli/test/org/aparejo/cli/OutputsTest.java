package org.aparejo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.aparejo.base.text.Language;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.runner.Runner;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Underlay;
import org.aparejo.model.file.HouseFile;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Registries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No command loses a file. */
class OutputsTest {
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  @TempDir Path folder;

  private int run(String line) {
    Runner engine =
        new Runner(
            Contributions.of(
                Registries.of("cli", "hazard", "analysis", "checks.manual", "works", "report")));
    return new Shell(engine, "1", out, err)
        .run(
            Stream.of(("--lang en " + line).split(" "))
                .map(word -> word.replace("@", folder + "/"))
                .toList())
        .code();
  }

  private String told() {
    return err.toString(StandardCharsets.UTF_8);
  }

  private Path house(String name, Consumer<House> change) throws Exception {
    House house = Houses.of(Houses.rooms(1, false));
    change.accept(house);
    HouseFile.save(house, folder.resolve(name));
    return folder.resolve(name);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "report @a.casa -o @named.xlsx",
        "report @a.casa -o @link.xlsx",
        "report @a.casa --prices @given.xlsx -o @./given.xlsx",
        "report @a.casa --document drawings -o @plan.dxf",
        "portfolio @ -o @named.xlsx",
        "portfolio @given.xlsx -o @given.xlsx",
        "portfolio @ --prices @given.xlsx -o @given.xlsx"
      })
  void noCommandWritesOverWhatItReads(String line) throws Exception {
    house(
        "a.casa",
        house -> {
          house.setPrices("named.xlsx");
          Underlay underlay = CasaFactory.eINSTANCE.createUnderlay();
          underlay.setPath("plan.dxf");
          house.getStoreys().get(0).setUnderlay(underlay);
        });
    List<String> inputs = List.of("named.xlsx", "given.xlsx", "plan.dxf");
    for (String name : inputs) {
      Files.writeString(folder.resolve(name), name);
    }
    Files.createSymbolicLink(folder.resolve("link.xlsx"), folder.resolve("named.xlsx"));

    assertThat(run(line)).isEqualTo(2);
    assertThat(told()).contains("one of the files that this command reads");
    inputs.forEach(name -> assertThat(folder.resolve(name)).hasContent(name));
  }

  @Test
  void anotherHouseIsKeptAsABackupAndSoIsAnEarlierBackup() throws Exception {
    house("a.casa", house -> {});
    String first = Files.readString(house("b.casa", house -> house.setName("first")));
    run("retrofit @a.casa --schemes 1 -o @b.casa");
    assertThat(told()).contains("b.casa.bak");
    assertThat(folder.resolve("b.casa.bak")).hasContent(first);

    String second = Files.readString(house("b.casa", house -> house.setName("second")));
    run("retrofit @a.casa --schemes 1 -o @b.casa");
    run("retrofit @a.casa --schemes 1 -o @b.casa");
    assertThat(folder.resolve("b.casa.bak")).hasContent(second);
    assertThat(folder.resolve("b.casa 2.bak")).hasContent(first);
    assertThat(folder.toFile().list()).hasSize(4);
  }

  @Test
  void aHouseIsSavedInPlaceUnlessItHasChangedSinceItWasRead() throws Exception {
    Path file = house("a.casa", house -> {});
    run("retrofit @a.casa --schemes 1 -o @a.casa");
    assertThat(file).content().contains("<scheme");
    assertThat(folder.toFile().list()).containsExactly("a.casa");

    HouseOutput output = new HouseOutput(file, file);
    House read = HouseFile.read(file).house();
    house("a.casa", house -> house.setName("meanwhile"));
    assertThatThrownBy(() -> output.save(read, null))
        .isInstanceOfSatisfying(
            WriteFailure.class,
            failure ->
                assertThat(failure.problem().cause().in(Language.ENGLISH)).contains("has changed"));
    assertThat(file).content().contains("meanwhile");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "report @a.casa -o @absent/a.html",
        "report @a.casa -o @taken.html",
        "retrofit @a.casa -o @taken.casa",
        "form -o @taken.html",
        "portfolio @ -o @taken.html",
        "protocol -o @taken.html"
      })
  void aFailedWriteEndsWithStatusThree(String line) throws Exception {
    house("a.casa", house -> {});
    Files.createDirectory(folder.resolve(line.endsWith(".casa") ? "taken.casa" : "taken.html"));
    assertThat(run(line)).isEqualTo(3);
    assertThat(told()).contains(line.substring(line.lastIndexOf('@') + 1));
  }

  @Test
  void theJsonCountsAndListsWhatRestsOnTheEngineersWord() throws Exception {
    Files.writeString(
        folder.resolve("a.casa"),
        Houses.xml(
            Houses.SITE
                + Houses.MASONRIES
                + Houses.rooms(1, false).replace("0.12", "0.09")
                + "<answer item='3.4' verdict='pass' overrule='Buttressed'/>"));
    run("check @a.casa --format json");
    assertThat(out.toString(StandardCharsets.UTF_8).replaceAll("\\s", ""))
        .containsPattern("\"onWord\":\\[\"3.4[^\"]*Buttressed\"],\"onWordCount\":1,");
  }

  @Test
  void theDraftsOfDeadRunsAreClearedAndNothingElse() throws Exception {
    String uuid = "123e4567-e89b-12d3-a456-426614174000.tmp";
    String live = ".aparejo-" + ProcessHandle.current().pid() + "-" + uuid;
    for (String name : List.of(".aparejo-999999999-" + uuid, "." + uuid, live, ".mine.tmp")) {
      Files.createFile(folder.resolve(name));
    }
    Files.setLastModifiedTime(folder.resolve("." + uuid), FileTime.fromMillis(0));
    Files.setLastModifiedTime(folder.resolve(".mine.tmp"), FileTime.fromMillis(0));
    house("a.casa", house -> {});
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.casa", live, ".mine.tmp");
  }
}
