package org.aparejo.checks.manual.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.checks.manual.area.Appraisal;
import org.aparejo.checks.manual.area.Edition;
import org.aparejo.checks.manual.area.EditionCheck;
import org.aparejo.checks.manual.area.EditionTerms;
import org.aparejo.checks.manual.area.WallArea;
import org.aparejo.checks.manual.checklist.LeastThickness;
import org.aparejo.checks.manual.checklist.ManualChecklist;
import org.aparejo.checks.manual.checklist.WallItems;
import org.aparejo.core.extension.Check;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Block;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.PluginValues;
import org.aparejo.core.plan.Stretch;

/** The scope and wall area of both editions. */
public final class ManualCheck extends EditionCheck {
  @Override
  protected Edition edition(String method, PluginValues values) {
    return ManualEdition.of(method);
  }

  /** A scheme that passes by 2015 and fails by 2019 is told so. */
  @Override
  public List<Finding> check(Context context, String method)
      throws MissingDataException, BadInputException {
    List<Finding> findings = new ArrayList<>(super.check(context, method));
    if (!method.equals(Edition2019.ID) && context.plan().scheme().isPresent()) {
      List<WallArea> approved = appraise(context, method).areas();
      List<WallArea> proposed = appraise(context, Edition2019.ID).areas();
      for (int i = 0; i < approved.size(); i++) {
        Finding own = approved.get(i).finding();
        Finding other = proposed.get(i).finding();
        if (own.verdict() == Verdict.PASS && other.verdict() == Verdict.FAIL) {
          findings.set(
              findings.indexOf(own), own.noting(Texts.of("note.fails2019", other.message())));
        }
      }
    }
    return findings;
  }

  @Override
  protected EditionTerms terms(Appraisal appraisal) {
    return new EditionTerms(appraisal) {
      @Override
      protected double leastThicknessM(Block block, Level level, boolean confined) {
        return LeastThickness.of(appraisal, block, level, confined).value();
      }

      @Override
      public boolean isThickEnough(
          Level level, Direction direction, Stretch stretch, boolean confined) {
        return WallItems.isStocky(level, stretch);
      }

      @Override
      public Set<String> rulesMendedByWalls() {
        return Set.of("item-2.3", "item-3.2", "item-3.8", "item-5.1", "item-5.3");
      }
    };
  }

  /** The checklist of both editions. */
  public static final class Items implements Check {
    @Override
    public List<Finding> check(Context context, String method)
        throws MissingDataException, BadInputException {
      return ManualChecklist.ITEMS.findings(context, ManualEdition.of(method));
    }
  }
}
