package org.aparejo.analysis.internal.lateral;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.aparejo.analysis.StackedPier;
import org.aparejo.analysis.internal.Texts;
import org.aparejo.base.algorithms.Clusters;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.PlanSlab;

/** Under a light roof, each line of walls takes the shear of the roof half way to the next. */
final class TributaryShears {
  /** Walls nearer than this across the force are one line. */
  private static final double SAME_LINE_M = 0.2;

  private TributaryShears() {}

  /** Empty where all of the level's slabs are concrete. */
  static Map<StackedPier, Step> of(Tier tier, Direction direction, Springs springs) {
    Map<StackedPier, Step> shears = new HashMap<>();
    if (tier.level.members().slabs().stream().allMatch(PlanSlab::concrete)) {
      return shears;
    }
    ToDoubleFunction<StackedPier> across = pier -> direction.across(pier.line().middle());
    List<List<StackedPier>> lines = Clusters.of(resisting(tier, direction), across, SAME_LINE_M);
    double[] places =
        lines.stream()
            .mapToDouble(line -> line.stream().mapToDouble(across).average().orElseThrow())
            .toArray();
    Span whole = direction.across(tier.extent);
    for (int i = 0; i < places.length; i++) {
      Span width =
          whole.intersection(
              new Span(
                  i == 0 ? whole.start() : (places[i - 1] + places[i]) / 2,
                  i + 1 == places.length ? whole.end() : (places[i] + places[i + 1]) / 2));
      double areaM2 = areaM2(tier, direction, width);
      // An askew pier helps by the square of its cosine, and is loaded along its own line.
      double lineKnM =
          lines.get(i).stream()
              .mapToDouble(
                  pier -> springs.stiffness(pier).value() * Math.pow(cosine(pier, direction), 2))
              .sum();
      for (StackedPier pier : lines.get(i)) {
        double share = springs.stiffness(pier).value() * cosine(pier, direction) / lineKnM;
        shears.put(
            pier,
            new Step(
                "V" + direction.name().toLowerCase(Locale.ROOT),
                Texts.of("step.tributaryShear", direction.name()),
                Formula.of(
                    "{V}·{At}/{A}·{(K/ΣK)}", tier.shearKn(), areaM2, tier.level.areaM2(), share),
                Unit.KILONEWTON.of(tier.shearKn() * areaM2 / tier.level.areaM2() * share),
                Text.verbatim("NSR-10 A.3.6.7.2")));
      }
    }
    return shears;
  }

  private static List<StackedPier> resisting(Tier tier, Direction direction) {
    List<StackedPier> along =
        tier.piers.stream().filter(pier -> direction.isNearest(pier.line())).toList();
    return along.isEmpty()
        ? tier.piers.stream().filter(pier -> direction.share(pier.line()) > 0).toList()
        : along;
  }

  private static double cosine(StackedPier pier, Direction direction) {
    return Math.abs(pier.line().direction().dot(direction.unit()));
  }

  private static double areaM2(Tier tier, Direction direction, Span width) {
    Box box = tier.extent;
    Box strip =
        direction == Direction.X
            ? new Box(box.minX(), width.start(), box.maxX(), width.end())
            : new Box(width.start(), box.minY(), width.end(), box.maxY());
    return width.length() == 0
        ? 0
        : tier.level.members().slabs().stream()
            .mapToDouble(slab -> slab.region().areaWithin(strip.outline()))
            .sum();
  }
}
