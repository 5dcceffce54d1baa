package org.aparejo.editing.fields;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.base.text.UnitSystem;
import org.aparejo.editing.Refusal;

/** The units that fields are shown in. The model is always in SI. */
public enum Units {
  SI(Map.of()),
  KGF_CM(Map.of("m", "cm", "kPa", "kgf/m²", "MPa", "kgf/cm²", "kN/m³", "kgf/m³"));

  private static final double KN_PER_KGF = UnitSystem.NEWTONS_PER_KGF / 1000;

  /** By the model's unit, what each unit that may be typed is worth in it. */
  private static final Map<String, Map<String, Double>> FACTORS =
      Map.of(
          "m", Map.of("m", 1.0, "cm", 0.01, "mm", 0.001),
          "m²", Map.of("m2", 1.0, "cm2", 1e-4),
          "kPa",
              Map.of(
                  "kpa",
                  1.0,
                  "kn/m2",
                  1.0,
                  "kgf/m2",
                  KN_PER_KGF,
                  "kg/m2",
                  KN_PER_KGF,
                  "kgf/cm2",
                  1e4 * KN_PER_KGF,
                  "kg/cm2",
                  1e4 * KN_PER_KGF,
                  "t/m2",
                  1000 * KN_PER_KGF,
                  "tf/m2",
                  1000 * KN_PER_KGF),
          "MPa",
              Map.of(
                  "mpa",
                  1.0,
                  "kgf/cm2",
                  10 * KN_PER_KGF,
                  "kg/cm2",
                  10 * KN_PER_KGF,
                  "psi",
                  0.00689476),
          "kN/m³",
              Map.of(
                  "kn/m3",
                  1.0,
                  "kgf/m3",
                  KN_PER_KGF,
                  "kg/m3",
                  KN_PER_KGF,
                  "tf/m3",
                  1000 * KN_PER_KGF));

  private static final Pattern QUANTITY =
      Pattern.compile("([-+]?(?:\\d{1,12}(?:[.,]\\d{0,15})?|[.,]\\d{1,15}))\\s*(\\D.*)?");
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

  private static final Set<String> DEGREES = Set.of("°", "º", "deg", "grados", "degrees");

  private final Map<String, String> shown;

  Units(Map<String, String> shown) {
    this.shown = shown;
  }

  /** The symbol that a figure is shown with, and taken in when it is typed bare. */
  public String symbol(Unit unit) {
    return shown.getOrDefault(unit.symbol(), unit.symbol());
  }

  /** With its unit, to six digits. */
  public String show(double value, Unit unit, Language language) {
    String symbol = symbol(unit);
    double scaled = value / factors(unit).getOrDefault(folded(symbol), 1.0);
    String digits =
        new BigDecimal(scaled, new MathContext(symbol.equals("°") ? 9 : 6))
            .stripTrailingZeros()
            .toPlainString();
    // Three decimals would read back as a doubtful thousands mark.
    digits += symbol.startsWith("kgf") && MAYBE_THOUSANDS.matcher(digits).matches() ? "0" : "";
    return (digits.replace('.', language.decimalMark()) + (symbol.equals("°") ? "" : " ") + symbol)
        .strip();
  }

  /**
   * Takes a decimal comma or point, and a unit; with none, the unit that is shown.
   *
   * @throws Refusal if it is no such quantity
   */
  public double read(String text, Unit unit) {
    Matcher typed = QUANTITY.matcher(text.replace('\u00a0', ' ').strip());
    if (!typed.matches()) {
      throw new Refusal(Names.TEXTS.text("refusal.number", text));
    }
    String symbol = folded(Objects.toString(typed.group(2), symbol(unit)));
    if (unit.equals(Unit.PERCENT) && DEGREES.contains(symbol)) {
      return slopePercent(typed.group(1), text);
    }
    if (!factors(unit).containsKey(symbol)) {
      throw new Refusal(
          Names.TEXTS.text("refusal.unit", text, Text.list(new TreeSet<>(factors(unit).keySet()))));
    }
    // 1.800 kgf/m³ is eighteen hundred to one reader and under two to another.
    if ((symbol.startsWith("kg") || symbol.equals("psi") || symbol.equals("mm"))
        && MAYBE_THOUSANDS.matcher(typed.group(1)).matches()) {
      throw new Refusal(Names.TEXTS.text("refusal.thousands", text));
    }
    return new BigDecimal(typed.group(1).replace(',', '.'))
        .multiply(BigDecimal.valueOf(factors(unit).get(symbol)), new MathContext(12))
        .doubleValue();
  }

  /** As {@link #read}, for a length that must lie between two others. */
  public double readLength(String text, double leastM, double mostM) {
    double metres = read(text, Unit.METRE);
    if (metres < leastM || metres > mostM) {
      throw new Refusal(
          language ->
              Names.TEXTS
                  .text(
                      "refusal.between",
                      text,
                      show(leastM, Unit.METRE, language),
                      show(mostM, Unit.METRE, language))
                  .in(language));
    }
    return metres;
  }

  private static double slopePercent(String degrees, String text) {
    double angle = Double.parseDouble(degrees.replace(',', '.'));
    if (Math.abs(angle) >= 90) {
      throw new Refusal(Names.TEXTS.text("refusal.number", text));
    }
    return Numbers.round(100 * Math.tan(Math.toRadians(angle)), 2);
  }

  private static Map<String, Double> factors(Unit unit) {
    return FACTORS.getOrDefault(unit.symbol(), Map.of(folded(unit.symbol()), 1.0));
  }

  private static String folded(String symbol) {
    return symbol.toLowerCase(Locale.ROOT).replace('²', '2').replace('³', '3').replace(" ", "");
  }
}
