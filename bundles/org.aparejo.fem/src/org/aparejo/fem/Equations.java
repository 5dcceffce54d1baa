package org.aparejo.fem;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.decomposition.chol.CholeskyUpLooking_DSCC;
import org.ejml.sparse.csc.misc.TriangularSolver_DSCC;

/** The upper triangle of a mesh's stiffness matrix, solved by EJML's sparse Cholesky. */
final class Equations {
  /** Where each term of each element's matrix goes; −1 for those that are not kept. */
  private final int[] places;

  private final DMatrixSparseCSC matrix;
  private final CholeskyUpLooking_DSCC cholesky = new CholeskyUpLooking_DSCC();

  Equations(Mesh mesh) {
    int size = mesh.freedoms();
    // A freedom meets the two of each of nine nodes at most.
    int[][] rows = new int[size][18];
    int[] counts = new int[size];
    mesh.cells()
        .forEach(
            cell ->
                forEachTerm(
                    cell,
                    (term, row, column) -> {
                      int at = 0;
                      while (at < counts[column] && rows[column][at] != row) {
                        at++;
                      }
                      rows[column][at] = row;
                      counts[column] = Math.max(counts[column], at + 1);
                    }));
    matrix = new DMatrixSparseCSC(size, size, Arrays.stream(counts).sum());
    for (int column = 0; column < size; column++) {
      Arrays.sort(rows[column], 0, counts[column]);
      System.arraycopy(rows[column], 0, matrix.nz_rows, matrix.col_idx[column], counts[column]);
      matrix.col_idx[column + 1] = matrix.col_idx[column] + counts[column];
    }
    matrix.nz_length = matrix.col_idx[size];
    matrix.indicesSorted = true;
    places = new int[64 * mesh.cells().size()];
    Arrays.fill(places, -1);
    for (int k = 0; k < mesh.cells().size(); k++) {
      int first = 64 * k;
      forEachTerm(
          mesh.cells().get(k),
          (term, row, column) ->
              places[first + term] =
                  Arrays.binarySearch(
                      matrix.nz_rows, matrix.col_idx[column], matrix.col_idx[column + 1], row));
    }
  }

  private interface Term {
    void at(int term, int row, int column);
  }

  void clear() {
    Arrays.fill(matrix.nz_values, 0);
  }

  /** The upper triangle of the matrix of the element with this index. */
  void add(int cell, double[] stiffness) {
    for (int term = 0; term < 64; term++) {
      if (places[64 * cell + term] >= 0) {
        matrix.nz_values[places[64 * cell + term]] += stiffness[term];
      }
    }
  }

  /** False if the matrix is singular. */
  boolean factor() {
    boolean done = cholesky.decompose(matrix);
    cholesky.setStructureLocked(true);
    return done;
  }

  double[] solve(double[] load) {
    double[] moved = load.clone();
    TriangularSolver_DSCC.solveL(cholesky.getL(), moved);
    TriangularSolver_DSCC.solveTranL(cholesky.getL(), moved);
    return moved;
  }

  /** The first plus a multiple of the second. */
  static double[] plus(double[] one, double factor, double[] other) {
    double[] sum = new double[one.length];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = one[i] + factor * other[i];
    }
    return sum;
  }

  static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }

  private static void forEachTerm(Mesh.Cell cell, Term action) {
    int[] freedoms = cell.freedoms();
    for (int j = 0; j < 8; j++) {
      for (int i = 0; i <= j; i++) {
        if (freedoms[i] >= 0 && freedoms[j] >= 0) {
          action.at(
              8 * i + j, Math.min(freedoms[i], freedoms[j]), Math.max(freedoms[i], freedoms[j]));
        }
      }
    }
  }
}
