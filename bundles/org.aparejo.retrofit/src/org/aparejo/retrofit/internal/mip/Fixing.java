package org.aparejo.retrofit.internal.mip;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Fixes the variables that the rows leave no choice about. */
final class Fixing {
  private final BitSet free = new BitSet();
  private final double[] values;
  private boolean changed;

  Fixing(int size, BitSet barred) {
    values = new double[size];
    free.set(0, size);
    free.andNot(barred);
  }

  private Fixing(Fixing other) {
    values = other.values.clone();
    free.or(other.free);
  }

  Fixing copy() {
    return new Fixing(this);
  }

  Fixing fix(int variable, double value) {
    values[variable] = value;
    free.clear(variable);
    changed = true;
    return this;
  }

  boolean isFree(int variable) {
    return free.get(variable);
  }

  /** Negative if all are fixed. */
  int firstFree() {
    return free.nextSetBit(0);
  }

  /** Zero for a free one. */
  double value(int variable) {
    return values[variable];
  }

  /** Returns whether the rows can still be met. */
  boolean propagate(List<Row> rows) {
    do {
      changed = false;
      for (Row row : rows) {
        if (!tighten(row)) {
          return false;
        }
      }
    } while (changed);
    return true;
  }

  /** Of the fixed variables, with the free ones at zero. */
  double[] values() {
    return values.clone();
  }

  /** The rows that can still be broken, in the free variables alone. */
  List<Row> reduce(List<Row> rows) {
    List<Row> left = new ArrayList<>();
    for (Row row : rows) {
      if (extreme(row, -1) < row.least() - Row.SLACK || extreme(row, 1) > row.most() + Row.SLACK) {
        int[] kept =
            IntStream.range(0, row.variables().length)
                .filter(i -> free.get(row.variables()[i]))
                .toArray();
        double fixed = extreme(row, 0);
        left.add(
            new Row(
                IntStream.of(kept).map(i -> row.variables()[i]).toArray(),
                IntStream.of(kept).mapToDouble(i -> row.factors()[i]).toArray(),
                row.least() - fixed,
                row.most() - fixed));
      }
    }
    return left;
  }

  private boolean tighten(Row row) {
    double above = extreme(row, 1) - row.least() + Row.SLACK;
    double below = row.most() - extreme(row, -1) + Row.SLACK;
    for (int i = 0; i < row.variables().length; i++) {
      int variable = row.variables()[i];
      double factor = row.factors()[i];
      if (free.get(variable) && Math.abs(factor) > Math.min(above, below)) {
        fix(variable, factor > 0 == Math.abs(factor) > above ? 1 : 0);
      }
    }
    return above >= 0 && below >= 0;
  }

  /** The greatest value of the row for a sign of 1, the least for -1, and the fixed part for 0. */
  private double extreme(Row row, int sign) {
    double sum = 0;
    for (int i = 0; i < row.variables().length; i++) {
      double factor = row.factors()[i];
      int variable = row.variables()[i];
      sum += free.get(variable) ? (factor * sign > 0 ? factor : 0) : factor * values[variable];
    }
    return sum;
  }
}
