package org.aparejo.checks.manual.area;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.checks.manual.scope.Scope;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Block;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;

/** The wall areas of a plan, worked out for an edition when first asked for. */
public final class WallAreas {
  private final Context context;
  private final Map<Edition, List<WallArea>> byEdition = new HashMap<>();
  private final Map<Block, Step> weightFactors = new IdentityHashMap<>();

  WallAreas(Context context) {
    this.context = context;
  }

  /** From the ground up, X before Y. */
  public List<WallArea> by(Edition edition) throws MissingDataException, BadInputException {
    if (!byEdition.containsKey(edition)) {
      List<WallArea> areas = new ArrayList<>();
      for (Scope.OfBlock scope : context.get(Scope.class).blocks()) {
        for (Level level : scope.block().levels()) {
          for (Direction direction : Direction.values()) {
            areas.add(
                new WallAreaRule(context, edition, scope, level, direction)
                    .judge(cw(scope.block())));
          }
        }
      }
      areas.sort(Comparator.comparingInt(area -> area.level().index()));
      byEdition.put(edition, List.copyOf(areas));
    }
    return byEdition.get(edition);
  }

  public Step cw(Block block) {
    return weightFactors.computeIfAbsent(block, unused -> WeightFactor.of(context.plan(), block));
  }
}
