package org.aparejo.solver;

import java.util.BitSet;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** A linear expression in a program's choices, while it is being built. */
public final class Sum {
  private final SortedMap<Integer, Double> factors = new TreeMap<>();
  private double constant;

  public static Sum of(int choice) {
    return new Sum().add(choice, 1);
  }

  public static Sum constant(double value) {
    return new Sum().addConstant(value);
  }

  public Sum add(int choice, double factor) {
    if (factor != 0) {
      factors.merge(choice, factor, Double::sum);
    }
    return this;
  }

  public Sum add(Sum other, double times) {
    other.factors.forEach((choice, factor) -> add(choice, factor * times));
    return addConstant(other.constant * times);
  }

  public Sum addConstant(double amount) {
    constant += amount;
    return this;
  }

  public Row atLeast(double least) {
    return new Row(
        factors.keySet().stream().mapToInt(Integer::intValue).toArray(),
        factors.values().stream().mapToDouble(Double::doubleValue).toArray(),
        least - constant,
        false);
  }

  public Row atMost(double most) {
    return new Sum().add(this, -1).atLeast(-most);
  }

  /** For a sum whose factors are whole numbers. */
  public Row exactly(int value) {
    Row row = atLeast(value);
    return new Row(row.choices(), row.factors(), row.least(), true);
  }

  /** With the choices in the set taken, and the rest not. */
  public double value(BitSet taken) {
    double value = constant;
    for (Map.Entry<Integer, Double> term : factors.entrySet()) {
      value += taken.get(term.getKey()) ? term.getValue() : 0;
    }
    return value;
  }
}
