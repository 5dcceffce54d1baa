package org.aparejo.dxf;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The units that plans are drawn in. */
public enum DrawingUnit {
  M(1, 6),
  CM(0.01, 5),
  MM(0.001, 4),
  IN(0.0254, 1),
  FT(0.3048, 2);

  private final double metres;
  private final int headerCode;

  DrawingUnit(double metres, int headerCode) {
    this.metres = metres;
    this.headerCode = headerCode;
  }

  public static Optional<DrawingUnit> named(String symbol) {
    return Stream.of(values()).filter(unit -> unit.symbol().equalsIgnoreCase(symbol)).findFirst();
  }

  static Optional<DrawingUnit> ofHeader(int code) {
    return Stream.of(values()).filter(unit -> unit.headerCode == code).findFirst();
  }

  /** In one unit. */
  public double metres() {
    return metres;
  }

  public String symbol() {
    return name().toLowerCase(Locale.ROOT);
  }
}
