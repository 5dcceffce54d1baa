package org.aparejo.analysis.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.aparejo.analysis.TributaryAreas;
import org.aparejo.base.algorithms.NearestCells;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.core.extension.Analysis;
import org.aparejo.core.extension.Context;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Run;

/** Each point of a slab loads its nearest wall, or in a one-way slab the nearest along the span. */
public final class TributaryAnalysis implements Analysis<TributaryAreas> {
  /** Walls are cut into links this long, or longer where there would be too many. */
  private static final double LINK_M = 0.2;

  private static final int MOST_LINKS = 10_000;

  @Override
  public TributaryAreas compute(Context context) {
    Map<String, TributaryAreas.Share> shares = new HashMap<>();
    for (Level level : context.plan().levels()) {
      List<PlanWall> walls = level.runs().stream().flatMap(run -> run.walls().stream()).toList();
      Map<String, List<TributaryAreas.Part>> parts = new HashMap<>();
      walls.forEach(wall -> parts.put(wall.id(), new ArrayList<>()));
      split(level, walls, parts);
      for (PlanWall wall : walls) {
        List<TributaryAreas.Part> carried = List.copyOf(parts.get(wall.id()));
        double areaM2 = carried.stream().mapToDouble(TributaryAreas.Part::areaM2).sum();
        shares.put(
            wall.id(), new TributaryAreas.Share(wall.tributaryAreaM2().orElse(areaM2), carried));
      }
    }
    return new TributaryAreas(Map.copyOf(shares));
  }

  private static void split(
      Level level, List<PlanWall> walls, Map<String, List<TributaryAreas.Part>> parts) {
    List<NearestCells.Cell> cells = List.of();
    for (PlanSlab slab : level.members().slabs()) {
      Region rest =
          slab.spanAngleDegrees().isEmpty()
              ? slab.region()
              : new OneWaySplit(slab.region(), slab.spanAngleDegrees().getAsDouble(), walls)
                  .split(
                      (wall, loaded, piece) ->
                          add(slab, slab.region(), piece, loaded, parts.get(wall.id())));
      if (!rest.isEmpty()) {
        cells = cells.isEmpty() ? cells(level) : cells;
        for (NearestCells.Cell cell : cells) {
          Run run = level.runs().get(cell.line());
          add(
              slab,
              rest,
              cell.outline(),
              run.line().part(cell.link()),
              parts.get(wallAt(run, cell.link().middle()).id()));
        }
      }
    }
  }

  /** Taken along runs, so that cutting a wall in two moves none of them. */
  private static List<NearestCells.Cell> cells(Level level) {
    List<Segment> lines = level.runs().stream().map(Run::line).toList();
    double lengthM = lines.stream().mapToDouble(Segment::length).sum();
    return NearestCells.of(
        lines, level.slabBox().orElseThrow().grown(LINK_M), Math.max(LINK_M, lengthM / MOST_LINKS));
  }

  private static void add(
      PlanSlab slab, Region within, Outline cell, Segment loaded, List<TributaryAreas.Part> parts) {
    double areaM2 = within.areaWithin(cell);
    if (areaM2 > 0) {
      parts.add(new TributaryAreas.Part(slab, within, cell, areaM2, loaded));
    }
  }

  /** By bisection, since a run may have many walls. */
  private static PlanWall wallAt(Run run, double position) {
    int low = 0;
    int high = run.walls().size() - 1;
    while (low < high) {
      int middle = (low + high) / 2;
      if (position <= run.line().shadow(run.walls().get(middle).line()).end()) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return run.walls().get(low);
  }
}
