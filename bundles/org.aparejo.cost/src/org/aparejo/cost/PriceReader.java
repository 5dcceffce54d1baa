package org.aparejo.cost;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.works.PriceItem;
import org.aparejo.tables.Cell;
import org.aparejo.tables.Header;
import org.aparejo.tables.Row;
import org.aparejo.tables.TableFile;

/** Takes the rows of a price list. Rows that price other things are passed over. */
final class PriceReader implements TableFile.Rows {
  private enum Column {
    KEY,
    CODE,
    UNIT,
    PRICE
  }

  private static final Map<Column, List<String>> NAMES =
      Map.of(
          Column.KEY, List.of("key", "clave"),
          Column.CODE, List.of("code", "código", "item"),
          Column.UNIT, List.of("unit", "unidad", "und", "un", "unidad de medida"),
          Column.PRICE,
              Stream.of(
                      "unit price",
                      "precio unitario",
                      "valor unitario",
                      "costo unitario",
                      "vr unitario",
                      "price",
                      "precio",
                      "valor",
                      "costo",
                      "cost",
                      "cop",
                      "mxn",
                      "usd")
                  .flatMap(
                      name ->
                          Stream.of("", " en miles", " en miles de pesos", " in thousands")
                              .map(name::concat))
                  .toList());
  private static final Set<String> UNPRICED = Set.of("", "na", "nd", "null");

  /** Stands for {@link Listing#AUTO} among prices, which are all over zero. */
  private static final double AUTO = -1;

  private final Map<List<String>, Double> others = new HashMap<>();
  private final List<String> titles = new ArrayList<>();
  private final Map<PriceItem, Double> byKey = new HashMap<>();
  private final Map<PriceItem, Double> byCode = new HashMap<>();
  private final Set<PriceItem> leftEmpty = new HashSet<>();
  private final Map<Input, Double> inputs = new HashMap<>();
  private final List<Problem> problems = new ArrayList<>();
  private Optional<Header<Column>> header = Optional.empty();
  private String currency = "";
  private Scale scale = Scale.UNITS;

  @Override
  public void accept(Row row) throws BadInputException {
    Optional<Header<Column>> next = Header.of(row, NAMES, Set.of(Column.UNIT, Column.PRICE));
    if (next.isPresent()) {
      header = next;
      begin(next.get().cell(row, Column.PRICE).text(), row);
    } else if (header.isEmpty()) {
      titles.add(
          String.join(
              " ", row.cells().stream().map(Cell::text).filter(text -> !text.isEmpty()).toList()));
    } else if (header.get().row().sheet().equals(row.sheet())) {
      read(header.get(), row);
    }
  }

  PriceList list(String fileName) throws BadInputException {
    BadInputException.throwIfAny(problems);
    byCode.forEach(byKey::putIfAbsent);
    Set<PriceItem> builtUp = new HashSet<>();
    for (PriceItem item : PriceItem.STANDARD) {
      boolean lacking = !byKey.containsKey(item) && !leftEmpty.contains(item);
      if (byKey.remove(item, AUTO) || lacking && !Yield.of(item).required()) {
        builtUp.add(item);
      }
    }
    others.values().removeIf(price -> price.isNaN());
    Listing listing = new Listing(currency, byKey, builtUp, inputs, others);
    if (!listing.pricesAnything()) {
      throw new BadInputException(
          Problem.onLine(0, Texts.of(header.isEmpty() ? "prices.noHeader" : "prices.none")));
    }
    return PriceList.of(
        Text.verbatim(
            String.join(
                ". ", Stream.concat(Stream.of(fileName), titles.stream().limit(3)).toList())),
        listing);
  }

  private void begin(String priceHead, Row row) {
    scale = Scale.of(priceHead, titles);
    adopt(priceHead).ifPresent(fault -> problems.add(row.problem(fault)));
  }

  private void read(Header<Column> columns, Row row) {
    String key = columns.cell(row, Column.KEY).folded();
    Cell code = columns.cell(row, Column.CODE);
    String name = key.isEmpty() ? code.folded() : key;
    String number = Cell.fold(code.text().replaceFirst("[.,]0+$", ""));
    Optional<Input> input =
        Input.ALL.stream().filter(each -> Cell.fold(each.key()).equals(name)).findFirst();
    Optional<PriceItem> item =
        PriceItem.STANDARD.stream().filter(each -> Cell.fold(each.key()).equals(name)).findFirst();
    if (input.isPresent()) {
      take(input.get(), columns, row).ifPresent(fault -> problems.add(row.problem(fault)));
    } else if (item.isPresent()) {
      take(item.get(), columns, row, byKey).ifPresent(fault -> problems.add(row.problem(fault)));
    } else if (key.isEmpty()) {
      takeByCode(number, columns, row);
    } else if (!columns.isOverrunBy(row)) {
      takeOther(key, columns, row);
    }
  }

  /** A whole official list is not refused for a row of which we can build up the price. */
  private void takeByCode(String number, Header<Column> columns, Row row) {
    for (PriceItem item : PriceItem.STANDARD) {
      if (Published.of(item).filter(official -> official.code().equals(number)).isPresent()) {
        Optional<Text> fault = take(item, columns, row, byCode);
        if (fault.isPresent() && Yield.of(item).required()) {
          problems.add(row.problem(fault.get()));
        }
      }
    }
  }

  /** The row may be of no use to anyone, so two prices for it only leave it without one. */
  private void takeOther(String key, Header<Column> columns, Row row) {
    Cell cell = columns.cell(row, Column.PRICE);
    OptionalDouble price = Figures.price(cell);
    if (price.isPresent() && !scale.leavesInDoubt(cell)) {
      others.merge(
          List.of(key, Figures.unit(columns.cell(row, Column.UNIT).text())),
          scale.apply(price.getAsDouble()),
          (first, next) -> first.equals(next) ? first : Double.valueOf(Double.NaN));
    }
  }

  /** Gives the row's fault, if it has one. */
  private Optional<Text> take(
      PriceItem item, Header<Column> columns, Row row, Map<PriceItem, Double> prices) {
    Cell cell = columns.cell(row, Column.PRICE);
    Optional<Text> fault = fault(item.key(), Text.verbatim(item.unit().symbol()), columns, row);
    if (fault.isPresent()) {
      return fault;
    }
    if (UNPRICED.contains(cell.folded())) {
      leftEmpty.add(item);
      return Optional.empty();
    }
    if (Figures.isAuto(cell)) {
      return once(prices, item, item.key(), AUTO);
    }
    OptionalDouble price = Figures.price(cell);
    return price.isPresent()
        ? once(prices, item, item.key(), scale.apply(price.getAsDouble()))
        : Optional.of(Texts.of("prices.number", item.key(), cell.text()));
  }

  private Optional<Text> take(Input input, Header<Column> columns, Row row) {
    Cell cell = columns.cell(row, Column.PRICE);
    Optional<Text> fault = fault(input.key(), input.unit(), columns, row);
    if (fault.isPresent() || Figures.isAuto(cell)) {
      return fault;
    }
    OptionalDouble value = Figures.value(input, cell);
    return value.isPresent()
        ? once(
            inputs,
            input,
            input.key(),
            (input.kind().isMoney() ? scale : Scale.UNITS).apply(value.getAsDouble()))
        : Optional.of(Figures.fault(input, Text.verbatim(input.key()), cell));
  }

  private Optional<Text> fault(String key, Text unit, Header<Column> columns, Row row) {
    String given = columns.cell(row, Column.UNIT).text();
    Cell price = columns.cell(row, Column.PRICE);
    if (columns.isOverrunBy(row)) {
      return Optional.of(Texts.of("prices.overrun", key));
    }
    if (Language.ALL.stream()
        .noneMatch(language -> Figures.unit(unit.in(language)).equals(Figures.unit(given)))) {
      return Optional.of(Texts.of("prices.unit", key, unit, given));
    }
    return scale.leavesInDoubt(price)
        ? Optional.of(Texts.of("prices.scale", key, price.text()))
        : adopt(price.text());
  }

  /** A currency that a cell names becomes the list's, unless it has another. */
  private Optional<Text> adopt(String cell) {
    String named = Money.currencyIn(cell).orElse(currency);
    if (currency.isEmpty()) {
      currency = named;
    }
    return currency.equals(named)
        ? Optional.empty()
        : Optional.of(Texts.of("prices.currencies", currency, named));
  }

  private static <K> Optional<Text> once(Map<K, Double> values, K of, String key, double value) {
    return values.computeIfAbsent(of, unused -> value) == value
        ? Optional.empty()
        : Optional.of(Texts.of("prices.twice", key));
  }
}
