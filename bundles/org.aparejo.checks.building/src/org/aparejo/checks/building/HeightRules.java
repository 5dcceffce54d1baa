package org.aparejo.checks.building;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.PlanParapet;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.Run;
import org.aparejo.core.plan.Stretch;

/** Storeys, walls and parapets are of the heights that the methods were made for. */
final class HeightRules {
  private static final double HIGHEST_STOREY_M = 4;
  private static final double LOWEST_STOREY_M = 1.9;
  private static final double MOST_SLENDERNESS = 25;
  private static final double MOST_FREE_SLENDERNESS = 4;

  /** A higher one is most of another storey. A gable is judged by its mean height. */
  private static final double HIGHEST_PARAPET_M = 1.5;

  private HeightRules() {}

  static void judge(PlanStorey storey, List<Flaw> found) {
    storey.heightM().ifPresent(heightM -> judgeStorey(storey, heightM, found));
    for (PlanParapet parapet : storey.members().parapets()) {
      if (parapet.braced() && !Tolerance.atMost(parapet.meanHeightM(), HIGHEST_PARAPET_M)) {
        found.add(
            Flaw.of(
                    BuildingRule.TALL_PARAPET,
                    Verdict.OPEN,
                    storey.id(),
                    List.of(parapet.id()),
                    "tallParapet")
                .typed("hp", Unit.METRE.of(parapet.meanHeightM()))
                .limit(Unit.METRE.of(HIGHEST_PARAPET_M)));
      }
      if (parapet.braced()) {
        slender(
                BuildingRule.TALL_PARAPET,
                storey,
                parapet.id(),
                parapet.heightM(),
                parapet.thicknessM())
            .ifPresent(found::add);
      } else {
        slender(BuildingRule.PARAPET, storey, parapet.id(), parapet.heightM(), parapet.thicknessM())
            .ifPresent(
                flaw ->
                    found.add(
                        flaw.blaming(Defect.of(Defect.UNBRACED, storey.id(), flaw.elements()))));
      }
    }
  }

  private static void judgeStorey(PlanStorey storey, double heightM, List<Flaw> found) {
    boolean tall = !Tolerance.atMost(heightM, HIGHEST_STOREY_M);
    if (tall || !Tolerance.atLeast(heightM, LOWEST_STOREY_M)) {
      found.add(
          Flaw.of(
                  BuildingRule.STOREY_HEIGHT,
                  tall ? Verdict.OUT_OF_SCOPE : Verdict.OPEN,
                  storey.id(),
                  List.of(storey.id()),
                  tall ? "tallStorey" : "lowStorey")
              .typed("h", Unit.METRE.of(heightM))
              .limit(Unit.METRE.of(tall ? HIGHEST_STOREY_M : LOWEST_STOREY_M)));
    }
    for (Run run : storey.runs().items()) {
      for (Stretch stretch : run.stretches()) {
        slender(
                BuildingRule.SLENDERNESS,
                storey,
                stretch.wall().id(),
                heightM,
                stretch.structuralThicknessM())
            .ifPresent(found::add);
      }
    }
  }

  private static Optional<Flaw> slender(
      BuildingRule rule, PlanStorey storey, String id, double heightM, double thicknessM) {
    boolean free = rule == BuildingRule.PARAPET;
    double most = free ? MOST_FREE_SLENDERNESS : MOST_SLENDERNESS;
    return Tolerance.atMost(heightM / thicknessM, most)
        ? Optional.empty()
        : Optional.of(
            Flaw.of(rule, Verdict.FAIL, storey.id(), List.of(id), free ? "freeParapet" : "slender")
                .worked(
                    "λ",
                    Formula.of("{h}/{t}", heightM, thicknessM),
                    Unit.NONE.of(heightM / thicknessM))
                .limit(Unit.NONE.of(most)));
  }
}
