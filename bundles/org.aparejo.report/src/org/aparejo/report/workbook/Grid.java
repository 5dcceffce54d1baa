package org.aparejo.report.workbook;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.cost.PriceList;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Fills a worksheet row by row. Words are always written as words, whatever they start with. */
final class Grid {
  /** The most that a spreadsheet takes in one cell. */
  private static final int MOST_LETTERS = 32_000;

  private static final int NOTE_LETTERS = 95;
  private static final int MOST_LINES = 20;
  private static final int LINE_POINTS = 15;

  private static final Pattern ESCAPE = Pattern.compile("_(x\\p{XDigit}{4}_)");

  /** A cell that is worked out, with the value that it has until the reader recalculates. */
  record Live(String formula, Object value) {}

  private final Worksheet sheet;
  private final Language language;
  private final Map<String, Live> formulas = new LinkedHashMap<>();
  private int rows;

  /** The widths of its columns are in letters. */
  Grid(Workbook book, Text name, Language language, int... widths) {
    sheet = book.newWorksheet(name.in(language));
    this.language = language;
    for (int i = 0; i < widths.length; i++) {
      sheet.width(i, widths[i]);
    }
  }

  /** The number of the row that is written next. */
  int next() {
    return rows + 1;
  }

  /** A cell, as a formula on another sheet names it. */
  String reference(String cell) {
    return "'" + sheet.getName() + "'!" + cell;
  }

  /** The formulas by their cells. */
  Map<String, Live> formulas() {
    return formulas;
  }

  void head(List<Text> titles) {
    row(titles);
    sheet
        .range(rows - 1, 0, rows - 1, titles.size() - 1)
        .style()
        .bold()
        .wrapText(true)
        .fillColor("E8EDF4")
        .set();
    if (rows == 1) {
      sheet.freezePane(0, 1);
    }
  }

  /** Each cell is a text, a string, a number, an optional number or a {@link Live} formula. */
  void row(List<?> cells) {
    for (int column = 0; column < cells.size(); column++) {
      Object cell = cells.get(column);
      if (cell instanceof Live live) {
        sheet.formula(rows, column, live.formula());
        formulas.put(column(column) + next(), live);
      } else if (cell instanceof Number number) {
        sheet.value(rows, column, number);
      } else if (cell instanceof OptionalDouble number) {
        put(column, number);
      } else {
        put(
            column,
            (cell instanceof Text text ? text : Text.verbatim(String.valueOf(cell)))
                .onOneLine(language));
      }
    }
    rows++;
  }

  /** Of a column in the last row. */
  void format(int column, String pattern) {
    sheet.style(rows - 1, column).format(pattern).set();
  }

  /** A formula for the row that is written next, whose number stands for each #. */
  Live live(String formula, double value) {
    return new Live(formula.replace("#", Integer.toString(next())), value);
  }

  /** Shows these columns of the last row as the list's money. */
  void money(PriceList prices, int... columns) {
    for (int column : columns) {
      format(column, prices.rates().decimals() == 0 ? "#,##0" : "#,##0.00");
    }
  }

  /** The last row, up to this column. */
  void bold(int lastColumn) {
    for (int column = 0; column <= lastColumn; column++) {
      sheet.style(rows - 1, column).bold().set();
    }
  }

  /** Shades a cell of the last row as one that the reader may type in. */
  void editable(int column) {
    sheet.style(rows - 1, column).fillColor("FFF6D5").set();
  }

  /** A row of words that wrap across the columns up to this one. */
  void note(Text words, int lastColumn) {
    row(List.of(words));
    sheet
        .range(rows - 1, 0, rows - 1, lastColumn)
        .style()
        .merge()
        .wrapText(true)
        .verticalAlignment("top")
        .set();
    int lines = 1 + words.in(language).length() / NOTE_LETTERS;
    sheet.rowHeight(rows - 1, Math.min(MOST_LINES, lines) * LINE_POINTS);
  }

  /** What a cell is worth in a sum. */
  static double number(Object cell) {
    Object value = cell instanceof Live live ? live.value() : cell;
    if (value instanceof OptionalDouble optional) {
      return optional.orElse(0);
    }
    return value instanceof Number number ? number.doubleValue() : 0;
  }

  static String column(int index) {
    return (index >= 26 ? column(index / 26 - 1) : "") + (char) ('A' + index % 26);
  }

  private void put(int column, OptionalDouble number) {
    number.stream().filter(Double::isFinite).forEach(value -> sheet.value(rows, column, value));
  }

  private void put(int column, String words) {
    if (!words.isEmpty()) {
      sheet.value(
          rows,
          column,
          ESCAPE
              .matcher(words.substring(0, Math.min(words.length(), MOST_LETTERS)))
              .replaceAll("_x005F_$1"));
    }
  }
}
