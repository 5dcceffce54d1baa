package org.aparejo.solver;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpObjectiveProto;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearConstraintProto;
import com.google.ortools.sat.SatParameters;
import java.util.BitSet;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Solves one program with OR-Tools' CP-SAT, which takes whole numbers only. */
final class SatSearch {
  /** The greatest factor of a row comes to this. */
  private static final double ROW_STEPS = 1e6;

  private static final double COST_STEPS = 1e7;
  private static final long POLL_MILLIS = 20;

  private final CpModel model = new CpModel();
  private final int size;
  private final double cutoff;
  private final double stepCost;

  SatSearch(Program<?> program, double cutoff) {
    this.cutoff = cutoff;
    size = program.costs.size();
    stepCost = program.greatestCost() / COST_STEPS;
    CpModelProto.Builder proto = model.getBuilder();
    CpObjectiveProto.Builder objective = proto.getObjectiveBuilder();
    for (int i = 0; i < size; i++) {
      proto.addVariablesBuilder().addDomain(0).addDomain(1);
      objective.addVars(i).addCoeffs((long) Math.floor(program.costs.get(i) / stepCost));
    }
    if (Double.isFinite(cutoff)) {
      objective
          .addDomain(Long.MIN_VALUE / 4)
          .addDomain((long) Math.min(Math.floor(cutoff / stepCost), Long.MAX_VALUE / 4));
    }
    program.rows.forEach(this::add);
    program.aims.forEach(aim -> add(aim.row()));
  }

  Solution run(double effort, Deadline deadline) {
    Solution solution = attempt(deadline, parameters -> parameters.setMaxDeterministicTime(effort));
    if (solution.taken().isPresent() || solution.bound() >= cutoff || solution.stopped()) {
      return solution;
    }
    return attempt(deadline, parameters -> parameters.setStopAfterFirstSolution(true));
  }

  private Solution attempt(Deadline deadline, Consumer<SatParameters.Builder> limit) {
    if (deadline.hasPassed()) {
      return new Solution(Optional.empty(), Double.NEGATIVE_INFINITY, true);
    }
    CpSolver solver = new CpSolver();
    // One worker gives the same answer every time. The signal is left to the launcher.
    limit.accept(
        solver
            .getParameters()
            .setNumWorkers(1)
            .setCatchSigintSignal(false)
            .setMaxTimeInSeconds(deadline.secondsLeft())
            .setLinearizationLevel(2));

    CpSolverStatus status = watched(solver, deadline);
    if (status == CpSolverStatus.MODEL_INVALID) {
      throw new IllegalStateException(solver.getSolutionInfo());
    }
    if (status == CpSolverStatus.INFEASIBLE) {
      return new Solution(Optional.empty(), cutoff, false);
    }
    if (status == CpSolverStatus.UNKNOWN) {
      return new Solution(Optional.empty(), Double.NEGATIVE_INFINITY, deadline.hasPassed());
    }
    BitSet taken = new BitSet();
    IntStream.range(0, size).filter(i -> solver.response().getSolution(i) == 1).forEach(taken::set);
    return new Solution(
        Optional.of(taken),
        solver.bestObjectiveBound() * stepCost,
        status != CpSolverStatus.OPTIMAL && deadline.hasPassed());
  }

  /** The solver knows of the time limit but not of the user, who is asked after on this thread. */
  private CpSolverStatus watched(CpSolver solver, Deadline deadline) {
    FutureTask<CpSolverStatus> solving = new FutureTask<>(() -> solver.solve(model));
    Thread thread = new Thread(solving, "Aparejo solver");
    thread.setDaemon(true);
    thread.start();
    // The solver's thread reads the model, so even an interrupt must wait for it to stop.
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return solving.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException stillSolving) {
          if (interrupted || deadline.hasPassed()) {
            solver.stopSearch();
          }
        } catch (InterruptedException e) {
          interrupted = true;
        } catch (ExecutionException e) {
          throw new IllegalStateException(e.getCause());
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Factors are rounded down, so that what meets the whole row meets the real one. */
  private void add(Row row) {
    boolean whole = DoubleStream.of(row.factors()).allMatch(factor -> factor == Math.rint(factor));
    double scale =
        whole ? 1 : ROW_STEPS / DoubleStream.of(row.factors()).map(Math::abs).max().orElseThrow();
    LinearConstraintProto.Builder linear =
        model.getBuilder().addConstraintsBuilder().getLinearBuilder();
    for (int i = 0; i < row.choices().length; i++) {
      linear.addVars(row.choices()[i]).addCoeffs((long) Math.floor(row.factors()[i] * scale));
    }
    long least = (long) Math.ceil(row.least() * scale - 1e-9);
    linear.addDomain(least).addDomain(row.exact() ? least : Long.MAX_VALUE);
  }
}
