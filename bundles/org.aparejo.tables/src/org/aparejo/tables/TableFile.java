package org.aparejo.tables;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.aparejo.base.files.UserFiles;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;

/** Reads CSV and XLSX files, telling them apart by their content. */
public final class TableFile {
  private static final int HEAD_BYTES = 8;

  /** Takes the rows one by one, so that a long sheet need not be held. */
  public interface Rows {
    void accept(Row row) throws BadInputException;
  }

  private TableFile() {}

  /** Every row that is not empty, sheet after sheet. */
  public static void read(Path file, Rows rows) throws BadInputException {
    Rows filled =
        row -> {
          if (!row.isEmptyFrom(0)) {
            rows.accept(row);
          }
        };
    try (InputStream in = UserFiles.open(file)) {
      String head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
      if (head.startsWith("PK\3\4")) {
        Workbooks.read(file, filled);
      } else if (head.startsWith("ÐÏ\21à") || head.startsWith("%PDF")) {
        throw new BadInputException(Problem.onLine(0, Texts.of("foreign")));
      } else {
        Delimited.read(file, filled);
      }
    } catch (IOException e) {
      throw UserFiles.unreadable(e);
    }
  }

  /** As {@link #read(Path, Rows)}, for delimited text that is at hand. */
  public static void parse(String text, Rows rows) throws BadInputException {
    Delimited.parse(
        new StringReader(text),
        text,
        row -> {
          if (!row.isEmptyFrom(0)) {
            rows.accept(row);
          }
        });
  }
}
