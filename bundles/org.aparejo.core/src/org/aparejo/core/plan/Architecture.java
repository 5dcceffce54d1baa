package org.aparejo.core.plan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;

/**
 * What the drawings show of a house besides its structure.
 *
 * @param pitches by the id of the slab or roof
 * @param northDegrees anticlockwise from X
 */
public record Architecture(
    List<Room> rooms, List<Stair> stairs, Map<String, Pitch> pitches, OptionalDouble northDegrees) {
  public static final Architecture NONE =
      new Architecture(List.of(), List.of(), Map.of(), OptionalDouble.empty());

  /** The name of the enclosed space that holds a point. */
  public record Room(String id, String storey, String name, Point at) {}

  /**
   * A straight flight. A storey's flights follow one another, and share its height by their
   * lengths.
   *
   * @param storey the id of the one whose floor it rises from
   * @param line its centre line, from its foot to its head
   */
  public record Stair(String id, String storey, Segment line, double widthM) {}

  /**
   * How a roof slopes. Its lowest edge is at the top of its storey.
   *
   * @param fallDegrees anticlockwise from X; empty if not given
   * @param ridge whether it falls both ways from its middle
   */
  public record Pitch(double percent, OptionalDouble fallDegrees, boolean ridge) {}

  public List<Room> rooms(PlanStorey storey) {
    return rooms.stream().filter(room -> room.storey().equals(storey.id())).toList();
  }

  public List<Stair> stairs(PlanStorey storey) {
    return stairs.stream().filter(stair -> stair.storey().equals(storey.id())).toList();
  }

  /** Empty where its slope is not given. */
  public Optional<Pitch> pitch(PlanSlab slab) {
    return Optional.ofNullable(pitches.get(slab.id()));
  }
}
