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
  private static final int SLOT_BITS = 13;

  /** So many ASCII characters fit in a long. */
  private static final int MOST_PACKED = 9;

  /** Fibonacci hashing: the top bits of a key times this are well spread. */
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  private final long[] keys = new long[1 << SLOT_BITS];

  /** Null where the key holds the whole field. */
  private final char[][] fields = new char[keys.length][];

  private final Cell[] known = new Cell[keys.length];
  private Cell[] cells = new Cell[32];

  /** That of the row being read. */
  int line() {
    return (int) getStartingLineNumber();
  }

  @Override
  protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
    if (index == cells.length) {
      cells = Arrays.copyOf(cells, 2 * index);
    }
    cells[index] = length == 0 ? Cell.EMPTY : cell(buffer, offset, offset + length);
  }

  @Override
  protected void handleEmpty() {
    cells[0] = Cell.EMPTY;
  }

  @Override
  protected Row buildRecord() {
    return new Row("", line(), Arrays.copyOf(cells, getFieldCount()));
  }

  /**
   * A short field is packed into a positive key. Any other gives a negative one, which may clash.
   */
  private Cell cell(char[] buffer, int from, int to) {
    long key = 0;
    int outsideAscii = 0;
    for (int i = from; i < to; i++) {
      key = Long.rotateLeft(key, 7) ^ buffer[i];
      outsideAscii |= buffer[i] | buffer[i] - 1;
    }
    boolean packed = to - from <= MOST_PACKED && outsideAscii >>> 7 == 0;
    key = packed ? key : key | Long.MIN_VALUE;
    int slot = (int) (key * SPREAD >>> Long.SIZE - SLOT_BITS);
    if (keys[slot] != key
        || !packed && !Arrays.equals(fields[slot], 0, fields[slot].length, buffer, from, to)) {
      keys[slot] = key;
      fields[slot] = packed ? null : Arrays.copyOfRange(buffer, from, to);
      known[slot] = Cell.of(new String(buffer, from, to - from));
    }
    return known[slot];
  }
}
