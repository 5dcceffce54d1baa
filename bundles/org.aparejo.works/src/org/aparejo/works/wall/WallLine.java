package org.aparejo.works.wall;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.works.Worksite;
import org.aparejo.works.Rooms;

/**
 * Fits new walls on one line of a storey, room by room, so that the house stays fit to live in.
 * Positions are along the axis.
 */
final class WallLine {
  /** The least pier that counts, and a little more. */
  private static final double LEAST_PIER_M = 1.02;

  /** From the centre line of the wall that it opens beside. */
  private static final double DOOR_M = 0.95;

  /** A jamb needs this much masonry between it and the new wall's centre line. */
  private static final double JAMB_M = 0.16;

  private static final double BESIDE_M = 0.5;

  /**
   * The floor that is kept clear at each end of a stair, since the house does not say which is its
   * foot.
   */
  private static final double LANDING_M = 0.8;

  private final Worksite site;
  private final PlanStorey storey;
  private final Segment axis;
  private final List<Outline> stairs;
  private Optional<Rooms> rooms = Optional.empty();

  /**
   * Where the axis meets a wall.
   *
   * @param open whether no masonry can end there, since it would stand in an opening or the wall
   *     must be kept
   * @param outer whether that is an outer wall, which the new one should brace
   */
  private record Meeting(double at, boolean open, boolean outer) {}

  WallLine(Worksite site, PlanStorey storey, Segment axis) {
    this.site = site;
    this.storey = storey;
    this.axis = axis;
    stairs = Rooms.stairs(site.plan(), storey);
  }

  /** One in each room that the wanted part of the axis crosses, where one fits. */
  List<WallDraft> drafts(Span wanted) {
    List<Meeting> meetings =
        storey.members().walls().stream()
            .flatMap(wall -> meeting(wall).stream())
            .sorted(Comparator.comparingDouble(Meeting::at))
            .toList();
    List<WallDraft> drafts = new ArrayList<>();
    for (int i = 1; i < meetings.size(); i++) {
      Span room = new Span(meetings.get(i - 1).at(), meetings.get(i).at());
      if (room.intersection(wanted).length() > BESIDE_M && isEmptyRoom(room)) {
        fit(meetings.get(i - 1), meetings.get(i), room).ifPresent(drafts::add);
      }
    }
    return drafts;
  }

  private Rooms rooms() {
    if (rooms.isEmpty()) {
      rooms = Optional.of(new Rooms(storey, storey.members().walls()));
    }
    return rooms.get();
  }

  private Optional<Meeting> meeting(PlanWall wall) {
    Segment line = wall.line();
    if (line.isNearlyParallel(axis)) {
      return Optional.empty();
    }
    double along = line.crossing(axis).orElseThrow();
    boolean open =
        !site.restrictions().mayTouch(wall.id())
            || wall.openings().stream()
                .anyMatch(
                    opening ->
                        !opening.filled()
                            && line.shadow(opening.line()).grown(JAMB_M).contains(along));
    return Optional.of(
            new Meeting(axis.along(line.at(along)), open, storey.outerFace(wall).isPresent()))
        .filter(any -> line.span().grown(wall.thicknessM() / 2).contains(along));
  }

  /** Under a slab, on the owner's land, and with no wall along it yet. */
  private boolean isEmptyRoom(Span room) {
    Segment line = axis.part(room);
    return site.isInLot(line.middle())
        && storey.members().slabs().stream()
            .anyMatch(slab -> slab.outline().isWithin(line.middle(), Tolerance.SNAP_M))
        && storey.members().walls().stream()
            .noneMatch(
                wall ->
                    wall.line().isNearlyParallel(line)
                        && line.alongside(wall.line(), BESIDE_M).length() > BESIDE_M);
  }

  private Optional<WallDraft> fit(Meeting first, Meeting last, Span room) {
    Segment line = axis.part(room);
    List<Span> wells =
        Spans.of(
                stairs.stream()
                    .flatMap(hole -> Stream.concat(Stream.of(hole), landings(hole)))
                    .flatMap(
                        hole -> Region.of(hole).spansOf(line, WallDraft.THICKEST_M / 2).stream())
                    .toList())
            .parts();
    if (!wells.isEmpty()) {
      return besideStair(
          first, last, line, new Span(wells.get(0).start(), wells.get(wells.size() - 1).end()));
    }
    if (first.open() && last.open()) {
      return Optional.empty();
    }

    return Stream.of(
            passage(first, last, line, DOOR_M).map(WallDraft.Passage::door),
            passage(first, last, line, Rooms.OPEN_PLAN_M + WallDraft.THICKEST_M / 2)
                .map(WallDraft.Passage::gap))
        .flatMap(Optional::stream)
        .map(passage -> new WallDraft(storey, line, List.of(passage)))
        .filter(
            draft ->
                !draft.hasDoor()
                    || !first.open()
                        && !last.open()
                        && new Rooms(
                                storey,
                                Stream.concat(
                                        storey.members().walls().stream(),
                                        Stream.of(draft.sketch()))
                                    .toList())
                            .keep(rooms(), stairs))
        .findFirst();
  }

  /** Beyond those short sides of a void that no wall closes today. */
  private Stream<Outline> landings(Outline hole) {
    double longestM = hole.sides().stream().mapToDouble(Segment::length).max().orElse(0);
    return hole.sides().stream()
        .filter(
            end ->
                end.length() < longestM - Tolerance.SNAP_M
                    && storey.members().walls().stream()
                        .noneMatch(
                            wall ->
                                wall.line().isNearlyParallel(end)
                                    && end.alongside(wall.line(), LANDING_M).length()
                                        > end.length() / 2))
        .map(end -> end.band(LANDING_M));
  }

  /**
   * At an end that must stay open. Else away from the outer walls, which the piers are to brace.
   */
  private static Optional<Span> passage(Meeting first, Meeting last, Segment line, double widthM) {
    double piersM = line.length() - widthM;
    double start = piersM;
    if (first.open() || !last.open() && last.outer() && !first.outer()) {
      start = 0;
    } else if (!last.open() && first.outer() && last.outer() && piersM >= 2 * LEAST_PIER_M) {
      start = piersM / 2;
    }
    return Optional.of(new Span(start, start + widthM)).filter(any -> piersM >= LEAST_PIER_M);
  }

  /** A pier from the further wall that leaves a way past the stair, and no beam over that. */
  private Optional<WallDraft> besideStair(Meeting first, Meeting last, Segment line, Span well) {
    boolean fromStart = well.start() > line.length() - well.end();
    Span pier =
        fromStart
            ? new Span(0, well.start() - DOOR_M)
            : new Span(well.end() + DOOR_M, line.length());
    return Optional.of(new WallDraft(storey, line.part(pier), List.of()))
        .filter(any -> pier.length() >= LEAST_PIER_M && !(fromStart ? first : last).open());
  }
}
