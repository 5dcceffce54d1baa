package org.aparejo.cost;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.aparejo.base.files.Resources;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.aparejo.core.works.PriceItem;
import org.aparejo.model.casa.House;
import org.aparejo.tables.Cell;
import org.aparejo.tables.TableFile;

/**
 * Unit prices. What a list does not price has no price, which is not the same as none to pay.
 *
 * @param source what the list says of itself above its header, or else its file's name
 * @param currency as the list gives it; empty if it does not
 * @param others the prices under other keys, which plug-ins may use, by their folded key and unit
 */
public record PriceList(
    Text source, String currency, Map<PriceItem, Double> prices, Map<List<String>, Double> others) {
  private static final PriceList EXAMPLE = loadExample();

  public PriceList {
    prices = Map.copyOf(prices);
    others = Map.copyOf(others);
  }

  /** Of the standard items alone. */
  public PriceList(Text source, String currency, Map<PriceItem, Double> prices) {
    this(source, currency, prices, Map.of());
  }

  /** From a CSV or XLSX file. */
  public static PriceList read(Path file) throws BadInputException {
    PriceReader reader = new PriceReader();
    TableFile.read(file, reader);
    return reader.list(String.valueOf(file.getFileName()));
  }

  /** The list that a house in this folder names, or else the example. A fault names the list. */
  public static PriceList of(House house, Path folder) throws BadInputException {
    return house.getPrices() == null || house.getPrices().isBlank()
        ? EXAMPLE
        : named(folder, house.getPrices());
  }

  /** As {@link #read}, with the file's name and line in the words of each fault. */
  public static PriceList named(Path folder, String name) throws BadInputException {
    try {
      return read(folder.resolve(name));
    } catch (InvalidPathException e) {
      throw new BadInputException(Problem.onLine(0, Texts.of("prices.path", name)));
    } catch (BadInputException e) {
      throw new BadInputException(
          e.problems().stream().map(problem -> Problem.onLine(0, problem.in(name))).toList());
    }
  }

  /** Direct costs in the Valle del Cauca in 2024. */
  public static PriceList example() {
    return EXAMPLE;
  }

  /** The example as a CSV file, to be copied and filled with the user's own prices. */
  public static String exampleCsv() {
    return Resources.text(PriceList.class, "prices-valle-2024.csv");
  }

  public OptionalDouble of(PriceItem item) {
    return Optional.ofNullable(prices.get(item))
        .or(
            () ->
                Optional.ofNullable(
                    others.get(
                        List.of(Cell.fold(item.key()), PriceReader.unit(item.unit().symbol())))))
        .map(OptionalDouble::of)
        .orElse(OptionalDouble.empty());
  }

  /** A sum in this list's currency. */
  public Text money(double amount) {
    return Text.join(
        "\u00a0",
        List.of(Text.verbatim(currency.isEmpty() ? "$" : currency), Numbers.money(amount)));
  }

  private static PriceList loadExample() {
    try {
      PriceReader reader = new PriceReader();
      TableFile.parse(exampleCsv(), reader);
      PriceList list = reader.list("");
      return new PriceList(Texts.of("example"), list.currency(), list.prices());
    } catch (BadInputException e) {
      throw new IllegalStateException(e);
    }
  }
}
