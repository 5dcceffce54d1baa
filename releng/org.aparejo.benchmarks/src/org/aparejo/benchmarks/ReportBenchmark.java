package org.aparejo.benchmarks;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Language;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.loader.Slot;
import org.aparejo.core.report.Dossier;
import org.aparejo.core.report.Printing;
import org.aparejo.core.runner.Reporting;
import org.aparejo.core.runner.Runner;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Scheme;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Registries;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** From the model to a whole calculation report as PDF. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 3)
@Measurement(iterations = 5, time = 2)
@Fork(1)
public class ReportBenchmark {
  private final Engine engine =
      new Runner(
          Contributions.of(
              Registries.of(
                  "hazard",
                  "analysis",
                  "checks.building",
                  "checks.manual",
                  "checks.ais410",
                  "checks.nsr10",
                  "works",
                  "report")));

  /** Each with its first scheme, if it has one. */
  @Param({"bogota-informal", "confined-design"})
  public String example;

  private House house;

  @Setup
  public void open() {
    house = Houses.example(example);
  }

  @Benchmark
  public int pdf() throws BadInputException, IOException {
    Dossier dossier =
        Dossier.of(
            engine,
            house,
            Path.of(""),
            house.getSchemes().stream().findFirst().map(Scheme::getId),
            List.of());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Reporting.of(
            new Printing(dossier, Printing.CALCULATION, Printing.Paper.LETTER, Optional.empty()),
            Language.SPANISH,
            Runner.behind(engine).contributions())
        .write(Runner.behind(engine).contributions().find(Slot.FORMAT, "pdf").orElseThrow(), out);
    return out.size();
  }
}
