package org.aparejo.drawing;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.text.Text;

/**
 * The shapes of one thing.
 *
 * @param element the id of the element that it shows; empty for axes and the like
 * @param meaning what the legend says of it, where its pens do not tell that
 */
public record Sketch(String element, List<Shape> shapes, Optional<Text> meaning) {
  public Sketch(String element, List<Shape> shapes) {
    this(element, shapes, Optional.empty());
  }

  /** With a row of its own in the legend, in the pen of its first shape. */
  public Sketch meaning(Text words) {
    return new Sketch(element, shapes, Optional.of(words));
  }

  /** Empty if it has no shapes. */
  public Optional<Box> box() {
    return shapes.stream().map(shape -> Box.around(shape.points())).reduce(Box::union);
  }
}
