package org.aparejo.core.internal.geometry;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Puts numbered things into groups as links between them are found (union-find). */
final class Groups {
  private final int[] parent;

  Groups(int size) {
    parent = IntStream.range(0, size).toArray();
  }

  void link(int one, int other) {
    parent[root(one)] = root(other);
  }

  /** Each group in rising order, and the groups by their first members. */
  List<List<Integer>> all() {
    Map<Integer, List<Integer>> groups = new LinkedHashMap<>();
    for (int i = 0; i < parent.length; i++) {
      groups.computeIfAbsent(root(i), root -> new ArrayList<>()).add(i);
    }
    return List.copyOf(groups.values());
  }

  private int root(int member) {
    int at = member;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}
