package org.aparejo.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.aparejo.testing.TestFiles;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The whole command on a synthetic survey of 20 rows a house, in a heap of 512 MB, against awk's
 * sum of one column for each house. The survey of one house gives the start-up. A house has one
 * kind of wall, except in the mixed survey, where each pier is one of twelve kinds at random.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@Warmup(iterations = 0)
@Measurement(iterations = 5)
@Fork(1)
public class PortfolioBenchmark {
  @Param({"1", "100000", "1000000", "100000-mixed"})
  public String survey;

  private Path sheet;
  private Path result;

  @Setup
  public void write() throws IOException, InterruptedException {
    // If the launcher has to build, that is not timed.
    CommandBenchmark.run(0, TestFiles.ROOT.resolve("aparejo").toString(), "--version");
    sheet = Files.createTempFile("survey", ".csv");
    result = Files.createTempFile("result", ".csv");
    int houses = Integer.parseInt(survey.split("-")[0]);
    boolean mixed = survey.endsWith("mixed");
    SplittableRandom random = new SplittableRandom(1);
    try (Writer out = Files.newBufferedWriter(sheet)) {
      out.write(
          "casa,municipio,suelo,latitud,longitud,cubierta,piso,area,direccion,longitud_muro,espesor,unidad,caras_panete,confinado\n");
      for (int house = 0; house < houses; house++) {
        String own =
            "05001,C,"
                + (62_000 + random.nextInt(900)) / 1e4
                + ","
                + (-756_000 + random.nextInt(500)) / 1e4
                + ",liviana";
        String kind = anyKind(random);
        int areaM2 = 30 + random.nextInt(50);
        for (int row = 0; row < 20; row++) {
          out.write(
              "C"
                  + house
                  + ","
                  + (row == 0 ? own : ",,,,")
                  + ","
                  + (1 + row / 10)
                  + ","
                  + areaM2
                  + (row % 2 == 0 ? ",X," : ",Y,")
                  + (8 + random.nextInt(50)) / 10.0
                  + (mixed ? anyKind(random) : kind));
        }
      }
    }
  }

  /** The end of a row: thickness, unit, plastered faces and confinement. */
  private static String anyKind(SplittableRandom random) {
    return (random.nextBoolean() ? ",0.095,bloque 4," : ",0.12,tolete,")
        + random.nextInt(3)
        + (random.nextInt(4) == 0 ? ",si\n" : ",no\n");
  }

  @TearDown
  public void delete() throws IOException {
    Files.delete(sheet);
    Files.delete(result);
  }

  @Benchmark
  public void awk() throws IOException, InterruptedException {
    CommandBenchmark.run(
        0,
        "awk",
        "-F,",
        "{sum[$1] += $10} END {for (house in sum) print house, sum[house]}",
        sheet.toString());
  }

  @Benchmark
  public void screen() throws IOException, InterruptedException {
    CommandBenchmark.run(
        0,
        "env",
        "JAVA_TOOL_OPTIONS=-Xmx512m",
        TestFiles.ROOT.resolve("aparejo").toString(),
        "portfolio",
        sheet.toString(),
        "-o",
        result.toString());
  }
}
