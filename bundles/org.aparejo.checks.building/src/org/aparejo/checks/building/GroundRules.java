package org.aparejo.checks.building;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanAnswer;
import org.aparejo.core.plan.PlanFoundation;
import org.aparejo.core.plan.PlanSite;

/** What is known against the ground, the foundation or the whole house counts under any method. */
final class GroundRules {
  /**
   * Items of a checklist that tell of the house itself, whatever the method.
   *
   * @param mendable whether a scheme's answer takes the place of that for the house as found
   */
  private record Items(
      BuildingRule rule, String checklist, boolean mendable, List<String> numbers) {}

  private static final List<Items> GRAVE =
      List.of(
          new Items(
              BuildingRule.FAILED_IN_AIS,
              "ais410",
              false,
              List.of("0.1", "0.2", "1.1", "1.2", "1.3", "1.4", "1.5")),
          new Items(
              BuildingRule.FAILED_IN_AIS,
              "ais410",
              true,
              List.of("0.3", "1.6", "3.1", "3.10", "4.1")),
          new Items(
              BuildingRule.FAILED_IN_MANUAL,
              "manual",
              false,
              List.of("1.1", "1.2", "1.3", "2.2", "3.6")),
          new Items(BuildingRule.FAILED_IN_MANUAL, "manual", true, List.of("6.4")),
          new Items(BuildingRule.FAILED_IN_MANUAL_ALONE, "manual", false, List.of("3.1")),
          new Items(
              BuildingRule.FAILED_IN_MANUAL_ALONE, "manual", true, List.of("2.1", "2.5", "3.9")));

  /** Well under the 0.5 m of the manual's item 2.1. */
  private static final double SHALLOWEST_FOUNDATION_M = 0.3;

  private GroundRules() {}

  static void judge(Plan plan, List<Flaw> found) {
    GRAVE.forEach(items -> judgeAnswers(plan, items, found));
    PlanSite site = plan.site();
    if (site.soil().equals(Optional.of("F")) && site.fa().isEmpty() && site.microzone().isEmpty()) {
      found.add(flaw(BuildingRule.SPECIAL_SOIL, "soilF"));
    }
    judgeFoundation(plan.foundation(), found);
  }

  private static void judgeAnswers(Plan plan, Items items, List<Flaw> found) {
    Plan before = items.mendable() ? plan : plan.asFound().orElse(plan);
    for (String number : items.numbers()) {
      if (isFailed(plan, items, number) || isFailed(before, items, number)) {
        found.add(flaw(items.rule(), "failed." + items.checklist() + "." + number));
      }
    }
  }

  private static boolean isFailed(Plan plan, Items items, String number) {
    return plan.answer(items.checklist(), number)
        .filter(answer -> answer.observed() == PlanAnswer.Observed.FAIL)
        .isPresent();
  }

  private static void judgeFoundation(PlanFoundation foundation, List<Flaw> found) {
    if (!foundation.section().canBeTieBeam()) {
      found.add(
          flaw(BuildingRule.FOUNDATION, "tokenFoundation")
              .telling(foundation.section().describe()));
    }
    double depthM = foundation.undersideDepthM().orElse(SHALLOWEST_FOUNDATION_M);
    if (!Tolerance.atLeast(depthM, SHALLOWEST_FOUNDATION_M)) {
      found.add(
          flaw(BuildingRule.FOUNDATION, "shallowFoundation")
              .typed("Df", Unit.METRE.of(depthM))
              .limit(Unit.METRE.of(SHALLOWEST_FOUNDATION_M)));
    }
  }

  private static Flaw flaw(BuildingRule rule, String key) {
    return Flaw.of(rule, Verdict.OPEN, "", List.of(), key);
  }
}
