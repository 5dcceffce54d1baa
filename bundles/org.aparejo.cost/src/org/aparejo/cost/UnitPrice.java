package org.aparejo.cost;

import java.util.List;
import java.util.OptionalDouble;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.aparejo.core.works.PriceItem;

/**
 * The analysis of one item's price (análisis de precios unitarios). A listed price stands, and the
 * analysis then only shows how near our assumptions come to it.
 */
public record UnitPrice(PriceItem item, Rates rates) {
  /** The most of a listed price that is put down to its formwork. */
  public static final double MOST_FORMWORK = 0.5;

  /** One input, for one unit of the item. The amount is before waste. */
  public record Line(Input input, double amount, double price) {
    public double waste() {
      return amount * price * input.wastePercent() / 100;
    }

    /** With its waste. */
    public double cost() {
      return amount * price + waste();
    }
  }

  /** None for a plug-in's own item. */
  public List<Line> lines() {
    return Yield.of(item).takes().entrySet().stream()
        .map(each -> new Line(each.getKey(), each.getValue(), rates.of(each.getKey())))
        .toList();
  }

  /** Of the lines of one kind, without waste. */
  public double cost(Input.Kind kind) {
    return lines().stream()
        .filter(line -> line.input().kind() == kind)
        .mapToDouble(line -> line.amount() * line.price())
        .sum();
  }

  public double waste() {
    return lines().stream().mapToDouble(Line::waste).sum();
  }

  /** Hand tools, as a share of the labour. */
  public double tools() {
    return cost(Input.Kind.LABOUR) * rates.of(Input.TOOLS) / 100;
  }

  public double builtUp() {
    return Numbers.round(
        lines().stream().mapToDouble(Line::cost).sum() + tools(), rates.decimals());
  }

  public OptionalDouble listed() {
    return rates.listing().of(item);
  }

  /** What comes off a listed price because the bill pays the formwork by the m². */
  public double formwork() {
    double areaM2 = Yield.of(item).formworkM2();
    if (areaM2 == 0 || listed().isEmpty()) {
      return 0;
    }
    double priceM2 = new UnitPrice(PriceItem.FORMWORK, rates).price().orElse(0);
    return Numbers.round(
        Math.min(areaM2 * priceM2, MOST_FORMWORK * listed().getAsDouble()), rates.decimals());
  }

  /** What the bill pays; empty where it is missing. */
  public OptionalDouble price() {
    if (isAssumed()) {
      return OptionalDouble.of(builtUp());
    }
    return listed().stream().map(price -> price - formwork()).findFirst();
  }

  /** The part of a listed price that the analysis does not explain. */
  public double difference() {
    return price().orElse(builtUp()) - builtUp();
  }

  public boolean isAssumed() {
    return rates.listing().builtUp().contains(item);
  }

  /** Of {@link #price}, in a few words. */
  public Text source() {
    return formwork() > 0 ? Texts.of("source.lessFormwork", listedSource()) : listedSource();
  }

  /** Before any formwork comes off. */
  public Text listedSource() {
    if (listed().isEmpty()) {
      return Texts.of(isAssumed() ? "source.assumed" : "cost.unknown");
    }
    return Published.of(item)
        .filter(
            official -> rates.listing().isInPesos() && official.price() == listed().getAsDouble())
        .map(official -> Texts.of("source.decree", official.code()))
        .orElse(Texts.of("source.list"));
  }

  /** What the price pays for, so that a contractor prices the same thing. */
  public Text scope() {
    return lines().isEmpty() ? Text.EMPTY : Texts.of("scope." + item.key());
  }
}
