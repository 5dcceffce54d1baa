package org.aparejo.dxf.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.aparejo.base.input.BadInputException;

/** A code and a value on alternate lines. */
final class AsciiTags extends Tags {
  private static final int EXACT_DIGITS = 15;
  private static final double[] TENS =
      IntStream.rangeClosed(0, EXACT_DIGITS).mapToDouble(power -> Math.pow(10, power)).toArray();
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d+)?");

  private final int lineEnd;
  private int line;

  AsciiTags(InputStream in, int lineEnd) {
    super(in);
    this.lineEnd = lineEnd;
  }

  @Override
  int next() throws IOException, BadInputException {
    // A text may have a line break in it, and a blank line may stray in before a code.
    boolean afterText = code == 1 || code == 3 || code == 999;
    while (readLine()) {
      int parsed = parseCode();
      if (parsed != END) {
        code = readLine() ? parsed : END;
        return code;
      }
      if (length > 0 && !afterText) {
        throw fault("code", shown());
      }
    }
    code = END;
    return code;
  }

  @Override
  double number() throws BadInputException {
    int i = skipSpaces();
    boolean negative = i < length && value[i] == '-';
    long digits = 0;
    int count = 0;
    int mark = -1;
    for (i += negative ? 1 : 0; i < length && count <= EXACT_DIGITS; i++) {
      if (value[i] == '.' && mark < 0) {
        mark = count;
      } else if (isDigit(i)) {
        digits = 10 * digits + value[i] - '0';
        count++;
      } else {
        break;
      }
    }
    return isExact(i, count) ? sign(negative) * digits / TENS[decimals(mark, count)] : slowNumber();
  }

  @Override
  int line() {
    return line;
  }

  /** A whole number of so few digits, over a power of ten, is the nearest double. */
  private boolean isExact(int end, int digits) {
    return end == length && digits > 0 && digits <= EXACT_DIGITS;
  }

  private static int decimals(int mark, int digits) {
    return mark < 0 ? 0 : digits - mark;
  }

  private static int sign(boolean negative) {
    return negative ? -1 : 1;
  }

  private double slowNumber() throws BadInputException {
    String text = word();
    double number =
        text.length() < 400 && NUMBER.matcher(text).matches()
            ? Double.parseDouble(text.replace(',', '.'))
            : Double.NaN;
    if (!Double.isFinite(number)) {
      throw fault("number", shown(), code);
    }
    return number;
  }

  private boolean readLine() throws IOException, BadInputException {
    boolean read = readUntil(lineEnd);
    line += read ? 1 : 0;
    while (length > 0 && (value[length - 1] == '\r' || value[length - 1] == ' ')) {
      length--;
    }
    return read;
  }

  private int parseCode() {
    int start = skipSpaces();
    int parsed = 0;
    for (int i = start; i < length; i++) {
      if (!isDigit(i) || i - start > 3) {
        return END;
      }
      parsed = 10 * parsed + value[i] - '0';
    }
    return start < length ? parsed : END;
  }

  private int skipSpaces() {
    int i = 0;
    while (i < length && (value[i] == ' ' || value[i] == '\t')) {
      i++;
    }
    return i;
  }

  private boolean isDigit(int i) {
    return value[i] >= '0' && value[i] <= '9';
  }

  private String shown() {
    String text = word();
    return text.substring(0, Math.min(30, text.length()));
  }
}
