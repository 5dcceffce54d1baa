package org.aparejo.core.summary;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.FindingPart;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Members;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;

/** Finds defects on the plans, and numbers them in the order in which they are asked for. */
final class DefectPlaces {
  /** Off the middle of a line, where its dimension stands. */
  private static final double ALONG = 0.3;

  private static final double BESIDE_M = 0.8;

  private record Spot(String storey, Point at) {}

  private final Map<String, Spot> byElement = new HashMap<>();
  private final Map<String, List<PlanWall>> wallsByStorey = new HashMap<>();
  private final Set<Spot> taken = new HashSet<>();
  private int count;

  DefectPlaces(List<PlanStorey> storeys) {
    for (PlanStorey storey : storeys) {
      BiConsumer<String, Point> put = (id, at) -> byElement.put(id, new Spot(storey.id(), at));
      Members members = storey.members();
      wallsByStorey.put(storey.id(), members.walls());
      for (PlanWall wall : members.walls()) {
        wall.solids().stream()
            .max(Comparator.comparingDouble(Span::length))
            .ifPresent(longest -> put.accept(wall.id(), on(wall.line().part(longest))));
        wall.openings().forEach(opening -> put.accept(opening.id(), opening.line().middle()));
      }
      members.columns().forEach(column -> put.accept(column.id(), column.at()));
      members.beams().forEach(beam -> put.accept(beam.id(), on(beam.line())));
      members.parapets().forEach(parapet -> put.accept(parapet.id(), on(parapet.line())));
      members.slabs().forEach(slab -> put.accept(slab.id(), slab.outline().box().centre()));
    }
  }

  /** What is only open, and what holds for a whole storey or house, gets no mark. */
  DefectList.Row marked(DefectList.Row row) {
    if (row.finding().verdict().compareTo(Verdict.FAIL) < 0) {
      return row;
    }
    Optional<Spot> spot = spotOf(row.part());
    spot.ifPresent(taken::add);
    return new DefectList.Row(
        row.finding(),
        row.part(),
        spot.map(found -> new DefectList.Mark(++count, found.storey(), found.at())));
  }

  /** Of several elements, the first that has no mark yet. */
  private Optional<Spot> spotOf(FindingPart part) {
    List<Spot> spots =
        part.elements().stream()
            .flatMap(id -> Stream.ofNullable(byElement.get(id)))
            .filter(spot -> part.storey().isEmpty() || spot.storey().equals(part.storey()))
            .toList();
    return part.place()
        .filter(any -> !part.storey().isEmpty())
        .map(
            line ->
                new Spot(part.storey(), isBay(part) ? clearOfWalls(line, part.storey()) : on(line)))
        .or(() -> spots.stream().filter(spot -> !taken.contains(spot)).findFirst())
        .or(() -> spots.stream().findFirst());
  }

  private static boolean isBay(FindingPart part) {
    return part.defects().stream().anyMatch(defect -> defect.is(Defect.WIDE_BAY));
  }

  /** A bay's line often runs along a wall, which a mark on it would seem to blame. */
  private Point clearOfWalls(Segment line, String storey) {
    List<PlanWall> walls = wallsByStorey.getOrDefault(storey, List.of());
    return Stream.of(0.0, BESIDE_M, -BESIDE_M)
        .map(left -> line.at(line.length() / 2, left))
        .filter(at -> walls.stream().allMatch(wall -> wall.line().distance(at) > BESIDE_M / 2))
        .findFirst()
        .orElse(line.middle());
  }

  private static Point on(Segment line) {
    return line.from().plus(line.to().minus(line.from()).times(ALONG));
  }
}
