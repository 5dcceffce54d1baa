package org.aparejo.checks.building;

import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Region;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.Run;

/** The ground that a storey's supports stand around. */
final class Footprints {
  private Footprints() {}

  /**
   * The smallest convex region that holds the axes of the piers and columns; empty if they lie on
   * one line.
   */
  static Region around(List<Run> runs, List<PlanColumn> columns) {
    return Region.hullOf(
        Stream.concat(
                runs.stream()
                    .flatMap(run -> run.piers().stream())
                    .map(Pier::line)
                    .flatMap(pier -> Stream.of(pier.from(), pier.to())),
                columns.stream().map(PlanColumn::at))
            .toList());
  }
}
