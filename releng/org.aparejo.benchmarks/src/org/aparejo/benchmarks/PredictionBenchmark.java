package org.aparejo.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.aparejo.base.input.BadInputException;
import org.aparejo.checks.asce41.UrmPier;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.runner.Runner;
import org.aparejo.fem.WallStudy;
import org.aparejo.model.file.HouseFile;
import org.aparejo.tables.TableFile;
import org.aparejo.testing.Registries;
import org.aparejo.testing.TestFiles;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Prints predicted over measured strength for the tested walls. The environment variable {@code
 * APAREJO_STONE} may name the table of stone walls of Vanin et al. (2017).
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(1)
public class PredictionBenchmark {
  private static final double KN_PER_T = 9.80665;

  /** The mean of both directions: Flores and Pérez (2020), Table 3.3. */
  private static final Map<String, Double> CENAPRED_KN =
      Map.of("MC4", 22.7 * KN_PER_T, "MC5", 23.25 * KN_PER_T, "MC6", 32.85 * KN_PER_T);

  /** Torres (2019), Tables 23 to 26. */
  private static final Map<String, Double> TORRES_KN =
      Map.of("MNR", 30.6, "MSP", 35.7, "MMP", 70.325, "MMP-DC", 85.78);

  private final Engine engine =
      new Runner(
          Contributions.of(Registries.of("hazard", "analysis", "checks.ntc", "checks.asce41")));

  @Benchmark
  public void compare() throws BadInputException {
    print("cenapred", Optional.empty(), CENAPRED_KN);
    print("torres", Optional.of("R"), TORRES_KN);
    String stone = System.getenv("APAREJO_STONE");
    if (stone != null) {
      printStone(Path.of(stone));
    }
  }

  private void print(String name, Optional<String> scheme, Map<String, Double> measuredKn)
      throws BadInputException {
    Plan plan =
        Planner.plan(
            HouseFile.read(TestFiles.ROOT.resolve("examples/lab/" + name + "-walls.casa")).house(),
            scheme);
    for (PlanWall wall : plan.walls()) {
      WallStudy study = WallStudy.of(engine, plan, wall.id(), OptionalDouble.empty());
      double measured = measuredKn.get(wall.id());
      System.out.printf(
          Locale.ROOT,
          "%nRatio: %s, measured %.1f kN, method %.2f, push %.2f",
          wall.id(),
          measured,
          study.strengthsKn().values().iterator().next() / measured,
          study.push(WallStudy.USUAL_DRIFT_PERCENT, step -> true).peakKn() / measured);
    }
  }

  /**
   * The table has no joint or tensile strengths, so only rocking and toe crushing can be worked
   * out.
   */
  private static void printStone(Path file) throws BadInputException {
    List<List<String>> rows = new ArrayList<>();
    TableFile.read(
        file, row -> rows.add(row.cells().stream().map(org.aparejo.tables.Cell::text).toList()));
    Map<String, List<Double>> ratios = new TreeMap<>();
    for (List<String> row : rows.subList(1, rows.size())) {
      Function<String, String> text = name -> row.get(rows.get(0).indexOf(name));
      ToDoubleFunction<String> value =
          name ->
              text.apply(name).matches("[\\d.]+")
                  ? Double.parseDouble(text.apply(name))
                  : Double.NaN;
      double areaM2 = value.applyAsDouble("L_mm") * value.applyAsDouble("t_mm") / 1e6;
      UrmPier pier =
          new UrmPier(
              value.applyAsDouble("L_mm") / 1000,
              value.applyAsDouble("H0_mm") / 1000,
              areaM2,
              value.applyAsDouble("N_kN"),
              0,
              0.5,
              value.applyAsDouble("N_kN") / areaM2);
      double measured =
          Stream.of("Vmax_pos_kN", "Vmax_neg_kN")
              .mapToDouble(value)
              .filter(kilonewtons -> kilonewtons > 0)
              .average()
              .orElse(Double.NaN);
      boolean whole =
          Double.isFinite(
              pier.stressKpa() + pier.heightM() + measured + value.applyAsDouble("fc_MPa"));
      ratios
          .computeIfAbsent(
              whole
                  ? text.apply("failure").matches("(R|TC|F)(,.*)?") ? "flexure" : "other"
                  : "incomplete",
              any -> new ArrayList<>())
          .add(
              whole
                  ? Math.min(
                          pier.rocking().value(),
                          pier.toeCrushing(1000 * value.applyAsDouble("fc_MPa")).value())
                      / measured
                  : 0);
    }
    ratios.forEach(
        (mode, all) -> {
          Collections.sort(all);
          System.out.printf(
              Locale.ROOT,
              "%nRatio: stone, %s: %d walls, least %.2f, median %.2f, greatest %.2f, over one %d%n",
              mode,
              all.size(),
              all.get(0),
              all.get(all.size() / 2),
              all.get(all.size() - 1),
              all.stream().filter(ratio -> ratio > 1).count());
        });
  }
}
