package org.aparejo.checks.building;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Fix;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.WallCondition;

/** What the engineer saw of a wall counts, even under a method that does not ask for it. */
final class ConditionRules {
  /** Past a sixth of its thickness, a wall's weight no longer presses on all of its base. */
  private static final int THICKNESSES_OVER_LEAN = 6;

  private ConditionRules() {}

  static void judge(Plan plan, PlanStorey storey, List<Flaw> found) {
    for (PlanWall wall : storey.members().walls()) {
      WallCondition seen = wall.condition();
      double leanMm = 1000 * Math.abs(seen.leanM().orElse(0));
      double mostMm = 1000 * wall.thicknessM() / THICKNESSES_OVER_LEAN;
      if (!Tolerance.atMost(leanMm, mostMm)) {
        found.add(
            flaw(storey, wall, Verdict.FAIL, "leaning")
                .typed("Δ", Unit.MILLIMETRE.of(leanMm))
                .limit(Unit.MILLIMETRE.of(mostMm))
                .fixedBy(Fix.on(Fix.Kind.REMOVE, List.of(wall.id()))));
      }
      if (wall.structural() && seen.shared()) {
        found.add(flaw(storey, wall, Verdict.OPEN, "shared"));
      }
      // The methods ask only of the walls that they count on.
      if (!wall.structural() && isGrave(seen.damage())) {
        found.add(flaw(storey, wall, Verdict.FAIL, "gravelyDamaged"));
      } else if (plan.scheme()
          .filter(scheme -> scheme.works().repaired().contains(wall.id()))
          .isPresent()) {
        judgeRepair(plan, storey, wall, found);
      }
    }
  }

  /** A repair fills cracks. It does not make a badly damaged wall new. */
  private static void judgeRepair(Plan plan, PlanStorey storey, PlanWall wall, List<Flaw> found) {
    Optional<WallCondition.Damage> grade = wall.condition().damage();
    if (grade.isEmpty()) {
      if (plan.asFound().filter(before -> before.damagedWalls().contains(wall.id())).isPresent()) {
        found.add(flaw(storey, wall, Verdict.OPEN, "ungraded"));
      }
    } else if (isGrave(grade)) {
      found.add(flaw(storey, wall, Verdict.FAIL, "gravelyDamaged"));
    }
  }

  private static boolean isGrave(Optional<WallCondition.Damage> grade) {
    return grade.filter(each -> each.compareTo(WallCondition.Damage.MODERATE) >= 0).isPresent();
  }

  private static Flaw flaw(PlanStorey storey, PlanWall wall, Verdict verdict, String key) {
    return Flaw.of(BuildingRule.CONDITION, verdict, storey.id(), List.of(wall.id()), key);
  }
}
