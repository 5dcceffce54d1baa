package org.aparejo.benchmarks;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Language;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.loader.Slot;
import org.aparejo.core.report.Dossier;
import org.aparejo.core.report.Printing;
import org.aparejo.core.runner.Reporting;
import org.aparejo.core.runner.Runner;
import org.aparejo.model.casa.House;
import org.aparejo.model.file.HouseFile;
import org.aparejo.testing.Registries;
import org.aparejo.testing.TestFiles;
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

/**
 * From a retrofitted house to all that is filed and tendered: memoir, drawings in PDF and DXF,
 * budget and workbook.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 4)
@Measurement(iterations = 5, time = 3)
@Fork(1)
public class SetBenchmark {
  private final Runner engine =
      new Runner(
          Contributions.of(
              Registries.of(
                  "hazard",
                  "analysis",
                  "checks.building",
                  "checks.manual",
                  "checks.ais410",
                  "works",
                  "report")));

  /** Of two storeys, and of three. */
  @Param({"casa-05", "casa-03"})
  public String fixture;

  private House house;

  @Setup
  public void open() throws BadInputException {
    house = HouseFile.read(TestFiles.fixture("retrofitted/" + fixture + ".casa")).house();
  }

  @Benchmark
  public int whole() throws BadInputException, IOException {
    Dossier dossier =
        Dossier.of(engine, house, Path.of(""), Optional.of("auto"), List.of("ais410-2023"));
    return write(dossier, Printing.CALCULATION, "pdf")
        + write(dossier, Printing.DRAWINGS, "pdf")
        + write(dossier, Printing.DRAWINGS, "dxf")
        + write(dossier, Printing.BUDGET, "pdf")
        + write(dossier, Printing.WORKBOOK, "xlsx");
  }

  private int write(Dossier dossier, String document, String format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Reporting.of(
            new Printing(dossier, document, Printing.Paper.LETTER, Optional.empty()),
            Language.SPANISH,
            engine.contributions())
        .write(engine.contributions().find(Slot.FORMAT, format).orElseThrow(), out);
    return out.size();
  }
}
