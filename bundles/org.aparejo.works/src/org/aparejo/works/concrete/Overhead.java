package org.aparejo.works.concrete;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanBeam;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.works.Takeoff;

/** The concrete on top of a storey, which the works tie into. */
public record Overhead(Plan plan, PlanStorey storey) {
  /** Of a slab that gives none. It is the thinnest solid slab of NSR-10 D.10.6.2.2. */
  public static final double USUAL_SLAB_M = 0.10;

  /** A point this near to a member's centre line, or to a slab's edge, is at that member. */
  public static final double REACH_M = 0.12;

  public static Overhead of(Takeoff on) {
    return new Overhead(on.plan(), on.storey());
  }

  /** That which a storey stands on. The ground storey has none. */
  public static Optional<Overhead> under(Takeoff on) {
    return on.storey().index() == 0
        ? Optional.empty()
        : Optional.of(new Overhead(on.plan(), on.plan().storeys().get(on.storey().index() - 1)));
  }

  public static double thicknessM(PlanSlab slab) {
    return slab.thicknessM().orElse(USUAL_SLAB_M);
  }

  /** Of concrete. */
  public Optional<PlanSlab> slab(Point point, double reachM) {
    return storey.members().slabs().stream()
        .filter(
            slab -> slab.concrete() && slab.region().distance(point) <= reachM + Tolerance.ROUNDING)
        .findFirst();
  }

  /** Zero where there is no concrete slab. */
  public double slabM(Point point) {
    return slab(point, REACH_M).map(Overhead::thicknessM).orElse(0.0);
  }

  /** Where the masonry ends, above the floor. A storey's height takes in its slab. */
  public double soffitM(Point point) {
    return Math.max(0, Tolerance.rounded(storey.heightM().orElse(0) - slabM(point)));
  }

  public List<PlanWall> walls(Point point) {
    return storey.members().walls().stream()
        .filter(wall -> wall.line().distance(point) <= REACH_M)
        .toList();
  }

  /** Old or new, a wall's or on its own. */
  public Optional<ConcreteSection> beam(Point point) {
    return Stream.concat(
            walls(point).stream().filter(PlanWall::tieBeam).map(PlanWall::tieBeamSection),
            beams(point).map(PlanBeam::section))
        .filter(ConcreteSection::canBeTieBeam)
        .max(Comparator.comparingDouble(ConcreteSection::depthM));
  }

  public boolean hasNewBeam(Point point) {
    return beams(point).anyMatch(PlanBeam::added) || walls(point).stream().anyMatch(this::getsBeam);
  }

  public boolean hasOldBeam(Point point) {
    return beams(point).noneMatch(PlanBeam::added)
        && (beams(point).findAny().isPresent()
            || walls(point).stream().anyMatch(wall -> wall.tieBeam() && !getsBeam(wall)));
  }

  /** A beam or a solid slab. A ribbed slab's topping is too thin to hold a bar. */
  public boolean holdsBars(Point point) {
    return beam(point).isPresent()
        || slab(point, REACH_M).filter(slab -> !slab.ribbed()).isPresent();
  }

  /** What would put concrete over the point: a tie beam on each wall there. */
  public List<Defect> untied(Point point) {
    return walls(point).stream()
        .filter(wall -> !getsBeam(wall))
        .map(wall -> Defect.of(Defect.UNTIED, storey.id(), List.of(wall.id())))
        .toList();
  }

  /** Whether the scheme casts a tie beam on it. */
  public boolean getsBeam(PlanWall wall) {
    return wall.added()
        ? wall.tieBeam()
        : plan.scheme().filter(scheme -> scheme.works().tied().contains(wall.id())).isPresent();
  }

  private Stream<PlanBeam> beams(Point point) {
    return storey.members().beams().stream().filter(beam -> beam.line().distance(point) <= REACH_M);
  }
}
