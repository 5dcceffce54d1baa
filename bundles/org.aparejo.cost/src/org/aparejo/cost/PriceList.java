package org.aparejo.cost;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.aparejo.core.works.PriceItem;
import org.aparejo.model.casa.House;
import org.aparejo.tables.TableFile;

/**
 * Unit prices. What a list does not price has no price, which is not the same as none to pay.
 *
 * @param source what the list says of itself above its header, or else its file's name
 * @param prices what the bill pays for each standard item, whether listed or built up
 */
public record PriceList(Text source, Rates rates, Map<PriceItem, Double> prices) {
  private static final PriceList EXAMPLE =
      priced(Texts.of("example"), new Rates(Listing.example(), 1));

  /** No list in pesos is this far under the example, unless it counts thousands. */
  private static final double LEAST_LEVEL = 0.01;

  public PriceList {
    prices = Map.copyOf(prices);
  }

  /** With these prices as they are, and nothing built up. */
  public PriceList(Text source, String currency, Map<PriceItem, Double> prices) {
    this(source, new Rates(new Listing(currency, prices, Set.of(), Map.of(), Map.of()), 1), prices);
  }

  /** With what the listing leaves to us built up at its own level of prices. */
  public static PriceList of(Text source, Listing listing) throws BadInputException {
    return priced(
        source,
        Rates.of(listing)
            .orElseThrow(
                () -> new BadInputException(Problem.onLine(0, Texts.of("prices.noLevel")))));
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
    return PriceWriter.csv(EXAMPLE, Texts.of("example.title"));
  }

  public Listing listing() {
    return rates.listing();
  }

  /** As the list gives it; empty if it does not. */
  public String currency() {
    return listing().currency();
  }

  public OptionalDouble of(PriceItem item) {
    Double price = prices.get(item);
    return price == null ? listing().of(item) : OptionalDouble.of(price);
  }

  public UnitPrice analysis(PriceItem item) {
    return new UnitPrice(item, rates);
  }

  /** A sum in this list's currency. */
  public Text money(double amount) {
    return inCurrency(Numbers.money(amount));
  }

  /** A price without its currency. It has cents where a unit of that is worth much. */
  public Text figure(double amount) {
    long cents = Math.round(Math.abs(amount) * 100);
    if (rates.decimals() == 0) {
      return Numbers.money(amount);
    }
    String whole =
        (amount < 0 && cents > 0 ? "-" : "")
            + Numbers.money(Math.floorDiv(cents, 100)).in(Language.ENGLISH);
    return language ->
        whole + language.decimalMark() + Long.toString(100 + cents % 100).substring(1);
  }

  /** An input's value, without its unit. */
  public Text figure(Input input) {
    double value = rates.of(input);
    return input.kind().isMoney()
        ? figure(value)
        : language -> Numbers.significant(value, language);
  }

  Text inCurrency(Text figure) {
    return Text.join(
        "\u00a0", List.of(Text.verbatim(currency().isEmpty() ? "$" : currency()), figure));
  }

  /** What a reader must know of a list that is not at the example's level. */
  List<Text> warnings() {
    List<Text> warnings = new ArrayList<>();
    if ((rates.level() != 1 || !listing().isInPesos())
        && Input.ALL.stream().anyMatch(input -> input.kind().isMoney() && rates.isAssumed(input))) {
      warnings.add(Texts.of("note.level", rates.level()));
    }
    if (listing().isInPesos() && rates.level() < LEAST_LEVEL) {
      warnings.add(Texts.of("note.tooLow"));
    }
    if (rates.leftInPesos() > 0) {
      warnings.add(Texts.of("note.leftInPesos", currency(), rates.leftInPesos()));
    }
    return warnings;
  }

  private static PriceList priced(Text source, Rates rates) {
    Map<PriceItem, Double> prices = new HashMap<>();
    PriceItem.STANDARD.forEach(
        item -> new UnitPrice(item, rates).price().ifPresent(price -> prices.put(item, price)));
    return new PriceList(source, rates, prices);
  }
}
