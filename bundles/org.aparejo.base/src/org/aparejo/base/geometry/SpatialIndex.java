package org.aparejo.base.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the items near a place without looking at them all. Safe on any thread. */
public final class SpatialIndex<T> {
  private final List<T> items;
  private final STRtree tree = new STRtree();

  public SpatialIndex(List<T> items, Function<T, Box> extent) {
    this.items = List.copyOf(items);
    for (int i = 0; i < items.size(); i++) {
      tree.insert(Jts.envelope(extent.apply(items.get(i))), i);
    }
    tree.build();
  }

  public List<T> items() {
    return items;
  }

  /** The items whose extent touches the box, in their first order. */
  public List<T> near(Box box) {
    List<T> found = new ArrayList<>();
    for (int index : indicesNear(box)) {
      found.add(items.get(index));
    }
    return found;
  }

  /** As {@link #near}, by their positions among the items. */
  public int[] indicesNear(Box box) {
    List<?> hits = tree.query(Jts.envelope(box));
    int[] indices = new int[hits.size()];
    for (int i = 0; i < indices.length; i++) {
      indices[i] = (Integer) Objects.requireNonNull(hits.get(i));
    }
    Arrays.sort(indices);
    return indices;
  }
}
