package org.aparejo.core.wallarea;

import java.util.List;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.PlanSite;
import org.aparejo.core.plan.PlanWall;

/**
 * A house as a survey lists it: piers that have no place in plan.
 *
 * @param retrofitted whether it stands for the house after some works, rather than as found
 * @param floors from the ground up
 */
public record Inventory(
    PlanSite site, boolean lightRoof, double workmanship, boolean retrofitted, List<Floor> floors) {
  /** One storey, with the area of the slab or roof on it. */
  public record Floor(double areaM2, List<Kind> kinds) {}

  /**
   * Piers that differ in nothing but their lengths. A house has few kinds, so a rule that works
   * kind by kind is several times quicker.
   *
   * @param wall as long as all of them together, and with no opening
   * @param supported whether they stand on the ground or on a wall
   */
  public record Kind(
      PlanWall wall,
      Direction direction,
      boolean confined,
      boolean supported,
      List<Listed> piers) {}

  /** One pier, by its row in the survey. */
  public record Listed(int row, double lengthM) {
    /** What findings call it. */
    public String id() {
      return "#" + row;
    }
  }

  /** What findings call the storey with this index. */
  public static String storeyId(int index) {
    return Integer.toString(index + 1);
  }
}
