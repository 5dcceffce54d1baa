package org.aparejo.drawing.paper;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;

/**
 * A drawing at its scale. Its graphics keep the drawing's origin.
 *
 * @param scale the n of 1:n
 * @param storey see {@link Panel.View#storey}
 * @param window around its graphics
 * @param origin where the drawing's origin falls on the paper
 */
public record Viewport(
    String caption,
    int scale,
    Optional<String> storey,
    List<Graphic> graphics,
    Box window,
    Point origin) {
  /** Its window, on the sheet. */
  public Box onPaper() {
    return new Box(
        window.minX() + origin.x(),
        window.minY() + origin.y(),
        window.maxX() + origin.x(),
        window.maxY() + origin.y());
  }

  Viewport moved(Point by) {
    return new Viewport(caption, scale, storey, graphics, window, origin.plus(by));
  }
}
