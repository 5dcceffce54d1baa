package org.aparejo.analysis.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.aparejo.analysis.StackedPier;
import org.aparejo.analysis.Stacks;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.SpatialIndex;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.extension.Analysis;
import org.aparejo.core.extension.Context;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.PlanStorey;

/** Names the piers, and finds what each stands on. */
public final class StackAnalysis implements Analysis<Stacks> {
  @Override
  public Stacks compute(Context context) {
    Map<Level, List<StackedPier>> piers = new HashMap<>();
    Map<Level, List<Level>> bases = new HashMap<>();
    List<StackedPier> lower = List.of();
    for (PlanStorey storey : context.plan().storeys()) {
      SpatialIndex<StackedPier> below =
          new SpatialIndex<>(lower, pier -> pier.line().box().grown(pier.thicknessM()));
      for (Level level : storey.levels()) {
        piers.put(level, stack(level, below));
        if (storey.index() > 0) {
          bases.put(level, basesOf(level, context.plan().storeys().get(storey.index() - 1)));
        }
      }
      lower = storey.levels().stream().flatMap(level -> piers.get(level).stream()).toList();
    }
    return new Stacks(Map.copyOf(piers), Map.copyOf(bases));
  }

  private static List<Level> basesOf(Level level, PlanStorey below) {
    return level.runs().isEmpty()
        ? below.levels()
        : level.runs().stream().map(run -> below.levelAt(run.line().middle())).distinct().toList();
  }

  private static List<StackedPier> stack(Level level, SpatialIndex<StackedPier> below) {
    List<Pier> all = level.runs().stream().flatMap(run -> run.piers().stream()).toList();
    Map<String, Long> counts =
        all.stream()
            .collect(Collectors.groupingBy(StackAnalysis::firstWall, Collectors.counting()));
    Map<String, Integer> numbers = new HashMap<>();
    List<StackedPier> stacked = new ArrayList<>();
    for (Pier pier : all) {
      List<StackedPier.Bearing> bearings = new ArrayList<>();
      for (StackedPier lower : below.near(pier.line().box())) {
        Span shared =
            pier.run()
                .inLineWith(lower.pier().run(), lower.pier().span())
                .intersection(pier.span());
        if (shared.length() > Tolerance.SNAP_M) {
          bearings.add(new StackedPier.Bearing(lower, shared.length()));
        }
      }
      String wall = firstWall(pier);
      String name =
          counts.get(wall) == 1 ? wall : wall + "/" + numbers.merge(wall, 1, Integer::sum);
      stacked.add(new StackedPier(name, level, pier, bearings));
    }
    return List.copyOf(stacked);
  }

  private static String firstWall(Pier pier) {
    return pier.stretches().get(0).wall().id();
  }
}
