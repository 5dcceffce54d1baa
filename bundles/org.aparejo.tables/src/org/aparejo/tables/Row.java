package org.aparejo.tables;

import java.util.List;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Text;

/** One row of a sheet that is not empty. */
public final class Row {
  private final String sheet;
  private final int line;
  private final Cell[] cells;

  /** It keeps the array. */
  Row(String sheet, int line, Cell[] cells) {
    this.sheet = sheet;
    this.line = line;
    this.cells = cells;
  }

  /** Its name in a workbook; empty for a text file. */
  public String sheet() {
    return sheet;
  }

  /** From 1. */
  public int line() {
    return line;
  }

  public List<Cell> cells() {
    return List.of(cells);
  }

  /** Empty past the row's end. */
  public Cell cell(int column) {
    return column >= 0 && column < cells.length ? cells[column] : Cell.EMPTY;
  }

  /** A fault of this row. */
  public Problem problem(Text cause) {
    return Problem.onLine(line, sheet.isEmpty() ? cause : Texts.of("inSheet", sheet, cause));
  }

  int width() {
    return cells.length;
  }

  boolean isEmptyFrom(int column) {
    for (int i = column; i < cells.length; i++) {
      if (!cells[i].isEmpty()) {
        return false;
      }
    }
    return true;
  }
}
