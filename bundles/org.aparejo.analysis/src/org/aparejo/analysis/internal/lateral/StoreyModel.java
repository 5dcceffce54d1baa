package org.aparejo.analysis.internal.lateral;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.aparejo.analysis.StackedPier;
import org.aparejo.analysis.Stacks;
import org.aparejo.analysis.Weights;
import org.aparejo.analysis.internal.Texts;
import org.aparejo.analysis.lateral.BlockResponse;
import org.aparejo.analysis.lateral.FloorResponse;
import org.aparejo.analysis.lateral.Irregularity;
import org.aparejo.analysis.lateral.Loading;
import org.aparejo.analysis.lateral.PierResponse;
import org.aparejo.analysis.lateral.Reduction;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Block;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;

/** One block as a stack of rigid floors, under the forces of NSR-10 A.4. */
final class StoreyModel {
  private final Context context;
  private final Block block;
  private final List<Tier> tiers = new ArrayList<>();

  StoreyModel(Context context, Block block, Map<Level, List<StackedPier>> resisting)
      throws MissingDataException, BadInputException {
    this.context = context;
    this.block = block;
    Weights weights = context.get(Weights.class);
    Stacks stacks = context.get(Stacks.class);
    Map<Level, Tier> byLevel = new HashMap<>();
    for (Level level : block.levels()) {
      Tier tier =
          new Tier(
              level,
              stacks.basesOf(level).stream().findFirst().map(byLevel::get),
              resisting.get(level),
              weights.of(level));
      byLevel.put(level, tier);
      tiers.add(tier);
    }
  }

  BlockResponse solve(Loading loading) throws MissingDataException, BadInputException {
    double sa = loading.spectrum().plateau().value();
    double weightKn = tiers.stream().mapToDouble(Tier::weightKn).sum();
    Step baseShear =
        new Step(
            "Vs",
            Texts.of("step.baseShear"),
            Formula.of("{Sa}·{ΣW}", sa, weightKn),
            Unit.KILONEWTON.of(sa * weightKn),
            Text.verbatim("NSR-10 A.4.3-1"));
    double moment = tiers.stream().mapToDouble(tier -> tier.weightKn() * tier.elevationM).sum();
    tiers.forEach(
        tier -> tier.forceKn = baseShear.value() * tier.weightKn() * tier.elevationM / moment);
    Springs springs = new Springs(tiers);
    List<Irregularity> irregularities = new Irregularities(context, tiers).find();
    Coefficients coefficients = new Coefficients(context.plan().design(), loading.leastTorsion());
    Map<Tier, Map<Direction, Step>> torsion = new HashMap<>();
    tiers.forEach(tier -> torsion.put(tier, coefficients.amplify(tier, irregularities)));
    Reduction reduction =
        loading
            .reduction()
            .map(given -> new Reduction(given, given, List.of(), List.of()))
            .orElseGet(() -> coefficients.reduction(tiers, irregularities));

    Map<StackedPier, Double> momentsAbove = new HashMap<>();
    List<FloorResponse> floors = new ArrayList<>();
    for (int i = tiers.size() - 1; i >= 0; i--) {
      Tier tier = tiers.get(i);
      PierForces forces = new PierForces(tier, springs, reduction);
      List<PierResponse> piers = forces.responses(momentsAbove);
      Step force =
          new Step(
              "F",
              Texts.of("step.force", tier.level.storey()),
              Formula.of(
                  "{Vs}·{W}·{z}/{Σ(W·z)}",
                  baseShear.value(),
                  tier.weightKn(),
                  tier.elevationM,
                  moment),
              Unit.KILONEWTON.of(tier.forceKn),
              Text.verbatim("NSR-10 A.4.3-2"));
      floors.add(
          0,
          new FloorResponse(
              tier.level,
              tier.base.map(base -> base.level),
              tier.heightM,
              tier.elevationM,
              tier.weight,
              force,
              forces.storeyShear(),
              tier.diaphragm(),
              Map.of(
                  Direction.X,
                  tier.displacement(Direction.X, 0),
                  Direction.Y,
                  tier.displacement(Direction.Y, 0)),
              torsion.get(tier),
              forces.greatestDrifts(),
              piers));
    }
    return new BlockResponse(
        block, baseShear, period(), List.copyOf(floors), irregularities, reduction);
  }

  private Step period() {
    double heightM = tiers.stream().mapToDouble(tier -> tier.elevationM).max().orElseThrow();
    return new Step(
        "Ta",
        Texts.of("step.period"),
        Formula.of("0.049·{h}^0.75", heightM),
        Unit.SECOND.of(0.049 * Math.pow(heightM, 0.75)),
        Text.verbatim("NSR-10 A.4.2-3"));
  }
}
