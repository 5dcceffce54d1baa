package org.aparejo.core.plan;

import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;

/**
 * A concrete column. Sizes and counts are zero where they are not known.
 *
 * @param bar the bar number, in eighths of an inch
 */
public record PlanColumn(
    String id,
    Point at,
    double widthM,
    double depthM,
    double angleDegrees,
    int bars,
    int bar,
    boolean added) {

  public double leastSideM() {
    return Math.min(widthM, depthM);
  }

  public Box box() {
    return Box.around(at, at).grown(Math.max(widthM, depthM));
  }
}
