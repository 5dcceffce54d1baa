package org.aparejo.ui.plan.canvas;

import java.util.List;
import org.aparejo.base.geometry.Point;
import org.aparejo.drawing.Shape;

/**
 * What is shown over a drawing for a while.
 *
 * @param grips small squares
 * @param caption words beside the last grip, or empty
 */
public record Marks(List<Shape> shapes, List<Point> grips, String caption) {
  public static final Marks NONE = new Marks(List.of(), List.of(), "");
}
