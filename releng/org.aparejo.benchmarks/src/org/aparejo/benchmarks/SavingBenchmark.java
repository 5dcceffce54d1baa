package org.aparejo.benchmarks;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.BadInputException;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Fix;
import org.aparejo.core.finding.PierMark;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.runner.Runner;
import org.aparejo.core.wallarea.WallAreaMethod;
import org.aparejo.cost.Bill;
import org.aparejo.cost.PriceList;
import org.aparejo.editing.Measures;
import org.aparejo.editing.Remedies;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.JacketKind;
import org.aparejo.model.casa.Side;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.geometry.Extents;
import org.aparejo.optimiser.Brief;
import org.aparejo.optimiser.Optimiser;
import org.aparejo.optimiser.Proposal;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Registries;
import org.aparejo.testing.SyntheticHouses;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * What the optimiser saves over a rule of thumb, on the first 200 synthetic houses that are short
 * of wall area and that both can mend. The rule: apply the checklist's remedies, and confine where
 * the scope demands it; then jacket the longest bare wall of the weakest storey and direction, and
 * the walls under it, until wall area and weight pass; and jacket every wall that is too thin. It
 * pays no heed to torsion.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(1)
public class SavingBenchmark {
  private static final int HOUSES = 200;

  private static final Set<Fix.Kind> REMEDIES =
      Set.of(
          Fix.Kind.TIE_BEAM,
          Fix.Kind.LINTEL,
          Fix.Kind.REMOVE,
          Fix.Kind.SUPPORT,
          Fix.Kind.REPLACE_COLUMN);

  /** Mesh goes on both faces, and concrete on one. */
  @Param({"mesh", "concrete"})
  public String jacket;

  private final Engine engine =
      new Runner(Contributions.of(Registries.of("hazard", "analysis", "checks.manual")));

  @Benchmark
  public void compare() throws BadInputException {
    List<Double> savings = new ArrayList<>();
    int[] mendedBy = new int[4];
    for (int seed = 0; savings.size() < HOUSES; seed++) {
      House house = SyntheticHouses.random(seed);
      house.getSchemes().clear();
      if (check(house, Optional.empty()).stream()
          .anyMatch(
              finding ->
                  finding
                      .comparison()
                      .filter(figures -> finding.direction().isPresent() && !figures.isMet())
                      .isPresent())) {
        Brief brief = new Brief().schemes(1).timeLimit(Duration.ofSeconds(2));
        List<Proposal> best = new Optimiser(engine).advise(house, brief, () -> false).proposals();
        OptionalDouble thumb = byThumb(house);
        mendedBy[best.size() + (thumb.isPresent() ? 2 : 0)]++;
        thumb.ifPresent(
            cost ->
                best.forEach(
                    proposal -> savings.add(100 * (1 - proposal.bill().knownCost() / cost))));
      }
    }
    Collections.sort(savings);
    System.out.printf(
        Locale.ROOT,
        "%nSaving: least %.0f %%, quartiles %.0f, %.0f and %.0f %%; dearer in %d. Mended by neither, the optimiser alone, the rule alone, both: %s%n",
        savings.get(0),
        savings.get(HOUSES / 4),
        savings.get(HOUSES / 2),
        savings.get(3 * HOUSES / 4),
        savings.stream().filter(saving -> saving < -0.01).count(),
        Arrays.toString(mendedBy));
  }

  private OptionalDouble byThumb(House house) throws BadInputException {
    Measures measures = Measures.of(house, Optional.empty());
    Optional<String> id = Optional.of(measures.scheme().getId());
    if (check(house, id).stream()
        .anyMatch(finding -> finding.rule().id().equals(WallAreaMethod.SCOPE))) {
      Remedies.apply(
              house,
              Optional.of(measures.scheme()),
              Fix.on(Fix.Kind.CONFINE, house.getStoreys().stream().map(Storey::getId).toList()))
          .change()
          .get();
    }
    evaluate(house, id).stream()
        .flatMap(finding -> finding.fixes().stream())
        .filter(fix -> REMEDIES.contains(fix.kind()))
        .forEach(fix -> Remedies.apply(house, Optional.of(measures.scheme()), fix).change().get());
    Set<Wall> jacketed = new HashSet<>();
    for (List<Finding> all = evaluate(house, id);
        all.stream().anyMatch(SavingBenchmark::isUnmet);
        all = evaluate(house, id)) {
      Optional<Wall> longest =
          wanting(all)
              .map(wall -> Houses.wall(house, wall))
              .filter(wall -> !jacketed.contains(wall))
              .max(Comparator.comparingDouble(wall -> Extents.line(wall).length()));
      if (longest.isEmpty()) {
        return OptionalDouble.empty();
      }
      Segment line = Extents.line(longest.get());
      house
          .getStoreys()
          .subList(0, house.getStoreys().indexOf(longest.get().eContainer()) + 1)
          .stream()
          .flatMap(storey -> storey.getWalls().stream())
          .filter(
              wall ->
                  line.distance(Extents.line(wall).middle()) < Tolerance.SNAP_M
                      && jacketed.add(wall))
          .forEach(
              wall ->
                  measures.jacket(
                      wall,
                      JacketKind.get(jacket),
                      jacket.equals("mesh") ? Optional.empty() : Optional.of(Side.LEFT),
                      Extents.line(wall).span()));
    }
    return OptionalDouble.of(
        Bill.of(Planner.plan(house), Planner.plan(house, id), PriceList.example()).knownCost());
  }

  /** The walls that are too thin, or with none those of the weakest storey and direction. */
  private static Stream<String> wanting(List<Finding> all) {
    return all.stream()
        .filter(finding -> finding.rule().id().equals("item-3.7") && isUnmet(finding))
        .findFirst()
        .map(thin -> thin.elements().stream())
        .orElseGet(
            () ->
                all.stream()
                    .filter(
                        finding ->
                            finding.direction().isPresent() && finding.comparison().isPresent())
                    .min(
                        Comparator.comparingDouble(
                            finding -> finding.comparison().orElseThrow().ratio()))
                    .stream()
                    .flatMap(weakest -> weakest.piers().stream())
                    .filter(PierMark::counted)
                    .flatMap(mark -> mark.pier().wallIds().stream()));
  }

  private static boolean isUnmet(Finding finding) {
    return Set.of(WallAreaMethod.SCOPE, WallAreaMethod.WALL_AREA, "item-3.5", "item-3.7")
            .contains(finding.rule().id())
        && finding.comparison().filter(figures -> !figures.isMet()).isPresent();
  }

  private List<Finding> evaluate(House house, Optional<String> scheme) throws BadInputException {
    return engine.evaluate(Planner.plan(house, scheme), List.of()).findings();
  }

  /** The findings of scope and wall area that do not pass. */
  private List<Finding> check(House house, Optional<String> scheme) throws BadInputException {
    return evaluate(house, scheme).stream()
        .filter(
            finding ->
                Set.of(WallAreaMethod.SCOPE, WallAreaMethod.WALL_AREA).contains(finding.rule().id())
                    && finding.verdict() != Verdict.PASS)
        .toList();
  }
}
