package org.aparejo.core.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Members;
import org.aparejo.core.plan.PlanBeam;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanParapet;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Run;

/** Shares a storey's members out among its levels. */
final class Levels {
  private Levels() {}

  /** The groups number the storey's runs first, then its slabs. */
  static List<Level> of(Level storey, List<List<Integer>> groups) {
    if (groups.size() <= 1) {
      return List.of(storey);
    }
    List<Level> frames = groups.stream().map(group -> frame(storey, group)).toList();
    // What ties nothing together goes with the level that it is nearest to.
    Members all = storey.members();
    List<PlanWall> partitions = all.walls().stream().filter(wall -> !wall.structural()).toList();
    Map<Integer, List<PlanWall>> walls = byLevel(frames, partitions, wall -> wall.line().middle());
    Map<Integer, List<PlanColumn>> columns = byLevel(frames, all.columns(), PlanColumn::at);
    Map<Integer, List<PlanBeam>> beams = byLevel(frames, all.beams(), beam -> beam.line().middle());
    Map<Integer, List<PlanParapet>> parapets =
        byLevel(frames, all.parapets(), parapet -> parapet.line().middle());

    List<Level> levels = new ArrayList<>();
    for (int i = 0; i < frames.size(); i++) {
      Level frame = frames.get(i);
      Members members =
          new Members(
              Stream.concat(
                      frame.members().walls().stream(), walls.getOrDefault(i, List.of()).stream())
                  .toList(),
              List.copyOf(columns.getOrDefault(i, List.of())),
              List.copyOf(beams.getOrDefault(i, List.of())),
              frame.members().slabs(),
              List.copyOf(parapets.getOrDefault(i, List.of())));
      levels.add(
          new Level(storey.storey(), storey.index(), storey.heightM(), members, frame.runs()));
    }
    return List.copyOf(levels);
  }

  private static Level frame(Level storey, List<Integer> group) {
    int firstSlab = storey.runs().size();
    List<Run> runs = group.stream().filter(i -> i < firstSlab).map(storey.runs()::get).toList();
    List<PlanSlab> slabs =
        group.stream()
            .filter(i -> i >= firstSlab)
            .map(i -> storey.members().slabs().get(i - firstSlab))
            .toList();
    List<PlanWall> walls = runs.stream().flatMap(run -> run.walls().stream()).toList();
    Members members = new Members(walls, List.of(), List.of(), slabs, List.of());
    return new Level(storey.storey(), storey.index(), storey.heightM(), members, runs);
  }

  private static <T> Map<Integer, List<T>> byLevel(
      List<Level> levels, List<T> members, Function<T, Point> place) {
    return members.stream()
        .collect(Collectors.groupingBy(member -> PlanStorey.nearest(levels, place.apply(member))));
  }
}
