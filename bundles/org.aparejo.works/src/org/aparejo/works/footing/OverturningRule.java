package org.aparejo.works.footing;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.works.concrete.Trial;
import org.aparejo.works.design.Masses;
import org.aparejo.works.design.SiteAnswer;
import org.aparejo.works.design.Trials;

/**
 * Whether the weight of a house with new or coated walls holds it down. Old footings weigh too, but
 * the model does not know them, so a block that needs their weight is a question for the engineer.
 */
final class OverturningRule {
  private static final Catalog TEXTS = Footings.TEXTS;
  static final Rule RULE = Trial.rule(TEXTS, "footing-overturning", "NSR-10 B.2.3-10");

  private OverturningRule() {}

  static Finding check(Plan plan, List<Overturning> boxes) {
    PlanStorey ground = plan.storeys().get(0);
    List<Trial> alone = boxes.stream().flatMap(box -> box.alone().stream()).toList();
    List<Trial> trials =
        Stream.concat(boxes.stream().map(Overturning::whole), alone.stream()).toList();
    List<Overturning> light =
        boxes.stream().filter(box -> !box.whole().comparison().isMet()).toList();
    if (!light.isEmpty()
        && Trials.areMet(alone)
        && light.stream().allMatch(Overturning::mayBeHeldByOldFootings)) {
      Overturning worst =
          Collections.max(light, Comparator.comparingDouble(Overturning::lackingKn));
      int lackingKn = Masses.pieces(worst.lackingKn(), 1);
      Text demand = TEXTS.text("overturning.demand", Unit.KILONEWTON.of(lackingKn));
      return new SiteAnswer(RULE, RULE.id(), lackingKn, demand)
          .finding(plan, TEXTS.text("overturning.asked", worst.whole().element(), demand))
          .storey(ground.id())
          .steps(worst.whole().steps().get())
          .build();
    }
    return Trials.finding(RULE, ground, trials, TEXTS.text("remedy.overturning"))
        .orElseThrow()
        // The trial of a whole block has no member to point at.
        .elements(Trials.elements(alone))
        .defects(
            Stream.concat(
                    light.stream().flatMap(box -> Ballast.defect(plan, box).stream()),
                    alone.stream()
                        .filter(wall -> !wall.comparison().isMet())
                        .map(
                            wall ->
                                Defect.of(Defect.MISPLACED, ground.id(), List.of(wall.element()))))
                .toList())
        .build();
  }
}
