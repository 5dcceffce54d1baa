package org.aparejo.base.algorithms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.aparejo.base.geometry.Tolerance;

/** Groups things that stand near each other along one coordinate, such as walls in one plane. */
public final class Clusters {
  private Clusters() {}

  /** In rising order. A group ends where the next thing is more than the gap away. */
  public static <T> List<List<T>> of(List<T> things, ToDoubleFunction<T> coordinate, double gap) {
    List<T> sorted = new ArrayList<>(things);
    sorted.sort(Comparator.comparingDouble(coordinate));
    List<List<T>> groups = new ArrayList<>();
    double reached = Double.NEGATIVE_INFINITY;
    for (T thing : sorted) {
      double at = coordinate.applyAsDouble(thing);
      if (!Tolerance.atMost(at - reached, gap)) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).add(thing);
      reached = at;
    }
    return groups;
  }
}
