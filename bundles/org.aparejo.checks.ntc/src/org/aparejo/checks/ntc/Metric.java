package org.aparejo.checks.ntc;

import org.aparejo.base.text.Quantity;
import org.aparejo.base.text.Unit;
import org.aparejo.base.text.UnitSystem;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;

/** The code's units, which its constants depend on. */
final class Metric {
  static final Unit KGF = new Unit("kgf");
  static final Unit KGF_CM = new Unit("kgf·cm");
  static final Unit KGF_CM2 = new Unit("kgf/cm²");
  static final Unit CM = new Unit("cm");
  static final Unit CM2 = new Unit("cm²");

  static final double KGF_PER_KN = UnitSystem.KGF_PER_KN;
  static final double KGF_CM2_PER_MPA = KGF_PER_KN / 10;

  private Metric() {}

  /** Its meaning goes by its symbol. */
  static Step step(
      String symbol, Quantity result, String equation, String pattern, double... values) {
    return new Step(
        symbol,
        Texts.of("step." + symbol),
        Formula.of(pattern, values),
        result,
        Texts.of("source", equation));
  }

  static Step given(String symbol, Quantity value) {
    return Step.given(symbol, Texts.of("step." + symbol), value, Texts.of("source.house"));
  }
}
