package org.aparejo.portfolio;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.aparejo.base.input.BadInputException;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.PierMark;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.PlanMasonry;
import org.aparejo.core.plan.PlanSite;
import org.aparejo.core.plan.Plaster;
import org.aparejo.core.plan.TypicalWork;
import org.aparejo.core.wallarea.WallAreaMethod;
import org.aparejo.retrofit.cost.Bill;
import org.aparejo.retrofit.cost.PriceItem;
import org.aparejo.retrofit.cost.PriceList;
import org.aparejo.retrofit.cost.Work;

/**
 * Estimates the cost of a surveyed house's retrofit. It jackets every pier, confines them too if
 * that is not enough, and then takes only the share of the jackets that each storey and direction
 * needs. What still lacks is priced as more wall of the same kind.
 */
final class Estimator {
  private static final double NEW_PIER_M = 3;

  private final Screener screener;

  /** All are NaN where the list lacks a price that they need. */
  private final double jacketPerM;

  private final double wallPerM;
  private final double beamPerM;
  private final double columnsPerPier;
  private final double footingsPerPier;

  Estimator(Screener screener, PriceList prices) {
    this.screener = screener;
    Surveyed.Listed metre =
        new Surveyed.Listed(
            "", Direction.X, 1, 0.12, PlanMasonry.UNKNOWN, new Plaster(0, false, 1), false, true);
    OptionalDouble none = OptionalDouble.empty();
    Surveyed sample =
        new Surveyed(
            new PlanSite(
                Optional.empty(),
                none,
                none,
                Optional.empty(),
                Optional.empty(),
                none,
                none,
                1,
                none,
                false,
                List.of()),
            false,
            1,
            List.of(new Surveyed.Floor(1, List.of(metre))));
    Map<Work.Kind, Bill> bills =
        Bill.of(StatedPlan.AS_FOUND.of(sample), StatedPlan.CONFINED_AND_JACKETED.of(sample), prices)
            .byKind();
    ToDoubleFunction<Work.Kind> price =
        kind ->
            Optional.ofNullable(bills.get(kind))
                .filter(bill -> bill.unpriced().isEmpty())
                .map(Bill::knownCost)
                .orElse(Double.NaN);
    jacketPerM = price.applyAsDouble(Work.Kind.CONCRETE);
    wallPerM =
        StatedPlan.HEIGHT_M * prices.of(PriceItem.CLAY_BLOCK_WALL).orElse(Double.NaN)
            + Math.pow(TypicalWork.STRIP_SIDE_M, 2)
                * prices.of(PriceItem.FOUNDATION).orElse(Double.NaN);
    beamPerM = price.applyAsDouble(Work.Kind.BEAM);
    columnsPerPier = price.applyAsDouble(Work.Kind.COLUMN);
    footingsPerPier = price.applyAsDouble(Work.Kind.FOOTING);
  }

  /** Empty where no such work brings the house into the method's scope. */
  OptionalDouble cost(Surveyed house, List<Finding> asFound) throws BadInputException {
    boolean inScope =
        asFound.stream().noneMatch(finding -> finding.verdict() == Verdict.OUT_OF_SCOPE);
    for (StatedPlan works :
        inScope
            ? List.of(StatedPlan.JACKETED, StatedPlan.CONFINED_AND_JACKETED)
            : List.of(StatedPlan.CONFINED_AND_JACKETED)) {
      List<Finding> after = screener.findings(works.of(house));
      boolean confining = works == StatedPlan.CONFINED_AND_JACKETED;
      if (after.stream()
          .allMatch(
              finding ->
                  finding.verdict().isSatisfied()
                      || confining
                          && finding.verdict() == Verdict.FAIL
                          && finding.rule().id().equals(WallAreaMethod.WALL_AREA))) {
        return DoubleStream.of(wallsCost(asFound, after) + (confining ? confinement(house) : 0))
            .filter(Double::isFinite)
            .findFirst();
      }
    }
    return OptionalDouble.empty();
  }

  /** It is not finite for a direction that has no counted pier to go by. */
  private double wallsCost(List<Finding> asFound, List<Finding> after) {
    double cost = 0;
    for (Finding whole : after) {
      if (whole.rule().id().equals(WallAreaMethod.WALL_AREA)) {
        Comparison figures = whole.comparison().orElseThrow();
        double bare =
            asFound.stream()
                .filter(
                    each ->
                        each.rule().id().equals(whole.rule().id())
                            && each.storey().equals(whole.storey())
                            && each.direction().equals(whole.direction()))
                .flatMap(each -> each.comparison().stream())
                .mapToDouble(Comparison::provided)
                .findFirst()
                .orElse(0);
        double share =
            figures.required() <= bare
                ? 0
                : Math.min(1, (figures.required() - bare) / (figures.provided() - bare));
        double metres =
            whole.piers().stream()
                .filter(PierMark::counted)
                .mapToDouble(mark -> mark.pier().lengthM())
                .sum();
        cost += share * metres * jacketPerM;
        if (!figures.isMet()) {
          double newM = metres * (figures.required() / figures.provided() - 1);
          cost +=
              newM * (wallPerM + jacketPerM + beamPerM)
                  + Math.ceil(newM / NEW_PIER_M) * (columnsPerPier + footingsPerPier);
        }
      }
    }
    return cost;
  }

  /** No two piers are taken to share a column. */
  private double confinement(Surveyed house) {
    double cost = 0;
    for (int index = 0; index < house.floors().size(); index++) {
      for (Surveyed.Listed pier : house.floors().get(index).piers()) {
        cost +=
            pier.confined()
                ? 0
                : columnsPerPier + (index == 0 ? footingsPerPier : 0) + beamPerM * pier.lengthM();
      }
    }
    return cost;
  }
}
