package org.aparejo.base.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers as people read and write them. No thousands are grouped: either mark would mislead. */
public final class Numbers {
  private static final int SIGNIFICANT_DIGITS = 4;
  private static final int MOST_DECIMALS = 6;

  private Numbers() {}

  /** Four significant digits, or all before the decimal mark, without trailing zeros. */
  public static String significant(double value, Language language) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal exact = denoised(value);
    int decimals = SIGNIFICANT_DIGITS - exact.precision() + exact.scale();
    BigDecimal rounded =
        exact.setScale(Math.max(0, Math.min(MOST_DECIMALS, decimals)), RoundingMode.HALF_UP);
    return localised(rounded.stripTrailingZeros(), language);
  }

  /** A finite number with exactly this many decimals, as in a table's column. */
  public static Text fixed(double value, int decimals) {
    return new Fixed(denoised(value).setScale(decimals, RoundingMode.HALF_UP));
  }

  /** A sum of money in whole units, its thousands set apart by spaces that do not break. */
  public static Text money(double amount) {
    return Text.verbatim(
        String.format(Locale.ROOT, "%,d", Math.round(amount)).replace(',', '\u00a0'));
  }

  /** A finite number rounded as by hand: halves go up. */
  public static double round(double value, int decimals) {
    return denoised(value).setScale(decimals, RoundingMode.HALF_UP).doubleValue();
  }

  /** Every digit that reading it back needs, with a decimal point and no exponent: for files. */
  public static String exact(double value) {
    if (value == (int) value) {
      return Integer.toString((int) value);
    }
    String digits = Double.toString(value);
    return digits.indexOf('E') < 0
        ? digits
        : new BigDecimal(digits).stripTrailingZeros().toPlainString();
  }

  /** So that 0.7312499999999999 rounds as the 0.73125 that it stands for. */
  private static BigDecimal denoised(double value) {
    return new BigDecimal(value, new MathContext(12));
  }

  private static String localised(BigDecimal value, Language language) {
    return value.toPlainString().replace('.', language.decimalMark());
  }

  private record Fixed(BigDecimal value) implements Text {
    @Override
    public String in(Language language) {
      return localised(value, language);
    }
  }
}
