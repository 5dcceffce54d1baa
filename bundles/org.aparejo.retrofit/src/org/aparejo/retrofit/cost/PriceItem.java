package org.aparejo.retrofit.cost;

import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;

/**
 * Something that a price list prices. A list names it by its key, or by the code of the Valle del
 * Cauca's official list (Decree 1.22-1441 of 2024).
 */
public enum PriceItem {
  ROUGHEN(Unit.SQUARE_METRE, "100322"),
  STRIP_PLASTER(Unit.SQUARE_METRE, "100319"),
  /** One coat of 15 mm. */
  PLASTER(Unit.SQUARE_METRE, "190109"),
  MESH(Unit.KILOGRAM, "130106"),
  STEEL(Unit.KILOGRAM, "120101"),
  JACKET_CONCRETE(Unit.CUBIC_METRE, "120301"),
  FOUNDATION(Unit.CUBIC_METRE, "120301"),
  CLAY_BLOCK_WALL(Unit.SQUARE_METRE, "140207"),
  CONCRETE_BLOCK_WALL(Unit.SQUARE_METRE, "140106"),
  BRICK_WALL(Unit.SQUARE_METRE, "140220"),
  THICK_BRICK_WALL(Unit.SQUARE_METRE, "140229"),
  CHASE(Unit.METRE, "100324"),
  TIE_COLUMN(Unit.METRE, "130201"),
  TIE_BEAM(Unit.METRE, "130403"),
  DEMOLISH_WALL(Unit.SQUARE_METRE, "100314"),
  DEMOLISH_THICK_WALL(Unit.SQUARE_METRE, "100316"),
  DEMOLISH_TIE(Unit.METRE, "100214"),
  DEMOLISH_SLAB(Unit.SQUARE_METRE, "100209"),
  REMOVE_ROOFING(Unit.SQUARE_METRE, ""),
  ROOFING(Unit.SQUARE_METRE, "180813"),
  PURLIN(Unit.METRE, "182004"),
  REPOINT(Unit.SQUARE_METRE, ""),
  REPAIR_WALL(Unit.SQUARE_METRE, "");

  private final Unit unit;
  private final String code;

  PriceItem(Unit unit, String code) {
    this.unit = unit;
    this.code = code;
  }

  /** The same in every language, such as {@code tie-column}. */
  public String key() {
    return Keys.of(this);
  }

  public Unit unit() {
    return unit;
  }

  public Text label() {
    return Texts.of("item." + name());
  }

  boolean hasCode(String folded) {
    return !code.isEmpty() && code.equals(folded);
  }
}
