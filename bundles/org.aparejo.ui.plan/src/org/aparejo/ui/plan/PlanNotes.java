package org.aparejo.ui.plan;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.drawing.Sketch;
import org.aparejo.editing.Sheet;
import org.aparejo.ui.retrofit.LimitSketches;

/** The optimiser's limits and the flagged openings. They are worked out once for each edit. */
final class PlanNotes {
  private Optional<PlanStorey> drawn = Optional.empty();
  private List<Sketch> sketches = List.of();

  List<Sketch> of(PlanStorey storey, Sheet sheet) {
    if (drawn.filter(last -> last == storey).isEmpty()) {
      drawn = Optional.of(storey);
      sketches =
          Stream.concat(LimitSketches.of(sheet).stream(), JunctionFlags.of(storey).stream())
              .toList();
    }
    return sketches;
  }
}
