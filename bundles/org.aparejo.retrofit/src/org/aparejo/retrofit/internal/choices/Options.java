package org.aparejo.retrofit.internal.choices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.aparejo.analysis.Weights;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.PlanJacket;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Run;
import org.aparejo.core.plan.Stretch;
import org.aparejo.model.casa.Side;
import org.aparejo.retrofit.cost.StoreyWorks;
import org.aparejo.retrofit.cost.Work;

/** Tries every treatment on a candidate, by the method's own terms and the bill's own sums. */
record Options(Site site, int finishClasses) {
  void offer(Candidate candidate) throws MissingDataException {
    Pier pier = candidate.pier();
    Segment line = pier.run().line();
    List<PlanWall> walls = pier.stretches().stream().map(Stretch::wall).distinct().toList();
    if (pier.stretches().stream()
        .anyMatch(stretch -> !stretch.jackets().isEmpty() || !stretch.leaves().isEmpty())) {
      // What the engineer has drawn stays as it is.
      add(
          candidate,
          walls,
          Treatment.BARE,
          pier.stretches().stream()
              .map(stretch -> Treatment.builtOn(stretch).seen(stretch.wall().line(), line))
              .reduce(Treatment::weaker)
              .orElseThrow());
      return;
    }
    Treatment most = carried(candidate);
    Optional<Side> preferred = preferredSide(pier.run());
    for (Treatment treatment : Treatment.ALL) {
      boolean mirrored =
          preferred.isPresent()
              && !treatment
                  .on(preferred.get())
                  .carries(
                      treatment.left().carries(treatment.right())
                          ? treatment.left()
                          : treatment.right());
      if (!mirrored
          && most.carries(treatment)
          && walls.stream()
              .allMatch(wall -> site.mayCoat(wall, treatment.seen(line, wall.line())))) {
        add(candidate, walls, treatment, treatment);
      }
    }
  }

  /** The strongest coats that the walls under it can take on down. */
  private static Treatment carried(Candidate candidate) {
    Treatment most = new Treatment(Coat.CONCRETE, Coat.CONCRETE);
    for (Cell cell : candidate.cells) {
      if (cell.level.index() > 0 && cell.carriers.isEmpty()) {
        return Treatment.BARE;
      }
      for (Cell carrier : cell.carriers) {
        most = most.weaker(carrier.strongest().seen(carrier.line(), cell.line()));
      }
    }
    return most;
  }

  /**
   * Where both faces are alike on every storey, the stronger coat goes on the one towards the
   * middle of the house, which is the easier to reach. Leaving out the mirror images halves the
   * search.
   */
  private Optional<Side> preferredSide(Run run) {
    Segment line = run.line();
    List<PlanWall> walls = site.block().walls();
    if (walls.stream()
        .anyMatch(
            wall ->
                site.isLopsided(wall)
                    && wall.line().isNearlyParallel(line)
                    && Math.abs(line.across(wall.line().middle())) <= 2 * run.thicknessM())) {
      return Optional.empty();
    }
    // Set off the middle, so that walls on it do not pick sides by rounding.
    Point middle =
        walls.stream()
            .map(wall -> wall.line().box())
            .reduce(Box::union)
            .orElseThrow()
            .centre()
            .plus(new Point(0.3137, 0.2719));
    return Optional.of(line.across(middle) > 0 ? Side.LEFT : Side.RIGHT);
  }

  private void add(Candidate candidate, List<PlanWall> walls, Treatment treatment, Treatment finish)
      throws MissingDataException {
    Pier pier = candidate.pier();
    Segment line = pier.run().line();
    Map<String, List<PlanJacket>> jackets = new LinkedHashMap<>();
    for (PlanWall wall : walls) {
      Segment part =
          wall.line().part(wall.line().shadow(pier.line()).intersection(wall.line().span()));
      jackets.put(wall.id(), treatment.seen(line, wall.line()).jackets(part));
    }
    OptionalDouble cost = cost(candidate, walls, jackets);
    if (cost.isEmpty()) {
      return;
    }
    Pier treated =
        new Pier(
            pier.run(),
            pier.span(),
            pier.stretches().stream()
                .map(
                    each ->
                        new Stretch(
                            each.wall(),
                            each.span(),
                            each.infill(),
                            both(each.jackets(), jackets.get(each.wall().id())),
                            each.leaves()))
                .toList());
    Map<Direction, Double> areaM2 = new EnumMap<>(Direction.class);
    for (Direction direction : Direction.values()) {
      areaM2.put(
          direction,
          candidate.share(direction) > 0
              ? site.terms().areaM2(candidate.level, treated, direction)
              : 0);
    }
    List<PlanWall> before =
        candidate.cells.get(0).pier.run().walls().stream()
            .filter(wall -> jackets.containsKey(wall.id()))
            .toList();
    List<PlanWall> after =
        walls.stream()
            .map(wall -> wall.with(wall.openings(), both(wall.jackets(), jackets.get(wall.id()))))
            .toList();
    double thicknessM =
        treated.stretches().stream()
            .filter(each -> each.lengthM() > Tolerance.SNAP_M)
            .mapToDouble(Stretch::structuralThicknessM)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    Option option =
        new Option(
            site.costs().newVariable(cost.getAsDouble()),
            cost.getAsDouble(),
            treatment,
            finish,
            jackets,
            areaM2,
            addedKn(candidate.level, before, after),
            classM(candidate, before, after),
            thicknessM);
    candidate.options.add(option);
    candidate.cells.forEach(cell -> cell.options.add(option));
  }

  /** A filled opening saves the lintel that it would else get. */
  private OptionalDouble cost(
      Candidate candidate, List<PlanWall> walls, Map<String, List<PlanJacket>> jackets) {
    StoreyWorks on = new StoreyWorks(site.storey(candidate.level));
    List<Work> works = new ArrayList<>();
    double saved = 0;
    for (PlanWall wall : walls) {
      jackets.get(wall.id()).forEach(jacket -> works.add(on.jacket(wall, jacket)));
      for (PlanOpening opening : wall.openings()) {
        if (candidate.fills.stream().anyMatch(fill -> fill.id().equals(opening.id()))) {
          works.add(on.infill(wall, opening));
          saved +=
              site.plan().scheme().orElseThrow().works().lintelled().contains(opening.id())
                  ? on.lintel(opening).knownCost(site.brief().prices())
                  : 0;
        }
      }
    }
    OptionalDouble cost = site.cost(works);
    return cost.isPresent() ? OptionalDouble.of(cost.getAsDouble() - saved) : cost;
  }

  private double addedKn(Level level, List<PlanWall> before, List<PlanWall> after) {
    try {
      double addedKn = 0;
      for (int i = 0; i < before.size(); i++) {
        addedKn +=
            Weights.wallKn(after.get(i), site.heightM(level.index()))
                - Weights.wallKn(before.get(i), site.heightM(level.index()));
      }
      return addedKn;
    } catch (MissingDataException notKnown) {
      return 0;
    }
  }

  private double[] classM(Candidate candidate, List<PlanWall> before, List<PlanWall> after) {
    double[] classM = new double[finishClasses];
    candidate.cells.forEach(
        cell ->
            cell.pier
                .stretches()
                .forEach(
                    stretch -> classM[site.terms().finishClass(stretch)] += stretch.lengthM()));
    before.forEach(
        wall ->
            wall.drawnStretches()
                .forEach(
                    stretch -> classM[site.terms().finishClass(stretch)] -= stretch.lengthM()));
    after.forEach(
        wall ->
            wall.drawnStretches()
                .forEach(
                    stretch -> classM[site.terms().finishClass(stretch)] += stretch.lengthM()));
    Arrays.setAll(classM, i -> Tolerance.rounded(classM[i]));
    return classM;
  }

  private static <T> List<T> both(List<T> some, List<T> more) {
    return Stream.concat(some.stream(), more.stream()).toList();
  }
}
