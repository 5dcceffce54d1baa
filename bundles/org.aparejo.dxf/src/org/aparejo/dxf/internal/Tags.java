package org.aparejo.dxf.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;

/** Streams the pairs of group code and value of a DXF file, without making objects of them. */
abstract class Tags {
  static final int END = Integer.MIN_VALUE;
  static final int MOST_VALUE_BYTES = 1 << 20;

  private static final byte[] BINARY =
      "AutoCAD Binary DXF\r\n\u001a\0".getBytes(StandardCharsets.ISO_8859_1);

  /** The value of the current tag, where it is text. */
  protected byte[] value = new byte[256];

  protected int length;
  protected int code;

  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];
  private int at;
  private int filled;
  private long consumed;

  Tags(InputStream in) {
    this.in = in;
  }

  static Tags of(InputStream raw) throws IOException, BadInputException {
    java.io.PushbackInputStream in = new java.io.PushbackInputStream(raw, 4096);
    byte[] head = in.readNBytes(4096);
    String text = new String(head, StandardCharsets.ISO_8859_1);
    boolean binary =
        head.length > BINARY.length + 1
            && Arrays.equals(head, 0, BINARY.length, BINARY, 0, BINARY.length);
    int skipped = binary ? BINARY.length : text.startsWith("ï»¿") ? 3 : 0;
    in.unread(head, skipped, head.length - skipped);
    if (binary) {
      // Up to R12 a group code is one byte, so the S of SECTION comes second.
      return new BinaryTags(in, head[BINARY.length + 1] == 0);
    }
    if (!text.substring(skipped).matches("(?s)\\s*(999\\s.*|0\\s+(SECTION|EOF).*)")) {
      throw new BadInputException(
          Problem.onLine(0, Texts.of(text.isBlank() ? "empty" : "foreign")));
    }
    return new AsciiTags(in, text.indexOf('\n') < 0 ? '\r' : '\n');
  }

  /** Moves to the next tag and returns its code, or {@link #END}. */
  abstract int next() throws IOException, BadInputException;

  /** The value as a finite number. */
  abstract double number() throws BadInputException;

  /** Of the current tag; 0 in a binary file. */
  abstract int line();

  int code() {
    return code;
  }

  /** The value as a keyword, which is ASCII. */
  String word() {
    return new String(value, 0, length, StandardCharsets.ISO_8859_1).strip();
  }

  String text(Encodings encodings) {
    return encodings.decode(value, length);
  }

  BadInputException fault(String key, Object... arguments) {
    return new BadInputException(Problem.onLine(line(), Texts.of(key, arguments)));
  }

  /** Reads the value up to a byte that ends it. Returns false if the file had ended already. */
  protected boolean readUntil(int end) throws IOException, BadInputException {
    length = 0;
    while (at < filled || fill()) {
      int start = at;
      while (at < filled && buffer[at] != end) {
        at++;
      }
      append(start, at - start);
      if (at < filled) {
        at++;
        return true;
      }
    }
    return length > 0;
  }

  /** The next byte, or -1. */
  protected int read() throws IOException, BadInputException {
    return at < filled || fill() ? buffer[at++] & 0xff : -1;
  }

  private void append(int start, int count) throws BadInputException {
    if (length + count > MOST_VALUE_BYTES) {
      throw fault("longValue");
    }
    if (length + count > value.length) {
      value = Arrays.copyOf(value, 2 * (length + count));
    }
    System.arraycopy(buffer, start, value, length, count);
    length += count;
  }

  private boolean fill() throws IOException, BadInputException {
    at = 0;
    filled = Math.max(0, in.read(buffer));
    consumed += filled;
    Budget.checkBytes(consumed);
    return filled > 0;
  }
}
