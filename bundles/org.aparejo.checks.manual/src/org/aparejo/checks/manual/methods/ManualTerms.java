package org.aparejo.checks.manual.methods;

import java.util.List;
import java.util.Set;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.checks.manual.area.AreaTerms;
import org.aparejo.checks.manual.area.Edition;
import org.aparejo.checks.manual.area.WeightFactor;
import org.aparejo.checks.manual.checklist.LeastThickness;
import org.aparejo.checks.manual.piers.CountedPiers;
import org.aparejo.checks.manual.piers.PierCounting;
import org.aparejo.checks.manual.scope.Scope;
import org.aparejo.checks.manual.scope.ScopeAnalysis;
import org.aparejo.core.extension.Context;
import org.aparejo.core.plan.Block;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.Run;
import org.aparejo.core.plan.Stretch;
import org.aparejo.core.wallarea.WallAreaMethod;
import org.aparejo.core.wallarea.WallAreaTerms;
import org.aparejo.hazard.Seismicity;

/** Both editions' wall area, thickness and weight, term by term. */
public final class ManualTerms implements WallAreaTerms {
  private final Context context;
  private final AreaTerms areas;
  private final CountedPiers piers;
  private final Scope scope;

  /** What the extension point makes. */
  public static final class Method implements WallAreaMethod {
    @Override
    public WallAreaTerms terms(Context context, String method)
        throws MissingDataException, BadInputException {
      return new ManualTerms(context, Edition.of(method));
    }
  }

  private ManualTerms(Context context, Edition edition)
      throws MissingDataException, BadInputException {
    this.context = context;
    areas = new AreaTerms(context, edition);
    piers = context.get(CountedPiers.class);
    scope = context.get(Scope.class);
  }

  @Override
  public List<RatedPier> piers(Level level, Run run) {
    return PierCounting.judge(context.plan(), piers, level.index(), run).stream()
        .map(each -> new RatedPier(each.pier(), each.supported(), each.isCounted()))
        .toList();
  }

  @Override
  public double areaM2(Level level, Pier pier, Direction direction) throws MissingDataException {
    return areas.providedM2(level, pier, direction);
  }

  @Override
  public Need need(Level level, Direction direction, boolean confined, WeightCase weight)
      throws MissingDataException, BadInputException {
    Scope.OfBlock block = scopeOf(level);
    return areas.need(
        block,
        level,
        confined,
        weight.factor(),
        LeastThickness.of(context, block.storeyCount(), level, confined).value());
  }

  @Override
  public boolean isTied(Pier.TiePoint point) {
    return PierCounting.isTied(point);
  }

  @Override
  public boolean allowsStoreys(Block block, boolean confined)
      throws MissingDataException, BadInputException {
    return scopeOf(block.levels().get(0)).storeyCount()
        <= ScopeAnalysis.mostStoreys(context.get(Seismicity.class).zone(), confined);
  }

  @Override
  public List<WeightCase> weightCases(Block block) {
    return WeightFactor.cases(context.plan(), block);
  }

  @Override
  public int finishClass(Stretch stretch) {
    return WeightFactor.finishClass(stretch);
  }

  @Override
  public Set<String> rulesMendedByWalls() {
    return Set.of("item-2.3", "item-3.2", "item-3.8", "item-5.1", "item-5.3");
  }

  private Scope.OfBlock scopeOf(Level level) {
    return scope.blocks().stream()
        .filter(each -> each.block().levels().contains(level))
        .findFirst()
        .orElseThrow();
  }
}
