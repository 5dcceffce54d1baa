package org.aparejo.benchmarks;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.aparejo.testing.TestFiles;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;

/**
 * A whole {@code ./aparejo check}, against starting and stopping the same Equinox with nothing to
 * do.
 */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2)
@Measurement(iterations = 15)
@Fork(1)
public class CommandBenchmark {
  private static final Path PLUGINS =
      TestFiles.ROOT.resolve(
          "releng/org.aparejo.product/target/products/org.aparejo.product/linux/gtk/x86_64/plugins");

  @Benchmark
  public void check() throws IOException, InterruptedException {
    run(
        1,
        TestFiles.ROOT.resolve("aparejo").toString(),
        "check",
        TestFiles.example("bogota-informal").toString());
  }

  /** With the launcher's JVM options. It prints a line: with no application Equinox idles 5 s. */
  @Benchmark
  public void bareEquinox() throws IOException, InterruptedException {
    run(
        0,
        "java",
        "-XX:TieredStopAtLevel=1",
        "-XX:+UseSerialGC",
        "-jar",
        launcherJar(),
        "-data",
        "@none",
        "-application",
        "org.aparejo.cli.application",
        "--version");
  }

  static String launcherJar() throws IOException {
    try (DirectoryStream<Path> launcher =
        Files.newDirectoryStream(PLUGINS, "org.eclipse.equinox.launcher_*.jar")) {
      return launcher.iterator().next().toString();
    }
  }

  static void run(int expectedStatus, String... command) throws IOException, InterruptedException {
    int status =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start()
            .waitFor();
    if (status != expectedStatus) {
      throw new IllegalStateException(List.of(command) + " ended with " + status);
    }
  }
}
