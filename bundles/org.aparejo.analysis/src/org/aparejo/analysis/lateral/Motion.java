package org.aparejo.analysis.lateral;

import org.aparejo.base.geometry.Point;

/**
 * How a rigid floor moves in its plane.
 *
 * @param shift of the point that it is told about
 * @param twist anticlockwise, in radians
 */
public record Motion(Point about, Point shift, double twist) {
  public static final Motion NONE = new Motion(new Point(0, 0), new Point(0, 0), 0);

  /** How far a point of the floor moves. */
  public Point at(Point point) {
    return shift.plus(point.minus(about).left().times(twist));
  }

  public Motion plus(Motion other) {
    return new Motion(about, shift.plus(other.at(about)), twist + other.twist);
  }
}
