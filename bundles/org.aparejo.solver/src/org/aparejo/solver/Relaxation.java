package org.aparejo.solver;

import java.util.Map;

/**
 * A program with its choices free to be taken in part.
 *
 * @param bound no solution costs less
 * @param shortfalls by their names, the aims that even so cannot be met, each with the share of its
 *     scale that it lacks
 */
public record Relaxation<A>(double bound, Map<A, Double> shortfalls) {
  public double shortfall() {
    return shortfalls.values().stream().mapToDouble(Double::doubleValue).sum();
  }
}
