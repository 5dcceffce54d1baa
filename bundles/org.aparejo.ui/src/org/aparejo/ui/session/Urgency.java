package org.aparejo.ui.session;

import java.util.List;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.MethodInfo;
import org.aparejo.core.loader.Contribution;
import org.aparejo.core.loader.ContributionException;
import org.aparejo.core.loader.Slot;
import org.aparejo.core.runner.Runner;
import org.aparejo.core.wallarea.WallAreaMethod;

/** The order in which a method mends its rules, as the search for a scheme follows it. */
final class Urgency {
  private Urgency() {}

  /** Empty for a method that has none, or that cannot say for this house. */
  static List<String> of(Engine engine, Context context, String method) {
    try {
      for (String id : engine.method(method).map(MethodInfo::lineage).orElse(List.of())) {
        for (Contribution<WallAreaMethod> served :
            Runner.behind(engine).contributions().all(Slot.WALL_AREA)) {
          if (served.words("methods").contains(id)) {
            return served.call(each -> each.terms(context, id).rulesBeforeStrength());
          }
        }
      }
      return List.of();
    } catch (MissingDataException | BadInputException | ContributionException toldByTheFindings) {
      return List.of();
    }
  }
}
