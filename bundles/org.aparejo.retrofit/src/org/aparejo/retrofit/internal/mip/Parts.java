package org.aparejo.retrofit.internal.mip;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Cuts programs on the same variables into parts, so that a part that recurs is solved once. */
public final class Parts {
  private final Costs costs;
  private final Map<List<Row>, Part> known = new HashMap<>();

  public Parts(Costs costs) {
    this.costs = costs;
  }

  Costs costs() {
    return costs;
  }

  List<Part> split(List<Row> rows) {
    int[] parent = IntStream.range(0, costs.size()).toArray();
    for (Row row : rows) {
      for (int variable : row.variables()) {
        parent[root(parent, variable)] = root(parent, row.variables()[0]);
      }
    }
    Map<Integer, List<Row>> groups = new LinkedHashMap<>();
    rows.forEach(
        row ->
            groups
                .computeIfAbsent(root(parent, row.variables()[0]), key -> new ArrayList<>())
                .add(row));
    return groups.values().stream()
        .map(group -> known.computeIfAbsent(group, key -> new Part(costs, key)))
        .toList();
  }

  private static int root(int[] parent, int variable) {
    int at = variable;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}
