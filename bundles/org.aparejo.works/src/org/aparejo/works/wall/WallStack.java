package org.aparejo.works.wall;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Run;
import org.aparejo.core.works.Captions;
import org.aparejo.core.works.Offer;
import org.aparejo.core.works.Sacrifice;
import org.aparejo.core.works.Worksite;
import org.aparejo.works.Offers;
import org.aparejo.works.Rooms;

/**
 * New walls in one line, each standing on a wall below it, from the ground up.
 *
 * @param axis the line, as long as the house
 * @param nooks whether they stand so near another wall that they leave a nook
 */
record WallStack(Segment axis, List<WallDraft> drafts, boolean nooks) {
  /** A door this wide is a garage's or a shop's. */
  private static final double GARAGE_M = 2;

  private static final double CAR_M = 4;

  /** Up to a storey, and within a part of the axis. Empty if that storey can take none. */
  static Optional<WallStack> upTo(Worksite site, int top, Segment axis, Span wanted) {
    List<WallDraft> drafts = new ArrayList<>();
    Spans carried = Spans.of(List.of(axis.span()));
    for (PlanStorey storey : site.plan().storeys().subList(0, top + 1)) {
      Spans below = carried;
      List<WallDraft> own =
          new WallLine(site, storey, axis)
              .drafts(wanted).stream()
                  .filter(draft -> below.coversHalfOf(axis.shadow(draft.line())))
                  .toList();
      drafts.addAll(own);
      carried =
          Spans.of(
              Stream.concat(
                      own.stream().map(draft -> axis.shadow(draft.line())),
                      storey.runs().items().stream()
                          .map(
                              run ->
                                  Run.inLine(axis, WallDraft.THICKEST_M, run, run.line().span())))
                  .toList());
    }
    return Optional.of(new WallStack(axis, drafts, false))
        .filter(any -> drafts.stream().anyMatch(draft -> draft.storey().index() == top));
  }

  /**
   * Without the piers that brace no outer wall beside a stair, if it has others on every storey.
   */
  Optional<WallStack> lean() {
    WallStack lean =
        new WallStack(
            axis, drafts.stream().filter(draft -> !draft.passages().isEmpty()).toList(), nooks);
    return Optional.of(lean)
        .filter(
            any ->
                lean.drafts.size() < drafts.size()
                    && WallDraft.places(lean.drafts).size() == WallDraft.places(drafts).size());
  }

  /**
   * For each room of the lowest storey, a short wall that stands out from one side and leaves it
   * one space.
   */
  Stream<WallStack> asWings() {
    return drafts.stream()
        .filter(draft -> draft.storey().index() == 0)
        .map(
            ground ->
                drafts.stream()
                    .filter(draft -> axis.shadow(draft.line()).overlaps(axis.shadow(ground.line())))
                    .map(WallDraft::asWing)
                    .toList())
        .filter(
            wings -> wings.get(wings.size() - 1).storey() == drafts.get(drafts.size() - 1).storey())
        .map(wings -> new WallStack(axis, wings, true));
  }

  Offer offer() {
    Map<String, List<Segment>> places = WallDraft.places(drafts);
    Text where = where(drafts.get(0).line());
    List<Text> losses =
        new ArrayList<>(
            drafts.stream()
                .map(
                    draft ->
                        NewWalls.TEXTS.text(
                            draft.hasDoor()
                                ? "sacrifice.door"
                                : nooks ? "sacrifice.nook" : "sacrifice.wing",
                            draft.storey().id(),
                            Captions.place(draft.line().from()),
                            Captions.place(draft.line().to()),
                            Unit.METRE.of(draft.masonryM())))
                .toList());
    List<String> garages = drafts.stream().flatMap(WallStack::garagesBlocked).distinct().toList();
    drafts.stream()
        .filter(WallStack::flanksStair)
        .forEach(draft -> losses.add(NewWalls.TEXTS.text("sacrifice.stair", draft.storey().id())));
    garages.forEach(door -> losses.add(NewWalls.TEXTS.text("sacrifice.garage", door)));
    return Offers.of(
            Offers.key(
                "wall" + drafts.size(),
                String.join("+", places.keySet()),
                drafts.get(0).line().middle()),
            NewWalls.TEXTS.text("offer", where, Text.list(places.keySet())),
            List.of(),
            measures -> WallDraft.build(measures, drafts))
        .costing(
            new Sacrifice(
                Text.join(" ", losses),
                (nooks ? Sacrifice.GRAVE + Sacrifice.MINOR : Sacrifice.MAJOR) * drafts.size()
                    + Sacrifice.MAJOR * garages.size(),
                places));
  }

  private static Text where(Segment line) {
    Direction way = Direction.X.isNearest(line) ? Direction.X : Direction.Y;
    return Text.join(
        " = ",
        List.of(
            Text.verbatim(way == Direction.X ? "y" : "x"),
            Unit.METRE.of(way.across(line.middle()))));
  }

  private static boolean flanksStair(WallDraft draft) {
    return draft.storey().members().slabs().stream()
        .flatMap(slab -> slab.voids().stream())
        .flatMap(hole -> hole.sides().stream())
        .anyMatch(
            side ->
                side.isNearlyParallel(draft.line())
                    && draft.line().alongside(side, 2 * WallDraft.THICKEST_M).length()
                        > Rooms.OPEN_PLAN_M);
  }

  /** The wide doors whose lane the wall's masonry stands in. */
  private static Stream<String> garagesBlocked(WallDraft draft) {
    PlanWall wall = draft.sketch();
    return draft.storey().members().walls().stream()
        .filter(each -> draft.storey().index() == 0)
        .flatMap(each -> each.openings().stream())
        .filter(
            door ->
                !door.filled()
                    && door.kind() == PlanOpening.Kind.DOOR
                    && door.line().length() >= GARAGE_M)
        .filter(
            door ->
                wall.solids().stream()
                    .anyMatch(
                        solid ->
                            !Region.of(door.line().band(CAR_M))
                                .spansOf(wall.line().part(solid), 0)
                                .isEmpty()))
        .map(PlanOpening::id);
  }
}
