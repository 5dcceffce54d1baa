package org.aparejo.works.footing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.works.Offer;
import org.aparejo.core.works.Worksite;
import org.aparejo.editing.Sections;
import org.aparejo.works.Offers;

/** Holds a light block down, by widening the new beams under its old walls. */
final class Ballast {
  /** Its amount is the width that each of the walls' beams lacks. */
  static final String TOO_LIGHT = "too-light";

  private static final double STEP_M = 0.05;

  /** A wider one would take up the room. */
  private static final double WIDEST_M = 0.9;

  private Ballast() {}

  static Optional<Defect> defect(Plan plan, Overturning box) {
    List<PlanWall> walls =
        box.weighable().stream()
            .filter(wall -> Foundation.underOldWalls(plan).containsKey(wall.id()))
            .toList();
    double knPerM =
        walls.stream()
            .map(wall -> Foundation.strip(plan, wall, wall.line()))
            .mapToDouble(strip -> strip.weightKn() / strip.section().widthM())
            .sum();
    return walls.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Defect.of(
                    TOO_LIGHT,
                    plan.storeys().get(0).id(),
                    walls.stream().map(PlanWall::id).distinct().toList())
                .by(STEP_M * Math.ceil(box.lackingKn() / knPerM / STEP_M)));
  }

  static List<Offer> offers(Defect defect, Worksite site) {
    Map<String, ConcreteSection> wider = new TreeMap<>();
    for (PlanWall wall : site.walls(defect.elements())) {
      ConcreteSection now = Foundation.strip(site.plan(), wall, wall.line()).section();
      // A joint may leave two walls with one id, and so with one section.
      wider.merge(
          wall.id(),
          now.withSize(Tolerance.rounded(now.widthM() + defect.amountM()), now.depthM()),
          (one, other) -> one.widthM() > other.widthM() ? one : other);
    }
    double widestM =
        wider.values().stream().mapToDouble(ConcreteSection::widthM).max().orElse(Double.MAX_VALUE);
    if (widestM > WIDEST_M) {
      return List.of();
    }
    return List.of(
        Offers.of(
            Offers.key("ballast" + Math.round(1000 * widestM), wider.keySet()),
            Footings.TEXTS.text("offer.ballast", Unit.METRE.of(defect.amountM())),
            wider.keySet(),
            measures ->
                measures.scheme().getFootings().stream()
                    .filter(footing -> wider.containsKey(footing.getWall().getId()))
                    .forEach(
                        footing ->
                            footing.setSection(
                                Sections.matching(
                                    measures.house(), wider.get(footing.getWall().getId()))))));
  }
}
