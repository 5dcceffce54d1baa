package org.aparejo.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import org.aparejo.base.input.BadInputException;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.runner.Runner;
import org.aparejo.methods.tests.RuleOfThumb;
import org.aparejo.optimiser.Brief;
import org.aparejo.optimiser.Optimiser;
import org.aparejo.optimiser.Proposal;
import org.aparejo.testing.Registries;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Timeout;
import org.openjdk.jmh.annotations.Warmup;

/**
 * What the optimiser saves over a {@link RuleOfThumb}, on the first 200 synthetic houses that are
 * short of wall area and that the rule mends.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(1)
@Timeout(time = 1, timeUnit = TimeUnit.HOURS)
public class SavingBenchmark {
  private static final int HOUSES = 200;

  /** Mesh goes on both faces, and concrete on one. */
  @Param({"mesh", "concrete"})
  public String jacket;

  private final Engine engine =
      new Runner(
          Contributions.of(
              Registries.of("hazard", "analysis", "checks.building", "checks.manual", "works")));

  @Benchmark
  public void compare() throws BadInputException {
    List<Double> savings = new ArrayList<>();
    RuleOfThumb rule = new RuleOfThumb(engine, jacket);
    int unmended = 0;
    for (int seed = 0; savings.size() + unmended < HOUSES; seed++) {
      OptionalDouble thumb =
          rule.isShort(RuleOfThumb.house(seed))
              ? rule.cost(RuleOfThumb.house(seed))
              : OptionalDouble.empty();
      if (thumb.isPresent()) {
        Proposal best =
            new Optimiser(engine)
                .advise(RuleOfThumb.house(seed), new Brief().schemes(1), () -> false)
                .proposals()
                .get(0);
        if (best.partial() || best.bill().knownCost() > thumb.getAsDouble() + 1) {
          System.out.println("The rule does better on seed " + seed);
        }
        if (best.partial()) {
          unmended++;
        } else {
          savings.add(100 * (1 - best.bill().knownCost() / thumb.getAsDouble()));
        }
      }
    }
    Collections.sort(savings);
    System.out.printf(
        Locale.ROOT,
        "%nSaving: least %.0f %%, quartiles %.0f, %.0f and %.0f %%; dearer in %d, and no scheme in %d%n",
        savings.get(0),
        savings.get(savings.size() / 4),
        savings.get(savings.size() / 2),
        savings.get(3 * savings.size() / 4),
        savings.stream().filter(saving -> saving < -0.01).count(),
        unmended);
  }
}
