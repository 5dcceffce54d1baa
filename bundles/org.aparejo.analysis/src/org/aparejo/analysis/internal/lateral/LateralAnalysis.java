package org.aparejo.analysis.internal.lateral;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.aparejo.analysis.StackedPier;
import org.aparejo.analysis.Stacks;
import org.aparejo.analysis.internal.Texts;
import org.aparejo.analysis.lateral.BlockResponse;
import org.aparejo.analysis.lateral.Defects;
import org.aparejo.analysis.lateral.Lateral;
import org.aparejo.analysis.lateral.Loading;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.core.extension.Analysis;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Block;
import org.aparejo.core.plan.Level;

/** Solves each block that has a stable storey model, and says why the others have none. */
public final class LateralAnalysis implements Analysis<Lateral> {
  @Override
  public Lateral compute(Context context) throws MissingDataException, BadInputException {
    return analyse(context, pier -> pier.pier().isGrounded(), Loading.of(context));
  }

  public static Lateral analyse(Context context, Predicate<StackedPier> resists, Loading loading)
      throws MissingDataException, BadInputException {
    if (context.plan().storeys().isEmpty()) {
      throw new MissingDataException(Texts.of("missing.storeys"));
    }

    Stacks stacks = context.get(Stacks.class);
    List<BlockResponse> solved = new ArrayList<>();
    List<Finding> defects = new ArrayList<>();
    for (Block block : context.plan().blocks()) {
      Map<Level, List<StackedPier>> resisting = new HashMap<>();
      List<Finding> fatal = new ArrayList<>();
      for (Level level : block.levels()) {
        resisting.put(level, stacks.on(level).stream().filter(resists).toList());
        fatal.addAll(Defects.ofStability(level, resisting.get(level)));
        if (stacks.basesOf(level).size() > 1) {
          fatal.add(
              Defects.STABILITY
                  .finding(Verdict.OUT_OF_SCOPE, Texts.of("defect.bridge", level.storey()))
                  .storey(level.storey())
                  .elements(level.names())
                  .build());
        }
        defects.addAll(Defects.ofLoadPath(context.plan(), level, stacks));
      }
      defects.addAll(fatal);
      if (fatal.isEmpty()) {
        solved.add(new StoreyModel(context, block, resisting).solve(loading));
      }
    }
    return new Lateral(loading.spectrum(), List.copyOf(solved), List.copyOf(defects));
  }
}
