package org.aparejo.cost;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;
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
              List.of(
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
                  "usd"));
  private static final Set<String> UNPRICED = Set.of("", "na", "nd", "null");
  private static final double MOST_PRICE = 1e12;

  /**
   * The example list gives each key the code of its region's official list, which works in its
   * place.
   */
  private static final Map<String, String> CODES =
      PriceList.exampleCsv()
          .lines()
          .map(line -> line.split(",", -1))
          .collect(Collectors.toMap(cells -> cells[0], cells -> cells[1]));

  private final Map<List<String>, Double> others = new HashMap<>();
  private final List<String> titles = new ArrayList<>();
  private final Map<PriceItem, Double> byKey = new HashMap<>();
  private final Map<PriceItem, Double> byCode = new HashMap<>();
  private final List<Problem> problems = new ArrayList<>();
  private Optional<Header<Column>> header = Optional.empty();
  private String currency = "";

  @Override
  public void accept(Row row) throws BadInputException {
    Optional<Header<Column>> next = Header.of(row, NAMES, Set.of(Column.UNIT, Column.PRICE));
    if (next.isPresent()) {
      header = next;
      Money.CURRENCY
          .matcher(next.get().cell(row, Column.PRICE).text())
          .results()
          .findFirst()
          .ifPresent(match -> currency = match.group().toUpperCase(Locale.ROOT));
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
    if (byKey.isEmpty() && byCode.isEmpty()) {
      throw new BadInputException(
          Problem.onLine(0, Texts.of(header.isEmpty() ? "prices.noHeader" : "prices.none")));
    }
    byCode.forEach(byKey::putIfAbsent);
    others.values().removeIf(price -> price.isNaN());
    return new PriceList(
        Text.verbatim(
            String.join(
                ". ", Stream.concat(Stream.of(fileName), titles.stream().limit(3)).toList())),
        currency,
        byKey,
        others);
  }

  private void read(Header<Column> columns, Row row) {
    String key = columns.cell(row, Column.KEY).folded();
    Cell code = columns.cell(row, Column.CODE);
    String number = Cell.fold(code.text().replaceFirst("[.,]0+$", ""));
    if (!key.isEmpty() && !columns.isOverrunBy(row)) {
      takeOther(key, columns, row);
    }
    for (PriceItem item : PriceItem.STANDARD) {
      if (Cell.fold(item.key()).equals(key.isEmpty() ? code.folded() : key)) {
        take(item, columns, row, byKey);
      } else if (key.isEmpty() && !number.isEmpty() && number.equals(CODES.get(item.key()))) {
        take(item, columns, row, byCode);
      }
    }
  }

  /** The row may be of no use to anyone, so two prices for it only leave it without one. */
  private void takeOther(String key, Header<Column> columns, Row row) {
    OptionalDouble price = price(columns.cell(row, Column.PRICE));
    if (isPrice(price)) {
      others.merge(
          List.of(key, unit(columns.cell(row, Column.UNIT).text())),
          price.getAsDouble(),
          (first, next) -> first.equals(next) ? first : Double.valueOf(Double.NaN));
    }
  }

  private void take(
      PriceItem item, Header<Column> columns, Row row, Map<PriceItem, Double> prices) {
    Cell cell = columns.cell(row, Column.PRICE);
    Cell unit = columns.cell(row, Column.UNIT);
    OptionalDouble price = price(cell);
    if (columns.isOverrunBy(row)) {
      problems.add(row.problem(Texts.of("prices.overrun", item.key())));
    } else if (!unit(unit.text()).equals(unit(item.unit().symbol()))) {
      problems.add(
          row.problem(Texts.of("prices.unit", item.key(), item.unit().symbol(), unit.text())));
    } else if (!UNPRICED.contains(cell.folded())) {
      if (!isPrice(price)) {
        problems.add(row.problem(Texts.of("prices.number", item.key(), cell.text())));
      } else if (prices.computeIfAbsent(item, unused -> price.getAsDouble())
          != price.getAsDouble()) {
        problems.add(row.problem(Texts.of("prices.twice", item.key())));
      }
    }
  }

  private static OptionalDouble price(Cell cell) {
    return cell.stored().isPresent() ? cell.stored() : Money.read(cell.text());
  }

  private static boolean isPrice(OptionalDouble price) {
    return price.orElse(0) > 0 && price.orElse(0) < MOST_PRICE;
  }

  /**
   * Lists spell the metre in several ways, and also what is priced by the piece, which has no
   * symbol.
   */
  static String unit(String symbol) {
    return Cell.fold(symbol)
        .replaceFirst("^(ml|mt|metro)$", "m")
        .replaceFirst("^(u|un|und|unidad|pza|ea|each)$", "");
  }
}
