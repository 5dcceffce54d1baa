package org.aparejo.analysis.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.aparejo.analysis.TributaryAreas;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.extension.Analysis;
import org.aparejo.core.extension.Context;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Run;

/** Each point of a slab loads its nearest wall, or in a one-way slab the nearest along the span. */
public final class TributaryAnalysis implements Analysis<TributaryAreas> {
  /** Walls are sampled this finely for the nearest-wall split. */
  private static final double SAMPLE_M = 0.1;

  @Override
  public TributaryAreas compute(Context context) {
    Map<String, TributaryAreas.Share> shares = new HashMap<>();
    for (Level level : context.plan().levels()) {
      List<PlanWall> walls = level.runs().stream().flatMap(run -> run.walls().stream()).toList();
      Map<String, List<TributaryAreas.Part>> parts = new HashMap<>();
      for (PlanSlab slab : level.members().slabs()) {
        split(slab, walls, level.runs())
            .forEach(
                (wall, regions) ->
                    parts
                        .computeIfAbsent(wall, id -> new ArrayList<>())
                        .add(new TributaryAreas.Part(slab, Region.union(regions))));
      }
      for (PlanWall wall : walls) {
        List<TributaryAreas.Part> carried = List.copyOf(parts.getOrDefault(wall.id(), List.of()));
        double areaM2 = carried.stream().mapToDouble(part -> part.region().area()).sum();
        shares.put(
            wall.id(), new TributaryAreas.Share(wall.tributaryAreaM2().orElse(areaM2), carried));
      }
    }
    return new TributaryAreas(Map.copyOf(shares));
  }

  private static Map<String, List<Region>> split(
      PlanSlab slab, List<PlanWall> walls, List<Run> runs) {
    Map<String, List<Region>> pieces = new HashMap<>();
    BiConsumer<String, Region> give =
        (wall, region) -> {
          if (!region.isEmpty()) {
            pieces.computeIfAbsent(wall, id -> new ArrayList<>()).add(region);
          }
        };
    Region rest =
        slab.spanAngleDegrees().isPresent()
            ? new OneWaySplit(slab.region(), slab.spanAngleDegrees().getAsDouble(), walls)
                .split(give)
            : slab.region();
    if (!rest.isEmpty()) {
      Map<Point, String> samples = samples(runs);
      rest.splitByNearest(samples.keySet())
          .forEach((sample, region) -> give.accept(samples.get(sample), region));
    }
    return pieces;
  }

  /** Taken along runs, so that cutting a wall in two moves none of them. */
  private static Map<Point, String> samples(List<Run> runs) {
    Map<Point, String> samples = new LinkedHashMap<>();
    for (Run run : runs) {
      Segment line = run.line();
      int count = (int) Math.ceil(line.length() / SAMPLE_M - Tolerance.ROUNDING);
      int wall = 0;
      for (int i = 0; i < count; i++) {
        double position = line.length() * (i + 0.5) / count;
        while (wall + 1 < run.walls().size()
            && position > line.shadow(run.walls().get(wall).line()).end()) {
          wall++;
        }
        samples.putIfAbsent(line.at(position), run.walls().get(wall).id());
      }
    }
    return samples;
  }
}
