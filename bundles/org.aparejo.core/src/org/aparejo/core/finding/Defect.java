package org.aparejo.core.finding;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aparejo.base.geometry.Segment;
import org.aparejo.core.plan.Direction;

/**
 * One thing that is wrong, told so that a kind of work can offer to mend it. A finding may have
 * many.
 *
 * @param kind one of the constants here, or a plug-in's own word that starts with its name
 * @param storey its id; empty for the house as a whole
 * @param elements ids. Defects of one finding with the same elements are one fault, seen in two
 *     ways
 * @param line where it is, for the kinds that say so
 * @param amountM a length, for the kinds that say so
 */
public record Defect(
    String kind,
    String storey,
    List<String> elements,
    Optional<Direction> direction,
    Optional<Segment> line,
    double amountM) {
  /** The storey has too little wall area in the direction. */
  public static final String SHORT_OF_WALL = "short-of-wall";

  /** The storey's floor twists under a force in the direction. */
  public static final String TWISTED = "twisted";

  /**
   * Coats would make the walls thick enough. The amount is what their coats must come to in all.
   */
  public static final String THIN = "thin";

  /** The storey must be confined. */
  public static final String UNCONFINED = "unconfined";

  /** A floor weighs more than the wall area allows for. */
  public static final String HEAVY = "heavy";

  /** The walls' old plaster is in the way of a new coat that they need. */
  public static final String OLD_PLASTER = "old-plaster";

  /** The walls need mesh. */
  public static final String UNMESHED = "unmeshed";

  /** Only more masonry would make the walls thick enough. */
  public static final String THIN_MASONRY = "thin-masonry";

  /**
   * The walls along the direction are too far apart, or too few. The line runs across the bay, and
   * the amount is the widest that a bay may be.
   */
  public static final String WIDE_BAY = "wide-bay";

  /** A side of the storey, which is the line, lacks a solid pier as long as the amount. */
  public static final String OPEN_SIDE = "open-side";

  /** A pier of the walls, which is the line, stands on nothing that carries it. */
  public static final String HANGING = "hanging";

  /** The walls stand out beyond the storey below. */
  public static final String OVERHANG = "overhang";

  /** Columns with the amount as their side would carry the line, which may have no length. */
  public static final String UNPROPPED = "unpropped";

  /** The slab stands out too far past the line, to its left. The amount is the most that it may. */
  public static final String LONG_BALCONY = "long-balcony";

  /**
   * A void is too long beside the walls. The line is its edge, and the amount is a length that
   * would pass.
   */
  public static final String LONG_VOID = "long-void";

  /** The slabs have a deep corner. The line joins two opposite corners of the notch. */
  public static final String REENTRANT = "reentrant";

  /** The house has a storey too many. */
  public static final String TOO_TALL = "too-tall";

  /** The walls lack a sound tie beam. */
  public static final String UNTIED = "untied";

  /** The walls lack tie columns. */
  public static final String NO_COLUMNS = "no-columns";

  /** The tie columns are too small, or have too little steel. */
  public static final String WEAK_TIE = "weak-tie";

  /** The free columns are smaller than the amount. */
  public static final String SMALL_COLUMN = "small-column";

  /** The walls lack a foundation beam. */
  public static final String UNFOUNDED = "unfounded";

  /** The openings lack a lintel. */
  public static final String NO_LINTEL = "no-lintel";

  /** Closing the openings would mend it. */
  public static final String UNFILLED = "unfilled";

  /** The walls also carry a neighbour's house. */
  public static final String SHARED = "shared";

  /** The walls are cracked, or out of plumb. */
  public static final String DAMAGED = "damaged";

  /**
   * The parapets or gables may topple. The amount is the highest that they may be once confined, or
   * zero for any height.
   */
  public static final String UNBRACED = "unbraced";

  /** Demolishing the elements would mend it. */
  public static final String UNWANTED = "unwanted";

  /**
   * A new work cannot stand where it is. No other work mends that, so the optimiser leaves it out.
   */
  public static final String MISPLACED = "misplaced";

  private static final Map<Fix.Kind, String> BY_FIX =
      Map.of(
          Fix.Kind.TIE_BEAM,
          UNTIED,
          Fix.Kind.MESH_JACKET,
          UNMESHED,
          Fix.Kind.SECOND_LEAF,
          THIN_MASONRY,
          Fix.Kind.LINTEL,
          NO_LINTEL,
          Fix.Kind.INFILL,
          UNFILLED,
          Fix.Kind.REMOVE,
          UNWANTED,
          Fix.Kind.REPAIR,
          DAMAGED,
          Fix.Kind.REPLACE_COLUMN,
          SMALL_COLUMN);

  public Defect {
    elements = List.copyOf(elements);
  }

  public static Defect of(String kind, String storey, Collection<String> elements) {
    return new Defect(kind, storey, List.copyOf(elements), Optional.empty(), Optional.empty(), 0);
  }

  public Defect along(Direction way) {
    return new Defect(kind, storey, elements, Optional.of(way), line, amountM);
  }

  public Defect at(Segment place) {
    return new Defect(kind, storey, elements, direction, Optional.of(place), amountM);
  }

  public Defect by(double lengthM) {
    return new Defect(kind, storey, elements, direction, line, lengthM);
  }

  public boolean is(String... kinds) {
    return List.of(kinds).contains(kind);
  }

  /** What a fix says is wrong. One that changes the design, and not the building, says nothing. */
  public static List<Defect> impliedBy(Fix fix) {
    if (fix.kind() == Fix.Kind.SUPPORT) {
      return fix.props().stream()
          .map(
              prop -> of(UNPROPPED, prop.storey(), fix.elements()).at(prop.line()).by(prop.sideM()))
          .toList();
    }
    if (fix.kind() == Fix.Kind.CONFINE) {
      return fix.elements().stream().map(storey -> of(UNCONFINED, storey, List.of())).toList();
    }
    return Optional.ofNullable(BY_FIX.get(fix.kind())).stream()
        .flatMap(
            kind -> fix.elements().stream().map(id -> of(kind, "", List.of(id)).by(fix.amount())))
        .toList();
  }
}
