package org.aparejo.analysis.aids;

import java.util.function.ToDoubleFunction;
import org.aparejo.analysis.lateral.PierResponse;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;

/** The figures that a table of piers shows. */
public enum PierFigure {
  LENGTH("L", Unit.METRE, 2, pier -> pier.pier().lengthM()),
  THICKNESS("t", Unit.METRE, 3, pier -> pier.pier().thicknessM()),
  STIFFNESS("K", Unit.KILONEWTON_PER_METRE, 0, pier -> pier.stiffness().value()),
  SHEAR_X("Vx", Unit.KILONEWTON, 1, pier -> pier.shearX().value()),
  SHEAR_Y("Vy", Unit.KILONEWTON, 1, pier -> pier.shearY().value()),
  DESIGN_SHEAR("Vu", Unit.KILONEWTON, 1, pier -> pier.designShear().value()),
  DESIGN_MOMENT("Mu", Unit.KILONEWTON_METRE, 1, pier -> pier.designMoment().value()),
  DRIFT("Δ/h", Unit.PERCENT, 3, pier -> pier.drift().value());

  private final String symbol;
  private final Unit unit;
  private final int decimals;
  private final ToDoubleFunction<PierResponse> value;

  PierFigure(String symbol, Unit unit, int decimals, ToDoubleFunction<PierResponse> value) {
    this.symbol = symbol;
    this.unit = unit;
    this.decimals = decimals;
    this.value = value;
  }

  /** Its symbol and unit. */
  public Text head() {
    return unit.head(symbol);
  }

  public double of(PierResponse pier) {
    return value.applyAsDouble(pier);
  }

  public Text text(PierResponse pier) {
    return unit.of(of(pier)).fixed(decimals);
  }
}
