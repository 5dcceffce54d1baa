package org.aparejo.checks.ais410;

import java.util.List;
import java.util.Set;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.checks.manual.area.Appraisal;
import org.aparejo.checks.manual.area.Edition;
import org.aparejo.checks.manual.area.EditionCheck;
import org.aparejo.checks.manual.area.EditionTerms;
import org.aparejo.core.plan.Block;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Parameter;
import org.aparejo.core.plan.PluginValues;

/** Scope and wall area. */
public final class AreaCheck extends EditionCheck {
  @Override
  public List<Parameter> parameters() {
    return List.of(Figures.C);
  }

  @Override
  protected Edition edition(String method, PluginValues values) throws BadInputException {
    return Figures.of(values);
  }

  @Override
  protected EditionTerms terms(Appraisal appraisal) {
    return new EditionTerms(appraisal) {
      @Override
      protected double leastThicknessM(Block block, Level level, boolean confined)
          throws MissingDataException {
        return level.knownHeightM() / Slenderness.limit(appraisal, block, level, confined);
      }

      @Override
      public Set<String> rulesMendedByWalls() {
        return Set.of("item-2.1", "item-3.2", "item-3.3", "item-3.5");
      }

      @Override
      public List<String> rulesBeforeStrength() {
        return Priorities.beforeStrength();
      }
    };
  }
}
