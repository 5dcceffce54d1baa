package org.aparejo.portfolio;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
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
  private static final Set<String> YES =
      Set.of("si", "s", "x", "1", "yes", "y", "true", "verdadero");
  private static final Set<String> NO = Set.of("no", "n", "0", "false", "falso");

  String house() {
    return layout.cell(rows.get(0), Column.HOUSE).text();
  }

  /** The row that gives a value which must be the same wherever these rows give it. */
  Optional<Row> shared(List<Row> among, Column column) throws BadInputException {
    if (!layout.has(column)) {
      return Optional.empty();
    }
    Optional<Row> first = Optional.empty();
    Cell given = Cell.EMPTY;
    for (Row row : among) {
      Cell cell = layout.cell(row, column);
      if (cell == given || cell.isEmpty()) {
        continue;
      }
      if (first.isEmpty()) {
        first = Optional.of(row);
        given = cell;
      } else if (!isSame(cell, given)) {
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
    double value = layout.cell(row, column).decimal();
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
    String word = layout.cell(row, column).folded();
    if (word.isEmpty() || NO.contains(word)) {
      return false;
    }
    if (!YES.contains(word)) {
      throw refusal(row, column, Texts.of("yesOrNo"));
    }
    return true;
  }

  <T> T choice(Row row, Column column, Map<String, T> choices) throws BadInputException {
    Optional<T> chosen = Optional.ofNullable(choices.get(layout.cell(row, column).folded()));
    if (chosen.isEmpty()) {
      throw refusal(row, column, Texts.of("allowed." + column));
    }
    return chosen.get();
  }

  BadInputException refusal(Row row, Column column, Text cause) {
    return new BadInputException(
        Problem.onLine(
            row.line(), Texts.of("cell", column.title(), layout.cell(row, column).text(), cause)));
  }

  private static boolean isSame(Cell one, Cell other) {
    return Double.isNaN(one.decimal())
        ? one.folded().equals(other.folded())
        : one.decimal() == other.decimal();
  }
}
