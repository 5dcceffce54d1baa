package org.aparejo.checks.manual.area;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.checks.manual.piers.Counting;
import org.aparejo.core.plan.Block;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.Run;
import org.aparejo.core.plan.Stretch;
import org.aparejo.core.wallarea.WallAreaTerms;

/** An edition's wall area and weight term by term, by the same sums as its check. */
public abstract class EditionTerms implements WallAreaTerms {
  private final Appraisal appraisal;
  private final Edition edition;
  private final Map<Level, Tier> tiers = new HashMap<>();

  protected EditionTerms(Appraisal appraisal) {
    this.appraisal = appraisal;
    edition = appraisal.edition();
  }

  /** The least that the method's checklist allows a structural wall, with its jackets. */
  protected abstract double leastThicknessM(Block block, Level level, boolean confined)
      throws MissingDataException;

  @Override
  public List<RatedPier> piers(Level level, Run run) {
    return edition
        .counting()
        .judge(appraisal.plan(), appraisal.piers(), level.index(), run)
        .stream()
        .map(each -> new RatedPier(each.pier(), each.supported(), each.isCounted()))
        .toList();
  }

  /** Only what lies under a slab can make a level pass. */
  @Override
  public double areaM2(Level level, Pier pier, Direction direction) throws MissingDataException {
    Supply supply = new Supply(edition, tier(level), false);
    supply.add(pier, direction);
    return supply.underSlabsM2();
  }

  /** A floor may be heavier than CW stands for, if the wall area meets its real weight. */
  @Override
  public Need need(Level level, Direction direction, boolean confined, WeightCase weight)
      throws MissingDataException {
    Block block =
        appraisal.plan().blocks().stream()
            .filter(each -> each.levels().contains(level))
            .findFirst()
            .orElseThrow();
    Premises house =
        appraisal.premises(block, Factor.CW.given(weight.factor(), edition.clauses().required()));
    Tier tier = tier(level);
    double perPercentM2 = tier.areaM2() / 100;
    double thicknessM = leastThicknessM(block, level, confined);
    return Demand.of(
            edition,
            house,
            tier,
            new WallAreaRule(edition, appraisal.scope(block)).factors(house, tier),
            confined)
        .map(
            demand ->
                new Need(
                    demand.requiredPercent() * perPercentM2,
                    demand.byFormulaPercent()
                        * perPercentM2
                        / weight.factor()
                        / edition.weightFactor().referenceKpa(),
                    thicknessM))
        .orElse(new Need(Double.POSITIVE_INFINITY, 0, thicknessM));
  }

  @Override
  public boolean isTied(Pier.TiePoint point) {
    return Counting.isTied(point);
  }

  @Override
  public boolean allowsStoreys(Block block, boolean confined) throws MissingDataException {
    return appraisal.scope(block).storeyCount()
        <= edition.mostStoreys(appraisal.ground().seismicity().zone(), confined, true);
  }

  @Override
  public boolean needsConversion(Level level, Direction direction) {
    return appraisal.conversion().isNeeded(level, direction);
  }

  @Override
  public List<WeightCase> weightCases(Block block) {
    return edition.weightFactor().cases(appraisal.plan(), block);
  }

  @Override
  public int finishClass(Stretch stretch) {
    return WeightFactor.finishClass(stretch);
  }

  private Tier tier(Level level) {
    return tiers.computeIfAbsent(level, unused -> Tier.of(edition, level));
  }
}
