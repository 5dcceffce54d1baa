package org.aparejo.optimiser.internal.program;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aparejo.analysis.lateral.Torsion;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.wallarea.WallAreaMethod;
import org.aparejo.solver.Program;

/**
 * One block's program for one goal. Where the ordinary checks refuse its solution, it asks for more
 * and can be solved again.
 */
public final class BlockProgram {
  /** More than what was missed by, so that the next solution does not miss by a hair. */
  private static final double MARGIN = 0.002;

  private final Formulation formulation;
  private final Goal goal;
  private final Program<Defect> program;
  private final Map<Resistance, Double> margins = new HashMap<>();
  private final Map<Balance, Double> limits = new HashMap<>();

  public BlockProgram(Formulation formulation, Goal goal)
      throws MissingDataException, BadInputException {
    this.formulation = formulation;
    this.goal = goal;
    program = formulation.program(goal);
  }

  public Formulation formulation() {
    return formulation;
  }

  public Program<Defect> program() {
    return program;
  }

  /**
   * Adds rows that shut out a solution which falls short of the goal.
   *
   * @param evaluation of the scheme with that solution
   * @return whether it fell short
   */
  public boolean tighten(BitSet taken, Evaluation evaluation) throws MissingDataException {
    boolean heavy =
        goal.whole()
            && evaluation.findings(Verdict.FAIL).stream()
                .flatMap(finding -> finding.defects().stream())
                .anyMatch(defect -> defect.is(Defect.HEAVY));
    boolean missed = false;
    for (Resistance resistance : formulation.resistances) {
      double ratio = ratio(evaluation, resistance) / goal.ratio();
      if (heavy || ratio > 0 && !Tolerance.atLeast(ratio, 1)) {
        formulation.demand(
            program,
            resistance,
            goal,
            margins.merge(
                resistance,
                Math.max(1 / Math.max(ratio, 0.5), 1) + (heavy ? 10 : 1) * MARGIN,
                (before, more) -> before * more));
        missed = true;
      }
    }
    return goal.twisting() != Goal.Twisting.ANY && tightenTorsion(taken, evaluation.plan())
        || missed;
  }

  /**
   * The first time, with the weights and the centre of rigidity that the solution has. After that,
   * with a lower limit too.
   */
  private boolean tightenTorsion(BitSet taken, Plan plan) throws MissingDataException {
    Torsion torsion = Torsion.of(plan);
    boolean missed = false;
    for (Balance balance : formulation.balances) {
      Level level =
          plan.storeys()
              .get(balance.level.index())
              .levelAt(balance.level.slabBox().orElseThrow().centre());
      double most = formulation.mostTorsion(balance, goal);
      double ratio =
          torsion.of(level, balance.direction).map(twist -> twist.ratio().value()).orElse(1.0);
      if (!Tolerance.atMost(ratio, most)) {
        double limit =
            limits.merge(
                balance,
                most,
                (before, first) -> before - Math.min(ratio - most, 0.05) - MARGIN / 2);
        for (boolean bare : List.of(true, false)) {
          balance.limit(
              program, torsion.linesOfAction(level, balance.direction, bare), limit, taken);
        }
        missed = true;
      }
    }
    return missed;
  }

  /** Of provided to required wall area. */
  private static double ratio(Evaluation evaluation, Resistance resistance) {
    return evaluation.findings().stream()
        .filter(
            finding ->
                finding.rule().id().equals(WallAreaMethod.WALL_AREA)
                    && finding.storey().equals(Optional.of(resistance.level.storey()))
                    && finding.direction().equals(Optional.of(resistance.direction))
                    && (finding.elements().isEmpty()
                        || finding.elements().containsAll(resistance.level.names())))
        .flatMap(finding -> finding.comparison().stream())
        .mapToDouble(Comparison::ratio)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
