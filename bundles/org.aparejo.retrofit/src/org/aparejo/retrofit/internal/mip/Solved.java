package org.aparejo.retrofit.internal.mip;

import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * What is known of a program.
 *
 * @param bound nothing costs less; infinite if nothing meets the rows
 * @param cost of the values; infinite if none were found
 * @param values by variable; empty if none were found
 */
public record Solved(double bound, double cost, double[] values) {
  /** Sums of money that differ by less are the same. */
  public static final double CENT = 0.01;

  static Solved without(double bound) {
    return new Solved(bound, Double.POSITIVE_INFINITY, new double[0]);
  }

  public boolean isFound() {
    return Double.isFinite(cost);
  }

  public boolean isProved() {
    return bound >= cost - CENT;
  }

  public BitSet chosen() {
    BitSet chosen = new BitSet();
    IntStream.range(0, values.length).filter(i -> values[i] > 0.5).forEach(chosen::set);
    return chosen;
  }
}
