package org.aparejo.drawing.sheets;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.drawing.Drawing;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;

/** The symbols that some drawings use. */
public final class Legend {
  private Legend() {}

  /** One row each, down from the origin. It is empty where they use none. */
  public static Drawing of(List<Drawing> drawings, double rowM) {
    List<Pen> pens =
        drawings.stream()
            .flatMap(drawing -> drawing.shapes().stream())
            .filter(Shape.Area.class::isInstance)
            .map(Shape::pen)
            .filter(pen -> Texts.has("pen." + pen))
            .distinct()
            .sorted()
            .toList();
    List<Shape> shapes = new ArrayList<>();
    for (int i = 0; i < pens.size(); i++) {
      double y = -i * rowM;
      shapes.add(
          new Shape.Area(
              pens.get(i), new Box(0, y - rowM / 3, 2 * rowM, y + rowM / 3).outline().corners()));
      shapes.add(
          new Shape.Label(Pen.CAPTION, new Point(2.5 * rowM, y), Texts.of("pen." + pens.get(i))));
    }
    return Drawing.of(shapes);
  }
}
