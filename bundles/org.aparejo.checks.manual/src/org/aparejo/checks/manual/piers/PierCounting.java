package org.aparejo.checks.manual.piers;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.extension.Analysis;
import org.aparejo.core.extension.Context;
import org.aparejo.core.plan.Hole;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.Run;

/** Judges the piers from the ground up, since each needs a supported one below. */
public final class PierCounting implements Analysis<CountedPiers> {
  private static final double WIDEST_BRIDGED_WINDOW_M = 0.60;
  private static final int TIE_COLUMN_BARS = 4;
  private static final int WINDOW_JAMB_BARS = 1;

  @Override
  public CountedPiers compute(Context context) {
    Plan plan = context.plan();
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
  public static List<JudgedPier> judge(Plan plan, CountedPiers below, int storey, Run run) {
    Predicate<Pier> supported =
        storey == 0
            ? pier -> true
            : run.isStated() ? Pier::isGrounded : new Supports(plan, below, storey - 1, run)::carry;
    return run.piersAcross(PierCounting::isBridged).stream()
        .map(pier -> new JudgedPier(pier, supported.test(pier), isConfined(pier)))
        .toList();
  }

  private static boolean isBridged(Hole hole) {
    return hole.isWindow() && Tolerance.atMost(hole.span().length(), WIDEST_BRIDGED_WINDOW_M);
  }

  private static boolean isConfined(Pier pier) {
    return pier.isTiedOnTop() && pier.tiePoints().stream().allMatch(PierCounting::isTied);
  }

  public static boolean isTied(Pier.TiePoint point) {
    int bars = point.besideWindow() ? WINDOW_JAMB_BARS : TIE_COLUMN_BARS;
    return point.columns().stream().anyMatch(column -> column.bars() >= bars);
  }
}
