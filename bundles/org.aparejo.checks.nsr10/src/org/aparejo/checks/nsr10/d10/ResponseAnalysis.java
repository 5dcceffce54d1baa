package org.aparejo.checks.nsr10.d10;

import org.aparejo.analysis.lateral.Lateral;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.checks.nsr10.ConfinedResponse;
import org.aparejo.checks.nsr10.ties.FramedPiers;
import org.aparejo.core.extension.Analysis;
import org.aparejo.core.extension.Context;

/** The lateral analysis with the confined piers alone. */
public final class ResponseAnalysis implements Analysis<ConfinedResponse> {
  @Override
  public ConfinedResponse compute(Context context) throws MissingDataException, BadInputException {
    return new ConfinedResponse(Lateral.of(context, context.get(FramedPiers.class)::resists));
  }
}
