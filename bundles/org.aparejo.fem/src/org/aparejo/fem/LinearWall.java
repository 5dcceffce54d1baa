package org.aparejo.fem;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import org.aparejo.base.input.MissingDataException;

/** A wall that stays elastic, on a fixed base, with its loads spread evenly along its top. */
public final class LinearWall {
  private static final int ELEMENTS = 1500;
  private static final double GRADING = 0.8;

  /** The stresses that can be shown. Tension is positive. */
  public enum Stress {
    VERTICAL,
    SHEAR,
    GREATEST,
    LEAST
  }

  private final Mesh mesh;
  private final double[] perShear;
  private final double[] perWeight;

  /**
   * @throws MissingDataException if part of it is not joined to its base or its top is all open
   */
  public LinearWall(Mesh mesh) throws MissingDataException {
    this.mesh = mesh;
    if (Arrays.stream(mesh.shear()).sum() == 0) {
      throw new MissingDataException(Texts.of("loose"));
    }
    Equations equations = new Equations(mesh);
    Map<Ply, double[]> rigidities = new IdentityHashMap<>();
    for (int k = 0; k < mesh.cells().size(); k++) {
      Mesh.Cell cell = mesh.cells().get(k);
      double[] rigidity = rigidities.computeIfAbsent(cell.ply(), Ply::elastic);
      double[] rows =
          Quad.strainRows(cell.box(), rigidity[1] / rigidity[3], rigidity[1] / rigidity[0]);
      double[] stiffness = new double[64];
      for (int point = 0; point < Quad.POINTS; point++) {
        Quad.stiffen(rows, point, rigidity, cell.box().width() * cell.box().height(), stiffness);
      }
      equations.add(k, stiffness);
    }
    if (!equations.factor()) {
      throw new MissingDataException(Texts.of("loose"));
    }
    perShear = equations.solve(mesh.shear());
    perWeight = equations.solve(mesh.weight(1));
    // Rounding may let a loose part through the factorisation, to move without bound.
    if (!(stiffnessKnM() > 1e-3)) {
      throw new MissingDataException(Texts.of("loose"));
    }
  }

  public static Mesh usualMesh(WallShape shape) {
    return new Mesh(
        shape, Math.sqrt(shape.box().width() * shape.box().height() / ELEMENTS), GRADING);
  }

  public Mesh mesh() {
    return mesh;
  }

  /** The shear over the mean movement of the top. */
  public double stiffnessKnM() {
    return 1000 / Equations.dot(mesh.shear(), perShear);
  }

  /** At the centre of each element, in its first layer. */
  public double[] stressesMpa(Stress stress, double shearKn, double axialKn) {
    double[] moved = new double[perShear.length];
    Arrays.setAll(moved, i -> (shearKn * perShear[i] + axialKn * perWeight[i]) / 1000);
    return mesh.cells().stream().mapToDouble(cell -> stressMpa(stress, cell, moved)).toArray();
  }

  private static double stressMpa(Stress stress, Mesh.Cell cell, double[] moved) {
    double[] rows = Quad.strainRows(cell.box(), 0, 0);
    double[] one = new double[3];
    double[] opposite = new double[3];
    Quad.strain(rows, 0, cell.freedoms(), moved, one);
    Quad.strain(rows, 2, cell.freedoms(), moved, opposite);
    Layer layer = cell.ply().layers().get(0);
    double half = layer.modulusMpa() / (1 - layer.poisson() * layer.poisson()) / 2;
    double x = half * (one[0] + opposite[0] + layer.poisson() * (one[1] + opposite[1]));
    double y = half * (one[1] + opposite[1] + layer.poisson() * (one[0] + opposite[0]));
    double shear = half * (1 - layer.poisson()) * one[2];
    return switch (stress) {
      case VERTICAL -> y;
      case SHEAR -> shear;
      case GREATEST -> (x + y) / 2 + Math.hypot((x - y) / 2, shear);
      case LEAST -> (x + y) / 2 - Math.hypot((x - y) / 2, shear);
    };
  }
}
