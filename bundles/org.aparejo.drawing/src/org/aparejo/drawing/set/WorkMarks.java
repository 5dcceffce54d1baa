package org.aparejo.drawing.set;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanBeam;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.works.Place;
import org.aparejo.core.works.PlanWork;

/**
 * Names the works in the order of the grid: along axis 1 from A on, then along axis 2. The first
 * digit is the storey's, and C205 stands on C105. No mark is the id of an element, which the same
 * sheets show.
 */
final class WorkMarks {
  /** Columns of two storeys that are this near in plan are one. */
  private static final double SAME_COLUMN_M = 0.15;

  private final List<String> storeys;
  private final Map<PlanWork, Integer> numbers = new IdentityHashMap<>();
  private final int digits;

  WorkMarks(Plan found, Plan after, List<PlanWork> works) {
    storeys = found.storeys().stream().map(PlanStorey::id).toList();
    works.stream().collect(Collectors.groupingBy(work -> work.heading().mark())).values().stream()
        .sorted(Comparator.comparing(alike -> alike.stream().noneMatch(WorkMarks::isUpright)))
        .forEach(alike -> number(alike, works));
    Set<String> ids = Stream.of(found, after).flatMap(WorkMarks::ids).collect(Collectors.toSet());
    int least =
        Math.max(2, numbers.values().stream().mapToInt(n -> n.toString().length()).max().orElse(0));
    digits =
        IntStream.iterate(least, more -> more + 1)
            .filter(tried -> works.stream().noneMatch(work -> ids.contains(of(work, tried))))
            .findFirst()
            .orElseThrow();
  }

  String of(PlanWork work) {
    return of(work, digits);
  }

  /** By storey, and then by number. */
  Comparator<PlanWork> order() {
    return Comparator.comparingInt(this::storey).thenComparing(numbers::get);
  }

  private String of(PlanWork work, int width) {
    return work.heading().mark()
        + storey(work)
        + String.format(Locale.ROOT, "%0" + width + "d", numbers.get(work));
  }

  private static Stream<String> ids(Plan plan) {
    return plan.storeys().stream()
        .map(PlanStorey::members)
        .flatMap(
            members ->
                Stream.of(
                    members.walls().stream().map(PlanWall::id),
                    members.walls().stream()
                        .flatMap(wall -> wall.openings().stream())
                        .map(PlanOpening::id),
                    members.columns().stream().map(PlanColumn::id),
                    members.beams().stream().map(PlanBeam::id)))
        .flatMap(Function.identity());
  }

  /** From 1, and 0 for the house as a whole. */
  private int storey(PlanWork work) {
    return storeys.indexOf(work.storey()) + 1;
  }

  private void number(List<PlanWork> alike, List<PlanWork> all) {
    Map<PlanWork, Integer> borrowed = new IdentityHashMap<>();
    alike.forEach(
        work ->
            columnOn(work, all).map(numbers::get).ifPresent(number -> borrowed.put(work, number)));
    if (Set.copyOf(borrowed.values()).size() == alike.size()) {
      numbers.putAll(borrowed);
      return;
    }
    List<List<PlanWork>> stacks = stacks(alike.stream().filter(WorkMarks::isUpright).toList());
    for (int i = 0; i < stacks.size(); i++) {
      for (PlanWork work : stacks.get(i)) {
        numbers.put(work, i + 1);
      }
    }
    alike.stream()
        .filter(work -> !isUpright(work))
        .sorted(
            Comparator.comparing(WorkMarks::isAlongY)
                .thenComparing(work -> isAlongY(work) ? swapped(at(work)) : at(work), byRows()))
        .collect(Collectors.groupingBy(this::storey))
        .values()
        .forEach(
            row -> {
              for (int i = 0; i < row.size(); i++) {
                numbers.put(row.get(i), stacks.size() + i + 1);
              }
            });
  }

  /** A pad takes the number of its column. */
  private static Optional<PlanWork> columnOn(PlanWork pad, List<PlanWork> all) {
    return pad.places().isEmpty() || !pad.places().get(0).isSunk() || line(pad).isPresent()
        ? Optional.empty()
        : all.stream()
            .filter(work -> work.element().equals(pad.element()) && isUpright(work))
            .findFirst();
  }

  /** Each holds the works that stand on one another, from the lowest. */
  private List<List<PlanWork>> stacks(List<PlanWork> uprights) {
    List<List<PlanWork>> stacks = new ArrayList<>();
    for (PlanWork work : uprights.stream().sorted(Comparator.comparingInt(this::storey)).toList()) {
      stacks.stream()
          .filter(stack -> storey(stack.get(stack.size() - 1)) < storey(work))
          .filter(stack -> at(stack.get(0)).distance(at(work)) < SAME_COLUMN_M)
          .min(Comparator.comparingDouble(stack -> at(stack.get(0)).distance(at(work))))
          .ifPresentOrElse(
              stack -> stack.add(work), () -> stacks.add(new ArrayList<>(List.of(work))));
    }
    stacks.sort(
        Comparator.<List<PlanWork>>comparingInt(stack -> storey(stack.get(0)))
            .thenComparing(stack -> at(stack.get(0)), byRows()));
    return stacks;
  }

  /** To a tenth of a metre, so that a column set flush with its wall stays in its row. */
  private static Comparator<Point> byRows() {
    return Comparator.<Point>comparingLong(point -> Math.round(10 * point.y()))
        .thenComparingDouble(Point::x);
  }

  private static boolean isUpright(PlanWork work) {
    return work.places().stream()
        .findFirst()
        .filter(place -> place.line().isEmpty() && !place.isSunk())
        .filter(
            place -> {
              Box box = place.footprint().box();
              return place.levelsM().length() > Math.max(box.width(), box.height());
            })
        .isPresent();
  }

  private static boolean isAlongY(PlanWork work) {
    return line(work).filter(line -> line.box().height() > line.box().width()).isPresent();
  }

  private static Optional<Segment> line(PlanWork work) {
    return work.places().stream().findFirst().flatMap(Place::line);
  }

  private static Point at(PlanWork work) {
    return line(work)
        .map(Segment::middle)
        .or(() -> work.places().stream().findFirst().map(Place::centre))
        .orElse(new Point(0, 0));
  }

  private static Point swapped(Point point) {
    return new Point(point.y(), point.x());
  }
}
