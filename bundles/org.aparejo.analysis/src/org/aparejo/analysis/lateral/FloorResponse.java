package org.aparejo.analysis.lateral;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aparejo.analysis.StackedPier;
import org.aparejo.analysis.Weights;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;

/**
 * One level, with the floor or roof on top of it.
 *
 * @param base the level that it stands on; empty on the ground
 * @param elevationM of that floor
 * @param displacements from the ground, under unreduced forces at the centres of mass
 * @param torsion by direction, the amplification Ax of accidental torsion
 * @param drifts by direction, the pier that drifts most
 */
public record FloorResponse(
    Level level,
    Optional<Level> base,
    double heightM,
    double elevationM,
    Weights.Floor weight,
    Step force,
    Step shear,
    Diaphragm diaphragm,
    Map<Direction, Motion> displacements,
    Map<Direction, Step> torsion,
    Map<Direction, Drift> drifts,
    List<PierResponse> piers) {
  /** The drift of one pier, in % of the height. */
  public record Drift(StackedPier pier, Step ratio) {}
}
