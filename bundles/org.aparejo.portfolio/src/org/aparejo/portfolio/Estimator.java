package org.aparejo.portfolio;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.aparejo.base.input.BadInputException;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Face;
import org.aparejo.core.plan.PlanJacket;
import org.aparejo.core.plan.PlanSite;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Plaster;
import org.aparejo.core.wallarea.Inventory;
import org.aparejo.core.wallarea.WallAreaMethod;
import org.aparejo.core.works.PriceItem;
import org.aparejo.core.works.WorkKinds;
import org.aparejo.cost.Bill;
import org.aparejo.cost.PriceList;
import org.aparejo.model.casa.UnitKind;

/**
 * Estimates the cost of a surveyed house's retrofit. It jackets every pier, confines them too if
 * that is not enough, and then takes only the share of the jackets that each storey and direction
 * needs. What still lacks is priced as more wall of the same kind.
 */
final class Estimator {
  private static final double NEW_PIER_M = 3;
  private static final Map<PlanJacket.Kind, Double> JACKET_M =
      Map.of(PlanJacket.Kind.CONCRETE, 0.06, PlanJacket.Kind.MESH, 0.03);

  private final Screener screener;

  /** The one that the method credits the most. */
  private final PlanJacket.Kind jacket;

  /** All are NaN where the list lacks a price that they need. */
  private final double jacketPerM;

  private final double wallPerM;
  private final double beamPerM;
  private final double columnsPerPier;
  private final double footingPerM;

  Estimator(Screener screener, WorkKinds kinds, PriceList prices) throws BadInputException {
    this.screener = screener;
    Inventory metre = metreOfWall();
    jacket =
        provided(treated(metre, PlanJacket.Kind.MESH, false))
                > provided(treated(metre, PlanJacket.Kind.CONCRETE, false))
            ? PlanJacket.Kind.MESH
            : PlanJacket.Kind.CONCRETE;
    OptionalDouble heightM = OptionalDouble.of(StatedPlan.HEIGHT_M);
    Bill bill =
        new Bill(
            kinds.works(
                StatedPlan.of(metre, heightM),
                StatedPlan.of(treated(metre, jacket, true), heightM)),
            prices);
    ToDoubleFunction<String> price =
        heading ->
            bill.under(heading).works().isEmpty()
                ? Double.NaN
                : bill.under(heading).wholeCost().orElse(Double.NaN);
    jacketPerM = price.applyAsDouble(jacket.name().toLowerCase(Locale.ROOT));
    wallPerM = StatedPlan.HEIGHT_M * prices.of(PriceItem.CLAY_BLOCK_WALL).orElse(Double.NaN);
    beamPerM = price.applyAsDouble("beam");
    columnsPerPier = price.applyAsDouble("column");
    footingPerM = price.applyAsDouble("footing");
  }

  /** Empty where no such work brings the house into the method's scope. */
  OptionalDouble cost(Inventory house, List<Finding> asFound, boolean inScope)
      throws BadInputException {
    List<Finding> after = inScope ? screener.findings(treated(house, jacket, false)) : List.of();
    boolean confining = !inScope || !suffices(after, false);
    if (confining) {
      after = screener.findings(treated(house, jacket, true));
    }
    double cost =
        suffices(after, true)
            ? wallsCost(house, asFound, after) + (confining ? confinement(house) : 0)
            : Double.NaN;
    return Double.isFinite(cost) ? OptionalDouble.of(cost) : OptionalDouble.empty();
  }

  /** A wall area that is met but awaits the engineer's word is enough to be priced. */
  private static boolean suffices(List<Finding> findings, boolean withNewWalls) {
    for (Finding finding : findings) {
      boolean sized =
          Screened.isWallArea(finding)
              && finding.comparison().isPresent()
              && (finding.verdict() == Verdict.OPEN
                  || withNewWalls && finding.verdict() == Verdict.FAIL);
      boolean aimedAt =
          Screened.isWallArea(finding) || finding.rule().id().equals(WallAreaMethod.SCOPE);
      if (aimedAt && !sized && !finding.verdict().isSatisfied()) {
        return false;
      }
    }
    return true;
  }

  /** It is not finite for a direction that has no counted pier to go by. */
  private double wallsCost(Inventory house, List<Finding> asFound, List<Finding> after) {
    double cost = 0;
    for (int index = 0; index < house.floors().size(); index++) {
      for (Direction direction : Direction.values()) {
        Optional<Comparison> whole = figures(after, index, direction);
        if (whole.isEmpty()) {
          return Double.NaN;
        }
        cost +=
            lineCost(
                lengthM(house.floors().get(index), direction),
                figures(asFound, index, direction).map(Comparison::provided).orElse(0.0),
                whole.get());
      }
    }
    return cost;
  }

  private double lineCost(double metres, double bare, Comparison whole) {
    double share =
        whole.required() <= bare
            ? 0
            : Math.min(1, (whole.required() - bare) / (whole.provided() - bare));
    double cost = share * metres * jacketPerM;
    if (!whole.isMet()) {
      double newM = metres * (whole.required() / whole.provided() - 1);
      cost +=
          newM * (wallPerM + jacketPerM + beamPerM + footingPerM)
              + Math.ceil(newM / NEW_PIER_M) * columnsPerPier;
    }
    return cost;
  }

  /** No two piers are taken to share a column. */
  private double confinement(Inventory house) {
    double cost = 0;
    for (int index = 0; index < house.floors().size(); index++) {
      for (Inventory.Kind kind : house.floors().get(index).kinds()) {
        cost +=
            kind.confined()
                ? 0
                : kind.piers().size() * columnsPerPier
                    + (beamPerM + (index == 0 ? footingPerM : 0)) * kind.wall().line().length();
      }
    }
    return cost;
  }

  private double provided(Inventory house) throws BadInputException {
    return figures(screener.findings(house), 0, Direction.X).map(Comparison::provided).orElse(0.0);
  }

  private static Optional<Comparison> figures(
      List<Finding> findings, int index, Direction direction) {
    String storey = Inventory.storeyId(index);
    for (Finding finding : findings) {
      if (Screened.isWallArea(finding)
          && finding.direction().orElse(direction.other()) == direction
          && storey.equals(finding.storey().orElse(""))) {
        return finding.comparison();
      }
    }
    return Optional.empty();
  }

  private static double lengthM(Inventory.Floor floor, Direction direction) {
    double metres = 0;
    for (Inventory.Kind kind : floor.kinds()) {
      metres += kind.direction() == direction ? kind.wall().line().length() : 0;
    }
    return metres;
  }

  private static Inventory treated(Inventory house, PlanJacket.Kind jacket, boolean confining) {
    double thicknessM = JACKET_M.get(jacket);
    List<Inventory.Floor> floors = new ArrayList<>();
    for (Inventory.Floor floor : house.floors()) {
      List<Inventory.Kind> kinds = new ArrayList<>(floor.kinds().size());
      for (Inventory.Kind kind : floor.kinds()) {
        PlanWall wall = kind.wall();
        kinds.add(
            new Inventory.Kind(
                wall.with(
                    List.of(),
                    List.of(new PlanJacket(jacket, wall.line(), Face.EITHER, thicknessM))),
                kind.direction(),
                confining || kind.confined(),
                kind.supported(),
                kind.piers()));
      }
      floors.add(new Inventory.Floor(floor.areaM2(), kinds));
    }
    return new Inventory(house.site(), house.lightRoof(), house.workmanship(), true, floors);
  }

  /** On any site, since only what is provided, and its price, is taken from it. */
  private static Inventory metreOfWall() {
    OptionalDouble none = OptionalDouble.empty();
    OptionalDouble low = OptionalDouble.of(0.1);
    PlanWall wall =
        SurveyPiers.wall(
            "",
            Direction.X,
            1,
            0.12,
            SurveyPiers.masonry(UnitKind.BLOCK5),
            new Plaster(0, false, 1));
    Inventory.Kind kind =
        new Inventory.Kind(wall, Direction.X, false, true, List.of(new Inventory.Listed(1, 1)));
    return new Inventory(
        new PlanSite(
            Optional.empty(),
            low,
            low,
            Optional.of("B"),
            Optional.empty(),
            none,
            none,
            1,
            none,
            false,
            List.of()),
        false,
        1,
        false,
        List.of(new Inventory.Floor(1, List.of(kind))));
  }
}
