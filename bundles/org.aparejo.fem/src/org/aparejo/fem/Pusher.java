package org.aparejo.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Finds each step of a push by secant iteration, which needs no tangent and so survives softening.
 */
public final class Pusher {
  public static final int STEPS = 40;
  private static final int ELEMENTS = 220;
  private static final int MOST_ITERATIONS = 600;
  private static final int MOST_TRIALS = 10;
  private static final double LONGEST = 8;
  private static final double STEADYING = 0.001;

  /** The forces out of balance, over those applied. */
  private static final double TOLERANCE = 0.01;

  private final Mesh mesh;
  private final Equations equations;
  private final List<double[]> rows;
  private final List<Fibre> fibres = new ArrayList<>();
  private final double[] shear;
  private final double[] weight;
  private double[] moved;
  private double shearMn;

  private Pusher(Mesh mesh, double axialKn) {
    this.mesh = mesh;
    equations = new Equations(mesh);
    rows = mesh.cells().stream().map(cell -> Quad.strainRows(cell.box(), 0, 0)).toList();
    mesh.cells()
        .forEach(
            cell ->
                IntStream.range(0, Quad.POINTS)
                    .forEach(
                        point ->
                            fibres.add(
                                new Fibre(
                                    cell.ply(),
                                    Math.sqrt(cell.box().width() * cell.box().height())))));
    shear = mesh.shear();
    weight = mesh.weight(axialKn / 1000);
    moved = new double[shear.length];
  }

  public static Mesh usualMesh(WallShape shape) {
    return new Mesh(shape, Math.sqrt(shape.box().width() * shape.box().height() / ELEMENTS), 0);
  }

  /**
   * @param targetM toward the wall's end; negative toward its start. The states give sizes, not
   *     signs
   * @param goOn is told each step's number, at each of its iterations, and says whether to go on
   */
  public static Push push(Mesh mesh, double axialKn, double targetM, IntPredicate goOn) {
    Pusher pusher = new Pusher(mesh, axialKn);
    List<Push.State> states = new ArrayList<>();
    double originM = 0;
    double peakKn = 0;
    for (int step = 0; step <= STEPS; step++) {
      // The steps are finest at the start, where the wall cracks.
      double movedM = targetM * Math.pow((double) step / STEPS, 2);
      int number = step;
      if (!pusher.balance(
          step == 0 ? OptionalDouble.empty() : OptionalDouble.of(originM + movedM),
          () -> goOn.test(number))) {
        return new Push(mesh, states, goOn.test(step) ? Push.End.DIVERGED : Push.End.CANCELLED);
      }
      originM = step == 0 ? Equations.dot(pusher.shear, pusher.moved) : originM;
      double shearKn = 1000 * pusher.shearMn * Math.signum(targetM);
      states.add(new Push.State(Math.abs(movedM), shearKn, pusher.commit()));
      peakKn = Math.max(peakKn, shearKn);
      if (shearKn < peakKn / 2) {
        return new Push(mesh, states, Push.End.FAILED);
      }
    }
    return new Push(mesh, states, Push.End.REACHED);
  }

  /** With no movement given, under no shear. */
  private boolean balance(OptionalDouble topM, BooleanSupplier goOn) {
    double[] lastDirection = new double[shear.length];
    double[] lastUnbalanced = lastDirection;
    double[] unbalanced = unbalanced(moved, true);
    for (int iteration = 0;
        iteration < MOST_ITERATIONS && goOn.getAsBoolean() && equations.factor();
        iteration++) {
      double[] direction = equations.solve(unbalanced);
      if (topM.isPresent()) {
        double[] swayed = equations.solve(shear);
        double shortM =
            topM.getAsDouble() - Equations.dot(shear, moved) - Equations.dot(shear, direction);
        direction = Equations.plus(direction, shortM / Equations.dot(shear, swayed), swayed);
      }
      if (iteration > 1) {
        // Polak and Ribière's conjugate direction: the secant alone creeps while a crack runs.
        double memory =
            Equations.dot(direction, Equations.plus(unbalanced, -1, lastUnbalanced))
                / Equations.dot(lastDirection, lastUnbalanced);
        double[] conjugate =
            Equations.plus(direction, Math.max(0, Math.min(1, memory)), lastDirection);
        direction = Equations.dot(conjugate, unbalanced) > 0 ? conjugate : direction;
      }
      lastDirection = direction;
      lastUnbalanced = unbalanced;
      moved =
          Equations.plus(
              moved,
              iteration == 0 ? 1 : search(direction, Equations.dot(direction, unbalanced)),
              direction);
      unbalanced = unbalanced(moved, true);
      shearMn =
          topM.isEmpty() ? 0 : -Equations.dot(shear, unbalanced) / Equations.dot(shear, shear);
      double[] residual = Equations.plus(unbalanced, shearMn, shear);
      double[] applied = Equations.plus(weight, shearMn, shear);
      if (Equations.dot(residual, residual)
          <= TOLERANCE * TOLERANCE * Equations.dot(applied, applied)) {
        return true;
      }
    }
    return false;
  }

  /** How far to go along a direction before the forces turn against it. */
  private double search(double[] direction, double slope) {
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double length = 1;
    for (int trial = 0; trial < MOST_TRIALS; trial++) {
      double left =
          Equations.dot(direction, unbalanced(Equations.plus(moved, length, direction), false));
      if (Math.abs(left) <= 0.4 * slope || left > 0 && length >= LONGEST) {
        break;
      }
      low = left > 0 ? length : low;
      high = left > 0 ? high : length;
      length = Double.isInfinite(high) ? 2 * length : (low + high) / 2;
    }
    return length;
  }

  /** The axial load less what the elements resist. It may set up the equations too. */
  private double[] unbalanced(double[] displacements, boolean assembling) {
    double[] resisted = new double[shear.length];
    double[] strain = new double[3];
    double[] rigidity = new double[6];
    double[] stiffness = new double[64];
    if (assembling) {
      equations.clear();
    }
    for (int k = 0; k < rows.size(); k++) {
      Mesh.Cell cell = mesh.cells().get(k);
      for (int point = 0; point < Quad.POINTS; point++) {
        Quad.strain(rows.get(k), point, cell.freedoms(), displacements, strain);
        fibres.get(Quad.POINTS * k + point).secant(strain, rigidity);
        Quad.resist(rows.get(k), point, rigidity, strain, cell, resisted);
        if (assembling) {
          // An open crack must not make the search run away. This is in no force.
          double least = STEADYING * (rigidity[0] + rigidity[3]);
          rigidity[0] += least;
          rigidity[3] += least;
          rigidity[5] += least / 2;
          Quad.stiffen(
              rows.get(k), point, rigidity, cell.box().width() * cell.box().height(), stiffness);
        }
      }
      if (assembling) {
        equations.add(k, stiffness);
        Arrays.fill(stiffness, 0);
      }
    }
    return Equations.plus(weight, -1, resisted);
  }

  private List<Push.Damage> commit() {
    return IntStream.range(0, rows.size())
        .mapToObj(
            k ->
                Collections.max(
                    fibres.subList(Quad.POINTS * k, Quad.POINTS * (k + 1)).stream()
                        .map(Fibre::commit)
                        .toList()))
        .toList();
  }
}
