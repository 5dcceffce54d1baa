package org.aparejo.retrofit.internal.mip;

import java.util.ArrayList;
import java.util.List;

/** Hands out the variables of a program, and keeps what each costs when it is one. */
public final class Costs {
  private final List<Double> costs = new ArrayList<>();

  public int newVariable(double cost) {
    costs.add(cost);
    return costs.size() - 1;
  }

  int size() {
    return costs.size();
  }

  double of(int variable) {
    return costs.get(variable);
  }
}
