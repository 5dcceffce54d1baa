package org.aparejo.base.text;

/** A number with its unit. */
public record Quantity(double value, Unit unit) implements Text {
  @Override
  public String in(Language language) {
    Quantity shown = language.units().convert(this);
    String space = unit.equals(Unit.NONE) || unit.equals(Unit.DEGREE) ? "" : " ";
    return Numbers.significant(shown.value, language) + space + shown.unit.symbol();
  }

  /** Without its unit, for a column that has that in its head. The decimals are those of SI. */
  public Text fixed(int decimals) {
    return language -> {
      double factor = language.units().convert(unit.of(1)).value();
      int shift = (int) Math.round(Math.log10(factor));
      return Numbers.fixed(value * factor, Math.max(0, decimals - shift)).in(language);
    };
  }
}
