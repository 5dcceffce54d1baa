package org.aparejo.checks.building;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.plan.Plan;

/** All that the rules for every method find in a plan. Only the built-in check reads it. */
public final class Flaws {
  private final List<Flaw> all;

  Flaws(List<Flaw> all) {
    this.all = List.copyOf(all);
  }

  /**
   * One finding for the flaws of each rule and storey that stand alike.
   *
   * @param plan whose answers may settle them; empty for a survey
   */
  List<Finding> findings(String method, Optional<Plan> plan) {
    Map<List<Object>, List<Flaw>> groups = new LinkedHashMap<>();
    for (Flaw flaw : all) {
      if (!flaw.rule().isLeftTo(method)) {
        groups
            .computeIfAbsent(
                List.of(flaw.rule(), flaw.storey(), flaw.verdict(), flaw.settling()),
                any -> new ArrayList<>())
            .add(flaw);
      }
    }
    return groups.values().stream().map(flaws -> new FlawGroup(flaws).finding(plan)).toList();
  }
}
