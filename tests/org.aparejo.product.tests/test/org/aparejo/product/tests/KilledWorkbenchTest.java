package org.aparejo.product.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Whole processes of the built workbench. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
@EnabledIfEnvironmentVariable(named = "DISPLAY", matches = ".+")
@Timeout(240)
class KilledWorkbenchTest {
  @TempDir Path folder;
  private final List<Process> started = new ArrayList<>();

  @AfterEach
  void killAll() {
    started.forEach(process -> process.destroyForcibly().onExit().join());
  }

  private Process start(String... arguments) throws IOException {
    return startIn("es", arguments);
  }

  private Process startIn(String language, String... arguments) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(Checkout.LAUNCHER.toString(), "--lang", language)
            .redirectErrorStream(true);
    builder.command().addAll(List.of(arguments));
    builder.environment().put("APAREJO_WORKSPACE", folder.resolve("workspace").toString());
    started.add(builder.start());
    return started.get(started.size() - 1);
  }

  /** Until it has had its effect, since the window shows a moment before it takes keys. */
  private static void pressUntil(String title, String keys, Callable<Boolean> done)
      throws Exception {
    while (!done.call()) {
      String script =
          "search --sync --onlyvisible --name "
              + title
              + " windowfocus %1 mousemove 420 300 click 1 sleep 0.5 key --window 0 "
              + keys;
      new ProcessBuilder(("timeout 10 xdotool " + script).split(" ")).start().waitFor();
      Thread.sleep(1000);
    }
  }

  private boolean hasUnsavedCopy() throws IOException {
    try (Stream<Path> files =
        Files.list(folder.resolve("workspace/.metadata/.plugins/org.aparejo.ui/unsaved"))) {
      return files.anyMatch(file -> file.toString().endsWith(".casa"));
    } catch (NoSuchFileException notYet) {
      return false;
    }
  }

  /** Opens a house, gives the window a width and quits. Returns the width that it started with. */
  private int widthAtStart(String language, Path house, int widthLeft) throws Exception {
    Process workbench = startIn(language, house.toString());
    String script =
        "xdotool search --sync --onlyvisible --name ancha getwindowgeometry --shell %1 windowsize %1 "
            + widthLeft
            + " 700";
    Process asked = new ProcessBuilder(script.split(" ")).start();
    String geometry = new String(asked.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    pressUntil(
        "ancha", "ctrl+q", () -> workbench.waitFor(1, TimeUnit.SECONDS) || !isShown("ancha"));
    assertThat(workbench.waitFor()).isZero();
    return Integer.parseInt(geometry.replaceFirst("(?s).*WIDTH=(\\d+).*", "$1"));
  }

  private static boolean isShown(String title) throws Exception {
    return new ProcessBuilder("xdotool", "search", "--onlyvisible", "--name", title)
            .start()
            .waitFor()
        == 0;
  }

  @Test
  void theLayoutIsKeptBetweenStartsUntilTheLanguageChanges() throws Exception {
    Path house =
        Files.copy(
            Checkout.ROOT.resolve("examples/houses/sound-brick.casa"),
            folder.resolve("ancha.casa"));
    int usual = widthAtStart("es", house, 1000);
    assertThat(usual).isGreaterThan(1100);
    assertThat(widthAtStart("es", house, 1000)).isBetween(980, 1020);
    assertThat(widthAtStart("en", house, 1000)).isEqualTo(usual);
  }

  @Test
  void aSecondStartHandsOverItsHouseAndUnsavedWorkOutlivesAKill() throws Exception {
    Path house =
        Files.copy(
            Checkout.ROOT.resolve("examples/houses/sound-brick.casa"),
            folder.resolve("ladrillo ñ.casa"));
    Process first = start();
    new ProcessBuilder("xdotool", "search", "--sync", "--onlyvisible", "--name", "Aparejo")
        .start()
        .waitFor();
    Process second = start(house.toString());
    assertThat(new String(second.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains("ya está abierto");
    assertThat(second.waitFor()).isZero();

    pressUntil("ladrillo", "ctrl+a Delete", this::hasUnsavedCopy);
    first.destroyForcibly().waitFor();
    assertThat(house).content().contains("<wall");

    start();
    pressUntil("ladrillo", "ctrl+s", () -> !Files.readString(house).contains("<wall"));
    assertThat(house).content().contains("<answer");
  }
}
