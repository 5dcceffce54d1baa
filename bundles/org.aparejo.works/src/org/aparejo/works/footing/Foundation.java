package org.aparejo.works.footing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.works.TypicalWork;

/** All the footings that a scheme builds, whichever kind of work brings them. */
record Foundation(List<Strip> strips, List<Pad> pads) {
  static Foundation of(Plan plan) {
    List<Strip> strips = new ArrayList<>();
    List<Pad> pads = new ArrayList<>();
    for (PlanStorey ground : plan.storeys().subList(0, Math.min(1, plan.storeys().size()))) {
      for (PlanWall wall : ground.members().walls()) {
        if (getsBeam(plan, wall)) {
          strips.add(strip(plan, wall, wall.line()));
        } else {
          wall.leaves().forEach(leaf -> strips.add(strip(plan, wall, leaf.line())));
        }
      }
      ground.members().columns().stream()
          .filter(PlanColumn::added)
          .forEach(column -> Pad.of(plan, column).ifPresent(pads::add));
    }
    return new Foundation(strips, pads);
  }

  /** The beams that the scheme puts under old walls. */
  static Map<String, ConcreteSection> underOldWalls(Plan plan) {
    return plan.scheme().map(scheme -> scheme.alterations().footings()).orElse(Map.of());
  }

  static boolean getsBeam(Plan plan, PlanWall wall) {
    return wall.added() || underOldWalls(plan).containsKey(wall.id());
  }

  /**
   * An old wall that has no reason to get a beam is being priced for a conversion, which gives one
   * to every wall. The typical section is what a scheme that gives none has.
   */
  static Strip strip(Plan plan, PlanWall wall, Segment part) {
    boolean converting = !getsBeam(plan, wall) && wall.leaves().isEmpty();
    ConcreteSection typed = underOldWalls(plan).getOrDefault(wall.id(), TypicalWork.STRIP);
    return Strip.of(
        plan,
        Seat.of(plan, wall, part),
        typed.equals(TypicalWork.STRIP) ? ConcreteSection.UNKNOWN : typed,
        other -> converting || getsBeam(plan, other));
  }

  boolean isEmpty() {
    return strips.isEmpty() && pads.isEmpty();
  }

  /** Of the footings that stand in some part of the plan, with the fill over them. */
  double weightKn(Predicate<Point> within) {
    return strips.stream()
            .filter(strip -> within.test(strip.seat().line().middle()))
            .mapToDouble(Strip::weightKn)
            .sum()
        + pads.stream().filter(pad -> within.test(pad.column().at())).mapToDouble(Pad::ownKn).sum();
  }

  List<Bearing> bearings() {
    return Stream.concat(strips.stream().map(Strip::bearing), pads.stream().map(Pad::bearing))
        .toList();
  }
}
