package org.aparejo.base.text;

/** A number with its unit. */
public record Quantity(double value, Unit unit) implements Text {
  @Override
  public String in(Language language) {
    String space = unit.equals(Unit.NONE) || unit.equals(Unit.DEGREE) ? "" : " ";
    return Numbers.significant(value, language) + space + unit.symbol();
  }
}
