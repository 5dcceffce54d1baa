package org.aparejo.analysis.internal.lateral;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.aparejo.analysis.internal.Texts;
import org.aparejo.analysis.lateral.Irregularity;
import org.aparejo.analysis.lateral.Reduction;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.PlanDesign;

/** Chooses R and Ax: what the analysis finds, or the engineer's own where that may stand. */
final class Coefficients {
  private static final double CONFINED_R0 = 2;
  private static final double UNREINFORCED_R0 = 1;
  private static final double MOST_R_RATIO = 1.25;
  private static final double GREATEST_AX = 3;

  private final PlanDesign design;
  private final double leastAx;
  private final Set<Text> notes = new LinkedHashSet<>();

  Coefficients(PlanDesign design, double leastAx) {
    this.leastAx = leastAx;
    this.design = design;
  }

  /** Sets the tier's Ax both ways, and returns them. */
  Map<Direction, Step> amplify(Tier tier, List<Irregularity> irregularities) {
    boolean torsional =
        irregularities.stream()
            .anyMatch(
                each ->
                    each.kind() == Irregularity.Kind.TORSIONAL
                        || each.kind() == Irregularity.Kind.EXTREME_TORSIONAL);
    Map<Direction, Step> steps = new EnumMap<>(Direction.class);
    for (Direction direction : Direction.values()) {
      Tier.Ends ends = tier.worseEnds(direction, side -> tier.displacement(direction, side));
      Text meaning = Texts.of("step.Ax", tier.level.storey(), direction.name());
      Text source = Text.verbatim("NSR-10 A.3.6-2");
      Step found =
          torsional
              ? new Step(
                  "Ax",
                  meaning,
                  Formula.of(
                      "min(max(({δmax}/(1.2·{δavg}))²; 1); 3)", ends.greatestMm(), ends.meanMm()),
                  Unit.NONE.of(Math.min(GREATEST_AX, Math.max(1, Math.pow(ends.ratio() / 1.2, 2)))),
                  source)
              : Step.given("Ax", meaning, Unit.NONE.of(1), source);
      Step chosen = choose(found, design.ax(), false);
      steps.put(
          direction,
          chosen.value() >= leastAx
              ? chosen
              : Step.given("Ax", meaning, Unit.NONE.of(leastAx), Texts.of("source.tenPercent")));
      tier.amplification.put(direction, steps.get(direction).value());
    }
    return Map.copyOf(steps);
  }

  Reduction reduction(List<Tier> tiers, List<Irregularity> irregularities) {
    Step phiA = choose(least("φa", irregularities, false), design.phiA(), true);
    Step phiP = choose(least("φp", irregularities, true), design.phiP(), true);
    Step phiR =
        choose(
            Step.given("φr", Texts.of("step.φr"), Unit.NONE.of(1), Text.verbatim("NSR-10 A.3.3.8")),
            design.phiR(),
            true);
    List<Step> basis = new ArrayList<>(List.of(phiA, phiP, phiR));
    Map<Direction, Step> free = new EnumMap<>(Direction.class);
    for (Direction direction : Direction.values()) {
      Step r0 = choose(basicR(tiers, direction), design.r0(direction), true);
      basis.add(r0);
      free.put(
          direction,
          new Step(
              "R" + direction.name().toLowerCase(Locale.ROOT),
              Texts.of("step.R", direction.name()),
              Formula.of(
                  "{φa}·{φp}·{φr}·{R0}", phiA.value(), phiP.value(), phiR.value(), r0.value()),
              Unit.NONE.of(phiA.value() * phiP.value() * phiR.value() * r0.value()),
              Text.verbatim("NSR-10 A.3.3-1")));
    }
    return new Reduction(
        capped(free, Direction.X),
        capped(free, Direction.Y),
        List.copyOf(basis),
        List.copyOf(notes));
  }

  private static Step basicR(List<Tier> tiers, Direction direction) {
    boolean confined =
        tiers.stream()
            .flatMap(tier -> tier.piers.stream())
            .allMatch(pier -> direction.share(pier.line()) == 0 || pier.pier().isConfined());
    return Step.given(
        "R0",
        Texts.of(confined ? "step.R0.confined" : "step.R0.unreinforced", direction.name()),
        Unit.NONE.of(confined ? CONFINED_R0 : UNREINFORCED_R0),
        Texts.of("source.table", "A.3-1"));
  }

  /**
   * Weaker walls one way hold down R the other way, unless the engineer gives that one with a
   * reason.
   */
  private Step capped(Map<Direction, Step> free, Direction direction) {
    Step own = free.get(direction);
    Step across = free.get(direction.other());
    boolean reasoned = design.r0(direction).isPresent() && !design.reason().isEmpty();
    double most = MOST_R_RATIO * across.value();
    return reasoned || Tolerance.atMost(own.value(), most)
        ? own
        : new Step(
            own.symbol(),
            own.meaning(),
            Formula.of("1.25·{" + across.symbol() + "}", across.value()),
            Unit.NONE.of(most),
            Text.verbatim("NSR-10 A.3.2.5"));
  }

  private static Step least(String symbol, List<Irregularity> irregularities, boolean inPlan) {
    double phi =
        irregularities.stream()
            .filter(each -> each.kind().isInPlan() == inPlan && !each.waived())
            .mapToDouble(each -> each.kind().phi())
            .min()
            .orElse(1);
    return Step.given(
        symbol,
        Texts.of("step." + symbol),
        Unit.NONE.of(phi),
        Texts.of("source.table", inPlan ? "A.3-6" : "A.3-7"));
  }

  /** A value that lowers the forces stands only with a reason. */
  private Step choose(Step found, OptionalDouble typed, boolean lessIsSafer) {
    if (typed.isEmpty() || typed.getAsDouble() == found.value()) {
      return found;
    }
    double value = typed.getAsDouble();
    boolean safer = value < found.value() == lessIsSafer;
    if (!safer && design.reason().isEmpty()) {
      notes.add(Texts.of("override.ignored", found.symbol(), value, found.value()));
      return found;
    }
    notes.add(
        Texts.of(
            design.reason().isEmpty() ? "override.safer" : "override.reasoned",
            found.symbol(),
            value,
            found.value(),
            design.reason()));
    return Step.given(
        found.symbol(), found.meaning(), Unit.NONE.of(value), Texts.of("source.typed"));
  }
}
