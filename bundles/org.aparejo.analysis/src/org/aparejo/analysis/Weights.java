package org.aparejo.analysis;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.aparejo.analysis.internal.SelfWeights;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanWall;

/** The seismic weight of the floor or roof on top of each level. Live load is no part of it. */
public record Weights(Map<Level, Floor> floors) {
  /**
   * The weight at one floor.
   *
   * @param total in kN
   * @param parts the steps that add up to it
   * @param centre its centre of mass
   * @param polarKnM2 the second moment of its weight about that centre
   */
  public record Floor(Step total, List<Step> parts, Point centre, double polarKnM2) {}

  /** What a wall weighs with all its layers, in a storey of this height. */
  public static double wallKn(PlanWall wall, double heightM) throws MissingDataException {
    return SelfWeights.wallKn(wall, heightM);
  }

  public static double columnKn(PlanColumn column, double heightM) throws MissingDataException {
    return SelfWeights.columnKn(column, heightM);
  }

  public Floor of(Level level) {
    return Objects.requireNonNull(floors.get(level));
  }
}
