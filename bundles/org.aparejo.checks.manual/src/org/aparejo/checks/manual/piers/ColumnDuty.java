package org.aparejo.checks.manual.piers;

import java.util.function.IntToDoubleFunction;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.Run;

/** What item 6.1 asks of a column, by what stands over it. */
public final class ColumnDuty {
  /** For a slab alone, one storey of wall, and two. The manual gives 0.33 m once, for 0.30 m. */
  private static final double[] LEAST_SIDE_M = {0.15, 0.20, 0.30};

  private static final double WALL_REACH_M = 0.30;

  private ColumnDuty() {}

  /** How many storeys of wall stand over a column of the storey with this index. */
  public static int wallStoreysOver(Plan plan, int storey, PlanColumn column) {
    int count = 0;
    for (int above = storey + 1; above < plan.storeys().size(); above++) {
      for (Run run : plan.storeys().get(above).runs().near(column.box().grown(WALL_REACH_M))) {
        if (Tolerance.atMost(run.line().distance(column.at()), WALL_REACH_M)) {
          count = above - storey;
        }
      }
    }
    return count;
  }

  public static double leastSideM(int wallStoreys) {
    return LEAST_SIDE_M[Math.min(wallStoreys, LEAST_SIDE_M.length - 1)];
  }

  /** Whether it is reinforced, large enough for what it carries, and continued to the ground. */
  static boolean canCarryWall(
      Plan plan, int storey, PlanColumn column, IntToDoubleFunction leastSideM) {
    if (column.bars() == 0
        || !Tolerance.atLeast(
            column.leastSideM(), leastSideM.applyAsDouble(wallStoreysOver(plan, storey, column)))) {
      return false;
    }
    return storey == 0
        || plan.storeys().get(storey - 1).columns().near(column.box()).stream()
            .filter(
                lower -> Tolerance.atMost(lower.at().distance(column.at()), lower.leastSideM() / 2))
            .findFirst()
            .filter(lower -> canCarryWall(plan, storey - 1, lower, leastSideM))
            .isPresent();
  }
}
