package org.aparejo.works;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Plan;

/** New members stand on the owner's land. */
public final class LotRule {
  private static final Rule RULE =
      new Rule(
          "lot",
          Texts.of("lot.title"),
          Text.verbatim("AIS 410-23, 7.4.5"),
          Texts.of("lot.weakness"));

  private LotRule() {}

  /**
   * Of the ground storey's new members, each with its points. Nothing is said where all are inside.
   */
  public static List<Finding> check(Plan plan, Map<String, List<Point>> members) {
    return plan.lot().stream()
        .flatMap(
            lot -> {
              List<String> outside =
                  members.keySet().stream()
                      .filter(id -> !members.get(id).stream().allMatch(lot::holds))
                      .sorted()
                      .toList();
              return outside.isEmpty()
                  ? Stream.empty()
                  : Stream.of(
                      RULE.finding(
                              lot.inferred() ? Verdict.OPEN : Verdict.FAIL,
                              Texts.of(
                                  lot.inferred() ? "lot.inferred" : "lot.outside",
                                  Text.list(outside)))
                          .storey(plan.storeys().get(0).id())
                          .elements(outside)
                          .build());
            })
        .toList();
  }
}
