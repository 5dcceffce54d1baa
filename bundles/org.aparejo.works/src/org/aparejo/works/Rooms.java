package org.aparejo.works;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;

/** The spaces that one storey's walls enclose, and how they are reached and lit. */
public final class Rooms {
  /** Between the walls' centre lines. */
  public static final double LEAST_WIDTH_M = 2.0;

  /** A gap this wide does not part two rooms. */
  public static final double OPEN_PLAN_M = 1.2;

  private static final double HALF_LINE_M = 0.02;
  private static final double LEAST_DOOR_M = 0.6;

  /** How far from an opening its two sides are looked for. It clears the two walls of a joint. */
  private static final double SIDE_M = 0.4;

  private static final double NICHE_M = 0.5;

  /** The first is all that is outside. */
  private final List<Region> spaces;

  private final PlanStorey storey;
  private final boolean[] lit;

  /** Spaces that one can walk between have the same number. */
  private final int[] circuit;

  /** Of a storey that has these walls in place of its own. */
  public Rooms(PlanStorey storey, List<PlanWall> walls) {
    this.storey = storey;
    Region lines = Region.union(walls.stream().flatMap(Rooms::barriers).toList());
    spaces =
        Region.of(lines.box().grown(2).outline()).minus(lines).parts().stream()
            .sorted(Comparator.comparingDouble(space -> space.box().minX()))
            .toList();
    lit = new boolean[spaces.size()];
    circuit = IntStream.range(0, spaces.size()).toArray();
    walls.forEach(
        wall -> wall.openings().stream().filter(opening -> !opening.filled()).forEach(this::open));
  }

  /** Whether every room of the storeys with these ids is still as fit to live in as it was. */
  public static boolean areKept(Plan before, Plan after, Collection<String> storeys) {
    return after.storeys().stream()
        .filter(storey -> storeys.contains(storey.id()))
        .allMatch(
            storey -> {
              PlanStorey old = before.storeys().get(storey.index());
              return new Rooms(storey, storey.members().walls())
                  .keep(new Rooms(old, old.members().walls()), stairs(after, storey));
            });
  }

  /** The voids in a storey's floor and ceiling, and the flights that are drawn outside them. */
  public static List<Outline> stairs(Plan plan, PlanStorey storey) {
    List<Outline> voids =
        plan.storeys().subList(Math.max(0, storey.index() - 1), storey.index() + 1).stream()
            .flatMap(each -> each.members().slabs().stream())
            .flatMap(slab -> slab.voids().stream())
            .toList();
    Stream<Outline> flights =
        plan.architecture().stairs(storey).stream()
            .filter(
                flight ->
                    voids.stream()
                        .noneMatch(
                            hole ->
                                hole.isWithin(flight.line().from(), Tolerance.SNAP_M)
                                    && hole.isWithin(flight.line().to(), Tolerance.SNAP_M)))
            .map(flight -> flight.line().band(flight.widthM() / 2));
    return Stream.concat(voids.stream(), flights).toList();
  }

  /**
   * Whether each room can be reached as before, has the light that it had, and is 2 m wide or no
   * narrower than it was. A stair needs only to be reached.
   */
  public boolean keep(Rooms before, List<Outline> stairs) {
    Map<Integer, Integer> circuits = new HashMap<>();
    if (storey.index() == 0) {
      circuits.put(before.circuit[0], circuit[0]);
    }
    for (int room = 1; room < spaces.size(); room++) {
      Region space = spaces.get(room);
      int old = before.at(inside(space));
      if (old > 0 && widthM(space) > NICHE_M) {
        boolean stair =
            stairs.stream().anyMatch(hole -> space.distance(hole.box().centre()) == 0)
                && widthM(space) < LEAST_WIDTH_M;
        if (circuits.merge(before.circuit[old], circuit[room], (first, next) -> first)
                != circuit[room]
            || !stair && isWorse(room, before, old)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean isWorse(int room, Rooms before, int old) {
    // A wall built against another takes a little from any room.
    return before.lit[old] && !lit[room]
        || !Tolerance.atLeast(
            widthM(spaces.get(room)),
            Math.min(LEAST_WIDTH_M, widthM(before.spaces.get(old)) - NICHE_M / 2));
  }

  private void open(PlanOpening opening) {
    Segment line = opening.line();
    int left = at(line.at(line.length() / 2, SIDE_M));
    int right = at(line.at(line.length() / 2, -SIDE_M));
    lit[left] |= isOpenAir(right);
    lit[right] |= isOpenAir(left);
    if (opening.kind() != PlanOpening.Kind.WINDOW
        && Tolerance.atLeast(line.length(), LEAST_DOOR_M)) {
      int joined = circuit[right];
      int into = circuit[left];
      Arrays.setAll(circuit, space -> circuit[space] == joined ? into : circuit[space]);
    }
  }

  private boolean isOpenAir(int space) {
    Point point = inside(spaces.get(space));
    return space == 0
        || storey.members().slabs().stream().noneMatch(slab -> slab.outline().isWithin(point, 0));
  }

  private int at(Point point) {
    return IntStream.range(0, spaces.size())
        .boxed()
        .min(Comparator.comparingDouble(space -> spaces.get(space).distance(point)))
        .orElse(0);
  }

  private static Point inside(Region space) {
    Point centre = space.centroid();
    return space.distance(centre) == 0
        ? centre
        : space.rings().get(0).sides().stream()
            .sorted(Comparator.comparingDouble(side -> -side.length()))
            .flatMap(
                side ->
                    Stream.of(
                        side.at(side.length() / 2, SIDE_M), side.at(side.length() / 2, -SIDE_M)))
            .filter(point -> space.distance(point) == 0)
            .findFirst()
            .orElse(centre);
  }

  private static double widthM(Region space) {
    return Region.leastWidth(space.rings().get(0).corners()) + 2 * HALF_LINE_M;
  }

  /** Each is a little longer than its masonry, to reach the wall that it stops at. */
  private static Stream<Region> barriers(PlanWall wall) {
    return wall
        .solids(
            wall.line(),
            opening ->
                !opening.filled()
                    && opening.kind() == PlanOpening.Kind.GAP
                    && Tolerance.atLeast(opening.line().length(), OPEN_PLAN_M))
        .stream()
        .map(
            solid -> Region.of(wall.line().part(solid.grown(wall.thicknessM())).band(HALF_LINE_M)));
  }
}
