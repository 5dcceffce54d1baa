package org.aparejo.works.footing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Run;
import org.aparejo.works.design.Loads;

/**
 * The cross beams that keep a beam on a boundary from turning. Each is held down by what stands on
 * its first metres.
 *
 * @param lengthM of each that is counted on, whose middle is the lever
 * @param twistedM the longest stretch whose torque goes to one side of one of them
 */
record Straps(List<Straps.Strap> all, double lengthM, double twistedM) {
  static final Straps NONE = new Straps(List.of(), Room.AMPLE_M, 0);
  static final List<Double> LENGTHS_M = List.of(1.0, 1.5, 2.0, 2.5, 3.0, 4.0);

  private static final double TOUCH_M = 0.25;

  /**
   * One of them.
   *
   * @param line from the boundary wall inwards
   * @param built whether the boundary beam must bring it, since no new beam runs there
   * @param holdKnM the weight on each metre of it, without its own
   * @param shareM of the boundary beam, whose moment it takes
   */
  record Strap(Segment line, boolean built, double holdKnM, double shareM) {}

  /** Under the cross walls that are long enough. With none, one at each end under the floor. */
  static Straps of(Plan plan, Seat seat, double lengthM, Predicate<PlanWall> getsBeam) {
    Segment beam = continuous(plan, seat, getsBeam);
    List<Strap> found = new ArrayList<>();
    for (Run run : plan.storeys().get(0).runs().near(beam.box().grown(TOUCH_M))) {
      under(plan, run, beam, lengthM, getsBeam).ifPresent(found::add);
    }
    if (found.isEmpty()) {
      beam = seat.line();
      for (double atM : List.of(0.0, beam.length())) {
        found.add(new Strap(new Segment(beam.at(atM), beam.at(atM, lengthM)), true, 0, 0));
      }
    }
    return shared(seat.line(), beam, found, lengthM);
  }

  /** How much the soil's reaction grows, since the straps' ends are lifted. */
  double growth(double eccentricityM) {
    return 1 / (1 - eccentricityM / (lengthM / 2));
  }

  List<Strap> built() {
    return all.stream().filter(Strap::built).toList();
  }

  /** Walls in one line that all get a beam have one beam between them. */
  private static Segment continuous(Plan plan, Seat seat, Predicate<PlanWall> getsBeam) {
    Segment line = seat.line();
    return plan.storeys().get(0).runs().items().stream()
        .filter(run -> run.walls().contains(seat.wall()) && run.walls().stream().allMatch(getsBeam))
        .map(run -> line.part(line.shadow(run.line())))
        .findFirst()
        .orElse(line);
  }

  private static Optional<Strap> under(
      Plan plan, Run run, Segment beam, double lengthM, Predicate<PlanWall> getsBeam) {
    Segment cross = run.line();
    if (beam.sine(cross) < Math.sqrt(0.5)) {
      return Optional.empty();
    }
    double footM = cross.crossing(beam).orElseThrow();
    double endM = footM + Math.signum(beam.direction().cross(cross.direction())) * lengthM;
    Span span = Span.between(footM, endM);
    Span reach = cross.span().grown(TOUCH_M);
    if (!reach.contains(footM)
        || !reach.contains(endM)
        || beam.distance(cross.at(footM)) > TOUCH_M) {
      return Optional.empty();
    }
    boolean built =
        !run.walls().stream()
            .filter(wall -> cross.shadow(wall.line()).overlaps(span))
            .allMatch(getsBeam);
    return Optional.of(
        new Strap(
            new Segment(cross.at(footM), cross.at(endM)),
            built,
            Loads.of(plan).mean(run, span).bare(),
            0));
  }

  /** Those whose share of the beam has some of this wall's own length. */
  private static Straps shared(Segment own, Segment beam, List<Strap> found, double lengthM) {
    found.sort(Comparator.comparingDouble(strap -> beam.along(strap.line.from())));
    double[] atM = found.stream().mapToDouble(strap -> beam.along(strap.line.from())).toArray();
    List<Strap> all = new ArrayList<>();

    double twistedM = 0;
    for (int i = 0; i < atM.length; i++) {
      double fromM = i == 0 ? 0 : (atM[i - 1] + atM[i]) / 2;
      double toM = i + 1 == atM.length ? beam.length() : (atM[i] + atM[i + 1]) / 2;
      twistedM = Math.max(twistedM, Math.max(atM[i] - fromM, toM - atM[i]));

      Strap strap = found.get(i);
      if (beam.shadow(own).overlaps(new Span(fromM, toM))) {
        all.add(new Strap(strap.line, strap.built, strap.holdKnM, toM - fromM));
      }
    }
    return new Straps(List.copyOf(all), lengthM, twistedM);
  }
}
