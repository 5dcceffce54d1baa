package org.aparejo.base.text;

/** A unit of measure, known by its symbol, which is the same in every language. */
public record Unit(String symbol) {
  public static final Unit NONE = new Unit("");

  /** Of things that are counted and priced one by one. */
  public static final Unit EACH = new Unit("un");

  public static final Unit PERCENT = new Unit("%");
  public static final Unit METRE = new Unit("m");
  public static final Unit SQUARE_METRE = new Unit("m²");
  public static final Unit CUBIC_METRE = new Unit("m³");
  public static final Unit KILOGRAM = new Unit("kg");
  public static final Unit KILONEWTON = new Unit("kN");
  public static final Unit MILLIMETRE = new Unit("mm");
  public static final Unit SQUARE_MILLIMETRE = new Unit("mm²");
  public static final Unit SECOND = new Unit("s");
  public static final Unit KILONEWTON_METRE = new Unit("kN·m");
  public static final Unit KILONEWTON_PER_METRE = new Unit("kN/m");
  public static final Unit KILOPASCAL = new Unit("kPa");
  public static final Unit MEGAPASCAL = new Unit("MPa");
  public static final Unit GRAVITY = new Unit("g");
  public static final Unit DEGREE = new Unit("°");

  public Quantity of(double value) {
    return new Quantity(value, this);
  }

  /** Its symbol, or that of the unit which the reader wants in its place. */
  public Text shown() {
    return language -> language.units().convert(of(1)).unit().symbol();
  }

  /** The head of a column of figures in this unit. */
  public Text head(String name) {
    return language -> name + " (" + shown().in(language) + ")";
  }
}
