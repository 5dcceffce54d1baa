package org.aparejo.cost;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;

/**
 * The value of every input under one list.
 *
 * @param level the list's prices over the example's. It brings the inputs that the list lacks to
 *     its own currency, year and region
 */
public record Rates(Listing listing, double level) {
  /** Under this level a peso's worth is a fraction, so prices keep their cents. */
  private static final double CENTS_LEVEL = 0.1;

  /** Empty for a list in another currency that has nothing to compare with the example. */
  static Optional<Rates> of(Listing listing) {
    // In another currency, a price that is still the example's has only been left as it was.
    OptionalDouble level =
        median(ratios(listing).filter(ratio -> ratio != 1 || listing.isInPesos()));
    if (level.isEmpty()) {
      level =
          listing.currency().equals(Published.CURRENCY)
              ? OptionalDouble.of(1)
              : median(
                  listing.inputs().entrySet().stream()
                      .filter(row -> row.getKey().kind().isMoney())
                      .mapToDouble(Rates::ratio));
    }
    if (level.isEmpty()) {
      level = median(ratios(listing));
    }
    return level.stream().mapToObj(value -> new Rates(listing, significant(value, 3))).findFirst();
  }

  public double of(Input input) {
    return listing
        .inputs()
        .getOrDefault(
            input,
            input.kind().isMoney() ? significant(input.example() * level, 4) : input.example());
  }

  public boolean isAssumed(Input input) {
    return !listing.inputs().containsKey(input) && !(input.published() && isColombian());
  }

  /** In a word or two. */
  public Text source(Input input) {
    return Texts.of(
        isAssumed(input)
            ? "source.assumed"
            : listing.inputs().containsKey(input) ? "source.list" : "source.law");
  }

  /** Its source, with how we came by a figure of ours. */
  public Text grounds(Input input) {
    if (listing.inputs().containsKey(input)) {
      return source(input);
    }
    if (input.kind().isMoney() && level != 1) {
      return Texts.of("source.scaled", Numbers.money(input.example()), level);
    }
    return Texts.has(input.key() + ".source") && isColombian()
        ? Texts.of(input.key() + ".source")
        : source(input);
  }

  /** Those of a price that is built up. */
  public int decimals() {
    return level < CENTS_LEVEL ? 2 : 0;
  }

  /** A list that names no currency is judged by the size of its prices. */
  boolean isColombian() {
    return listing.currency().equals(Published.CURRENCY)
        || listing.currency().isEmpty() && level >= CENTS_LEVEL;
  }

  /** How many prices of a list in another currency are the example's figures in pesos. */
  long leftInPesos() {
    return listing.isInPesos() ? 0 : ratios(listing).filter(ratio -> ratio == 1).count();
  }

  private static DoubleStream ratios(Listing listing) {
    return listing.items().entrySet().stream()
        .flatMapToDouble(
            row ->
                Published.of(row.getKey()).stream()
                    .mapToDouble(official -> row.getValue() / official.price()));
  }

  private static double ratio(Map.Entry<Input, Double> row) {
    return row.getValue() / row.getKey().example();
  }

  private static OptionalDouble median(DoubleStream ratios) {
    double[] sorted = ratios.sorted().toArray();
    return sorted.length == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of((sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2);
  }

  private static double significant(double value, int digits) {
    return new BigDecimal(value, new MathContext(digits)).doubleValue();
  }
}
