package org.aparejo.checks.nsr10.titlee;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aparejo.analysis.Diaphragms;
import org.aparejo.analysis.StackedPier;
import org.aparejo.analysis.Stacks;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Unit;
import org.aparejo.checks.nsr10.common.Clauses;
import org.aparejo.checks.nsr10.common.Texts;
import org.aparejo.checks.nsr10.ties.FramedPiers;
import org.aparejo.core.extension.Analysis;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.PierMark;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Block;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.PlanSlab;

/** Counts confined piers by E.3.6.5 and E.1.3.4.1.1. */
public final class LengthAnalysis implements Analysis<ConfinedLengths> {
  private static final double SHORTEST_M = 0.8;

  @Override
  public ConfinedLengths compute(Context context) throws MissingDataException, BadInputException {
    Stacks stacks = context.get(Stacks.class);
    FramedPiers framed = context.get(FramedPiers.class);
    List<ConfinedLength> all = new ArrayList<>();
    for (Block block : context.plan().blocks()) {
      Map<StackedPier, Double> credited = new HashMap<>();
      for (Level level : block.levels()) {
        List<StackedPier> eligible =
            stacks.on(level).stream().filter(pier -> flaw(pier, framed).isEmpty()).toList();
        credit(eligible, credited);
        Step area = area(block, level);
        for (Direction direction : Direction.values()) {
          List<StackedPier> along =
              stacks.on(level).stream().filter(pier -> direction.share(pier.line()) > 0).toList();
          all.add(
              new ConfinedLength(
                  block,
                  level,
                  direction,
                  along.stream()
                      .filter(credited::containsKey)
                      .map(
                          pier ->
                              new ConfinedLength.Credit(
                                  pier, credited.get(pier) * direction.share(pier.line())))
                      .toList(),
                  area,
                  along.stream().map(pier -> mark(pier, framed, credited)).toList()));
        }
      }
    }
    return new ConfinedLengths(List.copyOf(all));
  }

  /** The key of why it cannot count. */
  private static Optional<String> flaw(StackedPier pier, FramedPiers framed) {
    if (!pier.pier().isGrounded()) {
      return Optional.of("pier.floating");
    }
    if (framed.of(pier).isEmpty()) {
      return Optional.of("pier.unconfined");
    }
    return Tolerance.atLeast(pier.lengthM(), SHORTEST_M)
        ? Optional.empty()
        : Optional.of("pier.short");
  }

  /**
   * Upstairs a pier counts where it stands on a counted one, of which at least half must go on up.
   */
  private static void credit(List<StackedPier> eligible, Map<StackedPier, Double> credited) {
    Map<StackedPier, Double> goingUp = new HashMap<>();
    eligible.forEach(
        pier ->
            pier.below()
                .forEach(bearing -> goingUp.merge(bearing.pier(), bearing.lengthM(), Double::sum)));
    for (StackedPier pier : eligible) {
      double lengthM =
          pier.level().index() == 0
              ? pier.lengthM()
              : pier.below().stream()
                  .filter(
                      bearing ->
                          credited.containsKey(bearing.pier())
                              && Tolerance.atLeast(
                                  goingUp.get(bearing.pier()), bearing.pier().lengthM() / 2))
                  .mapToDouble(StackedPier.Bearing::lengthM)
                  .sum();
      if (lengthM > 0) {
        credited.put(pier, Math.min(lengthM, pier.lengthM()));
      }
    }
  }

  private static PierMark mark(
      StackedPier pier, FramedPiers framed, Map<StackedPier, Double> credited) {
    return credited.containsKey(pier)
        ? new PierMark(
            pier.pier(),
            true,
            Texts.of(
                "pier.counted", Unit.METRE.of(credited.get(pier)), Unit.METRE.of(pier.lengthM())))
        : new PierMark(
            pier.pier(), false, Texts.of(flaw(pier, framed).orElse("pier.discontinuous")));
  }

  /** Two thirds are taken of a light roof alone, not of the floors under it. */
  private static Step area(Block block, Level level) {
    double heavyM2 = 0;
    double lightM2 = 0;
    for (Level each : block.levels()) {
      for (PlanSlab slab :
          each == level || each.index() > level.index()
              ? each.members().slabs()
              : List.<PlanSlab>of()) {
        if (slab.concrete() || Diaphragms.isLightFloor(slab, each, block)) {
          heavyM2 += slab.region().area();
        } else {
          lightM2 += slab.region().area();
        }
      }
    }
    return Clauses.step(
        "Ap",
        Formula.of("{Ac} + 2/3·{Al}", heavyM2, lightM2),
        Unit.SQUARE_METRE.of(heavyM2 + 2 * lightM2 / 3),
        "E.3.6.4");
  }
}
