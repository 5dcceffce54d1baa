package org.aparejo.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads the visible sheets of an XLSX file. A formula gives the value that was saved with it. */
final class Workbooks {
  private Workbooks() {}

  static void read(Path file, TableFile.Rows rows) throws BadInputException {
    try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
      for (Sheet sheet : book.getSheets().toList()) {
        if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
          read(sheet, rows);
        }
      }
    } catch (IOException
        | UncheckedIOException
        | ExcelReaderException
        | java.util.NoSuchElementException e) {
      throw new BadInputException(Problem.onLine(0, Texts.of("damaged")));
    }
  }

  private static void read(Sheet sheet, TableFile.Rows rows) throws IOException, BadInputException {
    try (Stream<org.dhatim.fastexcel.reader.Row> all = sheet.openStream()) {
      for (var next = all.iterator(); next.hasNext(); ) {
        var row = next.next();
        rows.accept(
            new Row(
                sheet.getName(),
                row.getRowNum(),
                row.stream()
                    .map(cell -> cell == null ? Cell.EMPTY : convert(cell))
                    .toArray(Cell[]::new)));
      }
    }
  }

  private static Cell convert(org.dhatim.fastexcel.reader.Cell cell) {
    return cell.getType() != CellType.ERROR && cell.getValue() instanceof BigDecimal number
        ? Cell.of(number.doubleValue())
        : Cell.of(cell.getText());
  }
}
