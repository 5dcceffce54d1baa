package org.aparejo.tables;

import java.util.List;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Text;

/**
 * One row of a sheet that is not empty.
 *
 * @param sheet its name in a workbook; empty for a text file
 * @param line from 1
 */
public record Row(String sheet, int line, List<Cell> cells) {
  /** Empty past the row's end. */
  public Cell cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : Cell.EMPTY;
  }

  /** A fault of this row. */
  public Problem problem(Text cause) {
    return Problem.onLine(line, sheet.isEmpty() ? cause : Texts.of("inSheet", sheet, cause));
  }

  boolean isEmpty() {
    for (Cell cell : cells) {
      if (!cell.isEmpty()) {
        return false;
      }
    }
    return true;
  }
}
