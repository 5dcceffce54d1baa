package org.aparejo.solver;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Relaxes programs with OR-Tools' GLOP. */
final class Simplex {
  /** What missing an aim by its whole scale costs, as a multiple of the dearest choice. */
  private static final double PENALTY = 1e4;

  private static final double NEGLIGIBLE = 1e-6;

  private Simplex() {}

  static <A> Optional<Relaxation<A>> relax(Program<A> program, double margin, Deadline deadline) {
    double unit = program.greatestCost();
    MPModelProto.Builder model = MPModelProto.newBuilder();
    program.costs.forEach(
        cost ->
            model
                .addVariableBuilder()
                .setLowerBound(0)
                .setUpperBound(1)
                .setObjectiveCoefficient(cost / unit));
    program.rows.forEach(row -> add(model, row, 1));
    Map<A, Integer> slacks = new LinkedHashMap<>();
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
    MPSolutionResponse response =
        MPSolver.solveWithProto(
            MPModelRequest.newBuilder()
                .setModel(model)
                .setSolverType(MPModelRequest.SolverType.GLOP_LINEAR_PROGRAMMING)
                .setSolverTimeLimitSeconds(Math.max(0.001, deadline.secondsLeft()))
                .build());
    if (response.getStatus() != MPSolverResponseStatus.MPSOLVER_OPTIMAL) {
      return Optional.empty();
    }
    Map<A, Double> shortfalls = new LinkedHashMap<>();
    slacks.forEach((name, slack) -> shortfalls.put(name, response.getVariableValue(slack)));
    shortfalls.values().removeIf(lack -> lack < NEGLIGIBLE);
    return Optional.of(
        new Relaxation<>(
            unit
                * IntStream.range(0, program.costs.size())
                    .mapToDouble(
                        i ->
                            response.getVariableValue(i)
                                * model.getVariable(i).getObjectiveCoefficient())
                    .sum(),
            shortfalls));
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
