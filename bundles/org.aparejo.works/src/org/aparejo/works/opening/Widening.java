package org.aparejo.works.opening;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.Run;

/**
 * A pier that grows as the openings beside it give way.
 *
 * @param lengthM that it comes to have
 * @param countedM of all the run's piers that are then long enough to count
 */
record Widening(List<Shift> shifts, double lengthM, double countedM) {
  /** Less is not worth the work. */
  private static final double LEAST_GAIN_M = 0.3;

  private static final double LEAST_PIER_M = 1;

  /**
   * For each weight of sacrifice, the one that gives the run its longest pier, if that is longer
   * than a lighter one gives.
   */
  static List<Widening> longest(Run run, List<Outline> stairs) {
    return best(
        all(run, stairs),
        Widening::lengthM,
        run.piers().stream().mapToDouble(Pier::lengthM).max().orElse(0));
  }

  /** The same for the length of the piers that count. */
  static List<Widening> fullest(Run run, List<Outline> stairs) {
    return best(all(run, stairs), Widening::countedM, countedM(run, List.of()));
  }

  int weight() {
    return shifts.stream().mapToInt(Shift::weight).sum();
  }

  private static List<Widening> all(Run run, List<Outline> stairs) {
    List<Widening> all = new ArrayList<>();
    for (Pier pier : run.piers()) {
      for (List<Shift> before : ways(run, pier.span().start(), false, stairs)) {
        for (List<Shift> after : ways(run, pier.span().end(), true, stairs)) {
          double start =
              before.isEmpty()
                  ? pier.span().start()
                  : run.line().shadow(before.get(0).line()).end();
          double end =
              after.isEmpty() ? pier.span().end() : run.line().shadow(after.get(0).line()).start();
          List<Shift> shifts = Stream.concat(before.stream(), after.stream()).toList();
          all.add(new Widening(shifts, Tolerance.rounded(end - start), countedM(run, shifts)));
        }
      }
    }
    return all;
  }

  private static List<Widening> best(
      List<Widening> all, ToDoubleFunction<Widening> measure, double asItIs) {
    List<Widening> best = new ArrayList<>();
    double reached = asItIs;
    for (Widening each :
        all.stream()
            .sorted(
                Comparator.comparingInt(Widening::weight)
                    .thenComparingDouble(each -> -measure.applyAsDouble(each)))
            .toList()) {
      if (Tolerance.atLeast(measure.applyAsDouble(each), reached + LEAST_GAIN_M)) {
        best.add(each);
        reached = measure.applyAsDouble(each);
      }
    }
    return best;
  }

  private static double countedM(Run run, List<Shift> shifts) {
    Spans open =
        Spans.of(
            run.holes().stream()
                .map(
                    hole ->
                        shifts.stream()
                            .filter(shift -> hole.openings().contains(shift.opening()))
                            .findFirst()
                            .map(shift -> run.line().shadow(shift.line()))
                            .orElse(hole.span()))
                .toList());
    return Tolerance.rounded(
        open.gapsWithin(run.line().span()).stream()
            .mapToDouble(Span::length)
            .filter(pierM -> Tolerance.atLeast(pierM, LEAST_PIER_M))
            .sum());
  }

  /** The first leaves the hole at that end of a pier as it is. */
  private static List<List<Shift>> ways(
      Run run, double end, boolean forwards, List<Outline> stairs) {
    return Stream.concat(
            Stream.of(List.<Shift>of()),
            run.holes().stream()
                .filter(hole -> hole.span().grown(Tolerance.SNAP_M).contains(end))
                .flatMap(hole -> Shift.away(run, hole, forwards, stairs).stream())
                .map(List::of))
        .toList();
  }
}
