package org.aparejo.core.works;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.TreeMap;

/** What one unit of a work takes: the items that price it, and its materials. */
public record Recipe(Map<PriceItem, Double> items, Map<Material, Double> materials) {
  public static final Recipe NOTHING = new Recipe(Map.of(), Map.of());

  public Recipe with(PriceItem item, double amount) {
    Map<PriceItem, Double> more = new TreeMap<>(PriceItem.ORDER);
    more.putAll(items);
    more.merge(item, amount, Double::sum);
    return new Recipe(Collections.unmodifiableMap(more), materials);
  }

  public Recipe with(Material material, double amount) {
    Map<Material, Double> more = new EnumMap<>(Material.class);
    more.putAll(materials);
    more.merge(material, amount, Double::sum);
    return new Recipe(items, Collections.unmodifiableMap(more));
  }

  /** With so many times another. */
  public Recipe plus(Recipe other, double times) {
    Map<PriceItem, Double> allItems = new TreeMap<>(PriceItem.ORDER);
    allItems.putAll(items);
    other.items.forEach((item, amount) -> allItems.merge(item, times * amount, Double::sum));
    Map<Material, Double> allMaterials = new EnumMap<>(Material.class);
    allMaterials.putAll(materials);
    other.materials.forEach(
        (material, amount) -> allMaterials.merge(material, times * amount, Double::sum));
    return new Recipe(
        Collections.unmodifiableMap(allItems), Collections.unmodifiableMap(allMaterials));
  }

  /** Concrete, steel or the like that is both priced and ordered by this amount. */
  public Recipe with(PriceItem item, Material material, double amount) {
    return with(item, amount).with(material, amount);
  }
}
