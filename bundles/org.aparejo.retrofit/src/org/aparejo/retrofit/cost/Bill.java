package org.aparejo.retrofit.cost;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aparejo.base.text.Quantity;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.plan.Plan;

/** The quantities and direct cost of a scheme. */
public record Bill(List<Work> works, PriceList prices) {
  /** Of the scheme that the second plan has. The first is the house as found. */
  public static Bill of(Plan found, Plan after, PriceList prices) {
    return new Bill(Takeoff.of(found, after), prices);
  }

  /** Of what is priced. With anything {@link #unpriced}, the scheme costs more. */
  public double knownCost() {
    return works.stream().mapToDouble(work -> work.knownCost(prices)).sum();
  }

  /** Empty where anything is {@link #unpriced}. */
  public OptionalDouble wholeCost() {
    return unpriced().isEmpty() ? OptionalDouble.of(knownCost()) : OptionalDouble.empty();
  }

  /** Each reason once. */
  public List<Text> unpriced() {
    return works.stream().flatMap(work -> work.unpriced(prices).stream()).distinct().toList();
  }

  /** The cost in words, which never show a missing price as nothing to pay. */
  public Text cost() {
    if (unpriced().isEmpty()) {
      return prices.money(knownCost());
    }
    return knownCost() == 0
        ? Texts.of("cost.unknown")
        : Texts.of("cost.incomplete", prices.money(knownCost()));
  }

  /** A bill for each kind of work that it has. */
  public Map<Work.Kind, Bill> byKind() {
    Map<Work.Kind, Bill> parts = new EnumMap<>(Work.Kind.class);
    works.stream()
        .collect(Collectors.groupingBy(Work::kind))
        .forEach((kind, some) -> parts.put(kind, new Bill(some, prices)));
    return parts;
  }

  /** The works' extents added up, unit by unit. */
  public Text extent() {
    Map<Unit, Double> sums = new LinkedHashMap<>();
    works.stream()
        .flatMap(work -> work.extent().stream())
        .forEach(step -> sums.merge(step.result().unit(), step.value(), Double::sum));
    return Text.join(
        " + ", sums.entrySet().stream().map(sum -> sum.getKey().of(sum.getValue())).toList());
  }

  public double amount(Material material) {
    return works.stream().mapToDouble(work -> work.amount(material)).sum();
  }

  public double amount(PriceItem item) {
    return works.stream().mapToDouble(work -> work.amount(item)).sum();
  }

  /** Those that it takes. Masonry units come whole. */
  public Map<Material, Quantity> materials() {
    Map<Material, Quantity> taken = new EnumMap<>(Material.class);
    Stream.of(Material.values())
        .filter(material -> amount(material) > 0)
        .forEach(
            material ->
                taken.put(
                    material,
                    material
                        .unit()
                        .of(
                            material == Material.UNITS
                                ? Math.ceil(amount(material))
                                : amount(material))));
    return taken;
  }

  /** Those that price it. */
  public List<PriceItem> items() {
    return Stream.of(PriceItem.values()).filter(item -> amount(item) > 0).toList();
  }

  public Text unitPrice(PriceItem item) {
    return priced(item, 1);
  }

  /** Of all that it takes of one item. */
  public Text cost(PriceItem item) {
    return priced(item, amount(item));
  }

  private Text priced(PriceItem item, double amount) {
    return prices.of(item).isPresent()
        ? prices.money(amount * prices.of(item).getAsDouble())
        : Texts.of("cost.unknown");
  }

  /** What a reader of the cost must be told: its prices, and all that it leaves out. */
  public List<Text> notes() {
    List<Text> notes = new ArrayList<>(List.of(Texts.of("note.prices", prices.source())));
    notes.addAll(unpriced());
    byKind()
        .keySet()
        .forEach(
            kind ->
                kind.omission()
                    .ifPresent(
                        omitted -> notes.add(Texts.of("note.lowerBound", kind.label(), omitted))));
    return notes;
  }
}
