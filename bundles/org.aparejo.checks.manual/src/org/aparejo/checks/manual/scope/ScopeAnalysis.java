package org.aparejo.checks.manual.scope;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.checks.manual.piers.CountedPiers;
import org.aparejo.core.extension.Analysis;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Step;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Block;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanMasonry;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.hazard.Seismicity;
import org.aparejo.hazard.Zone;

/** Table A.3.1: houses of use group I in clay or concrete masonry, up to a number of storeys. */
public final class ScopeAnalysis implements Analysis<Scope> {
  static final Rule RULE =
      new Rule("scope", Texts.of("title"), Texts.of("clause"), Texts.of("weakness"));

  private static final int MOST_STOREYS_ANYWHERE = 3;

  @Override
  public Scope compute(Context context) throws MissingDataException, BadInputException {
    List<Scope.OfBlock> blocks = new ArrayList<>();
    for (Block block : context.plan().blocks()) {
      blocks.add(new BlockScope(context, block).judge());
    }
    return new Scope(List.copyOf(blocks));
  }

  /** Gathers the reasons for and against one block. */
  private static final class BlockScope {
    private final Context context;
    private final Block block;
    private final List<Text> outside = new ArrayList<>();
    private final List<Text> unknown = new ArrayList<>();
    private final List<Text> inside = new ArrayList<>();
    private final List<Text> remedies = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();

    BlockScope(Context context, Block block) {
      this.context = context;
      this.block = block;
    }

    Scope.OfBlock judge() throws MissingDataException, BadInputException {
      Plan plan = context.plan();
      int count = Math.max(block.storeys(), plan.plannedStoreys());
      Step storeys =
          Step.given(
              "N",
              Texts.of("step.N"),
              Unit.NONE.of(count),
              Texts.of(count > block.storeys() ? "source.planned" : "source.drawn"));
      steps.add(storeys);
      Optional<Step> most =
          judgeStoreys(
              count, block.levels().stream().allMatch(context.get(CountedPiers.class)::isConfined));
      if (!Tolerance.atMost(plan.site().importance(), 1)) {
        outside.add(Texts.of("outside.group", plan.site().importance()));
      }
      judgeMaterials();

      Finding.Builder finding = start().steps(steps);
      most.ifPresent(
          limit -> finding.comparison(Comparison.atMost(count, limit.value(), Unit.NONE)));
      if (plan.blocks().size() > 1) {
        finding.elements(block.levels().get(0).names());
      }
      return new Scope.OfBlock(block, storeys, most, finding.build());
    }

    private Finding.Builder start() {
      if (!outside.isEmpty()) {
        remedies.add(Texts.of("remedy.study"));
        return RULE.finding(Verdict.OUT_OF_SCOPE, Text.join(" ", outside)).remedies(remedies);
      }
      return unknown.isEmpty()
          ? RULE.finding(Verdict.PASS, Text.join(" ", inside))
          : RULE.finding(Verdict.OPEN, Text.join(" ", unknown));
    }

    private Optional<Step> judgeStoreys(int count, boolean confined) throws BadInputException {
      Seismicity seismicity;
      Zone zone;
      try {
        seismicity = context.get(Seismicity.class);
        zone = seismicity.zone();
      } catch (MissingDataException e) {
        unknown.add(e.what());
        if (count > MOST_STOREYS_ANYWHERE) {
          outside.add(Texts.of("outside.anywhere", count, MOST_STOREYS_ANYWHERE));
        }
        return Optional.empty();
      }
      int most = mostStoreys(zone, confined);
      Text kind = Texts.of(confined ? "kind.confined" : "kind.unreinforced");
      Step limit =
          Step.given(
              "Nmax", Texts.of("step.Nmax", kind, zone.label()), Unit.NONE.of(most), RULE.clause());
      steps.addAll(seismicity.steps());
      steps.add(limit);
      (count <= most ? inside : outside).add(Texts.of("storeys", count, kind, zone.label(), most));
      if (count > most) {
        remedies.add(
            Texts.of(count <= mostStoreys(zone, true) ? "remedy.confine" : "remedy.remove"));
      }
      return Optional.of(limit);
    }

    private void judgeMaterials() {
      List<String> foreign = wallsOf(PlanMasonry.Material.OTHER);
      if (!foreign.isEmpty()) {
        outside.add(Texts.of("outside.material", Text.list(foreign)));
      }
      List<String> untold = wallsOf(PlanMasonry.Material.UNKNOWN);
      if (!untold.isEmpty()) {
        unknown.add(Texts.of("unknown.material", Text.list(untold)));
      }
      if (block.walls().stream().noneMatch(PlanWall::structural)) {
        unknown.add(Texts.of("unknown.walls"));
      }
    }

    private List<String> wallsOf(PlanMasonry.Material material) {
      return block.walls().stream()
          .filter(wall -> wall.structural() && wall.masonry().material() == material)
          .map(PlanWall::id)
          .toList();
    }
  }

  public static int mostStoreys(Zone zone, boolean confined) {
    int unreinforced = zone == Zone.HIGH ? 1 : 2;
    return confined ? unreinforced + 1 : unreinforced;
  }
}
