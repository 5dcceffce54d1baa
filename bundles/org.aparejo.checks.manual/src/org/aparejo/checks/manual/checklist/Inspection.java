package org.aparejo.checks.manual.checklist;

import java.util.List;
import org.aparejo.checks.manual.area.Appraisal;
import org.aparejo.checks.manual.piers.CountedPiers;
import org.aparejo.core.extension.Context;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.Run;

/** What the items are computed from. */
public record Inspection(Context context, Appraisal appraisal) {
  public Plan plan() {
    return context.plan();
  }

  public CountedPiers piers() {
    return appraisal.piers();
  }

  public static List<String> wallIds(Run run) {
    return run.wallIds();
  }
}
