package org.aparejo.checks.manual.area;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.aparejo.base.input.BadInputException;
import org.aparejo.checks.manual.piers.CountedPiers;
import org.aparejo.checks.manual.piers.Counting;
import org.aparejo.core.extension.Analysis;
import org.aparejo.core.extension.Context;
import org.aparejo.core.plan.Plan;

/** Lets the checks of a plan share one appraisal for each edition. */
public final class Appraisals {
  private final Plan plan;
  private final Map<Counting, CountedPiers> piers = new EnumMap<>(Counting.class);
  private final Map<Edition, Appraisal> byEdition = new HashMap<>();

  /** What the extension point makes. */
  public static final class Maker implements Analysis<Appraisals> {
    @Override
    public Appraisals compute(Context context) {
      return new Appraisals(context.plan());
    }
  }

  private Appraisals(Plan plan) {
    this.plan = plan;
  }

  public Appraisal by(Edition edition) throws BadInputException {
    if (!byEdition.containsKey(edition)) {
      byEdition.put(edition, new Appraisal(plan, edition, piers(edition.counting())));
    }
    return byEdition.get(edition);
  }

  public CountedPiers piers(Counting counting) {
    return piers.computeIfAbsent(counting, unused -> counting.judge(plan));
  }
}
