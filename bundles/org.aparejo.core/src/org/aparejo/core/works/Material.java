package org.aparejo.core.works;

import java.util.Locale;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.internal.Texts;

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

  /** The same in every language, as in JSON. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Unit unit() {
    return unit;
  }

  public Text label() {
    return Texts.of("material." + key());
  }
}
