package org.aparejo.editing;

import org.aparejo.base.geometry.Segment;

/**
 * How new walls are drawn.
 *
 * @param trace which line of the wall the user draws
 */
public record WallStyle(double thicknessM, Trace trace) {
  /** The line that is drawn, seen along the direction of drawing. */
  public enum Trace {
    AXIS,
    LEFT_FACE,
    RIGHT_FACE
  }

  /** The centre line of a wall that is drawn on this line. */
  public Segment axis(Segment drawn) {
    return switch (trace) {
      case AXIS -> drawn;
      case LEFT_FACE -> drawn.shifted(-thicknessM / 2);
      case RIGHT_FACE -> drawn.shifted(thicknessM / 2);
    };
  }
}
