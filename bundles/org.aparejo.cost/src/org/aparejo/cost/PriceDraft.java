package org.aparejo.cost;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.PriceItem;

/** A price list while a user edits it. A cell that is refused counts as it first was. */
public final class PriceDraft {
  /** The kinds of entry. */
  public enum Group {
    ITEMS,
    INPUTS,
    RATES
  }

  /**
   * One cell to edit.
   *
   * @param quantity in the scheme; empty if that takes none
   * @param cell as the list first had it
   */
  public record Entry(
      Group group, String key, Text label, Text scope, Text unit, Text quantity, String cell) {}

  /**
   * What an entry comes to.
   *
   * @param remark its source, or why it is refused
   */
  public record Shown(Text value, Text remark, boolean refused) {}

  private final PriceList first;
  private final List<PlanWork> works;
  private final Map<String, PriceItem> items = new HashMap<>();
  private final List<Entry> entries = new ArrayList<>();
  private final Map<Entry, String> typed = new HashMap<>();
  private final Map<Entry, Text> faults = new HashMap<>();
  private Optional<Text> unusable = Optional.empty();
  private PriceList prices;

  /** The works may be none. */
  public PriceDraft(PriceList list, List<PlanWork> works) {
    first = list;
    prices = list;
    this.works = List.copyOf(works);
    Bill bill = new Bill(this.works, list);
    Stream.concat(bill.items().stream(), PriceItem.STANDARD.stream())
        .distinct()
        .forEach(
            item -> {
              items.put(item.key(), item);
              entries.add(
                  new Entry(
                      Group.ITEMS,
                      item.key(),
                      item.label(),
                      list.analysis(item).scope(),
                      Text.verbatim(item.unit().symbol()),
                      quantity(bill.amount(item)),
                      list.listing().cell(item)));
            });
    Input.ALL.stream()
        .sorted(Comparator.comparing(input -> bill.amount(input) == 0))
        .forEach(
            input ->
                entries.add(
                    new Entry(
                        input.kind().isMoney() ? Group.INPUTS : Group.RATES,
                        input.key(),
                        input.label(),
                        Text.EMPTY,
                        input.unit(),
                        quantity(bill.amount(input)),
                        list.listing().cell(input))));
  }

  /** What the scheme takes comes first in each group. */
  public List<Entry> entries() {
    return List.copyOf(entries);
  }

  /** Puts these letters in an entry's cell. */
  public void type(Entry entry, String letters) {
    typed.put(entry, letters);
    typed.remove(entry, entry.cell());
    faults.clear();
    Listing listing = first.listing();
    for (Map.Entry<Entry, String> each : typed.entrySet()) {
      try {
        listing = with(listing, each.getKey(), each.getValue());
      } catch (BadInputException e) {
        faults.put(each.getKey(), e.problems().get(0).cause());
      }
    }
    try {
      prices = PriceList.of(first.source(), listing);
      unusable = listing.pricesAnything() ? Optional.empty() : Optional.of(Texts.of("draft.empty"));
    } catch (BadInputException e) {
      unusable = Optional.of(e.problems().get(0).cause());
    }
  }

  public Shown shown(Entry entry) {
    if (faults.containsKey(entry)) {
      return new Shown(Text.EMPTY, faults.getOrDefault(entry, Text.EMPTY), true);
    }
    if (entry.group() == Group.ITEMS) {
      UnitPrice price = prices.analysis(item(entry));
      OptionalDouble paid = price.price();
      return new Shown(
          paid.isPresent() ? prices.figure(paid.getAsDouble()) : Text.EMPTY, price.source(), false);
    }
    Input input = Input.named(entry.key());
    return new Shown(prices.figure(input), prices.rates().grounds(input), false);
  }

  public PriceList prices() {
    return prices;
  }

  public Bill bill() {
    return new Bill(works, prices);
  }

  public boolean isChanged() {
    return !typed.isEmpty();
  }

  /** Why it cannot be saved as it is. */
  public Optional<Text> obstacle() {
    List<Text> refused = entries.stream().filter(faults::containsKey).map(Entry::label).toList();
    return refused.isEmpty()
        ? unusable
        : Optional.of(Texts.of("draft.refused", Text.join("; ", refused)));
  }

  private Listing with(Listing listing, Entry entry, String letters) throws BadInputException {
    return entry.group() == Group.ITEMS
        ? listing.with(item(entry), letters)
        : listing.with(Input.named(entry.key()), letters);
  }

  private PriceItem item(Entry entry) {
    return Optional.ofNullable(items.get(entry.key())).orElseThrow();
  }

  private static Text quantity(double amount) {
    return amount > 0 ? Numbers.fixed(amount, 1) : Text.EMPTY;
  }
}
