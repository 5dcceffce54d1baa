package org.aparejo.works.opening;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.Run;

/**
 * A pier that grows as the openings beside it give way.
 *
 * @param lengthM that it comes to have
 */
record Widening(List<Shift> shifts, double lengthM) {
  /** Less is not worth the work. */
  private static final double LEAST_GAIN_M = 0.3;

  /**
   * For each weight of sacrifice, the one that gives the run its longest pier, if that is longer
   * than a lighter one gives.
   */
  static List<Widening> of(Run run, List<Outline> stairs) {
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
          all.add(
              new Widening(
                  Stream.concat(before.stream(), after.stream()).toList(),
                  Tolerance.rounded(end - start)));
        }
      }
    }
    all.removeIf(each -> each.shifts.isEmpty());
    all.sort(Comparator.comparingInt(Widening::weight).thenComparingDouble(each -> -each.lengthM));
    List<Widening> best = new ArrayList<>();
    double reached = run.piers().stream().mapToDouble(Pier::lengthM).max().orElse(0);
    for (Widening each : all) {
      if (Tolerance.atLeast(each.lengthM, reached + LEAST_GAIN_M)) {
        best.add(each);
        reached = each.lengthM;
      }
    }
    return best;
  }

  int weight() {
    return shifts.stream().mapToInt(Shift::weight).sum();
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
