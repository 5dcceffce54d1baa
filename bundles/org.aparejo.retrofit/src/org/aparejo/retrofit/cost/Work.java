package org.aparejo.retrofit.cost;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Step;

/**
 * One measure on one element.
 *
 * @param storey its id; empty for the house as a whole
 * @param element its id, or a described remedy's words
 * @param extent how much there is of it, with the sum that gives that; empty where a height is
 *     missing
 * @param recipe what one unit of the extent takes
 * @param lumpSum of a described remedy
 */
public record Work(
    Kind kind,
    String storey,
    String element,
    Optional<Step> extent,
    Recipe recipe,
    OptionalDouble lumpSum) {
  /** The kinds of work, in the order of a bill. */
  public enum Kind {
    DEMOLITION,
    REPAIR,
    NEW_WALL,
    LEAF,
    INFILL,
    FOOTING,
    COLUMN,
    BEAM,
    LINTEL,
    PLASTER,
    MESH,
    CONCRETE,
    LIGHT_ROOF,
    DESCRIBED;

    public Text label() {
      return Texts.of("work." + name());
    }

    /** What its build-up leaves out, which makes its cost a lower bound. */
    public Optional<Text> omission() {
      return Set.of(DEMOLITION, LEAF, FOOTING, COLUMN, BEAM, LINTEL, MESH, CONCRETE, LIGHT_ROOF)
              .contains(this)
          ? Optional.of(Texts.of("omits." + name()))
          : Optional.empty();
    }
  }

  static Work of(Kind kind, String storey, String element, Optional<Step> extent, Recipe recipe) {
    return new Work(kind, storey, element, extent, recipe, OptionalDouble.empty());
  }

  public double amount(PriceItem item) {
    return size() * recipe.items().getOrDefault(item, 0.0);
  }

  public double amount(Material material) {
    return size() * recipe.materials().getOrDefault(material, 0.0);
  }

  /** Of the part that the list prices. */
  public double knownCost(PriceList prices) {
    double cost = lumpSum.orElse(0);
    for (PriceItem item : recipe.items().keySet()) {
      cost += amount(item) * prices.of(item).orElse(0);
    }
    return cost;
  }

  /** Why {@link #knownCost} is not all of it; empty if it is. */
  public List<Text> unpriced(PriceList prices) {
    if (kind == Kind.DESCRIBED) {
      return lumpSum.isPresent() ? List.of() : List.of(Texts.of("unpriced.described", element));
    }
    if (extent.isEmpty() || recipe.items().isEmpty()) {
      return List.of(
          extent.isEmpty()
              ? Texts.of("unpriced.height", storey)
              : Texts.of("unpriced.unit", element));
    }
    return recipe.items().keySet().stream()
        .filter(item -> prices.of(item).isEmpty())
        .map(item -> Texts.of("unpriced.item", item.label(), item.key()))
        .toList();
  }

  private double size() {
    return extent.map(Step::value).orElse(0.0);
  }
}
