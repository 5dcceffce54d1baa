package org.aparejo.checks.building;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.core.extension.Context;
import org.aparejo.core.extension.SurveyCheck;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.wallarea.Inventory;

/**
 * Asks, before any method, whether the drawing is a building that a method can be trusted on. It
 * gives findings only for what is amiss, so a sound house gains none.
 */
public final class BuildingCheck implements SurveyCheck {
  @Override
  public List<Finding> check(Context context, String method)
      throws MissingDataException, BadInputException {
    return context.get(Flaws.class).findings(method, Optional.of(context.plan()));
  }

  /** A survey has no plan, so only its masonry can be judged. */
  @Override
  public List<Finding> screen(Inventory house, String method) {
    List<Flaw> found = new ArrayList<>();
    for (int index = 0; index < house.floors().size(); index++) {
      for (Inventory.Kind kind : house.floors().get(index).kinds()) {
        MasonryRules.judge(Inventory.storeyId(index), kind.wall(), found);
      }
    }
    return found.isEmpty() ? List.of() : new Flaws(found).findings(method, Optional.empty());
  }
}
