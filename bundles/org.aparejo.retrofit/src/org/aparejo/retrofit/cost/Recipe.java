package org.aparejo.retrofit.cost;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;

/**
 * What a metre or a square metre of some work takes: the items that price it, and its materials.
 */
public record Recipe(Map<PriceItem, Double> items, Map<Material, Double> materials) {
  static final Recipe NOTHING = new Recipe(Map.of(), Map.of());

  Recipe with(PriceItem item, double amount) {
    Map<PriceItem, Double> more = new EnumMap<>(PriceItem.class);
    more.putAll(items);
    more.merge(item, amount, Double::sum);
    return new Recipe(Collections.unmodifiableMap(more), materials);
  }

  Recipe with(Material material, double amount) {
    Map<Material, Double> more = new EnumMap<>(Material.class);
    more.putAll(materials);
    more.merge(material, amount, Double::sum);
    return new Recipe(items, Collections.unmodifiableMap(more));
  }
}
