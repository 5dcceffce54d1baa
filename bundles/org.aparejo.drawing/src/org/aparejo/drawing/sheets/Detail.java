package org.aparejo.drawing.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Text;
import org.aparejo.drawing.Dimensions;
import org.aparejo.drawing.Drawing;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;

/**
 * A typical detail as it is drawn up, at true size in metres. Its title tells it from every other.
 */
final class Detail {
  private final Text title;
  private final List<Shape> shapes = new ArrayList<>();
  private final List<Text> keys = new ArrayList<>();

  Detail(Text title) {
    this.title = title;
  }

  Text title() {
    return title;
  }

  Detail box(Pen pen, double x1, double y1, double x2, double y2) {
    shapes.add(
        new Shape.Area(pen, Box.around(new Point(x1, y1), new Point(x2, y2)).outline().corners()));
    return this;
  }

  /** Through the points, given as x and y in turn. */
  Detail line(Pen pen, double... at) {
    shapes.add(
        new Shape.Line(
            pen,
            IntStream.range(0, at.length / 2)
                .mapToObj(i -> new Point(at[2 * i], at[2 * i + 1]))
                .toList()));
    return this;
  }

  /** A bar seen end on. */
  Detail bar(double x, double y, double diameterM) {
    shapes.add(
        new Shape.Area(
            Pen.STEEL,
            IntStream.range(0, 12)
                .mapToObj(i -> new Point(x, y).plus(new Point(diameterM / 2, 0).turned(30 * i)))
                .toList()));
    return this;
  }

  Detail dimension(double x1, double y1, double x2, double y2) {
    shapes.addAll(Dimensions.ofDetail(new Point(x1, y1), new Point(x2, y2)));
    return this;
  }

  /** A numbered leader from a point, level to the given x. */
  Detail key(double x, double y, double toX, Text words) {
    Text number = Text.verbatim(Integer.toString(keys.size() + 1));
    line(Pen.DIMENSION, x, y, toX, y);
    shapes.add(new Shape.Label(Pen.CALLOUT, new Point(toX, y), number));
    keys.add(Text.join(". ", List.of(number, words)));
    return this;
  }

  DrawingSheet.View view(String name) {
    return new DrawingSheet.View(
        Text.join(" ", List.of(Text.verbatim(name), title)), Drawing.of(shapes), List.copyOf(keys));
  }
}
