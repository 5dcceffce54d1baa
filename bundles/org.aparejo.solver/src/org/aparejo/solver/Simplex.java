package org.aparejo.solver;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Relaxes one program with OR-Tools' GLOP. */
final class Simplex<A> {
  /** What missing an aim by its whole scale costs, as a multiple of the dearest choice. */
  private static final double PENALTY = 1e4;

  private static final double NEGLIGIBLE = 1e-6;

  private final Program<A> program;
  private final Deadline deadline;

  private final MPModelProto.Builder model = MPModelProto.newBuilder();
  private final Map<A, Integer> slacks = new LinkedHashMap<>();

  Simplex(Program<A> program, double margin, Deadline deadline) {
    this.program = program;
    this.deadline = deadline;
    double unit = program.greatestCost();
    program.costs.forEach(
        cost ->
            model
                .addVariableBuilder()
                .setLowerBound(0)
                .setUpperBound(1)
                .setObjectiveCoefficient(cost / unit));
    program.rows.forEach(row -> add(model, row, 1));
    for (Program.Aim<A> aim : program.aims) {
      int slack =
          slacks.computeIfAbsent(
              aim.name(),
              name -> {
                model.addVariableBuilder().setLowerBound(0).setObjectiveCoefficient(PENALTY);
                return model.getVariableCount() - 1;
              });
      add(model, aim.row(), aim.scale())
          .setLowerBound(aim.row().least() / aim.scale() + margin)
          .addVarIndex(slack)
          .addCoefficient(1);
    }
  }

  /** While a mix of cases is the best, its main case is solved alone and then left out. */
  Optional<Relaxation<A>> relax() {
    Optional<MPSolutionResponse> best = Optional.empty();
    for (Optional<MPSolutionResponse> mixed = solve();
        mixed.isPresent() && objective(mixed) < objective(best);
        mixed = solve()) {
      MPSolutionResponse response = mixed.get();
      Optional<Integer> main =
          program.cases.stream()
              .max(Comparator.comparingDouble(response::getVariableValue))
              .filter(holds -> response.getVariableValue(holds) < 1 - NEGLIGIBLE);
      if (main.isEmpty()) {
        return mixed.map(this::read);
      }
      model.getVariableBuilder(main.get()).setLowerBound(1);
      Optional<MPSolutionResponse> alone = solve();
      best = objective(alone) < objective(best) ? alone : best;
      model.getVariableBuilder(main.get()).setLowerBound(0).setUpperBound(0);
    }
    return best.map(this::read);
  }

  private Optional<MPSolutionResponse> solve() {
    return Optional.of(
            MPSolver.solveWithProto(
                MPModelRequest.newBuilder()
                    .setModel(model)
                    .setSolverType(MPModelRequest.SolverType.GLOP_LINEAR_PROGRAMMING)
                    .setSolverTimeLimitSeconds(Math.max(0.001, deadline.secondsLeft()))
                    .build()))
        .filter(response -> response.getStatus() == MPSolverResponseStatus.MPSOLVER_OPTIMAL);
  }

  private Relaxation<A> read(MPSolutionResponse response) {
    Map<A, Double> shortfalls = new LinkedHashMap<>();
    slacks.forEach((name, slack) -> shortfalls.put(name, response.getVariableValue(slack)));
    shortfalls.values().removeIf(lack -> lack < NEGLIGIBLE);
    return new Relaxation<>(
        IntStream.range(0, program.costs.size())
            .mapToDouble(i -> response.getVariableValue(i) * program.costs.get(i))
            .sum(),
        shortfalls);
  }

  private static double objective(Optional<MPSolutionResponse> response) {
    return response.map(MPSolutionResponse::getObjectiveValue).orElse(Double.POSITIVE_INFINITY);
  }

  private static MPConstraintProto.Builder add(MPModelProto.Builder model, Row row, double scale) {
    MPConstraintProto.Builder constraint =
        model.addConstraintBuilder().setLowerBound(row.least() / scale);
    if (row.exact()) {
      constraint.setUpperBound(row.least() / scale);
    }
    for (int i = 0; i < row.choices().length; i++) {
      constraint.addVarIndex(row.choices()[i]).addCoefficient(row.factors()[i] / scale);
    }
    return constraint;
  }
}
