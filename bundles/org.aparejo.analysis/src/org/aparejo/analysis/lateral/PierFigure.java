package org.aparejo.analysis.lateral;

import java.util.function.ToDoubleFunction;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;

/** The figures that a table of piers shows. */
public enum PierFigure {
  LENGTH("L (m)", 2, pier -> pier.pier().lengthM()),
  THICKNESS("t (m)", 3, pier -> pier.pier().thicknessM()),
  STIFFNESS("K (kN/m)", 0, pier -> pier.stiffness().value()),
  SHEAR_X("Vx (kN)", 1, pier -> pier.shearX().value()),
  SHEAR_Y("Vy (kN)", 1, pier -> pier.shearY().value()),
  DESIGN_SHEAR("Vu (kN)", 1, pier -> pier.designShear().value()),
  DESIGN_MOMENT("Mu (kN·m)", 1, pier -> pier.designMoment().value()),
  DRIFT("Δ/h (%)", 3, pier -> pier.drift().value());

  private final String head;
  private final int decimals;
  private final ToDoubleFunction<PierResponse> value;

  PierFigure(String head, int decimals, ToDoubleFunction<PierResponse> value) {
    this.head = head;
    this.decimals = decimals;
    this.value = value;
  }

  /** Its symbol and unit. */
  public Text head() {
    return Text.verbatim(head);
  }

  public double of(PierResponse pier) {
    return value.applyAsDouble(pier);
  }

  public Text text(PierResponse pier) {
    return Numbers.fixed(of(pier), decimals);
  }
}
