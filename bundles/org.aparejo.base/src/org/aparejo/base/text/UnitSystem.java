package org.aparejo.base.text;

import java.util.Map;
import java.util.Optional;

/** The units that quantities are shown in. They are always worked out in SI. */
public enum UnitSystem {
  SI,
  /** Kilograms-force and centimetres. Lengths in metres stay so. */
  KGF,
  /** The same with every length in centimetres, as the workbench's fields then are. */
  KGF_CM;

  public static final double NEWTONS_PER_KGF = 9.80665;
  public static final double KGF_PER_KN = 1000 / NEWTONS_PER_KGF;

  private static final Map<String, Quantity> IN_KGF =
      Map.of(
          "kN", new Unit("kgf").of(KGF_PER_KN),
          "kN·m", new Unit("kgf·m").of(KGF_PER_KN),
          "kN/m", new Unit("kgf/m").of(KGF_PER_KN),
          "kPa", new Unit("kgf/m²").of(KGF_PER_KN),
          "kN/m³", new Unit("kgf/m³").of(KGF_PER_KN),
          "MPa", new Unit("kgf/cm²").of(KGF_PER_KN / 10),
          "mm", new Unit("cm").of(0.1),
          "mm²", new Unit("cm²").of(0.01));

  /** Those that a document may be written in. */
  public static UnitSystem[] ofDocuments() {
    return new UnitSystem[] {SI, KGF};
  }

  /** The same quantity in this system. */
  public Quantity convert(Quantity quantity) {
    if (this == KGF_CM && quantity.unit().equals(Unit.METRE)) {
      return new Unit("cm").of(100 * quantity.value());
    }
    return Optional.ofNullable(IN_KGF.get(quantity.unit().symbol()))
        .filter(one -> this != SI)
        .map(one -> one.unit().of(one.value() * quantity.value()))
        .orElse(quantity);
  }
}
