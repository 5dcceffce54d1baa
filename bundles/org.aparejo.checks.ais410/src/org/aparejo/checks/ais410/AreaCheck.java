package org.aparejo.checks.ais410;

import java.util.List;
import org.aparejo.base.input.BadInputException;
import org.aparejo.checks.manual.area.Appraisal;
import org.aparejo.checks.manual.area.Edition;
import org.aparejo.checks.manual.area.EditionCheck;
import org.aparejo.checks.manual.area.EditionTerms;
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
    return new Terms(appraisal);
  }
}
