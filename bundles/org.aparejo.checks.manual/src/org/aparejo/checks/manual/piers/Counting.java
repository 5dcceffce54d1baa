package org.aparejo.checks.manual.piers;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.plan.Hole;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.Run;

/** How a method cuts walls into piers, and which of those it takes to be carried. */
public enum Counting {
  /**
   * The manual's: a small window with masonry on both sides does not end a pier, and item 5.3 says
   * what carries one.
   */
  CARRIED,
  /**
   * Every opening ends a pier, which must be undamaged and go down to the ground in its own line.
   */
  GROUNDED;

  private static final double WIDEST_BRIDGED_WINDOW_M = 0.60;

  /** Ours. A taller opening is a slot, and a narrower piece of wall beside it is a post. */
  private static final double TALLEST_BRIDGED_WINDOW_M = 1.5;

  private static final double LEAST_BESIDE_WINDOW_M = 0.30;
  private static final int TIE_COLUMN_BARS = 4;
  private static final int WINDOW_JAMB_BARS = 1;

  /** From the ground up, since each pier needs a supported one below. */
  public CountedPiers judge(Plan plan) {
    Map<Run, List<JudgedPier>> judged = new HashMap<>();
    CountedPiers soFar = new CountedPiers(judged);
    for (PlanStorey storey : plan.storeys()) {
      for (Run run : storey.runs().items()) {
        judged.put(run, judge(plan, soFar, storey.index(), run));
      }
    }
    return new CountedPiers(Map.copyOf(judged));
  }

  /** The piers of a run on the storey with this index, given those of the storeys below. */
  public List<JudgedPier> judge(Plan plan, CountedPiers below, int storey, Run run) {
    Predicate<Pier> supported =
        storey == 0
            ? pier -> true
            : this == GROUNDED || run.isStated()
                ? Pier::isGrounded
                : Supports.withColumns(plan, below, storey - 1, run)::carry;
    return run.piersAcross(hole -> bridges(run, hole)).stream()
        .map(
            pier ->
                new JudgedPier(
                    pier,
                    supported.test(pier),
                    this == GROUNDED
                        && pier.stretches().stream().anyMatch(stretch -> stretch.wall().damaged()),
                    isConfined(pier)))
        .toList();
  }

  /** Whether the columns that stand there are enough to confine a pier. */
  public static boolean isTied(Pier.TiePoint point) {
    int bars = point.besideWindow() ? WINDOW_JAMB_BARS : TIE_COLUMN_BARS;
    return point.columns().stream().anyMatch(column -> column.bars() >= bars);
  }

  private boolean bridges(Run run, Hole hole) {
    Span around = hole.span().grown(LEAST_BESIDE_WINDOW_M);
    return this == CARRIED
        && hole.isWindow()
        && Tolerance.atMost(hole.span().length(), WIDEST_BRIDGED_WINDOW_M)
        && Tolerance.atMost(hole.heightM(), TALLEST_BRIDGED_WINDOW_M)
        && (hole.isVent()
            || run.holes().stream()
                .allMatch(other -> other == hole || !other.span().overlaps(around)));
  }

  private static boolean isConfined(Pier pier) {
    return pier.isTiedOnTop() && pier.tiePoints().stream().allMatch(Counting::isTied);
  }
}
