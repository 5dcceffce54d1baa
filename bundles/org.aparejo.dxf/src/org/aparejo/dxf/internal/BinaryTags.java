package org.aparejo.dxf.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.stream.Stream;
import org.aparejo.base.input.BadInputException;

/** Little-endian values, whose width their code gives. */
final class BinaryTags extends Tags {
  private static final int TEXT = 0;
  private static final int DOUBLE = -1;
  private static final int CHUNK = -2;
  private static final int LONG_CODE = 255;

  /** The first and last code of each range that is not text, and its width in bytes or its kind. */
  private static final int[][] RANGES = {
    {10, 59, DOUBLE},
    {60, 79, 2},
    {90, 99, 4},
    {110, 149, DOUBLE},
    {160, 169, 8},
    {170, 179, 2},
    {210, 239, DOUBLE},
    {270, 289, 2},
    {290, 299, 1},
    {310, 319, CHUNK},
    {370, 389, 2},
    {400, 409, 2},
    {420, 429, 4},
    {440, 459, 4},
    {460, 469, DOUBLE},
    {1004, 1004, CHUNK},
    {1010, 1059, DOUBLE},
    {1060, 1070, 2},
    {1071, 1071, 4}
  };

  private static final int[] WIDTHS = new int[1072];

  static {
    Stream.of(RANGES).forEach(range -> Arrays.fill(WIDTHS, range[0], range[1] + 1, range[2]));
  }

  private final boolean wideCodes;
  private double number;

  BinaryTags(InputStream in, boolean wideCodes) {
    super(in);
    this.wideCodes = wideCodes;
  }

  @Override
  int next() throws IOException, BadInputException {
    code = read();
    if (code < 0) {
      code = END;
      return code;
    }
    code = (int) (wideCodes ? code | whole(1) << 8 : code == LONG_CODE ? whole(2) : code);
    if (code >= WIDTHS.length) {
      throw fault("code", code);
    }
    length = 0;
    switch (WIDTHS[code]) {
      case TEXT -> readUntil(0);
      case DOUBLE -> number = Double.longBitsToDouble(whole(Double.BYTES));
      case CHUNK -> whole((int) whole(1));
      default -> number = WIDTHS[code] == 2 ? (short) whole(2) : (int) whole(WIDTHS[code]);
    }
    return code;
  }

  @Override
  double number() throws BadInputException {
    if (!Double.isFinite(number)) {
      throw fault("number", Double.toString(number), code);
    }
    return number;
  }

  @Override
  int line() {
    return 0;
  }

  private long whole(int bytes) throws IOException, BadInputException {
    long bits = 0;
    for (int i = 0; i < bytes; i++) {
      long next = read();
      if (next < 0) {
        throw fault("cut");
      }
      bits |= next << 8 * i;
    }
    return bits;
  }
}
