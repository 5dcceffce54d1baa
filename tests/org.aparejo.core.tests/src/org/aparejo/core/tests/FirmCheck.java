package org.aparejo.core.tests;

import java.util.List;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.extension.Check;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Verdict;
import org.aparejo.hazard.Spectrum;

/** A firm's rule, added to a built-in method, that uses another bundle's analysis. */
public final class FirmCheck implements Check {
  @Override
  public List<Finding> check(Context context, String method)
      throws MissingDataException, BadInputException {
    Comparison sa =
        Comparison.atMost(context.get(Spectrum.class).plateau().value(), 0.4, Unit.GRAVITY);
    return List.of(
        new Rule("firm-sa", Text.EMPTY, Text.EMPTY)
            .finding(Verdict.of(sa.isMet()), Text.EMPTY)
            .comparison(sa)
            .build());
  }
}
