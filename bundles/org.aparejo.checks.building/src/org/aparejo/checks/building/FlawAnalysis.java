package org.aparejo.checks.building;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Unit;
import org.aparejo.core.extension.Analysis;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Fix;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Block;
import org.aparejo.core.plan.Orientation;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.Run;

/** Runs the rules once for a plan, however many methods then ask. */
public final class FlawAnalysis implements Analysis<Flaws> {
  @Override
  public Flaws compute(Context context) throws BadInputException {
    Plan plan = context.plan();
    List<Flaw> found = new ArrayList<>();
    boolean drawn =
        plan.levels().stream().flatMap(level -> level.runs().stream()).noneMatch(Run::isStated);
    if (drawn) {
      plan.blocks().forEach(block -> judgeOrientation(block, found));
      plan.blocks().forEach(block -> TowerRules.judge(block, found));
    }
    for (PlanStorey storey : plan.storeys()) {
      MasonryRules.judge(storey.id(), storey.members().walls(), found);
      if (drawn) {
        CoverRules.judge(plan, storey, found);
        HeightRules.judge(storey, found);
        BracingRules.judge(storey, found);
        CornerRules.judge(storey, found);
        VoidRules.judge(storey, found);
        BeamRules.judge(storey, found);
        PartitionRules.judge(plan, storey, found);
        BaseRules.judge(plan, storey, found);
        FloorRules.judge(plan, storey, found);
        TieRules.judge(storey, found);
        ConditionRules.judge(plan, storey, found);
        LoadRules.judgeSlabs(plan, storey, found);
        SpanRules.judge(storey, found);
      }
    }
    if (drawn) {
      LoadRules.judgeTributaryAreas(context, found);
      LoadRules.judgeTypedWeight(context, found);
      HazardRules.judge(plan, found);
      GroundRules.judge(plan, found);
    }
    return new Flaws(found);
  }

  /** Askew, the walls of the strong direction would lend their area to the weak one. */
  private static void judgeOrientation(Block block, List<Flaw> found) {
    List<Run> runs = block.levels().stream().flatMap(level -> level.runs().stream()).toList();
    OptionalDouble gross = Orientation.turnToSquare(runs);
    OptionalDouble exact = Orientation.turnToAlign(runs);
    (exact.isPresent() ? exact : gross)
        .ifPresent(
            degrees ->
                found.add(
                    Flaw.of(
                            BuildingRule.ORIENTATION,
                            Verdict.OPEN,
                            "",
                            runs.stream().flatMap(run -> run.wallIds().stream()).toList(),
                            "askew")
                        .drawn("θ", Unit.DEGREE.of(degrees))
                        .fixedBy(Fix.turn(degrees))
                        .settledBy(
                            gross.isPresent() ? Flaw.Settling.NOTHING : Flaw.Settling.WORD)));
  }
}
