package org.aparejo.optimiser.internal.choices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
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
import org.aparejo.core.works.PlanWork;
import org.aparejo.cost.Bill;
import org.aparejo.model.casa.Side;
import org.aparejo.works.Takeoff;
import org.aparejo.works.infill.Infills;
import org.aparejo.works.jacket.Jackets;
import org.aparejo.works.lintel.Lintels;

/** Tries every treatment on a candidate, by the method's own terms and the bill's own sums. */
final class Options {
  private static final Treatment PLAIN = new Treatment(Coat.THICK_PLASTER, Coat.THICK_PLASTER);

  private final Site site;
  private final int finishClasses;
  private final List<Segment> lopsided;

  /** Set off the middle of the house, so that walls on it do not pick sides by rounding. */
  private final Point middle;

  Options(Site site, int finishClasses) {
    this.site = site;
    this.finishClasses = finishClasses;
    lopsided =
        site.block().levels().stream()
            .flatMap(
                level ->
                    level.members().walls().stream().filter(wall -> site.isLopsided(level, wall)))
            .map(PlanWall::line)
            .toList();
    middle =
        site.block().walls().stream()
            .map(wall -> wall.line().box())
            .reduce(Box::union)
            .map(Box::centre)
            .orElse(new Point(0, 0))
            .plus(new Point(0.3137, 0.2719));
  }

  void offer(Candidate candidate) throws MissingDataException {
    Pier pier = candidate.pier();
    Segment line = pier.run().line();
    List<PlanWall> walls = candidate.walls();
    if (pier.stretches().stream().anyMatch(stretch -> !stretch.jackets().isEmpty())) {
      // What the engineer has drawn stays as it is.
      add(
          candidate,
          walls,
          Treatment.BARE,
          pier.stretches().stream()
              .map(
                  stretch ->
                      new Laid(
                          Treatment.builtOn(stretch).seen(stretch.wall().line(), line),
                          stretch.span()))
              .toList(),
          List.of());
      return;
    }
    Treatment most = carried(candidate);
    Set<Coat> left = site.coats(candidate, pier.span(), Side.LEFT);
    Set<Coat> right = site.coats(candidate, pier.span(), Side.RIGHT);
    PartialCoats parts = new PartialCoats(site, candidate);
    Set<List<Laid>> ways = new LinkedHashSet<>();
    Optional<Side> preferred = preferredSide(pier.run());
    for (Treatment treatment : Treatment.ALL) {
      boolean mirrored =
          preferred.filter(side -> treatment.on(side) != treatment.stronger()).isPresent();
      if (mirrored || !most.carries(treatment)) {
        continue;
      }
      if (left.contains(treatment.left()) && right.contains(treatment.right())) {
        ways.add(List.of(new Laid(treatment, pier.span())));
      }
      if (treatment.isJacketAlone()) {
        ways.addAll(parts.with(treatment));
      }
    }
    for (List<Laid> coats : ways) {
      Treatment strongest =
          coats.stream()
              .map(Laid::treatment)
              .reduce(Treatment.BARE, (one, other) -> one.stronger(other));
      add(candidate, walls, strongest, coats, coats);
    }
  }

  /**
   * The strongest coats that the walls under it can take on down. Steel is of no use on a pier that
   * does not count.
   */
  private static Treatment carried(Candidate candidate) {
    Treatment most =
        candidate.rated.counted() ? new Treatment(Coat.CONCRETE, Coat.CONCRETE) : PLAIN;
    for (Cell cell : candidate.cells) {
      most = cell.level.index() > 0 && cell.carriers.isEmpty() ? most.weaker(PLAIN) : most;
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
    return lopsided.stream()
            .anyMatch(
                wall ->
                    wall.isNearlyParallel(line)
                        && Math.abs(line.across(wall.middle())) <= 2 * run.thicknessM())
        ? Optional.empty()
        : Optional.of(line.across(middle) > 0 ? Side.LEFT : Side.RIGHT);
  }

  private void add(
      Candidate candidate,
      List<PlanWall> walls,
      Treatment treatment,
      List<Laid> finish,
      List<Laid> coats)
      throws MissingDataException {
    Map<String, List<PlanJacket>> jackets = Laid.jackets(candidate.pier(), walls, coats);
    OptionalDouble cost = cost(candidate, walls, jackets);
    if (cost.isEmpty()) {
      return;
    }
    Pier treated = Laid.treated(candidate.pier(), jackets);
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
            .map(
                wall ->
                    wall.with(wall.openings(), Laid.both(wall.jackets(), jackets.get(wall.id()))))
            .toList();
    Option option =
        new Option(
            site.program().choice(cost.getAsDouble()),
            treatment,
            finish,
            jackets,
            treated,
            areaM2,
            addedKn(candidate.level, before, after),
            classM(candidate, before, after));
    candidate.options.add(option);
    candidate.cells.forEach(cell -> cell.options.add(option));
  }

  /** A filled opening saves the lintel that it would else get. */
  private OptionalDouble cost(
      Candidate candidate, List<PlanWall> walls, Map<String, List<PlanJacket>> jackets) {
    Takeoff on = new Takeoff(site.plan(), site.storey(candidate.level));
    List<PlanWork> works = new ArrayList<>();
    List<PlanWork> saved = new ArrayList<>();
    for (PlanWall wall : walls) {
      jackets.get(wall.id()).forEach(jacket -> works.add(Jackets.work(on, wall, jacket)));
      for (PlanOpening opening : candidate.fills) {
        if (wall.openings().contains(opening.asFilled())) {
          works.add(Infills.work(on, wall, opening));
          if (site.plan().scheme().orElseThrow().works().lintelled().contains(opening.id())) {
            saved.add(Lintels.work(on, opening));
          }
        }
      }
    }
    OptionalDouble cost = site.cost(works);
    return cost.isPresent()
        ? OptionalDouble.of(cost.getAsDouble() - new Bill(saved, site.prices()).knownCost())
        : cost;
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
}
