package org.aparejo.cost;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;
import org.aparejo.core.works.PriceItem;
import org.aparejo.tables.Cell;

/**
 * What a price list says, before anything is worked out from it.
 *
 * @param currency empty if it gives none
 * @param builtUp the items whose price is to come from their analysis
 * @param others the prices under other keys, which plug-ins may use, by their folded key and unit
 */
public record Listing(
    String currency,
    Map<PriceItem, Double> items,
    Set<PriceItem> builtUp,
    Map<Input, Double> inputs,
    Map<List<String>, Double> others) {
  /** In place of a figure, it asks for ours. */
  public static final String AUTO = "auto";

  public Listing {
    items = Map.copyOf(items);
    builtUp = Set.copyOf(builtUp);
    inputs = Map.copyOf(inputs);
    others = Map.copyOf(others);
  }

  static Listing example() {
    Map<PriceItem, Double> items = new HashMap<>();
    Set<PriceItem> builtUp = new HashSet<>();
    PriceItem.STANDARD.forEach(
        item ->
            Published.of(item)
                .ifPresentOrElse(row -> items.put(item, row.price()), () -> builtUp.add(item)));
    return new Listing(Published.CURRENCY, items, builtUp, Map.of(), Map.of());
  }

  public OptionalDouble of(PriceItem item) {
    return Optional.ofNullable(items.get(item))
        .or(() -> Optional.ofNullable(others.get(otherKey(item))))
        .map(OptionalDouble::of)
        .orElse(OptionalDouble.empty());
  }

  /** Whether it may be in the example's currency. */
  public boolean isInPesos() {
    return currency.isEmpty() || currency.equals(Published.CURRENCY);
  }

  /** False if all it has is what any list would get from us. */
  boolean pricesAnything() {
    return !items.isEmpty() || builtUp.stream().anyMatch(item -> Yield.of(item).required());
  }

  /** As a list's cell has it: a figure, {@link #AUTO}, or nothing for a missing price. */
  public String cell(PriceItem item) {
    return builtUp.contains(item)
        ? AUTO
        : of(item).isPresent() ? Figures.write(of(item).getAsDouble()) : "";
  }

  public String cell(Input input) {
    return Optional.ofNullable(inputs.get(input))
        .map(value -> Figures.write(input, value))
        .orElse(AUTO);
  }

  /** With an item's cell as a user has typed it. */
  public Listing with(PriceItem item, String typed) throws BadInputException {
    Cell cell = Cell.of(typed);
    requireOwnCurrency(cell);
    boolean standard = PriceItem.STANDARD.contains(item);
    Map<PriceItem, Double> newItems = new HashMap<>(items);
    Set<PriceItem> newBuiltUp = new HashSet<>(builtUp);
    Map<List<String>, Double> newOthers = new HashMap<>(others);
    newItems.remove(item);
    newBuiltUp.remove(item);
    newOthers.remove(otherKey(item));
    if (standard && Figures.isAuto(cell)) {
      newBuiltUp.add(item);
    } else if (!cell.isEmpty()) {
      double price =
          Figures.price(cell)
              .orElseThrow(
                  () ->
                      new BadInputException(
                          Problem.onLine(0, Texts.of("prices.number", item.label(), cell.text()))));
      if (standard) {
        newItems.put(item, price);
      } else {
        newOthers.put(otherKey(item), price);
      }
    }
    return new Listing(currency, newItems, newBuiltUp, inputs, newOthers);
  }

  /** With an input's cell as a user has typed it. */
  public Listing with(Input input, String typed) throws BadInputException {
    Cell cell = Cell.of(typed);
    requireOwnCurrency(cell);
    Map<Input, Double> newInputs = new HashMap<>(inputs);
    newInputs.remove(input);
    if (!Figures.isAuto(cell)) {
      newInputs.put(
          input,
          Figures.value(input, cell)
              .orElseThrow(
                  () ->
                      new BadInputException(
                          Problem.onLine(0, Figures.fault(input, input.label(), cell)))));
    }
    return new Listing(currency, items, builtUp, newInputs, others);
  }

  private void requireOwnCurrency(Cell cell) throws BadInputException {
    String named = Money.currencyIn(cell.text()).orElse(currency);
    if (!named.equals(currency) && !(isInPesos() && named.equals(Published.CURRENCY))) {
      throw new BadInputException(
          Problem.onLine(
              0, Texts.of("prices.currencies", currency.isEmpty() ? "$" : currency, named)));
    }
  }

  private static List<String> otherKey(PriceItem item) {
    return List.of(Cell.fold(item.key()), Figures.unit(item.unit().symbol()));
  }
}
