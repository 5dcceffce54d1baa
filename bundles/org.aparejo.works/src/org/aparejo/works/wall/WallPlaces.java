package org.aparejo.works.wall;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.Run;
import org.aparejo.core.works.Worksite;
import org.aparejo.works.Rooms;

/** Finds the lines on which new walls would mend a defect of one storey. */
record WallPlaces(Worksite site, PlanStorey storey) {
  private static final double FAR_M = 100;
  private static final double GRID_M = 0.05;

  /** The least that takes a wardrobe. */
  private static final double NOOK_M = 0.75;

  /** Positions nearer than this are the same offer. */
  private static final double SAME_M = 0.3;

  /** Under a pier of this storey that stands on nothing. */
  Stream<WallStack> under(Segment pier) {
    Segment axis = through(pier.middle(), pier.direction());
    return storey.index() == 0
        ? Stream.empty()
        : WallStack.upTo(site, storey.index() - 1, axis, axis.shadow(pier)).stream();
  }

  /** Across a bay, on this storey and on those above that have it too. */
  Stream<WallStack> inBay(Direction way, Segment bay, double widestM) {
    Span span = Span.between(way.across(bay.from()), way.across(bay.to()));
    if (!Tolerance.atLeast(span.length(), Math.min(widestM, 2 * Rooms.LEAST_WIDTH_M))) {
      return Stream.empty();
    }
    int parts = (int) Math.max(2, Math.ceil(span.length() / widestM - Tolerance.ROUNDING));
    // Rooms keep their width between the walls' faces too, where the bay allows.
    Span range =
        span.grown(
                -Math.min(span.length() / 2, Rooms.LEAST_WIDTH_M + WallDraft.THICKEST_M + GRID_M))
            .intersection(new Span(span.end() - (parts - 1) * widestM, span.start() + widestM));
    int top = storey.index();
    while (top + 1 < site.plan().storeys().size()
        && lines(site.plan().storeys().get(top + 1), way).stream()
            .noneMatch(span.grown(-SAME_M)::contains)) {
      top++;
    }
    List<Double> positions =
        Stream.concat(
                everyLine(way).stream(),
                Stream.of(range.middle(), range.start(), range.end())
                    .map(at -> range.clamp(Math.rint(at / GRID_M) * GRID_M)))
            .filter(range::contains)
            .toList();
    // Where a joint parts the house, the other block has bays of its own.
    Optional<Box> block = storey.levelAt(bay.middle()).slabBox();
    List<WallStack> stacks = stacks(way, positions, top, block);
    return (stacks.isEmpty() ? stacks(way, positions, storey.index(), block) : stacks).stream();
  }

  /**
   * Wherever one fits along a direction: in line with a wall of any storey, or through the middle
   * of a room that is deep enough.
   */
  Stream<WallStack> anywhere(Direction way) {
    List<Double> own = lines(storey, way);
    List<Double> positions = new ArrayList<>(everyLine(way));
    positions.removeIf(
        at ->
            own.stream()
                .anyMatch(
                    other ->
                        Math.abs(other - at) > Tolerance.SNAP_M
                            && !Tolerance.atLeast(Math.abs(other - at), Rooms.LEAST_WIDTH_M)));
    for (int i = 1; i < own.size(); i++) {
      if (Tolerance.atLeast(own.get(i) - own.get(i - 1), 2 * Rooms.LEAST_WIDTH_M)) {
        positions.add((own.get(i) + own.get(i - 1)) / 2);
      }
    }
    return Stream.concat(
        stacks(way, positions, storey.index(), Optional.empty()).stream(), wings(way, own));
  }

  /**
   * In a bay too narrow to part, a wing that leaves the room its width on one side and a nook on
   * the other.
   */
  private Stream<WallStack> wings(Direction way, List<Double> own) {
    double roomM = Rooms.LEAST_WIDTH_M + WallDraft.THICKEST_M + GRID_M;
    List<Double> positions = new ArrayList<>();
    for (int i = 1; i < own.size(); i++) {
      if (new Span(roomM + NOOK_M, 2 * Rooms.LEAST_WIDTH_M).contains(own.get(i) - own.get(i - 1))) {
        positions.addAll(List.of(own.get(i - 1) + roomM, own.get(i) - roomM));
      }
    }
    return stacks(way, positions, storey.index(), Optional.empty()).stream()
        .flatMap(WallStack::asWings);
  }

  /** Along the side of a void that is away from the wall which its edge is beside. */
  Stream<WallStack> besideVoid(Segment edge) {
    return storey.members().slabs().stream()
        .flatMap(slab -> slab.voids().stream())
        .filter(hole -> hole.isWithin(edge.middle(), Tolerance.SNAP_M))
        .limit(1)
        .map(
            hole -> {
              double farM =
                  hole.corners().stream()
                      .map(edge::across)
                      .max(Comparator.comparingDouble(Math::abs))
                      .orElseThrow();
              Segment line = edge.shifted(farM + Math.copySign(WallDraft.THICKEST_M / 2, farM));
              return new WallStack(
                  line,
                  site.plan().storeys().subList(0, storey.index() + 1).stream()
                      .filter(
                          each ->
                              each.members().walls().stream()
                                  .noneMatch(
                                      wall ->
                                          line.alongside(wall.line(), SAME_M).length()
                                              > line.length() / 2))
                      .map(each -> new WallDraft(each, line, List.of()))
                      .toList(),
                  false);
            })
        .filter(stack -> !stack.drafts().isEmpty());
  }

  private List<WallStack> stacks(
      Direction way, List<Double> positions, int top, Optional<Box> within) {
    List<Double> apart = new ArrayList<>();
    List<WallStack> stacks = new ArrayList<>();
    Point middle =
        storey.members().walls().stream()
            .map(wall -> wall.line().box())
            .reduce(Box::union)
            .map(Box::centre)
            .orElse(new Point(0, 0));
    for (double at : positions) {
      if (apart.stream().allMatch(other -> Math.abs(other - at) >= SAME_M)) {
        Segment axis =
            through(middle.plus(way.other().unit().times(at - way.across(middle))), way.unit());
        WallStack.upTo(
                site,
                top,
                axis,
                within
                    .map(
                        box ->
                            axis.shadow(
                                new Segment(
                                    box.outline().corners().get(0),
                                    box.outline().corners().get(2))))
                    .orElse(axis.span()))
            .ifPresent(
                stack -> {
                  apart.add(at);
                  stack.lean().ifPresent(stacks::add);
                  stacks.add(stack);
                });
      }
    }
    return stacks;
  }

  private List<Double> everyLine(Direction way) {
    return site.plan().storeys().stream()
        .flatMap(each -> lines(each, way).stream())
        .distinct()
        .toList();
  }

  /** Where a storey's runs along a direction lie, in order across it. */
  private static List<Double> lines(PlanStorey storey, Direction way) {
    return storey.runs().items().stream()
        .map(Run::line)
        .filter(line -> way.isNearest(line) && !Direction.isAskew(line))
        .map(line -> Tolerance.rounded(way.across(line.middle())))
        .distinct()
        .sorted()
        .toList();
  }

  private static Segment through(Point point, Point along) {
    return new Segment(point.minus(along.times(FAR_M)), point.plus(along.times(FAR_M)));
  }
}
