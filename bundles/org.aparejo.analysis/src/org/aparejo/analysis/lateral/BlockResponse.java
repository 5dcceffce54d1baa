package org.aparejo.analysis.lateral;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.analysis.internal.lateral.Modes;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Block;
import org.aparejo.core.plan.Direction;

/**
 * The response of a part of the house that stands alone.
 *
 * @param period Ta
 * @param floors from the ground up
 */
public record BlockResponse(
    Block block,
    Step baseShear,
    Step period,
    List<FloorResponse> floors,
    List<Irregularity> irregularities,
    Reduction reduction) {
  /** From the weights to R, in the order of a hand calculation. */
  public List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    for (FloorResponse floor : floors) {
      steps.addAll(floor.weight().parts());
      steps.add(floor.weight().total());
    }
    steps.addAll(List.of(period, baseShear));
    floors.forEach(floor -> steps.addAll(List.of(floor.force(), floor.shear())));
    irregularities.forEach(each -> steps.add(each.measure()));
    floors.forEach(
        floor ->
            steps.addAll(
                List.of(floor.torsion().get(Direction.X), floor.torsion().get(Direction.Y))));
    steps.addAll(reduction.steps());
    return steps;
  }

  /** Three for each floor, the longest period first. They are worked out at each call. */
  public List<Mode> modes() {
    return Modes.of(floors);
  }
}
