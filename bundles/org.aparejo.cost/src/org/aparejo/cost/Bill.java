package org.aparejo.cost;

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
import org.aparejo.core.works.Heading;
import org.aparejo.core.works.Material;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.PriceItem;
import org.aparejo.core.works.Recipe;
import org.aparejo.core.works.WorkKinds;

/** The quantities and direct cost of some works. */
public record Bill(List<PlanWork> works, PriceList prices) {
  public Bill {
    works = works.stream().map(Bill::whole).toList();
  }

  /** Counted things come whole. Each work is rounded up alone, so that costs still add up. */
  private static PlanWork whole(PlanWork work) {
    PlanWork whole = work;
    for (PriceItem item : work.recipe().items().keySet()) {
      if (item.unit().equals(Unit.EACH)) {
        double lacking = ShoppingList.roundedUp(work.amount(item), 1) - work.amount(item);
        whole = lacking > 1e-9 ? whole.taking(Recipe.NOTHING.with(item, lacking)) : whole;
      }
    }
    return whole;
  }

  /** Of the plan's scheme. */
  public static Bill of(WorkKinds kinds, Plan after, PriceList prices) {
    return new Bill(kinds.works(after), prices);
  }

  /** Of what is priced. With anything {@link #unpriced}, the works cost more. */
  public double knownCost() {
    double cost = 0;
    for (PlanWork work : works) {
      cost += work.lumpSum().orElse(0);
      double size = work.extent().isPresent() ? work.extent().get().value() : 0;
      for (Map.Entry<PriceItem, Double> each : work.recipe().items().entrySet()) {
        cost += size * each.getValue() * prices.of(each.getKey()).orElse(0);
      }
    }
    return cost;
  }

  /** Empty where anything is {@link #unpriced}. */
  public OptionalDouble wholeCost() {
    return unpriced().isEmpty() ? OptionalDouble.of(knownCost()) : OptionalDouble.empty();
  }

  /** Why {@link #knownCost} is not all of it, each reason once. */
  public List<Text> unpriced() {
    return works.stream().flatMap(this::unpriced).distinct().toList();
  }

  /** The cost in words, which never show a missing price as nothing to pay. */
  public Text cost() {
    return inWords(knownCost());
  }

  /** The part of {@link #knownCost} whose prices are built up from assumptions. */
  public double assumedCost() {
    return prices.listing().builtUp().stream()
        .sorted(PriceItem.ORDER)
        .mapToDouble(item -> amount(item) * prices.of(item).orElse(0))
        .sum();
  }

  /** A sum that follows from {@link #knownCost}. */
  Text inWords(double sum) {
    if (unpriced().isEmpty()) {
      return prices.money(sum);
    }
    return sum == 0 ? Texts.of("cost.unknown") : Texts.of("cost.incomplete", prices.money(sum));
  }

  /** A bill for each heading that it has, in the order of its works. */
  public Map<Heading, Bill> byHeading() {
    return works.stream()
        .collect(
            Collectors.groupingBy(
                PlanWork::heading,
                LinkedHashMap::new,
                Collectors.collectingAndThen(Collectors.toList(), some -> new Bill(some, prices))));
  }

  /** The part under the heading with this key, which may be empty. */
  public Bill under(String heading) {
    return new Bill(
        works.stream().filter(work -> work.heading().key().equals(heading)).toList(), prices);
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

  /** By the analyses of its items, before waste. */
  public double amount(Input input) {
    return items().stream().mapToDouble(item -> amount(item) * Yield.of(item).amount(input)).sum();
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
    return works.stream()
        .flatMap(work -> work.recipe().items().keySet().stream())
        .distinct()
        .filter(item -> amount(item) > 0)
        .sorted(PriceItem.ORDER)
        .toList();
  }

  /** It says so if it is assumed. */
  public Text unitPrice(PriceItem item) {
    if (prices.of(item).isEmpty()) {
      return Texts.of("cost.unknown");
    }
    Text price = prices.inCurrency(prices.figure(prices.of(item).getAsDouble()));
    return prices.analysis(item).isAssumed() ? Texts.of("cost.assumed", price) : price;
  }

  /** Of all that it takes of one item. */
  public Text cost(PriceItem item) {
    return prices.of(item).isPresent()
        ? prices.money(amount(item) * prices.of(item).getAsDouble())
        : Texts.of("cost.unknown");
  }

  /** What a reader of the cost must be told: its prices, and all that it leaves out. */
  public List<Text> notes() {
    List<Text> notes = new ArrayList<>(List.of(Texts.of("note.prices", prices.source())));
    if (assumedCost() > 0) {
      notes.add(
          Texts.of("note.assumed", Math.max(1, Math.round(100 * assumedCost() / knownCost()))));
    }
    notes.addAll(prices.warnings());
    notes.addAll(unpriced());
    byHeading()
        .keySet()
        .forEach(
            heading ->
                heading
                    .omission()
                    .ifPresent(
                        omitted ->
                            notes.add(Texts.of("note.lowerBound", heading.label(), omitted))));
    return notes;
  }

  private Stream<Text> unpriced(PlanWork work) {
    if (work.isDescribed()) {
      return work.lumpSum().isPresent()
          ? Stream.empty()
          : Stream.of(Texts.of("unpriced.described", work.element()));
    }
    if (work.extent().isEmpty()) {
      return Stream.of(Texts.of("unpriced.height", work.storey()));
    }
    if (work.recipe().items().isEmpty()) {
      return Stream.of(Texts.of("unpriced.unit", work.element()));
    }
    return work.recipe().items().keySet().stream()
        .filter(item -> prices.of(item).isEmpty())
        .map(item -> Texts.of("unpriced.item", item.label(), item.key()));
  }
}
