package org.aparejo.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.aparejo.base.input.BadInputException;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.runner.Runner;
import org.aparejo.model.casa.House;
import org.aparejo.optimiser.Brief;
import org.aparejo.optimiser.Optimiser;
import org.aparejo.optimiser.Proposal;
import org.aparejo.testing.Registries;
import org.aparejo.testing.SyntheticHouses;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The time to choose coats and ties by the 2015 manual, on twenty synthetic houses of 60 walls. It
 * prints each house's own.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@Warmup(iterations = 1)
@Measurement(iterations = 1)
@Fork(1)
public class RetrofitBenchmark {
  private static final int HOUSES = 20;

  private final Optimiser optimiser =
      new Optimiser(
          new Runner(
              Contributions.of(
                  Registries.of(
                      "hazard", "analysis", "checks.building", "checks.manual", "works"))));

  @Benchmark
  public void prove() throws BadInputException {
    List<String> lines = new ArrayList<>();
    for (int seed = 1; seed <= HOUSES; seed++) {
      House house = SyntheticHouses.weak(seed, 60);
      long start = System.nanoTime();
      Proposal best =
          optimiser
              .advise(
                  house,
                  new Brief()
                      .only(List.of("plaster", "mesh", "concrete", "confine", "roof"))
                      .schemes(1),
                  () -> false)
              .proposals()
              .get(0);
      lines.add(
          String.format(
              Locale.ROOT,
              "%6.2f s, gap %.2f %%, seed %d",
              (System.nanoTime() - start) / 1e9,
              100 * best.gap(),
              seed));
    }
    System.out.println();
    lines.stream().sorted().forEach(System.out::println);
  }
}
