package org.aparejo.cost;

import java.util.List;
import java.util.Locale;
import org.aparejo.base.text.Text;

/**
 * A figure that a budget is built from: a wage, the price of a material or a machine, a percentage
 * or the size of the crew.
 *
 * @param key what a list calls it
 * @param example its value in the example, which for money is in pesos of 2024
 * @param step the least that is bought of it
 * @param published whether the example's value comes from a law, and is not assumed
 */
public record Input(
    String key,
    Kind kind,
    String unitKey,
    double example,
    double wastePercent,
    double step,
    boolean published) {
  public static final List<Input> ALL =
      DataFile.rows("inputs.csv").stream().map(Input::parse).toList();

  public static final Input MASON = named("input-mason");
  public static final Input HELPER = named("input-helper");
  public static final Input TOOLS = named("rate-tools");
  public static final Input ADMINISTRATION = named("rate-administration");
  public static final Input CONTINGENCY = named("rate-contingency");
  public static final Input PROFIT = named("rate-profit");
  public static final Input TAX_ON_PROFIT = named("rate-tax-on-profit");
  public static final Input TAX_ON_ALL = named("rate-tax-on-all");
  public static final Input MASONS = named("crew-masons");
  public static final Input HELPERS = named("crew-helpers");

  /** In the order of an analysis. */
  public enum Kind {
    MATERIAL,
    LABOUR,
    EQUIPMENT,
    PERCENT,
    CREW;

    public boolean isMoney() {
      return this != PERCENT && this != CREW;
    }
  }

  public static Input named(String key) {
    return ALL.stream()
        .filter(input -> input.key.equals(key))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException(key));
  }

  public Text label() {
    return Texts.of(key);
  }

  public Text unit() {
    return Texts.of("unit." + unitKey);
  }

  private static Input parse(List<String> cells) {
    return new Input(
        cells.get(0),
        Kind.valueOf(cells.get(1).toUpperCase(Locale.ROOT)),
        cells.get(2),
        Double.parseDouble(cells.get(3)),
        Double.parseDouble(cells.get(4)),
        Double.parseDouble(cells.get(5)),
        !cells.get(6).isEmpty());
  }
}
