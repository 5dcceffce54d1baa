package org.aparejo.works.footing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Quantity;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Step;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.works.concrete.Trial;
import org.aparejo.works.design.Masses;
import org.aparejo.works.design.Shaking;
import org.aparejo.works.design.SiteAnswer;
import org.aparejo.works.design.Trials;

/** Bearing, strength and overturning: one finding of each for the house. */
final class FootingRules {
  private static final Catalog TEXTS = Footings.TEXTS;
  private static final Rule BEARING =
      Trial.rule(TEXTS, "soil-bearing", "NSR-10 B.2.3, H.4.2, H.4.7; AIS 410-23, 3.4.1");
  private static final Rule STRENGTH =
      Trial.rule(TEXTS, "footing-strength", "NSR-10 E.2.2, C.11.5, C.15");

  /** The pressure that the engineer is asked for is a multiple of this. */
  private static final int ROUND_KPA = 10;

  private FootingRules() {}

  static List<Finding> check(Context context) throws BadInputException {
    Plan plan = context.plan();
    Foundation foundation = Foundation.of(plan);
    if (foundation.isEmpty() && plan.walls().stream().allMatch(wall -> wall.jackets().isEmpty())) {
      return List.of();
    }
    try {
      Masses.require(plan);
      PlanStorey ground = plan.storeys().get(0);
      List<Overturning> boxes = boxes(plan, foundation, Shaking.of(context));
      Finding overturning = OverturningRule.check(plan, boxes);
      return foundation.isEmpty()
          ? List.of(overturning)
          : List.of(bearing(plan, foundation, boxes), strength(ground, foundation), overturning);
    } catch (MissingDataException e) {
      return List.of(
          (foundation.isEmpty() ? OverturningRule.RULE : BEARING)
              .finding(Verdict.OPEN, e.what())
              .build());
    }
  }

  private static List<Overturning> boxes(Plan plan, Foundation foundation, Step sa)
      throws MissingDataException {
    List<Overturning> boxes =
        plan.blocks().stream()
            .filter(block -> !Overturning.groundRuns(block).isEmpty())
            .flatMap(
                block ->
                    Stream.of(Direction.values())
                        .map(way -> new Overturning(plan, foundation, block, way, sa)))
            .toList();
    if (boxes.isEmpty()) {
      throw new MissingDataException(TEXTS.text("missing.walls"));
    }
    return boxes;
  }

  private static Finding bearing(Plan plan, Foundation foundation, List<Overturning> boxes) {
    boolean dug = plan.foundation().allowableKpa().isPresent();
    Step allowable =
        dug
            ? Step.given(
                "qa",
                TEXTS.text("step.qa"),
                Unit.KILOPASCAL.of(Soil.of(plan).allowableKpa()),
                TEXTS.text("source.pits"))
            : Soil.ASSUMED.step("qa", plan);
    List<Trial> trials =
        foundation.bearings().stream().map(each -> trial(each, boxes, allowable)).toList();
    Trial worst = Trials.governing(trials);
    if (dug || !worst.comparison().isMet()) {
      return Trials.finding(BEARING, plan.storeys().get(0), trials, TEXTS.text("remedy.bearing"))
          .orElseThrow()
          .notes(
              dug && plan.foundation().pits().size() < 2
                  ? List.of(TEXTS.text("onePit"))
                  : List.of())
          .build();
    }
    int kpa = ROUND_KPA * Masses.pieces(worst.comparison().required(), ROUND_KPA);
    Quantity pressure = Unit.KILOPASCAL.of(kpa);
    List<String> elements = Trials.elements(trials);
    return new SiteAnswer(BEARING, BEARING.id(), kpa, TEXTS.text("soil.demand", pressure))
        .finding(plan, TEXTS.text("soil.asked", pressure, Text.list(elements), allowable.result()))
        .elements(elements)
        .steps(worst.steps().get())
        .onWord(Trials.ifAbove(Soil.ASSUMED, plan))
        .build();
  }

  private static Trial trial(Bearing bearing, List<Overturning> boxes, Step allowable) {
    List<Overturning> own =
        boxes.stream().filter(box -> box.holds(bearing.place().middle())).toList();
    Overturning box =
        Collections.max(
            own.isEmpty() ? boxes : own,
            Comparator.comparingDouble(each -> each.rocking(bearing.place()).value()));
    List<Step> steps = bearing.steps(box.rocking(bearing.place()));
    return Trials.atLeast(
        bearing.element(),
        TEXTS.text("trial.bearing"),
        Unit.KILOPASCAL.of(allowable.value()),
        steps.get(steps.size() - 1).value(),
        () -> box.demand().with(steps).with(allowable).steps());
  }

  private static Finding strength(PlanStorey ground, Foundation foundation) {
    List<String> small =
        foundation.strips().stream()
            .filter(Strip::isUnderLeast)
            .map(Strip::element)
            .distinct()
            .toList();
    Text remedy = TEXTS.text("remedy.strength");
    if (!small.isEmpty()) {
      return STRENGTH
          .finding(Verdict.FAIL, TEXTS.text("underLeast", Text.list(small)))
          .storey(ground.id())
          .elements(small)
          .remedies(List.of(remedy))
          .build();
    }
    List<Trial> trials = new ArrayList<>();
    foundation.strips().forEach(strip -> trials.addAll(strip.trials()));
    foundation.pads().forEach(pad -> trials.addAll(new PadStrength(pad).trials()));
    return Trials.finding(STRENGTH, ground, trials, remedy).orElseThrow().build();
  }
}
