package org.aparejo.core.plan;

import java.util.Optional;
import java.util.OptionalDouble;
import org.aparejo.base.geometry.Segment;

/**
 * A door, window or gap.
 *
 * @param line the part of its wall's centre line that it takes up
 * @param lintel whether it has a concrete lintel that bears on its jambs; empty if not known
 * @param filled whether the scheme closes it with masonry
 * @param swing how it opens, if it is a door
 */
public record PlanOpening(
    String id,
    Kind kind,
    Segment line,
    double sillM,
    OptionalDouble heightM,
    Optional<Boolean> lintel,
    OptionalDouble lintelBearingM,
    boolean filled,
    Swing swing) {
  /** What an opening is. */
  public enum Kind {
    DOOR,
    WINDOW,
    GAP
  }

  /** The side that a door opens to and the jamb that it hangs from, looking along its line. */
  public record Swing(boolean opensRight, boolean hingedAtEnd) {}

  /** One that, if it is a door, hangs from the start of its line and opens to the left. */
  public PlanOpening(
      String id,
      Kind kind,
      Segment line,
      double sillM,
      OptionalDouble heightM,
      Optional<Boolean> lintel,
      OptionalDouble lintelBearingM,
      boolean filled) {
    this(id, kind, line, sillM, heightM, lintel, lintelBearingM, filled, new Swing(false, false));
  }

  /** The same opening, closed with masonry. */
  public PlanOpening asFilled() {
    return new PlanOpening(id, kind, line, sillM, heightM, lintel, lintelBearingM, true, swing);
  }

  /** The same opening on another part of its wall. */
  public PlanOpening on(Segment part) {
    return new PlanOpening(id, kind, part, sillM, heightM, lintel, lintelBearingM, filled, swing);
  }
}
