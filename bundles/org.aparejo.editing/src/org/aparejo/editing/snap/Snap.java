package org.aparejo.editing.snap;

import org.aparejo.base.geometry.Point;

/** A point that the pointer was drawn to, and by what. */
public record Snap(Point at, Kind kind) {
  /** From the strongest pull to the weakest. */
  public enum Kind {
    END,
    CROSSING,
    BELOW,
    UNDERLAY,
    WALL,
    AXIS,
    GRID,
    NOTHING
  }
}
