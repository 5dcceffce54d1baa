package org.aparejo.ui.plan;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.core.plan.PlanLot;
import org.aparejo.drawing.Dimensions;
import org.aparejo.drawing.Shape;
import org.aparejo.editing.Clips;
import org.aparejo.editing.Frames;
import org.aparejo.editing.Limit;
import org.aparejo.editing.Lots;
import org.aparejo.editing.Parts;
import org.aparejo.editing.Pits;
import org.aparejo.editing.Sheet;
import org.aparejo.editing.Walls;
import org.aparejo.editing.snap.Snap;
import org.aparejo.editing.snap.Snapper;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.geometry.Extents;
import org.aparejo.ui.Words;
import org.aparejo.ui.plan.tools.Gesture;
import org.aparejo.ui.plan.tools.Pointer;
import org.aparejo.ui.plan.tools.Proposal;
import org.aparejo.ui.retrofit.LimitSketches;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.emf.ecore.EObject;

/** What each click tool of the plan puts down. */
final class Placings {
  /** How far from a wall its dimensions stand, in reaches of the pointer. */
  static final double ASIDE = 2.5;

  private Placings() {}

  /** What the optimiser may do to a face, a wall or an opening. */
  static Gesture limit(Sheet sheet) {
    return pointer ->
        Limit.at(sheet, pointer.at(), pointer.reachM())
            .map(
                limit ->
                    Proposal.told(
                        List.of(LimitSketches.ghost(limit)),
                        pointer.at(),
                        Words.of(limit.offer()),
                        limit.toggle()));
  }

  static List<Shape> opening(Wall wall, Span span, Pointer pointer) {
    Segment line = Extents.line(wall);
    return Previews.withChain(
        Previews.band(line.part(span), wall.getThickness()), line, span, ASIDE * pointer.reachM());
  }

  static Gesture tieColumn(Sheet sheet) {
    return onWall(
        sheet,
        (wall, snap) ->
            Proposal.at(
                snap,
                List.of(Previews.column(snap.at())),
                Frames.tieColumn(sheet, wall, snap.at())));
  }

  static Gesture split(Sheet sheet) {
    return onWall(
        sheet,
        (wall, snap) ->
            Proposal.at(
                snap,
                Dimensions.of(new Segment(wall.getFrom(), snap.at())),
                Walls.split(sheet, wall, snap.at())));
  }

  static Gesture freeColumn(Sheet sheet) {
    return snapped(
        sheet,
        snap ->
            Proposal.at(
                snap, List.of(Previews.column(snap.at())), Frames.freeColumn(sheet, snap.at())));
  }

  static Gesture pit(Sheet sheet) {
    return snapped(
        sheet,
        snap -> Proposal.at(snap, List.of(Previews.column(snap.at())), Pits.dig(sheet, snap.at())));
  }

  /**
   * The side of the lot that is nearest to the pointer. With Shift it is a corner's second street.
   */
  static Gesture street(HouseSession session) {
    House house = session.house();
    return pointer ->
        session
            .outcome()
            .evaluation()
            .flatMap(each -> each.plan().lot())
            .map(PlanLot::outline)
            .map(
                lot -> {
                  Segment side =
                      Collections.min(
                          lot.sides(),
                          Comparator.comparingDouble(each -> each.distance(pointer.at())));
                  double degrees = Lots.facing(lot, side);
                  return Proposal.of(
                      List.of(Previews.band(side, pointer.reachM())),
                      pointer.square()
                          ? Lots.sideStreet(house, degrees)
                          : Lots.street(house, degrees));
                });
  }

  /** The clip hangs from the pointer by its lower left corner. */
  static Gesture paste(Sheet sheet, Sheet clip) {
    List<EObject> objects = clip.contents();
    Box box =
        Box.around(objects.stream().flatMap(object -> Parts.points(object).stream()).toList());
    return snapped(
        sheet,
        snap -> {
          Point by = snap.at().minus(new Point(box.minX(), box.minY()));
          List<Shape> ghosts =
              objects.stream()
                  .map(
                      object ->
                          Previews.of(object, Parts.points(object).stream().map(by::plus).toList()))
                  .toList();
          return Proposal.at(snap, ghosts, Clips.paste(sheet, clip, by));
        });
  }

  private static Gesture snapped(Sheet sheet, Function<Snap, Proposal> proposal) {
    Snapper snapper = new Snapper(sheet, Set.of());
    return pointer -> Optional.of(proposal.apply(snapper.snap(pointer.at(), pointer.reachM())));
  }

  private static Gesture onWall(Sheet sheet, BiFunction<Wall, Snap, Proposal> proposal) {
    Snapper snapper = new Snapper(sheet, Set.of());
    return pointer ->
        sheet
            .wallAt(pointer.at(), pointer.reachM())
            .map(
                wall -> {
                  Snap snap = snapper.snap(pointer.at(), pointer.reachM());
                  return proposal.apply(
                      wall, new Snap(Extents.line(wall).nearest(snap.at()), snap.kind()));
                });
  }
}
