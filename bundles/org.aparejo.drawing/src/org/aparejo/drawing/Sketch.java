package org.aparejo.drawing;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Box;

/**
 * The shapes of one thing.
 *
 * @param element the id of the element that it shows; empty for axes and the like
 */
public record Sketch(String element, List<Shape> shapes) {
  /** Empty if it has no shapes. */
  public Optional<Box> box() {
    return shapes.stream().map(shape -> Box.around(shape.points())).reduce(Box::union);
  }
}
