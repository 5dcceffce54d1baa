package org.aparejo.benchmarks;

import java.awt.AWTException;
import java.awt.Rectangle;
import java.awt.Robot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.aparejo.testing.TestFiles;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Until a house's walls are on a 1366×768 screen, against until the bare platform's window is. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2)
@Measurement(iterations = 8)
@Fork(1)
public class WorkbenchStartBenchmark {
  private static final int WALL_COLOUR = 0x3a3a3a;
  private static final Rectangle ACROSS_THE_PLAN = new Rectangle(400, 320, 500, 1);

  private Path workspace;
  private Process process;

  @Setup
  public void makeWorkspace() throws IOException {
    workspace = Files.createTempDirectory("aparejo-benchmark");
  }

  @TearDown(org.openjdk.jmh.annotations.Level.Iteration)
  public void kill() throws InterruptedException {
    process.destroyForcibly().waitFor();
    Thread.sleep(500);
  }

  @Benchmark
  public void house() throws IOException, AWTException {
    await(
        colour -> colour == WALL_COLOUR,
        TestFiles.ROOT.resolve("aparejo").toString(),
        TestFiles.example("bogota-informal").toString());
  }

  /** The platform's own IDE application, from the same product, with no file. */
  @Benchmark
  public void barePlatform() throws IOException, AWTException {
    await(
        colour -> colour != 0,
        "java",
        "-jar",
        CommandBenchmark.launcherJar(),
        "-data",
        workspace.toString(),
        "-application",
        "org.eclipse.ui.ide.workbench");
  }

  private void await(IntPredicate shown, String... command) throws IOException, AWTException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    builder.environment().put("APAREJO_WORKSPACE", workspace.toString());
    process = builder.start();
    Robot robot = new Robot();
    int width = ACROSS_THE_PLAN.width;
    while (IntStream.of(
            robot.createScreenCapture(ACROSS_THE_PLAN).getRGB(0, 0, width, 1, null, 0, width))
        .map(argb -> argb & 0xffffff)
        .noneMatch(shown)) {
      if (!process.isAlive()) {
        throw new IllegalStateException(List.of(command) + " ended");
      }
      robot.delay(40);
    }
  }
}
