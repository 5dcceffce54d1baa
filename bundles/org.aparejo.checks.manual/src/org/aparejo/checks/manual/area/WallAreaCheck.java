package org.aparejo.checks.manual.area;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.core.extension.Check;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;

/** Gives the wall area of every level in both directions. */
public final class WallAreaCheck implements Check {
  @Override
  public List<Finding> check(Context context, String method)
      throws MissingDataException, BadInputException {
    Edition edition = Edition.of(method);
    WallAreas areas = context.get(WallAreas.class);
    List<Finding> findings =
        new ArrayList<>(areas.by(edition).stream().map(WallArea::finding).toList());
    if (findings.isEmpty()) {
      return List.of(WallAreaRule.RULE.finding(Verdict.OPEN, Texts.of("missing.storeys")).build());
    }
    if (edition instanceof Edition2015 && context.plan().scheme().isPresent()) {
      List<WallArea> proposed = areas.by(Edition2019.INSTANCE);
      for (int i = 0; i < findings.size(); i++) {
        if (findings.get(i).verdict() == Verdict.PASS
            && proposed.get(i).finding().verdict() == Verdict.FAIL) {
          findings.set(
              i,
              findings
                  .get(i)
                  .noting(Texts.of("note.fails2019", proposed.get(i).finding().message())));
        }
      }
    }
    return findings;
  }
}
