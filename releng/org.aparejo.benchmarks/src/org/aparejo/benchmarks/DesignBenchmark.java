package org.aparejo.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.aparejo.analysis.lateral.Lateral;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Language;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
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
 * From a house in memory to its lateral analysis with its modes, and all the findings of both
 * NSR-10 methods.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 20, time = 2)
@Measurement(iterations = 5, time = 2)
@Fork(2)
public class DesignBenchmark {
  @Param({"60", "600"})
  public int walls;

  private final Engine engine =
      new Runner(Contributions.of(Registries.of("hazard", "analysis", "checks.nsr10")));
  private House house;

  @Setup
  public void draw() throws BadInputException {
    house = SyntheticHouses.designed(SyntheticHouses.withWalls(walls));
    Evaluation evaluation = engine.evaluate(Planner.plan(house), List.of());
    if (Houses.all(house, Wall.class).size() != walls
        || !evaluation.findings(Verdict.ERROR).isEmpty()
        || evaluation.findings().stream().noneMatch(Finding::hasPlot)) {
      throw new IllegalStateException("Not the house that this is meant to measure");
    }
    System.out.println(evaluation.tally().in(Language.ENGLISH));
  }

  @Benchmark
  public List<Object> analyseAndCheck() throws BadInputException, MissingDataException {
    Context context = engine.analyse(Planner.plan(house));
    return List.of(
        context.get(Lateral.class).blocks().get(0).modes(), engine.evaluate(context, List.of()));
  }
}
