package org.aparejo.tables;

import java.text.Normalizer;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.aparejo.base.text.Numbers;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One cell of a sheet. A survey says the same few things millions of times, so its rows share their
 * cells, and a cell works out only once what it says.
 */
public final class Cell {
  private static final Pattern SPACES = Pattern.compile("[\\u00a0\\u202f\\u2007\\u2009]");
  private static final Pattern UNSEEN = Pattern.compile("[\\u200b\\ufeff]");
  private static final Pattern NUMBER =
      Pattern.compile("[-−]?\\d{0,9}[.,]?\\d{1,17}([eE][-+]?\\d{1,2})?");

  /** So few digits, over a power of ten, give the same double as Java's own parser. */
  private static final int MOST_PLAIN_CHARS = 12;

  public static final Cell EMPTY = of("");

  private final String text;
  private final OptionalDouble stored;

  // Threads that race for these work out the same values.
  private @Nullable String folded;
  private @Nullable Double decimal;

  private Cell(String text, OptionalDouble stored) {
    this.text = text;
    this.stored = stored;
  }

  public static Cell of(String text) {
    return new Cell(
        (isAscii(text) ? text : UNSEEN.matcher(SPACES.matcher(text).replaceAll(" ")).replaceAll(""))
            .strip(),
        OptionalDouble.empty());
  }

  static Cell of(double stored) {
    return new Cell(Numbers.exact(stored), OptionalDouble.of(stored));
  }

  /** Without the spaces around it. */
  public String text() {
    return text;
  }

  /** The number, where a workbook holds it as one and no mark has to be guessed. */
  public OptionalDouble stored() {
    return stored;
  }

  public boolean isEmpty() {
    return text.isEmpty();
  }

  /**
   * Its number where none reaches the thousands, so that either mark is the decimal one; or NaN.
   */
  public double decimal() {
    Double known = decimal;
    if (known == null) {
      known = Double.valueOf(stored.isPresent() ? stored.getAsDouble() : parse(text));
      decimal = known;
    }
    return known;
  }

  /** Its letters and digits in lower case and without accents, for comparing names. */
  public String folded() {
    String known = folded;
    if (known == null) {
      known = fold(text);
      folded = known;
    }
    return known;
  }

  /** As {@link #folded}. */
  public static String fold(String name) {
    String lower =
        (isAscii(name) ? name : Normalizer.normalize(name, Normalizer.Form.NFKD))
            .toLowerCase(Locale.ROOT);
    StringBuilder kept = new StringBuilder(lower.length());
    for (char each : lower.toCharArray()) {
      if (each >= 'a' && each <= 'z' || isDigit(each)) {
        kept.append(each);
      }
    }
    return kept.toString();
  }

  private static double parse(String text) {
    double plain = text.startsWith("-") ? -plain(text.substring(1)) : plain(text);
    return Double.isNaN(plain) && NUMBER.matcher(text).matches()
        ? Double.parseDouble(text.replace(',', '.').replace('−', '-'))
        : plain;
  }

  /** Nearly every figure is a few digits with a mark among them. NaN for any other. */
  private static double plain(String text) {
    if (text.isEmpty() || text.length() > MOST_PLAIN_CHARS) {
      return Double.NaN;
    }
    long digits = 0;
    long scale = 0;
    for (char each : text.toCharArray()) {
      if (isDigit(each)) {
        digits = 10 * digits + each - '0';
        scale *= 10;
      } else if (scale == 0 && (each == '.' || each == ',')) {
        scale = 1;
      } else {
        return Double.NaN;
      }
    }
    return scale == 1 ? Double.NaN : (double) digits / Math.max(1, scale);
  }

  private static boolean isDigit(char each) {
    return each >= '0' && each <= '9';
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }
}
