package com.example.firm;

import static com.example.firm.FirmMethod.TEXTS;

import java.util.List;
import java.util.Set;
import org.aparejo.base.text.Text;
import org.aparejo.core.extension.Check;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Reading;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;

/** Every structural wall under a light roof or floor is anchored to it. */
public final class AnchorCheck implements Check {
  /** A plug-in's own kind of defect starts with its name. */
  static final String UNANCHORED = "com.example.firm.unanchored";

  private static final double REACH_M = 0.1;
  private static final Rule RULE =
      new Rule(
          "anchored",
          TEXTS.text("anchored"),
          TEXTS.text("source"),
          TEXTS.text("anchored.weakness"));
  private static final Reading BEAMS =
      Reading.safest(
          "com.example.firm.tie-beams",
          TEXTS.text("anchored"),
          TEXTS.text("beams.choice"),
          TEXTS.text("beams.reason"));

  @Override
  public List<Finding> check(Context context, String method) {
    Set<String> anchored = AnchorRow.placed(context.plan()).keySet();
    return context.plan().storeys().stream().map(storey -> judge(storey, anchored)).toList();
  }

  private static Finding judge(PlanStorey storey, Set<String> anchored) {
    List<String> walls =
        storey.members().walls().stream()
            .filter(wall -> wall.structural() && isUnderLightRoof(wall, storey))
            .map(PlanWall::id)
            .distinct()
            .toList();
    List<String> loose = walls.stream().filter(wall -> !anchored.contains(wall)).toList();
    if (walls.isEmpty()) {
      return RULE.finding(Verdict.NOT_APPLICABLE, TEXTS.text("anchored.none"))
          .storey(storey.id())
          .build();
    }
    if (loose.isEmpty()) {
      return RULE.finding(Verdict.PASS, TEXTS.text("anchored.all"))
          .storey(storey.id())
          .elements(walls)
          .build();
    }
    return RULE.finding(Verdict.FAIL, TEXTS.text("anchored.loose", Text.list(loose)))
        .storey(storey.id())
        .elements(loose)
        .remedies(List.of(TEXTS.text("anchor.offer")))
        .defects(List.of(Defect.of(UNANCHORED, storey.id(), loose)))
        .readings(List.of(BEAMS))
        .build();
  }

  private static boolean isUnderLightRoof(PlanWall wall, PlanStorey storey) {
    return storey.members().slabs().stream()
        .anyMatch(
            slab -> !slab.concrete() && slab.outline().isWithin(wall.line().middle(), REACH_M));
  }
}
