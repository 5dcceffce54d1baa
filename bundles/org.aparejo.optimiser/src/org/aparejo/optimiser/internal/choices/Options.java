package org.aparejo.optimiser.internal.choices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.aparejo.analysis.Weights;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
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

  /** A shorter part of a pier is not meshed alone. */
  private static final double LEAST_PART_M = 1.5;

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
    List<PlanWall> walls = pier.stretches().stream().map(Stretch::wall).distinct().toList();
    if (pier.stretches().stream().anyMatch(stretch -> !stretch.jackets().isEmpty())) {
      // What the engineer has drawn stays as it is.
      add(
          candidate,
          walls,
          Treatment.BARE,
          pier.stretches().stream()
              .map(stretch -> Treatment.builtOn(stretch).seen(stretch.wall().line(), line))
              .reduce(Treatment::weaker)
              .orElseThrow(),
          List.of());
      return;
    }
    Treatment most = carried(candidate);
    Set<Coat> left = coats(candidate, walls, Side.LEFT);
    Set<Coat> right = coats(candidate, walls, Side.RIGHT);
    Optional<Side> preferred = preferredSide(pier.run());
    for (Treatment treatment : Treatment.ALL) {
      boolean mirrored =
          preferred.filter(side -> treatment.on(side) != treatment.stronger()).isPresent();
      if (!mirrored
          && most.carries(treatment)
          && left.contains(treatment.left())
          && right.contains(treatment.right())) {
        add(candidate, walls, treatment, treatment, List.of(new Laid(treatment, pier.span())));
        if (treatment.stronger() == Coat.MESH
            && treatment.left().weaker(treatment.right()) == Coat.NONE) {
          addParts(candidate, walls, treatment, treatment.left() == Coat.MESH ? left : right);
        }
      }
    }
  }

  /**
   * Mesh from one end of a long pier to a cross wall, which it is anchored into. The rest of that
   * face gets the least plaster that it needs.
   */
  private void addParts(
      Candidate candidate, List<PlanWall> walls, Treatment mesh, Set<Coat> allowed)
      throws MissingDataException {
    Span span = candidate.pier().span();
    Optional<Treatment> rest =
        Stream.of(Coat.NONE, Coat.PLASTER, Coat.THICK_PLASTER)
            .filter(allowed::contains)
            .map(coat -> mesh.weaker(new Treatment(coat, coat)))
            .filter(plain -> isThickEnough(candidate, walls, plain))
            .findFirst();
    for (double at :
        rest.isEmpty()
            ? List.<Double>of()
            : candidate.pier().run().setting().junctions().stream()
                .filter(span.grown(-LEAST_PART_M)::contains)
                .map(Tolerance::rounded)
                .distinct()
                .toList()) {
      Span before = new Span(span.start(), at);
      Span after = new Span(at, span.end());
      add(
          candidate,
          walls,
          mesh,
          rest.get(),
          List.of(new Laid(mesh, before), new Laid(rest.get(), after)));
      add(
          candidate,
          walls,
          mesh,
          rest.get(),
          List.of(new Laid(rest.get(), before), new Laid(mesh, after)));
    }
  }

  private boolean isThickEnough(Candidate candidate, List<PlanWall> walls, Treatment treatment) {
    Pier pier = candidate.pier();
    return Laid.treated(pier, Laid.jackets(pier, walls, List.of(new Laid(treatment, pier.span()))))
        .stretches()
        .stream()
        .allMatch(
            stretch ->
                Stream.of(Direction.values())
                    .allMatch(
                        way ->
                            candidate.share(way) == 0
                                || site.terms()
                                    .isThickEnough(candidate.level, way, stretch, true)));
  }

  /** Those that all its walls may take on one side of its run. */
  private Set<Coat> coats(Candidate candidate, List<PlanWall> walls, Side side) {
    Segment line = candidate.pier().line();
    Set<Coat> coats = EnumSet.allOf(Coat.class);
    for (PlanWall wall : walls) {
      boolean sameSense = line.direction().dot(wall.line().direction()) > 0;
      coats.retainAll(
          site.coats(
              candidate.level,
              wall,
              Laid.part(wall, line),
              sameSense == (side == Side.LEFT) ? Side.LEFT : Side.RIGHT));
    }
    return coats;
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
      Treatment finish,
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
    Takeoff on = new Takeoff(site.storey(candidate.level));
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
