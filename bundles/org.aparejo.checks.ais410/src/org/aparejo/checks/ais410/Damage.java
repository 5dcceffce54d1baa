package org.aparejo.checks.ais410;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Unit;
import org.aparejo.checks.manual.checklist.Inspection;
import org.aparejo.checks.manual.checklist.Measurement;
import org.aparejo.checks.manual.checklist.Tally;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Fix;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.WallCondition;

/** The state of the walls: their cracks, and how far they lean. */
final class Damage {
  private static final double FOOTING_MPA = 21;

  /** The standard's own figures cannot be read, so these are the least of NSR-10 Table E.2.2-1. */
  private static final ConcreteSection LEAST_FOOTING =
      ConcreteSection.UNKNOWN.withSize(0.25, 0.20).withBars(4, 3);

  /**
   * Thicknesses over the lean that is accepted, and over the most that plaster may true (3.4.3).
   */
  private static final int ACCEPTED_LEAN = 12;

  private static final int TRUED_LEAN = 6;

  private Damage() {}

  /**
   * Item 3.1. Damage tells of the foundation, so it is judged as found: neither repair nor
   * demolition hides it.
   */
  static void cracks(Inspection house, Tally tally) {
    Plan plan = house.plan();
    Set<String> damaged =
        plan.walls().stream()
            .filter(PlanWall::damaged)
            .map(PlanWall::id)
            .collect(Collectors.toSet());
    for (PlanStorey storey : plan.asFound().orElse(plan).storeys()) {
      for (PlanWall wall : storey.members().walls()) {
        tally.applies();
        if (wall.damaged()) {
          judgeCracks(storey, wall, damaged.contains(wall.id()), tally);
        }
      }
    }
    plan.scheme()
        .ifPresent(
            scheme ->
                new TreeMap<>(scheme.alterations().footings())
                    .forEach(
                        (wall, section) ->
                            judgeFooting(
                                plan.storeys().stream().map(PlanStorey::id).findFirst().orElse(""),
                                wall,
                                section,
                                tally)));
  }

  /** By 3.4.3. The answer vouches for the walls whose lean is not given. */
  static void lean(Inspection house, Tally tally) {
    for (PlanStorey storey : house.plan().storeys()) {
      for (PlanWall wall : storey.members().walls()) {
        tally.applies();
        if (wall.condition().leanM().isPresent()) {
          judgeLean(storey, wall, isTrued(house.plan(), wall), tally);
        } else if (!wall.added()) {
          tally.unseen("", List.of(), Ais410.TEXTS.text("0.3.unseen"));
        }
      }
    }
  }

  private static void judgeCracks(
      PlanStorey storey, PlanWall wall, boolean remaining, Tally tally) {
    List<String> named = List.of(wall.id());
    Optional<WallCondition.Damage> grade = wall.condition().damage();
    if (grade.filter(each -> each.compareTo(WallCondition.Damage.MODERATE) >= 0).isPresent()) {
      tally.exclude(storey.id(), named, Ais410.TEXTS.text("3.1.grave"));
    } else if (remaining) {
      tally.fail(storey.id(), named, Ais410.TEXTS.text("3.1.damaged"));
      tally.offer(Fix.Kind.REPAIR, named);
    } else if (grade.isEmpty()) {
      tally.lack(storey.id(), named, Ais410.TEXTS.text("3.1.ungraded"));
    }
  }

  /** Its concrete by Table 4.3-1, and its size and bars. */
  private static void judgeFooting(
      String storey, String wall, ConcreteSection section, Tally tally) {
    List<String> named = List.of(wall);
    if (!section.hasSize() || !section.hasBars() || section.concreteMpa() == 0) {
      tally.lack(storey, named, Ais410.TEXTS.text("3.1.footing"));
      return;
    }
    Map<Step, Double> least = new LinkedHashMap<>();
    least.put(
        ItemsCheck.measured(
            "f'c", "footing", Formula.NONE, Unit.MEGAPASCAL.of(section.concreteMpa())),
        FOOTING_MPA);
    least.put(
        ItemsCheck.measured("b", "footingWidth", Formula.NONE, Unit.METRE.of(section.widthM())),
        LEAST_FOOTING.widthM());
    least.put(
        ItemsCheck.measured("h", "footingDepth", Formula.NONE, Unit.METRE.of(section.depthM())),
        LEAST_FOOTING.depthM());
    least.put(
        ItemsCheck.measured("n", "bars", Formula.NONE, Unit.NONE.of(section.bars())),
        (double) LEAST_FOOTING.bars());
    least.put(
        ItemsCheck.measured("#", "bar", Formula.NONE, Unit.NONE.of(section.bar())),
        (double) LEAST_FOOTING.bar());
    least.forEach(
        (step, limit) -> {
          if (!tally.meets(storey, named, step, Comparison.Bound.AT_LEAST, limit)) {
            tally.blame(Defect.of(Defect.UNFOUNDED, storey, named));
          }
        });
  }

  private static void judgeLean(PlanStorey storey, PlanWall wall, boolean trued, Tally tally) {
    List<String> named = List.of(wall.id());
    double leanM = Math.abs(wall.condition().leanM().orElseThrow());
    int parts = trued ? TRUED_LEAN : ACCEPTED_LEAN;
    Step lean = ItemsCheck.measured("Δ", "lean", Formula.NONE, Unit.MILLIMETRE.of(1000 * leanM));
    Step limit =
        tally.limit(
            "Δ max",
            Formula.of("{t}/" + parts, 1000 * wall.thicknessM()),
            Unit.MILLIMETRE.of(1000 * wall.thicknessM() / parts));
    if (!tally.meets(
        storey.id(), named, new Measurement(List.of(), lean, Comparison.Bound.AT_MOST, limit))) {
      tally.offer(
          Tolerance.atMost(leanM, wall.thicknessM() / TRUED_LEAN)
              ? Fix.Kind.REPAIR
              : Fix.Kind.REMOVE,
          named);
    }
  }

  /** Whether the scheme repairs it, or coats all of its masonry. */
  private static boolean isTrued(Plan plan, PlanWall wall) {
    Spans coated =
        Spans.of(wall.jackets().stream().map(jacket -> wall.line().shadow(jacket.line())).toList());
    return plan.scheme().filter(scheme -> scheme.works().repaired().contains(wall.id())).isPresent()
        || !wall.jackets().isEmpty() && wall.solids().stream().allMatch(coated::covers);
  }
}
