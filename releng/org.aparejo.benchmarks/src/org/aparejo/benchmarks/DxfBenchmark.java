package org.aparejo.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.aparejo.base.input.BadInputException;
import org.aparejo.dxf.DxfDrawing;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Reads the drawing that the environment variable {@code APAREJO_DXF} names, as does ezdxf. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 5, time = 2)
@Fork(1)
public class DxfBenchmark {
  private static final String EZDXF =
      "import ezdxf, sys, timeit; print('ezdxf, ms:', sorted(round(1000 * t) for t in timeit.repeat(lambda: ezdxf.readfile(sys.argv[1]), number=1, repeat=5)))";

  private Path file;

  @Setup
  public void timeThePeer() throws IOException, InterruptedException {
    file =
        Path.of(
            Objects.requireNonNull(System.getenv("APAREJO_DXF"), "Set APAREJO_DXF to a drawing"));
    new ProcessBuilder("/usr/bin/python3", "-c", EZDXF, file.toString())
        .inheritIO()
        .start()
        .waitFor();
  }

  @Benchmark
  public DxfDrawing read() throws BadInputException {
    return DxfDrawing.read(file);
  }
}
