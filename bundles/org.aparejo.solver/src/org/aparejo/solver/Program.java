package org.aparejo.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A least-cost program in yes-or-no choices.
 *
 * @param <A> names its aims
 */
public final class Program<A> {
  /** A row that the relaxation may miss, so as to tell by how much. */
  record Aim<A>(A name, Row row, double scale) {}

  final List<Double> costs;
  final List<Row> rows;
  final List<Aim<A>> aims;

  /** Choices of which just one is taken, and which the relaxation does not mix. */
  final List<Integer> cases;

  public Program() {
    this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  }

  private Program(List<Double> costs, List<Row> rows, List<Aim<A>> aims, List<Integer> cases) {
    this.cases = cases;
    this.costs = costs;
    this.rows = rows;
    this.aims = aims;
  }

  /** One that can be added to without changing this. */
  public Program<A> copy() {
    return new Program<>(
        new ArrayList<>(costs),
        new ArrayList<>(rows),
        new ArrayList<>(aims),
        new ArrayList<>(cases));
  }

  /** Adds its cases, of which just one holds, and gives their numbers. */
  public List<Integer> cases(int count) {
    Sum any = new Sum();
    IntStream.range(0, count).forEach(i -> cases.add(choice(0)));
    cases.forEach(holds -> any.add(holds, 1));
    require(any.exactly(1));
    return List.copyOf(cases);
  }

  /** Adds a choice, and gives its number. */
  public int choice(double cost) {
    costs.add(cost);
    return costs.size() - 1;
  }

  public void require(Row row) {
    rows.add(row);
  }

  /** Requires a row too. The scale is a typical size of its sum. */
  public void aim(A name, Row row, double scale) {
    aims.add(new Aim<>(name, row, scale));
  }

  /**
   * By CP-SAT.
   *
   * @param cutoff only what costs no more is looked for
   * @param effort once it has a solution, it stops after this much of the solver's own measure of
   *     work, which is roughly seconds and the same on every machine
   * @throws SolverUnavailableException if its libraries cannot be loaded
   */
  public Solution solve(double cutoff, double effort, Deadline deadline) {
    Natives.load();
    return new SatSearch(this, cutoff).run(effort, deadline);
  }

  /**
   * By the simplex method. Empty if the rows that are no aims cannot be met, or the deadline comes
   * first.
   *
   * @param margin the share of its scale by which each aim is to be passed
   */
  public Optional<Relaxation<A>> relax(double margin, Deadline deadline) {
    Natives.load();
    return new Simplex<>(this, margin, deadline).relax();
  }

  double greatestCost() {
    return costs.stream().mapToDouble(Math::abs).filter(cost -> cost > 0).max().orElse(1);
  }
}
