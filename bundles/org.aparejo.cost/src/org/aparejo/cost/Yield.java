package org.aparejo.cost;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.aparejo.core.works.PriceItem;

/**
 * What one unit of an item takes to build. All these figures are assumed.
 *
 * @param takes before waste, with each mix broken down
 * @param required whether a list that has no row for the item leaves it without a price
 * @param cureDays before anything is built on it or it is painted
 * @param formworkM2 that a listed price is taken to include, and that the bill pays apart
 * @param order its place within a chapter, which is that of building
 */
public record Yield(
    Map<Input, Double> takes, boolean required, int cureDays, double formworkM2, int order) {
  private static final Yield UNKNOWN = new Yield(Map.of(), true, 0, 0, Integer.MAX_VALUE);
  private static final Map<String, Yield> BY_KEY = load();

  /** That of a plug-in's own item takes nothing. */
  public static Yield of(PriceItem item) {
    return PriceItem.STANDARD.contains(item) ? BY_KEY.getOrDefault(item.key(), UNKNOWN) : UNKNOWN;
  }

  public double amount(Input input) {
    return takes.getOrDefault(input, 0.0);
  }

  /** A row may take an earlier one, as plaster takes mortar. */
  private static Map<String, Yield> load() {
    Map<String, Yield> all = new HashMap<>();
    for (List<String> row : DataFile.rows("analyses.csv")) {
      Map<Input, Double> takes =
          new TreeMap<>(Comparator.comparing(Input::kind).thenComparing(Input.ALL::indexOf));
      for (String part : row.get(4).split("; ", -1)) {
        String name = part.substring(0, part.indexOf(' '));
        double amount = Double.parseDouble(part.substring(name.length()));
        Map<Input, Double> each =
            name.contains(":")
                ? all.getOrDefault(name, UNKNOWN).takes
                : Map.of(Input.named("input-" + name), 1.0);
        each.forEach((input, share) -> takes.merge(input, share * amount, Double::sum));
      }
      all.put(
          row.get(0),
          new Yield(
              Collections.unmodifiableMap(takes),
              !row.get(1).isEmpty(),
              Integer.parseInt(row.get(2)),
              Double.parseDouble(row.get(3)),
              all.size()));
    }
    return all;
  }
}
