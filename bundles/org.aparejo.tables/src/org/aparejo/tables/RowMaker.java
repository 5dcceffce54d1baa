package org.aparejo.tables;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import java.util.Arrays;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Makes rows of the parser's fields. A survey says the same few things millions of times, so cells
 * are shared.
 */
@NonNullByDefault({})
final class RowMaker extends AbstractBaseCsvCallbackHandler<Row> {
  private static final int REMEMBERED = 1 << 13;

  private final char[][] fields = new char[REMEMBERED][];
  private final Cell[] known = new Cell[REMEMBERED];
  private Cell[] cells = new Cell[32];

  /** For each column, where the row above found its cell. */
  private int[] slots = new int[cells.length];

  /** That of the row being read. */
  int line() {
    return (int) getStartingLineNumber();
  }

  @Override
  protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
    if (index == cells.length) {
      cells = Arrays.copyOf(cells, 2 * index);
      slots = Arrays.copyOf(slots, 2 * index);
    }
    if (length > 0 && !holds(slots[index], buffer, offset, length)) {
      slots[index] = remember(buffer, offset, length);
    }
    cells[index] = length == 0 ? Cell.EMPTY : known[slots[index]];
  }

  @Override
  protected void handleEmpty() {
    cells[0] = Cell.EMPTY;
  }

  @Override
  protected Row buildRecord() {
    return new Row("", line(), Arrays.asList(Arrays.copyOf(cells, getFieldCount())));
  }

  private boolean holds(int slot, char[] buffer, int offset, int length) {
    char[] field = fields[slot];
    if (field == null || field.length != length) {
      return false;
    }
    for (int i = 0; i < length; i++) {
      if (field[i] != buffer[offset + i]) {
        return false;
      }
    }
    return true;
  }

  private int remember(char[] buffer, int offset, int length) {
    int hash = 0;
    for (int i = offset; i < offset + length; i++) {
      hash = 31 * hash + buffer[i];
    }
    int slot = (hash ^ hash >>> 13) & REMEMBERED - 1;
    if (!holds(slot, buffer, offset, length)) {
      fields[slot] = Arrays.copyOfRange(buffer, offset, offset + length);
      known[slot] = Cell.of(new String(buffer, offset, length));
    }
    return slot;
  }
}
