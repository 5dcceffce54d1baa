package org.aparejo.checks.ais410;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.aparejo.analysis.lateral.Torsion;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.checks.manual.area.Appraisal;
import org.aparejo.checks.manual.area.EditionTerms;
import org.aparejo.checks.manual.checklist.Bay;
import org.aparejo.checks.manual.checklist.ThinWalls;
import org.aparejo.core.plan.Block;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.PlanJacket;
import org.aparejo.core.plan.Stretch;

/** The wall area term by term, with the limits that the checklist sets on the same works. */
final class Terms extends EditionTerms {
  private final Appraisal appraisal;
  private final Map<Level, List<Bay>> bays = new HashMap<>();

  Terms(Appraisal appraisal) {
    super(appraisal);
    this.appraisal = appraisal;
  }

  @Override
  protected double leastThicknessM(Block block, Level level, boolean confined)
      throws MissingDataException {
    return level.knownHeightM() / Slenderness.limit(appraisal, block, level, confined);
  }

  @Override
  public boolean isThickEnough(
      Level level, Direction direction, Stretch stretch, boolean confined) {
    double plasteredM = ThinWalls.plasteredM(stretch);
    return Tolerance.atLeast(Thickness.nominalM(stretch), Thickness.leastM(level, confined))
        && isStocky(level, plasteredM, confined)
        && bays.computeIfAbsent(level, unused -> Thickness.bays(appraisal.piers(), level)).stream()
            .filter(bay -> bay.isCrossedBy(stretch.wall()))
            .allMatch(bay -> Tolerance.atMost(bay.widthM(), Thickness.widestBayM(plasteredM)));
  }

  /** Where Table 6.3-2 has no row, item 2.4 cannot pass unreinforced walls. */
  @Override
  public boolean allowsStoreys(Block block, boolean confined) throws MissingDataException {
    return super.allowsStoreys(block, confined)
        && (confined || Slenderness.hasRow(appraisal.ground()));
  }

  @Override
  public OptionalDouble mostTorsion() {
    return OptionalDouble.of(Torsion.IRREGULAR);
  }

  @Override
  public boolean allows(PlanJacket.Kind jacket) {
    return jacket != PlanJacket.Kind.CONCRETE;
  }

  @Override
  public Set<String> rulesMendedByWalls() {
    return Set.of("item-2.1", "item-2.2", "item-3.2", "item-3.3", "item-3.5");
  }

  @Override
  public List<String> rulesBeforeStrength() {
    return Priorities.beforeStrength();
  }

  /** Without the height or the site, item 2.4 is open whatever the wall is. */
  private boolean isStocky(Level level, double thicknessM, boolean confined) {
    Block block =
        appraisal.plan().blocks().stream()
            .filter(each -> each.levels().contains(level))
            .findFirst()
            .orElseThrow();
    try {
      return Tolerance.atMost(
          level.knownHeightM() / thicknessM, Slenderness.limit(appraisal, block, level, confined));
    } catch (MissingDataException undecided) {
      return true;
    }
  }
}
