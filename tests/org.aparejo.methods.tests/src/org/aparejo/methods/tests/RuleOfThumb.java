package org.aparejo.methods.tests;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.BadInputException;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.PierMark;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.wallarea.WallAreaMethod;
import org.aparejo.core.works.Restrictions;
import org.aparejo.core.works.Sacrifice;
import org.aparejo.core.works.Worksite;
import org.aparejo.cost.Bill;
import org.aparejo.cost.PriceList;
import org.aparejo.editing.Measures;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.JacketKind;
import org.aparejo.model.casa.Side;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.geometry.Extents;
import org.aparejo.optimiser.Proposal;
import org.aparejo.testing.Houses;
import org.aparejo.testing.SyntheticHouses;

/**
 * How a house is retrofitted by hand, for the optimiser to beat. Apply the checklist's remedies,
 * and confine where the scope demands it. Then jacket the longest bare wall of the weakest storey
 * and direction, and the walls under it, until wall area and weight pass. Jacket every wall that is
 * too thin.
 *
 * @param jacket "mesh", which goes on both faces, or "concrete", which goes on one
 */
public record RuleOfThumb(Engine engine, String jacket) {
  /** A synthetic house that stands free on its lot. */
  public static House house(int seed) {
    House house = SyntheticHouses.random(seed);
    house.getSchemes().clear();
    house.setLot(CasaFactory.eINSTANCE.createLot());
    house.getLot().setOutline(new Box(-5, -5, 25, 25).outline());
    return house;
  }

  public boolean isShort(House house) throws BadInputException {
    return check(house, Optional.empty()).stream()
        .filter(finding -> finding.direction().isPresent())
        .flatMap(finding -> finding.comparison().stream())
        .anyMatch(figures -> !figures.isMet());
  }

  /** It adds its scheme to the house. Empty if something still fails. */
  public OptionalDouble cost(House house) throws BadInputException {
    Measures measures = Measures.of(house, Optional.empty());
    Optional<String> id = Optional.of(measures.scheme().getId());
    if (check(house, id).stream()
        .anyMatch(finding -> finding.rule().id().equals(WallAreaMethod.SCOPE))) {
      for (Storey storey : house.getStoreys()) {
        mend(measures, List.of("confine"), Defect.of(Defect.UNCONFINED, storey.getId(), List.of()));
      }
    }
    List<String> remedies =
        engine.workKinds().ids().stream().filter(engine.workKinds()::isRemedy).toList();
    for (Finding finding : evaluate(house, id)) {
      for (Defect defect : finding.defects()) {
        mend(measures, remedies, defect);
      }
    }
    return jacketed(measures);
  }

  /** The cost once enough walls are jacketed; empty if something still fails. */
  private OptionalDouble jacketed(Measures measures) throws BadInputException {
    House house = measures.house();
    Optional<String> id = Optional.of(measures.scheme().getId());
    Set<Wall> jacketed = new HashSet<>();
    for (List<Finding> all = evaluate(house, id);
        all.stream().anyMatch(RuleOfThumb::isUnmet);
        all = evaluate(house, id)) {
      Optional<Wall> longest =
          wanting(all)
              .map(wall -> Houses.wall(house, wall))
              .filter(wall -> !jacketed.contains(wall))
              .max(Comparator.comparingDouble(wall -> Extents.line(wall).length()));
      if (longest.isEmpty()) {
        return OptionalDouble.empty();
      }
      Segment line = Extents.line(longest.get());
      house
          .getStoreys()
          .subList(0, house.getStoreys().indexOf(longest.get().eContainer()) + 1)
          .stream()
          .flatMap(storey -> storey.getWalls().stream())
          .filter(
              wall ->
                  line.distance(Extents.line(wall).middle()) < Tolerance.SNAP_M
                      && jacketed.add(wall))
          .forEach(
              wall ->
                  measures.jacket(
                      wall,
                      JacketKind.get(jacket),
                      jacket.equals("mesh") ? Optional.empty() : Optional.of(Side.LEFT),
                      Extents.line(wall).span()));
    }
    Evaluation result = engine.evaluate(Planner.plan(house, id), List.of());
    return Proposal.failures(result).isEmpty()
        ? OptionalDouble.of(
            Bill.of(engine.workKinds(), result.plan(), PriceList.example()).knownCost())
        : OptionalDouble.empty();
  }

  /**
   * By the first offer of these kinds of work that takes nothing from the owner, such as a guard.
   */
  private void mend(Measures measures, List<String> kinds, Defect defect) throws BadInputException {
    Worksite site =
        new Worksite(
            Planner.plan(measures.house(), Optional.of(measures.scheme().getId())),
            Restrictions.of(measures.house()));
    kinds.stream()
        .flatMap(kind -> engine.workKinds().offers(kind, defect, site).stream())
        .filter(
            offer -> offer.sacrifice().filter(loss -> loss.weight() > Sacrifice.SLIGHT).isEmpty())
        .findFirst()
        .ifPresent(offer -> offer.edit().apply(measures.house(), measures.scheme()));
  }

  /** The walls that are too thin, or with none those of the weakest storey and direction. */
  private static Stream<String> wanting(List<Finding> all) {
    return all.stream()
        .filter(finding -> finding.rule().id().equals("item-3.7") && isUnmet(finding))
        .findFirst()
        .map(thin -> thin.elements().stream())
        .orElseGet(
            () ->
                all.stream()
                    .filter(
                        finding ->
                            finding.direction().isPresent() && finding.comparison().isPresent())
                    .min(
                        Comparator.comparingDouble(
                            finding -> finding.comparison().orElseThrow().ratio()))
                    .stream()
                    .flatMap(weakest -> weakest.piers().stream())
                    .filter(PierMark::counted)
                    .flatMap(mark -> mark.pier().wallIds().stream()));
  }

  private static boolean isUnmet(Finding finding) {
    return Set.of(WallAreaMethod.SCOPE, WallAreaMethod.WALL_AREA, "item-3.5", "item-3.7")
            .contains(finding.rule().id())
        && finding.comparison().filter(figures -> !figures.isMet()).isPresent();
  }

  private List<Finding> evaluate(House house, Optional<String> scheme) throws BadInputException {
    return engine.evaluate(Planner.plan(house, scheme), List.of()).findings();
  }

  /** The findings of scope and wall area that do not pass. */
  private List<Finding> check(House house, Optional<String> scheme) throws BadInputException {
    return evaluate(house, scheme).stream()
        .filter(
            finding ->
                Set.of(WallAreaMethod.SCOPE, WallAreaMethod.WALL_AREA).contains(finding.rule().id())
                    && finding.verdict() != Verdict.PASS)
        .toList();
  }
}
