package org.aparejo.retrofit.internal.mip;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;

/**
 * A part with its variables free to take fractions. ojAlgo's simplex goes on from its last basis.
 */
final class Relaxation {
  /** A fresh start every so often keeps rounding from building up in the tableau. */
  private static final int SOLVES_A_START = 400;

  static {
    // Else ojAlgo greets a machine that it does not know on standard output.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  private final double[] costs;
  private final List<Row> rows;
  private final double scale;
  private final double[] lower;
  private final double[] upper;
  private LinearSolver solver;
  private int solves;

  /** The rows number their variables as the costs do. */
  Relaxation(double[] costs, List<Row> rows) {
    this.costs = costs;
    this.rows = rows;
    scale = Math.max(1, DoubleStream.of(costs).max().orElse(1));
    lower = new double[costs.length];
    upper = new double[costs.length];
    Arrays.fill(upper, 1);
    solver = start();
  }

  /** With the fixed variables held. Where the simplex fails, the bound says nothing. */
  Solved solve(Fixing fixing) {
    hold(fixing);
    Optimisation.Result result = solver.solve(null);
    // The dual simplex alone does not finish where a variable has been let go.
    result =
        result.getState().isFeasible() && !result.getState().isOptimal()
            ? solver.solve(null)
            : result;
    if (!result.getState().isOptimal()) {
      return Solved.without(
          result.getState() == Optimisation.State.INFEASIBLE
              ? Double.POSITIVE_INFINITY
              : Double.NEGATIVE_INFINITY);
    }
    double[] values = new double[costs.length];
    double cost = 0;
    for (int i = 0; i < costs.length; i++) {
      values[i] = result.doubleValue(i);
      cost += values[i] * costs[i];
    }
    return new Solved(cost, cost, values);
  }

  /** The least that it costs to move a variable off the bound that the last solution has it at. */
  double penalty(int variable) {
    return Math.abs(solver.getReducedGradient(variable)) * scale;
  }

  private void hold(Fixing fixing) {
    for (int i = 0; i < costs.length; i++) {
      double least = fixing.value(i);
      double most = fixing.isFree(i) ? 1 : least;
      if (least != lower[i] || most != upper[i]) {
        lower[i] = least;
        upper[i] = most;
        solver.updateRange(i, least, most);
      }
    }
    if (++solves % SOLVES_A_START == 0) {
      solver = start();
    }
  }

  private LinearSolver start() {
    LinearSolver.Builder builder =
        LinearSolver.newBuilder(DoubleStream.of(costs).map(cost -> cost / scale).toArray());
    for (Row row : rows) {
      if (row.least() == row.most()) {
        builder.equality(row.most(), dense(row, 1));
        continue;
      }
      if (Double.isFinite(row.most())) {
        builder.inequality(row.most() + Row.SLACK, dense(row, 1));
      }
      if (Double.isFinite(row.least())) {
        builder.inequality(Row.SLACK - row.least(), dense(row, -1));
      }
    }
    Optimisation.Options options = new Optimisation.Options();
    options.sparse = false;
    options.linear().dual();
    return builder.lower(lower.clone()).upper(upper.clone()).build(options);
  }

  private double[] dense(Row row, int sign) {
    double[] factors = new double[costs.length];
    for (int i = 0; i < row.variables().length; i++) {
      factors[row.variables()[i]] = sign * row.factors()[i];
    }
    return factors;
  }
}
