package org.aparejo.editing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.SpatialIndex;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.model.casa.Linear;
import org.aparejo.model.casa.Slab;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.casa.WallLayer;
import org.aparejo.model.geometry.Extents;
import org.aparejo.model.validation.Places;
import org.eclipse.emf.ecore.EObject;

/**
 * New places for some objects, which can be shown before they are taken.
 *
 * @param places each object's {@link Parts#points}
 */
public record Move(Map<EObject, List<Point>> places) {

  /**
   * Moves the objects. The walls, columns, beams and slab corners that are joined to a wall follow
   * it, and the slabs over and under a facade follow that.
   */
  public static Move of(Sheet sheet, List<EObject> selected, Point by) {
    Map<EObject, List<Point>> places = new LinkedHashMap<>();
    for (EObject object : selected) {
      Places.contents(object).forEach(part -> put(places, part, point -> point.plus(by)));
    }
    SpatialIndex<Wall> moved =
        new SpatialIndex<>(
            Parts.only(selected, Wall.class), wall -> Extents.line(wall).box().grown(reachM(wall)));
    for (EObject other : moved.items().isEmpty() ? List.<EObject>of() : sheet.contents()) {
      if (!places.containsKey(other) && sheet.mayAlter(other)) {
        put(places, other, point -> follow(other, point, moved.near(Box.around(point, point)), by));
      }
    }
    new SlabEdges(sheet, selected, by, places).follow();
    return new Move(places);
  }

  /** Moves a corner: every end, column and slab corner that is at it. */
  public static Move ofCorner(Sheet sheet, Point corner, Point to) {
    return where(
        sheet.contents().stream().filter(sheet::mayAlter).toList(),
        point -> point.distance(corner) <= Tolerance.SNAP_M,
        to.minus(corner));
  }

  /** Moves one corner of an object, and nothing else. */
  public static Move ofOwnCorner(EObject object, Point corner, Point to) {
    return where(List.of(object), corner::equals, to.minus(corner));
  }

  /** Gives an element this length by moving its end, with any wall that turns the corner there. */
  public static Move ofLength(Sheet sheet, Linear element, double lengthM) {
    if (lengthM <= Tolerance.SNAP_M) {
      throw Refusal.because("short");
    }
    Segment line = Extents.line(element);
    Point end = line.at(lengthM);
    List<EObject> across =
        sheet.all(Wall.class).stream()
            .filter(
                wall ->
                    element instanceof Wall
                        && sheet.mayAlter(wall)
                        && !Extents.line(wall).isNearlyParallel(line))
            .filter(
                wall ->
                    Parts.points(wall).stream()
                        .anyMatch(point -> point.distance(line.to()) <= Tolerance.SNAP_M))
            .map(EObject.class::cast)
            .toList();
    return across.isEmpty()
        ? ofOwnCorner(element, line.to(), end)
        : of(sheet, across, end.minus(line.to()));
  }

  /** Makes a bay between two axes this wide, by moving all that lies beyond it on every storey. */
  public static Edit resizeBay(Sheet sheet, Segment bay, double widthM) {
    Predicate<Point> beyond = point -> bay.along(point) >= bay.length() - Tolerance.SNAP_M;
    Point by = bay.direction().times(widthM - bay.length());
    return Edit.of(
        "move",
        () -> {
          sheet.requireAlterable(List.of(sheet.storey()));
          if (widthM <= Tolerance.SNAP_M) {
            throw Refusal.because("short");
          }
          List<Runnable> refits =
              Parts.all(sheet.house(), Wall.class).stream()
                  .filter(Parts::isPlaced)
                  .flatMap(
                      wall ->
                          Attachments.openings(wall).stream()
                              .<Runnable>map(
                                  opening -> {
                                    Point was = Extents.line(wall).at(opening.span().middle());
                                    Point middle = beyond.test(was) ? was.plus(by) : was;
                                    return () ->
                                        opening.startAt(
                                            Extents.line(wall).along(middle)
                                                - opening.span().length() / 2);
                                  }))
                  .toList();
          where(Places.contents(sheet.house()), beyond, by).places.forEach(Move::place);
          refits.forEach(Runnable::run);
          return List.of();
        });
  }

  public Edit edit(Sheet sheet, List<EObject> selection) {
    return Edit.of(
        "move",
        () -> {
          sheet.requireAlterable(places.keySet());
          List<Slab> sound =
              Parts.only(places.keySet(), Slab.class).stream().filter(Move::holdsItsVoids).toList();
          carried().forEach(Parts::place);
          places.forEach(Move::place);
          sound.stream()
              .filter(slab -> !holdsItsVoids(slab))
              .findFirst()
              .ifPresent(
                  slab -> {
                    throw Refusal.because("slabBroken", Parts.nameOf(slab));
                  });
          RoomNames.requireFit(sheet.storey(), places.keySet());
          return selection;
        });
  }

  /**
   * A cut or patch goes with a member that moves as a whole, and stays where one is only stretched.
   */
  private Map<EObject, List<Point>> carried() {
    Map<EObject, List<Point>> carried = new LinkedHashMap<>();
    places.forEach(
        (object, after) -> {
          List<Point> before = Parts.points(object);
          Point by = after.get(0).minus(before.get(0));
          if (before.size() == after.size()
              && IntStream.range(0, after.size())
                  .allMatch(
                      i -> before.get(i).plus(by).distance(after.get(i)) <= Tolerance.SNAP_M)) {
            Attachments.outlines(object).forEach(outline -> put(carried, outline, by::plus));
          }
        });
    return carried;
  }

  private static boolean holdsItsVoids(Slab slab) {
    return slab.getOutline().isSimple()
        && slab.getVoids().stream()
            .flatMap(hole -> Parts.points(hole).stream())
            .allMatch(corner -> slab.getOutline().isWithin(corner, Tolerance.SNAP_M));
  }

  private static Move where(List<EObject> objects, Predicate<Point> moves, Point by) {
    Map<EObject, List<Point>> places = new LinkedHashMap<>();
    objects.forEach(
        object -> put(places, object, point -> moves.test(point) ? point.plus(by) : point));
    return new Move(places);
  }

  private static void put(
      Map<EObject, List<Point>> places, EObject object, UnaryOperator<Point> place) {
    List<Point> before = Parts.points(object);
    List<Point> after = before.stream().map(place).toList();
    if (!after.equals(before) && Parts.isPlaced(object)) {
      places.put(object, after);
    }
  }

  private static Point follow(EObject follower, Point point, List<Wall> near, Point by) {
    for (Wall wall : near) {
      Segment line = Extents.line(wall);
      if (line.distance(point) <= reachM(wall)) {
        boolean atCorner =
            Math.min(point.distance(line.from()), point.distance(line.to())) <= reachM(wall);
        if (!atCorner
            && follower instanceof Linear element
            && !line.isNearlyParallel(Extents.line(element))) {
          // At a T the follower keeps its direction, and only grows or shrinks.
          Point along = Extents.line(element).direction();
          return point.plus(
              along.times(by.cross(line.direction()) / along.cross(line.direction())));
        }
        return point.plus(by);
      }
    }
    return point;
  }

  private static double reachM(Wall wall) {
    return wall.getThickness() / 2 + Tolerance.SNAP_M;
  }

  private static void place(EObject object, List<Point> points) {
    if (object instanceof Linear && points.get(0).distance(points.get(1)) <= Tolerance.SNAP_M) {
      throw Refusal.because("short");
    }
    if (object instanceof Wall wall && wall.getTo().distance(points.get(1)) <= Tolerance.ROUNDING) {
      // Offsets run from the start, so openings and jackets would else travel with it.
      double grownM = points.get(0).distance(points.get(1)) - Extents.line(wall).length();
      Attachments.openings(wall)
          .forEach(opening -> opening.startAt(opening.span().start() + grownM));
      Attachments.of(wall, WallLayer.class).stream()
          .filter(layer -> layer.getOffset() > 0 || layer.getLength() != null)
          .forEach(layer -> layer.setOffset(Tolerance.rounded(layer.getOffset() + grownM)));
    }
    Parts.place(object, points);
  }
}
