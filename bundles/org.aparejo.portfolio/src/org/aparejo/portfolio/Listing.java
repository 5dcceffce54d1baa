package org.aparejo.portfolio;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * A table whose rows are made as they are written.
 *
 * @param rows each cell is a string, a text or a double, which is NaN for none. It is asked on any
 *     thread
 */
public record Listing(List<String> columns, int size, IntFunction<List<Object>> rows) {
  private static final String FORMULA_STARTS = "=+-@";
  private static final int MOST_LETTERS = 32_000;
  private static final int BLOCK_ROWS = 1024;
  private static final int BLOCKS_AT_ONCE = 64;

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
    out.write(csv(List.of(titles()), language));
    int blocks = (size + BLOCK_ROWS - 1) / BLOCK_ROWS;
    for (int first = 0; first < blocks; first += BLOCKS_AT_ONCE) {
      for (byte[] block :
          IntStream.range(first, Math.min(blocks, first + BLOCKS_AT_ONCE))
              .parallel()
              .mapToObj(index -> csv(block(index), language))
              .toList()) {
        out.write(block);
      }
    }
  }

  private List<List<Object>> block(int index) {
    return IntStream.range(index * BLOCK_ROWS, Math.min(size, (index + 1) * BLOCK_ROWS))
        .mapToObj(rows)
        .toList();
  }

  private static byte[] csv(List<? extends List<?>> block, Language language) {
    // The same few texts stand in most rows.
    Map<Object, String> said = new IdentityHashMap<>();
    StringWriter text = new StringWriter();
    try (CsvWriter writer = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
      for (List<?> row : block) {
        List<String> fields = new ArrayList<>(row.size());
        for (Object cell : row) {
          fields.add(
              cell instanceof Double
                  ? words(cell, language)
                  : said.computeIfAbsent(cell, any -> inert(words(cell, language))));
        }
        writer.writeRecord(fields);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  private static String inert(String words) {
    return words.isBlank() || FORMULA_STARTS.indexOf(words.strip().charAt(0)) < 0
        ? words
        : "'" + words;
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
