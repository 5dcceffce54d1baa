package org.aparejo.lab;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.aparejo.base.input.BadInputException;
import org.aparejo.tables.Cell;
import org.aparejo.tables.Row;

/** Reads the numbers of one sheet, all with the same decimal mark. */
record Figures(char mark) {
  private static final Pattern NUMBER =
      Pattern.compile("[-+−]?(\\d[\\d.,]{0,30}|[.,]\\d{1,30})([eE][-+]?\\d{1,2})?");

  /** Such as 12,450, which may be twelve or twelve thousand. */
  private static final Pattern DOUBTFUL = Pattern.compile("[-+−]?[1-9]\\d{0,2}[.,]\\d{3}");

  static boolean isNumber(Cell cell) {
    return cell.stored().isPresent() || NUMBER.matcher(cell.text()).matches();
  }

  /** By the first cell that shows which mark is the decimal one. */
  static Figures of(List<Row> rows, Optional<Character> told) throws BadInputException {
    if (told.isPresent()) {
      return new Figures(told.get());
    }
    Optional<BadInputException> doubt = Optional.empty();
    for (Row row : rows) {
      for (Cell cell : row.cells()) {
        String text = cell.text();
        int last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
        if (cell.stored().isPresent()
            || !isNumber(cell)
            || last < 0
            || text.indexOf(text.charAt(last)) < last) {
          continue;
        }
        if (!DOUBTFUL.matcher(text).matches()) {
          return new Figures(text.charAt(last));
        }
        doubt = doubt.or(() -> Optional.of(Texts.refusal(row.line(), "askDecimal", text)));
      }
    }
    if (doubt.isPresent()) {
      throw doubt.get();
    }
    return new Figures('.');
  }

  /** Empty unless it is a number, with any other mark between groups of three digits. */
  OptionalDouble read(Cell cell) {
    if (cell.stored().isPresent()) {
      return cell.stored();
    }
    String group = mark == '.' ? "," : ".";
    String text = cell.text().replace('−', '-');
    boolean grouped =
        text.contains(group)
            && text.matches("[-+]?[1-9]\\d{0,2}([" + group + "]\\d{3})+([" + mark + "]\\d*)?");
    boolean sound =
        isNumber(cell)
            && (grouped || !text.contains(group))
            && text.indexOf(mark) == text.lastIndexOf(mark);
    return sound
        ? OptionalDouble.of(Double.parseDouble(text.replace(group, "").replace(mark, '.')))
        : OptionalDouble.empty();
  }
}
