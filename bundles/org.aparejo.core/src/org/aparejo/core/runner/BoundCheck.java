package org.aparejo.core.runner;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.core.extension.Check;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.internal.Texts;
import org.aparejo.core.loader.Contribution;
import org.aparejo.core.loader.ContributionException;

/**
 * A check as one method runs it.
 *
 * @param served the method that it names, which is that one or one that it is based on
 */
record BoundCheck(Contribution<Check> check, String served, String method) {
  List<Finding> run(Context context) throws BadInputException {
    return run(each -> each.check(context, served), context.plan().acceptedReadings());
  }

  /** Whatever goes wrong, but for bad input, is a finding. */
  List<Finding> run(
      Contribution.Use<Check, List<Finding>, RuntimeException> use, Set<String> acceptedReadings)
      throws BadInputException {
    if (served.isEmpty()) {
      // It may have been meant for this method, so the house must not pass without it.
      return List.of(error(check.fault(Texts.of("contribution.noMethods"))));
    }
    try {
      return check.call(
          each -> {
            List<Finding> marked = new ArrayList<>();
            for (Finding finding : use.apply(each)) {
              marked.add(finding.given(acceptedReadings).from(method, check.bundle()));
            }
            return marked;
          });
    } catch (MissingDataException e) {
      return List.of(rule().finding(Verdict.OPEN, e.what()).build().from(method, check.bundle()));
    } catch (ContributionException e) {
      return List.of(error(e));
    }
  }

  private Finding error(ContributionException fault) {
    return rule().finding(Verdict.ERROR, fault.text()).build().from(method, fault.bundle());
  }

  private Rule rule() {
    return new Rule(check.id(), Text.verbatim(check.id()), Text.EMPTY);
  }
}
