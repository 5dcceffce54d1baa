package org.aparejo.analysis.lateral;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.aparejo.analysis.AxialLoad;
import org.aparejo.analysis.GravityLoads;
import org.aparejo.analysis.StackedPier;
import org.aparejo.analysis.internal.Texts;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.PierMark;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Step;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanBeam;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Stretch;
import org.aparejo.core.wall.WallPanel;

/**
 * A pier as a wall method takes it, under its gravity loads and the earthquake.
 *
 * @param panels the whole pier as if built like each of its walls in turn, under the dead load that
 *     can be relied on
 */
public record PierLoads(PierResponse response, AxialLoad gravity, List<WallPanel> panels) {
  public static List<PierLoads> of(Context context, Lateral lateral)
      throws MissingDataException, BadInputException {
    GravityLoads loads = context.get(GravityLoads.class);
    List<PierLoads> all = new ArrayList<>();
    for (FloorResponse floor : lateral.floors()) {
      for (PierResponse response : floor.piers()) {
        StackedPier pier = response.pier();
        AxialLoad gravity = loads.on(pier);
        double weightKn =
            Math.min(gravity.sureDeadKn(), pier.weightKpa() * pier.lengthM() * floor.heightM());
        all.add(
            new PierLoads(
                response,
                gravity,
                pier.pier().stretches().stream()
                    .map(Stretch::wall)
                    .distinct()
                    .map(
                        wall ->
                            WallPanel.of(
                                withDrawnBeam(wall, pier),
                                pier.line(),
                                pier.pier().run().setting().columns(),
                                floor.heightM(),
                                gravity.sureDeadKn() - weightKn,
                                weightKn))
                    .toList()));
      }
    }
    return all;
  }

  /** A beam drawn all along a pier is as much its tie beam as one that its wall names. */
  private static PlanWall withDrawnBeam(PlanWall wall, StackedPier pier) {
    if (wall.tieBeam()) {
      return wall;
    }
    Segment line = pier.line();
    double reachM = wall.thicknessM() / 2;
    List<PlanBeam> along =
        pier.level().members().beams().stream()
            .filter(beam -> line.isNearlyParallel(beam.line()) && beam.section().canBeTieBeam())
            .filter(beam -> line.alongside(beam.line(), reachM).length() > Tolerance.SNAP_M)
            .toList();
    return along.stream()
        .map(PlanBeam::section)
        .min(Comparator.comparingDouble(ConcreteSection::depthM))
        .filter(
            any ->
                pier.pier().run().setting().underBeam().covers(pier.pier().span().grown(-reachM)))
        .map(wall::under)
        .orElse(wall);
  }

  /** Starts a finding about this pier. */
  public Finding.Builder finding(Rule rule, Verdict verdict, Text message) {
    StackedPier pier = response.pier();
    return rule.finding(verdict, message)
        .storey(pier.level().storey())
        .subject(pier.name())
        .elements(pier.pier().wallIds())
        .piers(List.of(new PierMark(pier.pier(), true, message)));
  }

  /** A finding that sets a strength against a demand, which are the last of its steps. */
  public Finding.Builder compare(Rule rule, List<Step> basis, Step strength, Step demand) {
    Comparison figures =
        Comparison.atLeast(strength.value(), demand.value(), strength.result().unit());
    return finding(
            rule,
            Verdict.of(figures.isMet()),
            Texts.of(
                "pier.compared",
                strength.symbol(),
                strength.result(),
                demand.symbol(),
                demand.result()))
        .comparison(figures)
        .steps(Stream.concat(basis.stream(), Stream.of(strength, demand)).distinct().toList());
  }

  /** Of one rule's findings, that with the least margin. */
  public static Finding weakest(List<Finding> findings) {
    return Collections.min(
        findings,
        Comparator.comparingDouble(finding -> finding.comparison().orElseThrow().ratio()));
  }

  /** Why these forces cannot be relied on, whatever the method; empty if they can. */
  public static List<Finding> caveats(Plan plan) {
    Rule rule = new Rule("condition", Texts.of("rule.condition"), Text.EMPTY);
    List<String> damaged = plan.damagedWalls();
    List<Finding> findings = new ArrayList<>();
    if (!damaged.isEmpty() || plan.workmanship() > 1) {
      findings.add(
          rule.finding(Verdict.FAIL, Texts.of("caveat.damaged")).elements(damaged).build());
    }
    if (plan.plannedStoreys() > plan.storeys().size()) {
      findings.add(rule.finding(Verdict.OPEN, Texts.of("caveat.planned")).build());
    }
    if (plan.storeys().size() > 3) {
      findings.add(rule.finding(Verdict.OUT_OF_SCOPE, Texts.of("caveat.tall")).build());
    }
    return findings;
  }
}
