package org.aparejo.works;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.aparejo.core.works.Material;
import org.aparejo.core.works.PriceItem;
import org.aparejo.core.works.Recipe;
import org.aparejo.works.demolition.Demolitions;

/** Adds up what a whole work takes. An amount of nothing is left out, so that it needs no price. */
public final class Tally {

  private final Map<PriceItem, Double> items = new HashMap<>();
  private final Map<Material, Double> materials = new EnumMap<>(Material.class);

  public Tally add(PriceItem item, double amount) {
    if (amount > 0) {
      items.merge(item, amount, Double::sum);
    }
    return this;
  }

  public Tally add(Material material, double amount) {
    if (amount > 0) {
      materials.merge(material, amount, Double::sum);
    }
    return this;
  }

  public Tally add(Recipe recipe, double times) {
    recipe.items().forEach((item, amount) -> add(item, times * amount));
    recipe.materials().forEach((material, amount) -> add(material, times * amount));
    return this;
  }

  /** What is broken out and carted away, by its volume in place. */
  public Tally rubble(double volumeM3) {
    return add(Material.DEMOLITION, volumeM3).add(PriceItem.CART, Demolitions.BULKING * volumeM3);
  }

  /** Masonry that is cut out of a wall, with its carting. */
  public Tally cutOut(double areaM2, double thicknessM) {
    Recipes.demolishWall(thicknessM).items().keySet().forEach(item -> add(item, areaM2));
    return rubble(areaM2 * thicknessM);
  }

  public Recipe recipe() {
    return Recipe.NOTHING.plus(new Recipe(items, materials), 1);
  }
}
