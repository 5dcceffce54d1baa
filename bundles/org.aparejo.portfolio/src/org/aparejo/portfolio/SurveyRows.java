package org.aparejo.portfolio;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Text;
import org.aparejo.tables.Cell;
import org.aparejo.tables.Row;

/**
 * The rows of one house, read as the values that they stand for. A doubtful one is refused by its
 * line.
 */
record SurveyRows(Layout layout, List<Row> rows) {
  private static final Pattern NUMBER =
      Pattern.compile("[-−]?\\d{0,9}[.,]?\\d{1,17}([eE][-+]?\\d{1,2})?");
  private static final Set<String> YES =
      Set.of("si", "s", "x", "1", "yes", "y", "true", "verdadero");
  private static final Set<String> NO = Set.of("", "no", "n", "0", "false", "falso");

  /** Folding is slow, and a survey has few different words. */
  private static final Map<String, String> FOLDED = new ConcurrentHashMap<>();

  private static final int MOST_FOLDED = 20_000;

  /** So few digits, over a power of ten, give the same double as Java's own parser. */
  private static final int MOST_PLAIN_CHARS = 10;

  String house() {
    return layout.cell(rows.get(0), Column.HOUSE).text();
  }

  /** The row that gives a value which must be the same wherever these rows give it. */
  Optional<Row> shared(List<Row> among, Column column) throws BadInputException {
    Optional<Row> first = Optional.empty();
    if (!layout.has(column)) {
      return first;
    }
    for (Row row : among) {
      Cell cell = layout.cell(row, column);
      if (!cell.isEmpty() && first.isEmpty()) {
        first = Optional.of(row);
      } else if (!cell.isEmpty() && !isSame(cell, layout.cell(first.get(), column))) {
        throw refusal(row, column, Texts.of("differs", first.get().line()));
      }
    }
    return first;
  }

  /** Of the whole house. */
  Optional<String> text(Column column) throws BadInputException {
    return shared(rows, column).map(row -> layout.cell(row, column).text());
  }

  /** Of the whole house. */
  OptionalDouble number(Column column, double least, double most) throws BadInputException {
    Optional<Row> row = shared(rows, column);
    return row.isPresent()
        ? OptionalDouble.of(number(row.get(), column, least, most))
        : OptionalDouble.empty();
  }

  double number(Row row, Column column, double least, double most) throws BadInputException {
    double value = parse(layout.cell(row, column));
    if (!(value >= least && value <= most)) {
      throw refusal(row, column, Texts.of("range", least, most, Texts.of("allowed." + column)));
    }
    return value;
  }

  int count(Row row, Column column, int least, int most) throws BadInputException {
    double value = number(row, column, least, most);
    if (value != Math.rint(value)) {
      throw refusal(row, column, Texts.of("whole"));
    }
    return (int) value;
  }

  boolean flag(Row row, Column column) throws BadInputException {
    String word = folded(layout.cell(row, column).text());
    if (NO.contains(word)) {
      return false;
    }
    if (!YES.contains(word)) {
      throw refusal(row, column, Texts.of("yesOrNo"));
    }
    return true;
  }

  <T> T choice(Row row, Column column, Map<String, T> choices) throws BadInputException {
    return Optional.ofNullable(choices.get(folded(layout.cell(row, column).text())))
        .orElseThrow(() -> refusal(row, column, Texts.of("allowed." + column)));
  }

  BadInputException refusal(Row row, Column column, Text cause) {
    return new BadInputException(
        Problem.onLine(
            row.line(), Texts.of("cell", column.title(), layout.cell(row, column).text(), cause)));
  }

  static String folded(String text) {
    return text.isEmpty()
        ? text
        : Optional.ofNullable(FOLDED.get(text))
            .orElseGet(
                () ->
                    FOLDED.size() < MOST_FOLDED
                        ? FOLDED.computeIfAbsent(text, Cell::fold)
                        : Cell.fold(text));
  }

  private static boolean isSame(Cell one, Cell other) {
    return one.text().equals(other.text())
        || (Double.isNaN(parse(one))
            ? one.folded().equals(other.folded())
            : parse(one) == parse(other));
  }

  /** No figure of a survey reaches the thousands, so either mark is the decimal one. */
  private static double parse(Cell cell) {
    if (cell.stored().isPresent()) {
      return cell.stored().getAsDouble();
    }
    double plain = plain(cell.text());
    return Double.isNaN(plain) && NUMBER.matcher(cell.text()).matches()
        ? Double.parseDouble(cell.text().replace(',', '.').replace('−', '-'))
        : plain;
  }

  /** Nearly every figure is a few digits with a mark among them. NaN for any other. */
  private static double plain(String text) {
    if (text.isEmpty() || text.length() > MOST_PLAIN_CHARS) {
      return Double.NaN;
    }
    long digits = 0;
    long scale = 0;
    for (int i = 0; i < text.length(); i++) {
      char each = text.charAt(i);
      if (each >= '0' && each <= '9') {
        digits = 10 * digits + each - '0';
        scale *= 10;
      } else if (scale == 0 && ".,".indexOf(each) >= 0) {
        scale = 1;
      } else {
        return Double.NaN;
      }
    }
    return scale == 1 ? Double.NaN : (double) digits / Math.max(1, scale);
  }
}
