package org.aparejo.analysis.lateral;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.aparejo.analysis.StackedPier;
import org.aparejo.analysis.internal.lateral.LateralAnalysis;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Finding;
import org.aparejo.hazard.Spectrum;

/**
 * The house under the equivalent lateral force.
 *
 * @param blocks those that the storey model can solve
 * @param defects why a block is not among them, and walls that stand on nothing. None is a pass
 */
public record Lateral(Spectrum spectrum, List<BlockResponse> blocks, List<Finding> defects) {
  /**
   * With only these piers resisting. The context's own has every structural, grounded pier resist.
   */
  public static Lateral of(Context context, Predicate<StackedPier> resists)
      throws MissingDataException, BadInputException {
    return of(context, resists, Loading.ofSite(context));
  }

  /** Under another earthquake than NSR-10's. */
  public static Lateral of(Context context, Predicate<StackedPier> resists, Loading loading)
      throws MissingDataException, BadInputException {
    return LateralAnalysis.analyse(context, resists, loading);
  }

  /** From the ground up. */
  public List<FloorResponse> floors() {
    return blocks.stream()
        .flatMap(block -> block.floors().stream())
        .sorted(Comparator.comparingInt(floor -> floor.level().index()))
        .toList();
  }

  public List<PierResponse> piers() {
    return floors().stream().flatMap(floor -> floor.piers().stream()).toList();
  }
}
