package org.aparejo.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Language;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.extension.Contributions;
import org.aparejo.portfolio.Output;
import org.aparejo.portfolio.Portfolio;
import org.aparejo.portfolio.Screener;
import org.aparejo.portfolio.Survey;
import org.aparejo.retrofit.cost.PriceList;
import org.aparejo.testing.Registries;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * A synthetic survey of 20 rows a house, from the sheet to the result, against awk's sum of one
 * column for each house.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(value = 1, jvmArgsAppend = "-Xmx512m")
public class PortfolioBenchmark {
  @Param({"100000", "1000000"})
  public int houses;

  private Path sheet;

  @Setup
  public void write() throws IOException {
    sheet = Files.createTempFile("survey", ".csv");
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
        String rest =
            (random.nextBoolean() ? ",0.095,bloque 4,0," : ",0.12,tolete,1,")
                + (random.nextInt(4) == 0 ? "si\n" : "no\n");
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
                  + rest);
        }
      }
    }
  }

  @org.openjdk.jmh.annotations.TearDown
  public void delete() throws IOException {
    Files.delete(sheet);
  }

  @Benchmark
  public int awk() throws IOException, InterruptedException {
    return new ProcessBuilder(
            "awk",
            "-F,",
            "{sum[$1] += $10} END {for (house in sum) print house, sum[house]}",
            sheet.toString())
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start()
        .waitFor();
  }

  @Benchmark
  public void screen() throws BadInputException, IOException {
    Screener screener =
        new Screener(
            new Engine(Contributions.of(Registries.of("hazard", "analysis", "checks.manual"))),
            Engine.DEFAULT_METHOD,
            PriceList.example());
    Output.CSV.write(
        new Portfolio(
            new Survey(sheet).screen(screener, done -> true), OptionalDouble.empty(), List.of()),
        OutputStream.nullOutputStream(),
        Language.ENGLISH,
        false);
  }
}
