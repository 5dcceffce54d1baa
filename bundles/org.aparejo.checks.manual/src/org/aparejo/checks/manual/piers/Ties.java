package org.aparejo.checks.manual.piers;

import java.util.List;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Run;

/** Where walls lack the beams and columns of confined masonry. */
public final class Ties {
  private Ties() {}

  /** Those of a run that no beam runs all along. A slab is no beam. */
  public static List<PlanWall> wallsWithoutBeam(Run run) {
    List<Span> bare =
        run.setting().underBeam().gapsWithin(run.line().span().grown(-run.thicknessM() / 2));
    return run.walls().stream()
        .filter(
            wall ->
                bare.stream()
                    .anyMatch(
                        gap ->
                            gap.intersection(run.line().shadow(wall.line())).length()
                                > Tolerance.ROUNDING))
        .toList();
  }

  /**
   * The places that must have a column if a part of a pier is to be confined. They are the pier's
   * own if those all have one, and else those in the part, with its two ends.
   *
   * @param part along the run
   */
  public static List<Pier.TiePoint> pointsOf(Pier pier, Span part) {
    List<Pier.TiePoint> own = pier.tiePoints();
    return own.stream().allMatch(Counting::isTied)
        ? own
        : new Pier(pier.run(), part.intersection(pier.span()), pier.stretches()).tiePoints();
  }
}
