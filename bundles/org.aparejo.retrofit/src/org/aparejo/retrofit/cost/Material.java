package org.aparejo.retrofit.cost;

import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;

/** What a builder orders, or carts away. */
public enum Material {
  JACKET(Unit.SQUARE_METRE),
  MESH(Unit.SQUARE_METRE),
  MORTAR(Unit.CUBIC_METRE),
  UNITS(Unit.NONE),
  CONCRETE(Unit.CUBIC_METRE),
  STEEL(Unit.KILOGRAM),
  DEMOLITION(Unit.CUBIC_METRE);

  private final Unit unit;

  Material(Unit unit) {
    this.unit = unit;
  }

  public Unit unit() {
    return unit;
  }

  public Text label() {
    return Texts.of("material." + name());
  }
}
