package org.aparejo.analysis.internal.lateral;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.aparejo.analysis.Weights;
import org.aparejo.analysis.internal.Texts;
import org.aparejo.analysis.lateral.Diaphragm;
import org.aparejo.analysis.lateral.FloorResponse;
import org.aparejo.analysis.lateral.Mode;
import org.aparejo.analysis.lateral.Motion;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Level;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * The free vibration of the storey model. Each floor has two translations and a twist at its centre
 * of mass.
 */
public final class Modes {
  private static final double GRAVITY_M_S2 = 9.80665;
  private static final int FREEDOMS = 3;

  private final List<FloorResponse> floors;

  /** The square root of each freedom's mass, by which the problem is made symmetric. */
  private final double[] roots;

  private Modes(List<FloorResponse> floors) {
    this.floors = floors;
    roots = new double[FREEDOMS * floors.size()];
    for (int i = 0; i < roots.length; i++) {
      Weights.Floor weight = floors.get(i / FREEDOMS).weight();
      roots[i] =
          Math.sqrt(
              (i % FREEDOMS == 2 ? weight.polarKnM2() : weight.total().value()) / GRAVITY_M_S2);
    }
  }

  /** The longest period first. */
  public static List<Mode> of(List<FloorResponse> floors) {
    Modes model = new Modes(floors);
    EigenDecompositionSymmetric eigen =
        new EigenDecompositionSymmetric(model.stiffness(), 1e-12, false);
    return IntStream.range(0, model.roots.length)
        .mapToObj(i -> model.mode(i + 1, eigen.getEigenvalue(i), eigen.getEigenvector(i).toArray()))
        .toList();
  }

  private RealMatrix stiffness() {
    RealMatrix total = MatrixUtils.createRealMatrix(roots.length, roots.length);
    List<Level> levels = floors.stream().map(FloorResponse::level).toList();
    for (int i = 0; i < floors.size(); i++) {
      Diaphragm storey = floors.get(i).diaphragm();
      // From the freedoms to the storey's drift at its centre of rigidity.
      RealMatrix drift = MatrixUtils.createRealMatrix(FREEDOMS, roots.length);
      enter(drift, i, storey.centre(), 1);
      floors
          .get(i)
          .base()
          .ifPresent(base -> enter(drift, levels.indexOf(base), storey.centre(), -1));
      RealMatrix springs =
          MatrixUtils.createRealMatrix(
              new double[][] {
                {storey.kxx(), storey.kxy(), 0},
                {storey.kxy(), storey.kyy(), 0},
                {0, 0, storey.torsionalKnM()}
              });
      total = total.add(drift.transposeMultiply(springs.multiply(drift)));
    }
    // The solver refuses a matrix that rounding has left a hair from symmetric.
    return total.add(total.transpose()).scalarMultiply(0.5);
  }

  private void enter(RealMatrix drift, int floor, Point at, int sign) {
    int first = FREEDOMS * floor;
    Point swing = at.minus(floors.get(floor).weight().centre()).left();
    for (int i = 0; i < FREEDOMS; i++) {
      drift.setEntry(i, first + i, sign / roots[first + i]);
    }
    drift.setEntry(0, first + 2, sign * swing.x() / roots[first + 2]);
    drift.setEntry(1, first + 2, sign * swing.y() / roots[first + 2]);
  }

  private Mode mode(int number, double eigenvalue, double[] vector) {
    Map<Level, Motion> shape = new HashMap<>();
    Point participation = new Point(0, 0);
    double mass = 0;
    for (int i = 0; i < roots.length; i += FREEDOMS) {
      FloorResponse floor = floors.get(i / FREEDOMS);
      Point scaled = new Point(vector[i], vector[i + 1]);
      shape.put(
          floor.level(),
          new Motion(
              floor.weight().centre(), scaled.times(1 / roots[i]), vector[i + 2] / roots[i + 2]));
      participation = participation.plus(scaled.times(roots[i]));
      mass += roots[i] * roots[i];
    }
    // A storey that is all but a mechanism may round to no stiffness at all.
    double frequency = Math.sqrt(Math.max(eigenvalue, Tolerance.ROUNDING));
    Step period =
        new Step(
            "T" + number,
            Texts.of("step.mode", number),
            Formula.of("2π/{ω}", frequency),
            Unit.SECOND.of(2 * Math.PI / frequency),
            Texts.of("source.modes"));
    return new Mode(
        period,
        Map.copyOf(shape),
        participation.x() * participation.x() / mass,
        participation.y() * participation.y() / mass);
  }
}
