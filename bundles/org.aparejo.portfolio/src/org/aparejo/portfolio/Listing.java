package org.aparejo.portfolio;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * A table whose rows are made as they are written.
 *
 * @param rows each cell is a string, a text or a double, which is NaN for none
 */
public record Listing(List<String> columns, int size, IntFunction<List<Object>> rows) {
  private static final String FORMULA_STARTS = "=+-@";
  private static final int MOST_LETTERS = 32_000;

  /** For programs and spreadsheets: one word each, with no accents. */
  public List<Text> titles() {
    return columns.stream().map(key -> Texts.of("title." + key)).toList();
  }

  /** For readers. */
  public List<Text> headings() {
    return columns.stream().map(key -> Texts.of("heading." + key)).toList();
  }

  /** A cell as words. A number has every digit, and a decimal point. */
  public static String words(Object cell, Language language) {
    if (cell instanceof Double number) {
      return Double.isFinite(number) ? Numbers.exact(number) : "";
    }
    return (cell instanceof Text text ? text : Text.verbatim(cell.toString())).onOneLine(language);
  }

  /** Words that a spreadsheet would run as a formula get an apostrophe before them. */
  public void writeCsv(OutputStream out, Language language) throws IOException {
    // The caller closes the stream.
    CsvWriter writer = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    try {
      for (int index = -1; index < size; index++) {
        List<String> fields = new ArrayList<>(columns.size());
        for (Object cell : index < 0 ? titles() : rows.apply(index)) {
          String words = words(cell, language);
          fields.add(
              cell instanceof Double
                      || words.isBlank()
                      || FORMULA_STARTS.indexOf(words.strip().charAt(0)) < 0
                  ? words
                  : "'" + words);
        }
        writer.writeRecord(fields);
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    writer.flush();
  }

  public void writeXlsx(OutputStream out, Language language) throws IOException {
    // The library closes its stream, which here must stay open.
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(content, "Aparejo", null)) {
      Worksheet sheet = book.newWorksheet("Aparejo");
      sheet.freezePane(0, 1);
      for (int row = 0; row <= size; row++) {
        List<?> cells = row == 0 ? titles() : rows.apply(row - 1);
        for (int column = 0; column < cells.size(); column++) {
          put(sheet, row, column, cells.get(column), language);
        }
        if (row % 4096 == 4095) {
          sheet.flush();
        }
      }
    }
    content.writeTo(out);
  }

  private static void put(Worksheet sheet, int row, int column, Object cell, Language language) {
    String words = words(cell, language);
    if (cell instanceof Double number && !words.isEmpty()) {
      sheet.value(row, column, number);
    } else if (!words.isEmpty()) {
      sheet.inlineString(row, column, words.substring(0, Math.min(words.length(), MOST_LETTERS)));
    }
  }
}
