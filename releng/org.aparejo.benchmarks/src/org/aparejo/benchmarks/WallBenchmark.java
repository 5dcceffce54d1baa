package org.aparejo.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.runner.Runner;
import org.aparejo.fem.Layer;
import org.aparejo.fem.LinearWall;
import org.aparejo.fem.Ply;
import org.aparejo.fem.Push;
import org.aparejo.fem.WallShape;
import org.aparejo.fem.WallStudy;
import org.aparejo.model.file.HouseFile;
import org.aparejo.testing.Registries;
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
import org.openjdk.jmh.annotations.Warmup;

/**
 * A linear wall with a door and a window, against CalculiX on the same mesh; and a push of a
 * confined wall.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class WallBenchmark {
  private static final Box WALL = new Box(0, 0, 4, 2.4);
  private static final WallShape SHAPE =
      new WallShape(
          WALL,
          List.of(new Box(2.2, 1, 3.4, 2), new Box(0.5, 0, 1.4, 2.1)),
          List.of(
              new WallShape.Patch(
                  WALL, any -> new Ply(List.of(new Layer(0.12, 2000, 0.25, 5, 0.3)), List.of()))));

  private WallStudy confined;

  @Setup
  public void open() throws BadInputException {
    Engine engine = new Runner(Contributions.of(Registries.of("hazard", "analysis")));
    confined =
        WallStudy.of(
            engine,
            Planner.plan(
                HouseFile.read(TestFiles.ROOT.resolve("examples/lab/cenapred-walls.casa")).house()),
            "MC6",
            OptionalDouble.empty());
  }

  /** The input for CalculiX, which must be installed as {@code ccx}. */
  @State(Scope.Benchmark)
  public static class Deck {
    private Path folder;

    @Setup
    public void write() throws IOException {
      Map<Point, Integer> nodes = new LinkedHashMap<>();
      List<String> elements =
          LinearWall.usualMesh(SHAPE).cells().stream()
              .map(
                  cell ->
                      cell.box().outline().corners().stream()
                          .map(
                              corner ->
                                  nodes.computeIfAbsent(corner, any -> nodes.size() + 1).toString())
                          .collect(Collectors.joining(",")))
              .toList();
      StringBuilder deck = new StringBuilder("*NODE\n");
      nodes.forEach(
          (at, number) ->
              deck.append(String.format(Locale.ROOT, "%d,%.8f,%.8f,0%n", number, at.x(), at.y())));
      deck.append("*ELEMENT,TYPE=CPS4,ELSET=E\n");
      IntStream.range(0, elements.size())
          .forEach(i -> deck.append(i + 1).append(',').append(elements.get(i)).append('\n'));
      deck.append(
          "*MATERIAL,NAME=M\n*ELASTIC\n2000,0.25\n*SOLID SECTION,ELSET=E,MATERIAL=M\n0.12\n*BOUNDARY\n");
      nodes.forEach((at, number) -> deck.append(at.y() == 0 ? number + ",1,2\n" : ""));
      deck.append("*STEP\n*STATIC\n*CLOAD\n");
      nodes.forEach(
          (at, number) -> deck.append(at.y() == WALL.maxY() ? number + ",1,0.001\n" : ""));
      folder = Files.createTempDirectory("wall");
      Files.writeString(folder.resolve("wall.inp"), deck + "*END STEP\n");
    }
  }

  @Benchmark
  public int calculix(Deck deck) throws IOException, InterruptedException {
    return new ProcessBuilder("ccx", "wall")
        .directory(deck.folder.toFile())
        .redirectOutput(deck.folder.resolve("log").toFile())
        .start()
        .waitFor();
  }

  @Benchmark
  public double linear() throws MissingDataException {
    return new LinearWall(LinearWall.usualMesh(SHAPE)).stiffnessKnM();
  }

  @Benchmark
  public Push push() {
    return confined.push(WallStudy.USUAL_DRIFT_PERCENT, step -> true);
  }
}
