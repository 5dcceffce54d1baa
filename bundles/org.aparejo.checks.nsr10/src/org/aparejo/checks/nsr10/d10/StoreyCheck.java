package org.aparejo.checks.nsr10.d10;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.analysis.StackedPier;
import org.aparejo.analysis.Stacks;
import org.aparejo.analysis.lateral.BlockResponse;
import org.aparejo.analysis.lateral.Defects;
import org.aparejo.analysis.lateral.Diaphragm;
import org.aparejo.analysis.lateral.FloorResponse;
import org.aparejo.analysis.lateral.Irregularity;
import org.aparejo.analysis.lateral.Lateral;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.checks.nsr10.ConfinedResponse;
import org.aparejo.checks.nsr10.common.Clauses;
import org.aparejo.checks.nsr10.common.Texts;
import org.aparejo.checks.nsr10.common.Thicknesses;
import org.aparejo.checks.nsr10.common.Title;
import org.aparejo.checks.nsr10.common.Trial;
import org.aparejo.checks.nsr10.common.Trials;
import org.aparejo.checks.nsr10.ties.FramedPier;
import org.aparejo.checks.nsr10.ties.FramedPiers;
import org.aparejo.core.extension.Check;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Fix;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.PierMark;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Step;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Block;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.hazard.Seismicity;

/** What Title D.10 asks of each storey as a whole. */
public final class StoreyCheck implements Check {
  private static final Rule CONFINEMENT =
      Clauses.rule("confinement", "D.10.3.1, D.10.5.1, D.10.5.3");
  private static final Rule AREA = Clauses.rule("minimum-wall-area", "D.10.3.4");
  private static final Rule FORCES = Clauses.rule("design-forces", "A.3.3, A.4.3");
  private static final Rule DRIFT = Clauses.rule("drift", "A.6.4.1.4");
  private static final Rule STIFFNESS = Clauses.rule("stiffness-ratio", "D.1.4.1.1");
  private static final double MOST_DRIFT_PERCENT = 0.5;

  @Override
  public List<Finding> check(Context context, String method)
      throws MissingDataException, BadInputException {
    List<Finding> findings = new ArrayList<>();
    for (Block block : context.plan().blocks()) {
      for (Level level : block.levels()) {
        List<FramedPier> resisting = Title.D10.structural(context, level);
        for (Direction direction : Direction.values()) {
          findings.add(
              area(context, block, level, direction)
                  .storey(level.storey())
                  .direction(direction)
                  .build());
        }
        findings.addAll(
            Defects.ofStability(level, resisting.stream().map(FramedPier::pier).toList()));
        if (!level.runs().isEmpty()) {
          findings.add(confinement(context, level, resisting).storey(level.storey()).build());
        }
      }
    }
    try {
      Lateral lateral = context.get(ConfinedResponse.class).lateral();
      lateral.defects().stream()
          .filter(defect -> defect.verdict() != Verdict.FAIL)
          .forEach(findings::add);
      lateral.blocks().forEach(block -> findings.addAll(response(context.plan(), lateral, block)));
    } catch (MissingDataException e) {
      findings.add(FORCES.finding(Verdict.OPEN, e.what()).build());
    }
    return findings;
  }

  /** Every load must go down through confined walls, whose columns reach the foundation. */
  private static Finding.Builder confinement(
      Context context, Level level, List<FramedPier> resisting)
      throws MissingDataException, BadInputException {
    FramedPiers framing = context.get(FramedPiers.class);
    List<StackedPier> loose =
        context.get(Stacks.class).on(level).stream()
            .filter(pier -> !framing.resists(pier))
            .toList();
    if (!loose.isEmpty()) {
      return CONFINEMENT
          .finding(
              Verdict.FAIL, Texts.of("confinement.loose", level.storey(), StackedPier.names(loose)))
          .elements(StackedPier.wallIds(loose))
          .remedies(List.of(Texts.of("remedy.confine"), Texts.of("remedy.partition")));
    }
    List<String> planted =
        level.index() == 0
            ? List.of()
            : resisting.stream()
                .flatMap(pier -> pier.columns().stream())
                .filter(
                    column ->
                        !hasColumnAt(context.plan().storeys().get(level.index() - 1), column.at()))
                .map(column -> column.tie().element())
                .distinct()
                .toList();
    return planted.isEmpty()
        ? CONFINEMENT.finding(Verdict.PASS, Texts.of("confinement.met", level.storey()))
        : CONFINEMENT
            .finding(
                Verdict.FAIL, Texts.of("confinement.planted", level.storey(), Text.list(planted)))
            .elements(planted)
            .remedies(List.of(Texts.of("remedy.planted")));
  }

  /** Its bars can go on down only into a column that holds its centre. */
  private static boolean hasColumnAt(PlanStorey storey, Point at) {
    return storey.columns().near(Box.around(at, at).grown(Tolerance.SNAP_M)).stream()
        .anyMatch(column -> column.at().distance(at) <= column.leastSideM() / 2 + Tolerance.SNAP_M);
  }

  private static Finding.Builder area(
      Context context, Block block, Level level, Direction direction)
      throws MissingDataException, BadInputException {
    FramedPiers framing = context.get(FramedPiers.class);
    Map<StackedPier, Double> lengthsM = new LinkedHashMap<>();
    List<PierMark> marks = new ArrayList<>();
    List<Step> steps = new ArrayList<>();
    for (StackedPier pier : context.get(Stacks.class).on(level)) {
      double lengthM = direction.share(pier.line()) * pier.lengthM();
      if (lengthM > 0 && framing.resists(pier)) {
        lengthsM.put(pier, lengthM);
        steps.add(
            new Step(
                "A",
                Texts.of("step.pierArea", pier.name()),
                Formula.of("{L}·{t}", lengthM, pier.thicknessM()),
                Unit.SQUARE_METRE.of(lengthM * pier.thicknessM()),
                AREA.clause()));
        marks.add(new PierMark(pier.pier(), true, Texts.of("pier.resists", pier.name())));
      } else if (lengthM > 0) {
        marks.add(
            new PierMark(
                pier.pier(),
                false,
                Texts.of(framing.of(pier).isEmpty() ? "pier.unconfined" : "pier.floating")));
      }
    }
    try {
      if (level.members().slabs().isEmpty()) {
        throw new MissingDataException(Texts.of("missing.wallsAndSlab", level.storey()));
      }
      return compare(block, level, context.get(Seismicity.class).aa(), steps, lengthsM)
          .piers(marks);
    } catch (MissingDataException e) {
      return AREA.finding(Verdict.OPEN, e.what()).piers(marks);
    }
  }

  /** N counts the slab on the storey itself, or the top storey would need no wall. */
  private static Finding.Builder compare(
      Block block, Level level, Step aa, List<Step> areas, Map<StackedPier, Double> lengthsM) {
    int levels = block.storeys() - level.index();
    Trial trial =
        Trial.atLeast(
            Text.verbatim(level.storey()),
            List.of(),
            Clauses.step(
                "Am",
                Formula.NONE,
                Unit.SQUARE_METRE.of(areas.stream().mapToDouble(Step::value).sum()),
                "D.10.3.4"),
            Clauses.step(
                "Am,min",
                Formula.of("{N}·{Aa}·{Ap}/20", levels, aa.value(), level.areaM2()),
                Unit.SQUARE_METRE.of(levels * aa.value() * level.areaM2() / 20),
                "D.10.3-1"),
            aa);
    Optional<Fix> fix =
        trial.isMet()
            ? Optional.empty()
            : Thicknesses.forArea(lengthsM, trial.required().value()).stream()
                .mapToObj(thicknessM -> Thicknesses.fix(lengthsM.keySet(), thicknessM))
                .findFirst();
    return remedied(Trials.finding(AREA, level, areas, List.of(trial)), trial, fix);
  }

  private static List<Finding> response(Plan plan, Lateral lateral, BlockResponse block) {
    List<Finding> findings = new ArrayList<>(List.of(forces(plan, lateral, block)));
    Step mostDrift = Clauses.limit("(Δ/h)max", Unit.PERCENT.of(MOST_DRIFT_PERCENT), "A.6.4.1.4");
    for (FloorResponse floor : block.floors()) {
      for (Direction direction : Direction.values()) {
        FloorResponse.Drift drift = floor.drifts().get(direction);
        Trial trial =
            Trial.atMost(
                Text.verbatim(drift.pier().name()),
                drift.pier().pier().wallIds(),
                drift.ratio(),
                mostDrift,
                floor.shear(),
                floor.torsion().get(direction));
        findings.add(
            remedied(
                    Trials.finding(DRIFT, floor.level(), List.of(), List.of(trial))
                        .direction(direction),
                    trial,
                    trial.isMet()
                        ? Optional.empty()
                        : new Thickening(block, floor, direction)
                            .toStiffen(MOST_DRIFT_PERCENT / drift.ratio().value()))
                .build());
      }
      findings.add(stiffnessRatio(block, floor));
    }
    return findings;
  }

  private static Finding stiffnessRatio(BlockResponse block, FloorResponse floor) {
    Diaphragm storey = floor.diaphragm();
    double ratio = storey.stiffnessRatio();
    double stiffestKnM = (storey.kxx() + storey.kyy()) / (1 + ratio);
    Trial trial =
        Trial.atLeast(
            Text.verbatim(floor.level().storey()),
            List.of(),
            Clauses.step(
                "ρK",
                Formula.of("100·{Kmin}/{Kmax}", ratio * stiffestKnM, stiffestKnM),
                Unit.PERCENT.of(100 * ratio),
                "D.1.4.1.1"),
            Clauses.limit(
                "ρK,min", Unit.PERCENT.of(block.block().storeys() > 2 ? 20 : 10), "D.1.4.1.1"));
    Direction softer = storey.kxx() < storey.kyy() ? Direction.X : Direction.Y;
    return remedied(
            Trials.finding(STIFFNESS, floor.level(), List.of(), List.of(trial)),
            trial,
            trial.isMet()
                ? Optional.empty()
                : new Thickening(block, floor, softer)
                    .toGain(trial.required().value() / trial.provided().value()))
        .build();
  }

  /** No limit is set on these, but the reader must see what the piers were designed for. */
  private static Finding forces(Plan plan, Lateral lateral, BlockResponse block) {
    List<Step> steps = new ArrayList<>(lateral.spectrum().basis());
    steps.add(lateral.spectrum().plateau());
    steps.addAll(block.steps());
    List<Text> notes =
        new ArrayList<>(
            block.irregularities().stream().map(Irregularity::describe).distinct().toList());
    notes.addAll(block.reduction().notes());
    Finding.Builder finding =
        FORCES
            .finding(
                Verdict.PASS,
                Texts.of(
                    "forces",
                    block.baseShear().result(),
                    block.reduction().along(Direction.X),
                    block.reduction().along(Direction.Y)))
            .steps(steps)
            .notes(notes)
            // With no reason, only a coefficient on the safe side is taken.
            .onWord(plan.design().reason().isEmpty() ? List.of() : block.reduction().notes());
    return (lateral.blocks().size() > 1
            ? finding.subject(block.floors().get(0).level().names().get(0))
            : finding)
        .build();
  }

  private static Finding.Builder remedied(Finding.Builder finding, Trial trial, Optional<Fix> fix) {
    return trial.isMet()
        ? finding
        : finding
            .fixes(fix.stream().toList())
            .remedies(
                Stream.concat(
                        fix.map(Thicknesses::remedy).stream(),
                        Stream.of(Texts.of("remedy.moreWall")))
                    .toList());
  }
}
