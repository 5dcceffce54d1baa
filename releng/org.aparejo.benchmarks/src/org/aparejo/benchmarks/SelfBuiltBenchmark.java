package org.aparejo.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.aparejo.base.input.BadInputException;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.runner.Runner;
import org.aparejo.core.works.Sacrifice;
import org.aparejo.model.casa.House;
import org.aparejo.model.file.HouseFile;
import org.aparejo.optimiser.Brief;
import org.aparejo.optimiser.Optimiser;
import org.aparejo.optimiser.Proposal;
import org.aparejo.testing.Registries;
import org.aparejo.testing.SelfBuiltHouses;
import org.aparejo.testing.TestFiles;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Timeout;
import org.openjdk.jmh.annotations.Warmup;

/** The optimiser by AIS 410-23 on synthetic self-built houses, with its default time limit. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@Measurement(iterations = 1)
@Fork(1)
@Timeout(time = 1, timeUnit = TimeUnit.HOURS)
public class SelfBuiltBenchmark {
  private static final int GENERATED = 300;

  private final Optimiser optimiser =
      new Optimiser(
          new Runner(
              Contributions.of(
                  Registries.of(
                      "hazard",
                      "analysis",
                      "checks.building",
                      "checks.manual",
                      "checks.ais410",
                      "works"))));

  /** Prints the time and gap of each of the thirteen houses of the tests. */
  @Benchmark
  @Warmup(iterations = 2)
  public void time() throws BadInputException, IOException {
    List<String> lines = new ArrayList<>();
    try (Stream<Path> files = Files.list(TestFiles.fixture("self-built"))) {
      for (Path file : files.toList()) {
        House house = HouseFile.read(file).house();
        long start = System.nanoTime();
        Proposal best = best(house);
        lines.add(
            String.format(
                Locale.ROOT,
                "%6.2f s, gap %.2f %%, %.2f million, %s, %s",
                (System.nanoTime() - start) / 1e9,
                100 * best.gap(),
                best.bill().knownCost() / 1e6,
                best.standing().reach(),
                file.getFileName()));
      }
    }
    System.out.println();
    lines.stream().sorted().forEach(System.out::println);
  }

  /** Prints how many generated houses are mended, and at what price to their layout. */
  @Benchmark
  @Warmup(iterations = 0)
  public void share() throws BadInputException {
    Map<String, List<Integer>> seeds = new TreeMap<>();
    for (int seed = 1; seed <= GENERATED; seed++) {
      House house = SelfBuiltHouses.random(seed);
      seeds.computeIfAbsent(outcome(house, best(house)), any -> new ArrayList<>()).add(seed);
    }
    System.out.println();
    seeds.forEach((outcome, some) -> System.out.println(outcome + ": " + some.size() + " " + some));
  }

  private Proposal best(House house) throws BadInputException {
    return optimiser
        .advise(
            house, new Brief(house).method("ais410-2023").acceptReadings().schemes(1), () -> false)
        .proposals()
        .get(0);
  }

  private static String outcome(House house, Proposal best) {
    if (best.partial()) {
      return best.standing().finished() ? "Not mended" : "Not mended in time";
    }
    if (best.evaluation().plan().storeys().size() < house.getStoreys().size()) {
      return "Mended with a storey less";
    }
    return best.changes().stream()
            .flatMap(change -> change.sacrifice().stream())
            .anyMatch(loss -> loss.weight() > Sacrifice.SLIGHT)
        ? "Mended with another layout"
        : "Mended with its layout";
  }
}
