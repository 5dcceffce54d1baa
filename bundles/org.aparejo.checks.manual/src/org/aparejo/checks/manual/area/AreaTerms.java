package org.aparejo.checks.manual.area;

import java.util.HashMap;
import java.util.Map;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Unit;
import org.aparejo.checks.manual.piers.JudgedPier;
import org.aparejo.checks.manual.scope.Scope;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.wallarea.WallAreaTerms;
import org.aparejo.hazard.Seismicity;
import org.aparejo.hazard.Spectrum;

/** The two sides of the wall-area rule in m², by the same sums as the check. */
public final class AreaTerms {
  private final Context context;
  private final Edition edition;
  private final Map<Level, Step> unitStrengths = new HashMap<>();

  public AreaTerms(Context context, Edition edition) {
    this.context = context;
    this.edition = edition;
  }

  /** Only what lies under a slab can make a level pass. */
  public double providedM2(Level level, Pier pier, Direction direction)
      throws MissingDataException {
    Supply supply = new Supply(edition, unitStrength(level).value());
    supply.add(new JudgedPier(pier, true, false), direction);
    return supply.areaM2() - supply.outsideSlabsM2();
  }

  /** Item 3.5 allows a floor heavier than CW stands for, if the wall area meets its real weight. */
  public WallAreaTerms.Need need(
      Scope.OfBlock scope, Level level, boolean confined, double cw, double thicknessM)
      throws MissingDataException, BadInputException {
    Step factor =
        Step.given("CW", Texts.of("step.CW"), Unit.NONE.of(cw), Texts.of("source.annexB"));
    Demand demand =
        Demand.of(
            new Demand.Basis(
                edition,
                context.plan(),
                scope,
                context.get(Seismicity.class),
                context.get(Spectrum.class),
                factor),
            level,
            unitStrength(level),
            confined);
    double perPercentM2 = level.areaM2() / 100;
    return new WallAreaTerms.Need(
        demand.requiredPercent() * perPercentM2,
        demand.byFormulaPercent() * perPercentM2 / cw / WeightFactor.REFERENCE_KPA,
        thicknessM);
  }

  private Step unitStrength(Level level) {
    return unitStrengths.computeIfAbsent(level, UnitStrength::of);
  }
}
