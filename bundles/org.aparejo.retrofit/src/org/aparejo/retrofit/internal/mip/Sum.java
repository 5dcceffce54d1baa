package org.aparejo.retrofit.internal.mip;

import java.util.BitSet;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** A linear expression that is being built. */
public final class Sum {
  private final SortedMap<Integer, Double> factors = new TreeMap<>();
  private double constant;

  public static Sum of(int variable) {
    return new Sum().add(variable, 1);
  }

  public Sum add(int variable, double factor) {
    if (factor != 0) {
      factors.merge(variable, factor, Double::sum);
    }
    return this;
  }

  public Sum add(Sum other, double times) {
    other.factors.forEach((variable, factor) -> add(variable, factor * times));
    return addConstant(other.constant * times);
  }

  public Sum addConstant(double amount) {
    constant += amount;
    return this;
  }

  public Row atLeast(double least) {
    return between(least, Double.POSITIVE_INFINITY);
  }

  public Row atMost(double most) {
    return between(Double.NEGATIVE_INFINITY, most);
  }

  public Row between(double least, double most) {
    return new Row(
        factors.keySet().stream().mapToInt(Integer::intValue).toArray(),
        factors.values().stream().mapToDouble(Double::doubleValue).toArray(),
        least - constant,
        most - constant);
  }

  /** With the variables in the set at one, and the rest at zero. */
  public double value(BitSet chosen) {
    double value = constant;
    for (Map.Entry<Integer, Double> term : factors.entrySet()) {
      value += chosen.get(term.getKey()) ? term.getValue() : 0;
    }
    return value;
  }
}
