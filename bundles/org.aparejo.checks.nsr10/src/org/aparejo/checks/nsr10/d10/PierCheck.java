package org.aparejo.checks.nsr10.d10;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.analysis.lateral.BlockResponse;
import org.aparejo.analysis.lateral.FloorResponse;
import org.aparejo.analysis.lateral.Lateral;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.checks.nsr10.ConfinedResponse;
import org.aparejo.checks.nsr10.common.Clauses;
import org.aparejo.core.extension.Check;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Verdict;

/** The strength of every confined pier, with its panels and its tie elements. */
public final class PierCheck implements Check {
  static final Rule STRENGTH = Clauses.rule("strength", "D.10.7");

  @Override
  public List<Finding> check(Context context, String method) throws BadInputException {
    List<Finding> findings = new ArrayList<>();
    try {
      Lateral lateral = context.get(ConfinedResponse.class).lateral();
      for (BlockResponse block : lateral.blocks()) {
        for (FloorResponse floor : block.floors()) {
          findings.addAll(new StoreyPiers(context, block, floor).judge());
        }
      }
    } catch (MissingDataException e) {
      findings.add(STRENGTH.finding(Verdict.OPEN, e.what()).build());
    }
    return findings;
  }
}
