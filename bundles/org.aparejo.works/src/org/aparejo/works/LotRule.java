package org.aparejo.works;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Face;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanLot;
import org.aparejo.core.plan.PlanWall;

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
   * Of the faces that a kind of work covers. Only a lot that is drawn tells a neighbour's side from
   * a yard.
   */
  public static List<Finding> checkFaces(Plan plan, BiPredicate<PlanWall, Face> covered) {
    List<String> outside =
        plan.lot().filter(lot -> !lot.inferred()).stream()
            .flatMap(
                lot ->
                    plan.walls().stream()
                        .filter(
                            wall ->
                                Stream.of(Face.LEFT, Face.RIGHT)
                                        .anyMatch(
                                            face ->
                                                covered.test(wall, face)
                                                    && lot.isBoundary(wall, face))
                                    && !isOnStreet(lot, wall)))
            .map(PlanWall::id)
            .distinct()
            .toList();
    return outside.isEmpty()
        ? List.of()
        : List.of(
            RULE.finding(Verdict.FAIL, Texts.of("lot.neighbour", Text.list(outside)))
                .elements(outside)
                .build());
  }

  /** Whether the side of the lot that is nearest to it is on a street. */
  private static boolean isOnStreet(PlanLot lot, PlanWall wall) {
    return lot.outline().sides().stream()
        .filter(side -> side.isNearlyParallel(wall.line()))
        .min(Comparator.comparingDouble(side -> side.distance(wall.line().middle())))
        .filter(
            side ->
                lot.streetSides().stream()
                    .anyMatch(street -> street.middle().equals(side.middle())))
        .isPresent();
  }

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
