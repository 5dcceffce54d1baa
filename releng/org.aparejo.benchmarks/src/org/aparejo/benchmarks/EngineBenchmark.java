package org.aparejo.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.aparejo.base.input.BadInputException;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.runner.Runner;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Wall;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Registries;
import org.aparejo.testing.SyntheticHouses;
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
 * From a house in memory to all its findings: validation, the plan, and every check of a method.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 6, time = 2)
@Measurement(iterations = 5, time = 2)
@Fork(2)
public class EngineBenchmark {
  @Param({"60", "600"})
  public int walls;

  private final Engine engine =
      new Runner(
          Contributions.of(
              Registries.of("hazard", "analysis", "checks.building", "checks.manual")));
  private House house;

  @Setup
  public void draw() throws BadInputException {
    house = SyntheticHouses.withWalls(walls);
    if (Houses.all(house, Wall.class).size() != walls
        || !planAndCheck().findings(Verdict.ERROR).isEmpty()) {
      throw new IllegalStateException("Not the house that this is meant to measure");
    }
  }

  @Benchmark
  public Evaluation planAndCheck() throws BadInputException {
    return engine.evaluate(Planner.plan(house), List.of());
  }
}
