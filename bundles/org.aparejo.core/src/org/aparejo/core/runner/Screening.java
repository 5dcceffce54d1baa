package org.aparejo.core.runner;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.aparejo.base.input.BadInputException;
import org.aparejo.core.extension.Context;
import org.aparejo.core.extension.SurveyCheck;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.wallarea.Inventory;

/**
 * The checks of a method that screen many houses. Their findings are no verdict on a house. It is
 * safe on any thread.
 */
public final class Screening {
  private final Contributions contributions;
  private final List<BoundCheck> checks;
  private final List<Finding> faults;

  Screening(Methods methods, String id) {
    contributions = methods.contributions();
    checks =
        methods.checks(id).stream()
            .filter(
                bound ->
                    !bound.served().isEmpty()
                        && bound.check().attribute("screening").equals("true"))
            .toList();
    faults = methods.faults(id);
  }

  /** Whether the method has no such check of its own. */
  public boolean isEmpty() {
    return checks.stream().map(BoundCheck::check).allMatch(Methods::isGeneral);
  }

  public List<Finding> of(Plan plan) throws BadInputException {
    Context context = new Analyses(plan, contributions);
    List<Finding> findings = new ArrayList<>(faults);
    for (BoundCheck check : checks) {
      findings.addAll(check.run(context));
    }
    return findings;
  }

  /** A plan is made of it only for a check that needs one. */
  public List<Finding> of(Inventory house, Function<Inventory, Plan> planner)
      throws BadInputException {
    List<Finding> findings = new ArrayList<>(faults);
    for (BoundCheck check : checks) {
      findings.addAll(
          check.run(
              each ->
                  each instanceof SurveyCheck direct
                      ? direct.screen(house, check.served())
                      : each.check(
                          new Analyses(planner.apply(house), contributions), check.served()),
              Set.of()));
    }
    return findings;
  }
}
