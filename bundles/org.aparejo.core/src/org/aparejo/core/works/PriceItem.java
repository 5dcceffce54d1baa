package org.aparejo.core.works;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.internal.Texts;

/**
 * Something that a price list prices. The constants are those of the example list, and a plug-in
 * may make others.
 *
 * @param key what a list calls it, such as {@code tie-column}
 */
public record PriceItem(String key, Unit unit, Text label) {
  private static final List<PriceItem> LISTED = new ArrayList<>();

  public static final PriceItem ROUGHEN = listed("roughen", Unit.SQUARE_METRE);
  public static final PriceItem STRIP_PLASTER = listed("strip-plaster", Unit.SQUARE_METRE);

  /** One coat of 15 mm. */
  public static final PriceItem PLASTER = listed("plaster", Unit.SQUARE_METRE);

  public static final PriceItem MESH = listed("mesh", Unit.KILOGRAM);
  public static final PriceItem STEEL = listed("steel", Unit.KILOGRAM);
  public static final PriceItem JACKET_CONCRETE = listed("jacket-concrete", Unit.CUBIC_METRE);
  public static final PriceItem FOUNDATION = listed("foundation", Unit.CUBIC_METRE);
  public static final PriceItem CLAY_BLOCK_WALL = listed("clay-block-wall", Unit.SQUARE_METRE);
  public static final PriceItem CONCRETE_BLOCK_WALL =
      listed("concrete-block-wall", Unit.SQUARE_METRE);
  public static final PriceItem BRICK_WALL = listed("brick-wall", Unit.SQUARE_METRE);
  public static final PriceItem THICK_BRICK_WALL = listed("thick-brick-wall", Unit.SQUARE_METRE);
  public static final PriceItem CHASE = listed("chase", Unit.METRE);
  public static final PriceItem TIE_COLUMN = listed("tie-column", Unit.METRE);
  public static final PriceItem TIE_BEAM = listed("tie-beam", Unit.METRE);
  public static final PriceItem DEMOLISH_WALL = listed("demolish-wall", Unit.SQUARE_METRE);
  public static final PriceItem DEMOLISH_THICK_WALL =
      listed("demolish-thick-wall", Unit.SQUARE_METRE);
  public static final PriceItem DEMOLISH_TIE = listed("demolish-tie", Unit.METRE);
  public static final PriceItem DEMOLISH_SLAB = listed("demolish-slab", Unit.SQUARE_METRE);
  public static final PriceItem REMOVE_ROOFING = listed("remove-roofing", Unit.SQUARE_METRE);
  public static final PriceItem ROOFING = listed("roofing", Unit.SQUARE_METRE);
  public static final PriceItem PURLIN = listed("purlin", Unit.METRE);
  public static final PriceItem REPOINT = listed("repoint", Unit.SQUARE_METRE);
  public static final PriceItem REPAIR_WALL = listed("repair-wall", Unit.SQUARE_METRE);
  public static final PriceItem SETTING_OUT = listed("setting-out", Unit.SQUARE_METRE);
  public static final PriceItem DEMOLISH_FLOOR = listed("demolish-floor", Unit.SQUARE_METRE);

  /** In place. */
  public static final PriceItem DIG = listed("dig", Unit.CUBIC_METRE);

  public static final PriceItem BACKFILL = listed("backfill", Unit.CUBIC_METRE);

  /** Of spoil and rubble, once it is loose. */
  public static final PriceItem CART = listed("cart", Unit.CUBIC_METRE);

  /** Of 50 mm. */
  public static final PriceItem BLINDING = listed("blinding", Unit.SQUARE_METRE);

  public static final PriceItem RUBBLE_CONCRETE = listed("rubble-concrete", Unit.CUBIC_METRE);

  /** Placed in a slab or a free member, without its steel and formwork. */
  public static final PriceItem CONCRETE = listed("concrete", Unit.CUBIC_METRE);

  public static final PriceItem FORMWORK = listed("formwork", Unit.SQUARE_METRE);

  /** A hole in concrete with its epoxy, without the bar. */
  public static final PriceItem ANCHOR = listed("anchor", Unit.EACH);

  /** A hole in masonry with its grout, without the bar. */
  public static final PriceItem WALL_TIE = listed("wall-tie", Unit.EACH);

  /** A hole through a slab, to pass bars or to pour. */
  public static final PriceItem POCKET = listed("pocket", Unit.EACH);

  /** One steel prop with its boards, for as long as a work needs it. */
  public static final PriceItem PROP = listed("prop", Unit.EACH);

  /** A steel angle with its bolts. */
  public static final PriceItem ROOF_ANCHOR = listed("roof-anchor", Unit.EACH);

  /** Lifting sheets and laying them again. */
  public static final PriceItem LIFT_ROOFING = listed("lift-roofing", Unit.SQUARE_METRE);

  public static final PriceItem FLASHING = listed("flashing", Unit.METRE);
  public static final PriceItem SEAL_JOINT = listed("seal-joint", Unit.METRE);
  public static final PriceItem MAKE_GOOD_FLOOR = listed("make-good-floor", Unit.SQUARE_METRE);

  /** Patching plaster, and painting it. */
  public static final PriceItem MAKE_GOOD_WALL = listed("make-good-wall", Unit.SQUARE_METRE);

  public static final PriceItem PAINT = listed("paint", Unit.SQUARE_METRE);

  /** Setting a plain door or window, or the old one again. */
  public static final PriceItem DOOR = listed("door", Unit.EACH);

  /** The constants, as they are declared. */
  public static final List<PriceItem> STANDARD = List.copyOf(LISTED);

  private static final Map<String, Integer> RANKS =
      STANDARD.stream().collect(Collectors.toMap(PriceItem::key, STANDARD::indexOf));

  /** That of a bill: the constants, and then the rest by their keys. */
  public static final Comparator<PriceItem> ORDER =
      Comparator.<PriceItem>comparingInt(item -> RANKS.getOrDefault(item.key(), RANKS.size()))
          .thenComparing(PriceItem::key);

  private static PriceItem listed(String key, Unit unit) {
    PriceItem item = new PriceItem(key, unit, Texts.of("item." + key));
    LISTED.add(item);
    return item;
  }
}
