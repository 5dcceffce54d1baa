package org.aparejo.cost;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aparejo.tables.Cell;

/** Reads sums of money as people write them. */
public final class Money {
  private static final Pattern CURRENCY = Pattern.compile("(?i)\\b(COP|MXN|USD|PEN|EUR)\\b");

  /** Money has two decimals at most, so a mark before three digits sets thousands apart. */
  private static final Pattern SUM =
      Pattern.compile(
          "(\\d{1,12}|[1-9]\\d{0,2}([.,' ’])\\d{3}(?:\\2\\d{3}){0,3}|[1-9]\\d{0,2}['’]\\d{3}\\.\\d{3})(?:(?!\\2)[.,](\\d{1,2}|\\d{4,17}))?");

  private Money() {}

  /** The code of the currency that the text names. */
  static Optional<String> currencyIn(String text) {
    return CURRENCY
        .matcher(text)
        .results()
        .findFirst()
        .map(match -> match.group().toUpperCase(Locale.ROOT));
  }

  /** Such as {@code $ 1.250.000,50} or {@code 1,250,000.50}. Empty if it is no sum. */
  public static OptionalDouble read(String text) {
    if (text.matches("\\d[.,]\\d{1,15}[eE]\\+\\d{1,2}")) {
      // As a spreadsheet saves a cell that is too narrow for its number.
      return OptionalDouble.of(Double.parseDouble(text.replace(',', '.')));
    }
    Matcher sum =
        SUM.matcher(CURRENCY.matcher(Cell.of(text).text()).replaceAll("").replace("$", "").strip());
    return sum.matches()
        ? OptionalDouble.of(
            Double.parseDouble(
                sum.group(1).replaceAll("\\D", "") + "." + Objects.toString(sum.group(3), "0")))
        : OptionalDouble.empty();
  }
}
