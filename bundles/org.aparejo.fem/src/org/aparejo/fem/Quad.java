package org.aparejo.fem;

import java.util.Arrays;
import org.aparejo.base.geometry.Box;

/**
 * A four-node rectangle that bends exactly: its shear strain is constant, and it contracts freely
 * as it bends.
 */
final class Quad {
  static final int POINTS = 4;
  private static final double GAUSS = 1 / Math.sqrt(3);
  private static final int[] X = {-1, 1, 1, -1};
  private static final int[] Y = {-1, -1, 1, 1};

  private Quad() {}

  /** For each of its four points, the rows of εx, εy and γ on its eight freedoms. */
  static double[] strainRows(Box box, double poissonX, double poissonY) {
    double[] rows = new double[POINTS * 24];
    double perX = 1 / (2 * box.width());
    double perY = 1 / (2 * box.height());
    for (int point = 0; point < POINTS; point++) {
      for (int node = 0; node < 4; node++) {
        int at = 24 * point + 2 * node;
        double bendX = X[node] * Y[node] * GAUSS * Y[point] * perX;
        double bendY = X[node] * Y[node] * GAUSS * X[point] * perY;
        rows[at] = X[node] * perX + bendX;
        rows[at + 1] = -poissonY * bendY;
        rows[at + 8] = -poissonX * bendX;
        rows[at + 9] = Y[node] * perY + bendY;
        rows[at + 16] = Y[node] * perY;
        rows[at + 17] = X[node] * perX;
      }
    }
    return rows;
  }

  /**
   * Adds one point's share to the upper triangle of an 8 × 8 matrix. The rigidity is as {@link
   * Ply#elastic} gives it.
   */
  static void stiffen(double[] rows, int point, double[] rigidity, double areaM2, double[] matrix) {
    int at = 24 * point;
    double weight = areaM2 / POINTS;
    for (int j = 0; j < 8; j++) {
      double x = weight * rows[at + j];
      double y = weight * rows[at + 8 + j];
      double shear = weight * rows[at + 16 + j];
      double forceX = rigidity[0] * x + rigidity[1] * y + rigidity[2] * shear;
      double forceY = rigidity[1] * x + rigidity[3] * y + rigidity[4] * shear;
      double forceShear = rigidity[2] * x + rigidity[4] * y + rigidity[5] * shear;
      for (int i = 0; i <= j; i++) {
        matrix[8 * i + j] +=
            rows[at + i] * forceX + rows[at + 8 + i] * forceY + rows[at + 16 + i] * forceShear;
      }
    }
  }

  /** Fills in εx, εy and γ at one point. */
  static void strain(
      double[] rows, int point, int[] freedoms, double[] displacements, double[] strain) {
    Arrays.fill(strain, 0);
    for (int i = 0; i < 8; i++) {
      double moved = freedoms[i] < 0 ? 0 : displacements[freedoms[i]];
      strain[0] += rows[24 * point + i] * moved;
      strain[1] += rows[24 * point + 8 + i] * moved;
      strain[2] += rows[24 * point + 16 + i] * moved;
    }
  }

  /** Adds what one point's stresses put on the nodes. */
  static void resist(
      double[] rows,
      int point,
      double[] rigidity,
      double[] strain,
      Mesh.Cell cell,
      double[] forces) {
    double weight = cell.box().width() * cell.box().height() / POINTS;
    double x =
        weight * (rigidity[0] * strain[0] + rigidity[1] * strain[1] + rigidity[2] * strain[2]);
    double y =
        weight * (rigidity[1] * strain[0] + rigidity[3] * strain[1] + rigidity[4] * strain[2]);
    double shear =
        weight * (rigidity[2] * strain[0] + rigidity[4] * strain[1] + rigidity[5] * strain[2]);
    for (int i = 0; i < 8; i++) {
      if (cell.freedoms()[i] >= 0) {
        forces[cell.freedoms()[i]] +=
            rows[24 * point + i] * x
                + rows[24 * point + 8 + i] * y
                + rows[24 * point + 16 + i] * shear;
      }
    }
  }
}
