package org.aparejo.core.runner;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.core.extension.Analysis;
import org.aparejo.core.extension.Context;
import org.aparejo.core.internal.Texts;
import org.aparejo.core.loader.Contribution;
import org.aparejo.core.loader.ContributionException;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.loader.Slot;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.works.WorkKinds;

/** The analyses of one plan, each run when first asked for. It belongs to one thread. */
final class Analyses implements Context {
  private final Plan plan;
  private final Contributions contributions;

  /** A result, or the exception that stands for it. */
  private final Map<Class<?>, Object> outcomes = new HashMap<>();

  private final Set<Class<?>> running = new HashSet<>();

  Analyses(Plan plan, Contributions contributions) {
    this.plan = plan;
    this.contributions = contributions;
  }

  @Override
  public Plan plan() {
    return plan;
  }

  @Override
  public <T> T get(Class<T> result) throws MissingDataException, BadInputException {
    if (!outcomes.containsKey(result)) {
      outcomes.put(result, compute(result));
    }
    Object outcome = outcomes.get(result);
    if (outcome instanceof MissingDataException missing) {
      throw missing;
    }
    if (outcome instanceof ContributionException fault) {
      throw fault;
    }
    return result.cast(outcome);
  }

  private Object compute(Class<?> result) throws BadInputException {
    if (result == WorkKinds.class) {
      return new InstalledKinds(contributions);
    }
    Contribution<Analysis<?>> analysis =
        contributions
            .find(Slot.ANALYSIS, each -> each.attribute("result").equals(result.getName()))
            .orElseThrow(() -> new IllegalStateException("No analysis gives " + result.getName()));
    if (!running.add(result)) {
      throw analysis.fault(Texts.of("contribution.cycle"));
    }
    try {
      return analysis.call(each -> Objects.requireNonNull(result.cast(each.compute(this))));
    } catch (MissingDataException | ContributionException e) {
      return e;
    } finally {
      running.remove(result);
    }
  }
}
