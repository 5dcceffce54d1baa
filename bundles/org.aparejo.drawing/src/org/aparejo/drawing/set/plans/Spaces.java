package org.aparejo.drawing.set.plans;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.text.Text;
import org.aparejo.core.plan.Architecture;
import org.aparejo.core.plan.Face;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanLeaf;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;
import org.aparejo.drawing.Sketch;

/** The rooms of a storey: what its walls close in, between their faces. */
final class Spaces {
  /** A smaller space with no name is a duct, or the gap of a joint. */
  private static final double SMALLEST_M2 = 0.8;

  /**
   * @param names the engineer's, of which it may have none or several
   */
  record Space(Region floor, List<Architecture.Room> names) {}

  private Spaces() {}

  static List<Space> of(Plan plan, PlanStorey storey) {
    Region masonry = masonry(storey);
    List<Architecture.Room> rooms = plan.architecture().rooms(storey);
    List<Space> spaces = new ArrayList<>();
    // A porch or a terrace is not closed in, and ends where its roof or its floor does.
    Region covered =
        Region.union(
            plan.storeys().subList(Math.max(0, storey.index() - 1), storey.index() + 1).stream()
                .flatMap(each -> each.members().slabs().stream())
                .map(slab -> Region.of(slab.outline()))
                .toList());
    Region all = Region.union(List.of(masonry, covered));
    if (all.isEmpty()) {
      return spaces;
    }
    Box around = all.box().grown(1);
    for (Region part : Region.of(around.outline()).minus(masonry).parts()) {
      boolean closed = part.box().width() < around.width() - 1;
      for (Region floor : closed ? List.of(part) : part.intersection(covered).parts()) {
        List<Architecture.Room> names =
            rooms.stream().filter(room -> floor.distance(room.at()) == 0).toList();
        if (!names.isEmpty() || closed && floor.area() >= SMALLEST_M2) {
          spaces.add(new Space(floor, names));
        }
      }
    }
    return spaces;
  }

  /** Its walls and leaves as if they had no openings, with their corners filled. */
  static Region masonry(PlanStorey storey) {
    List<Outline> bands = new ArrayList<>();
    for (PlanWall wall : storey.members().walls()) {
      double halfM = wall.thicknessM() / 2;
      bands.add(wall.line().part(wall.line().span().grown(halfM)).band(halfM));
      for (PlanLeaf leaf : wall.leaves()) {
        double leftM = leaf.face() == Face.RIGHT ? 0 : leaf.thicknessM();
        double rightM = leaf.face() == Face.LEFT ? 0 : leaf.thicknessM();
        bands.add(leaf.line().shifted((leftM - rightM) / 2).band(halfM + (leftM + rightM) / 2));
      }
    }
    return Region.union(bands.stream().map(Region::of).toList());
  }

  /** Each space's name and clear area. The parts of one that a new wall divides keep its name. */
  static Sketch tags(HouseState house, PlanStorey storey) {
    List<Space> before =
        house.isRetrofit() ? of(house.job().found(), house.asFound(storey)) : List.of();
    List<Shape> tags = new ArrayList<>();
    Region stairs =
        Region.union(
            house.plan().architecture().stairs(storey).stream()
                .map(flight -> Region.of(flight.line().band(flight.widthM() / 2)))
                .toList());
    List<Architecture.Room> left = new ArrayList<>(house.plan().architecture().rooms(storey));
    for (Space space : of(house.plan(), storey)) {
      Region clear = space.floor().minus(stairs);
      Point at = inner(clear.isMoreThanSliver() ? clear : space.floor());
      List<Architecture.Room> names =
          space.names().isEmpty()
              ? before.stream()
                  .filter(old -> old.floor().distance(at) == 0)
                  .flatMap(old -> old.names().stream())
                  .toList()
              : space.names();
      left.removeAll(names);
      Text area = Texts.of("area", Texts.figure(space.floor().area()));
      String name =
          names.stream().map(Architecture.Room::name).distinct().collect(Collectors.joining(" / "));
      tags.add(
          new Shape.Tag(
              Pen.NOTE,
              at,
              name.isBlank() ? area : Text.join(" ", List.of(Text.verbatim(name), area)),
              false));
    }
    left.forEach(
        room -> tags.add(new Shape.Tag(Pen.NOTE, room.at(), Text.verbatim(room.name()), false)));
    return new Sketch("", List.copyOf(tags));
  }

  /** A point well inside a region, which its centroid need not be. */
  static Point inner(Region region) {
    Region core = region;
    for (double inM = 0.15; core.distance(core.centroid()) > 0 || inM < 0.7; inM *= 2) {
      Optional<Region> smaller =
          region.grown(-inM).parts().stream()
              .filter(part -> !part.isEmpty())
              .max(Comparator.comparingDouble(Region::area));
      if (smaller.isEmpty()) {
        break;
      }
      core = smaller.get();
    }
    Point centre = core.centroid();
    return core.distance(centre) == 0
        ? centre
        : core.rings().get(0).sides().stream()
            .map(side -> side.nearest(centre))
            .min(Comparator.comparingDouble(centre::distance))
            .orElse(centre);
  }
}
