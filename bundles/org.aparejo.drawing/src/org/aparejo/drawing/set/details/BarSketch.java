package org.aparejo.drawing.set.details;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Numbers;
import org.aparejo.drawing.Drawing;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;

/** The shape of a bar, not to scale, with each leg's length. It is in millimetres on paper. */
final class BarSketch {
  private static final double LONG_MM = 18;
  private static final double SHORT_MM = 3.5;

  /** From a leg to the middle of a figure beside it, and of one over it. */
  private static final double BESIDE_MM = 4.5;

  private static final double OVER_MM = 1.8;

  private final List<Long> legsMm;
  private final List<Shape> shapes = new ArrayList<>();

  private BarSketch(List<Long> legsMm) {
    this.legsMm = legsMm;
  }

  static Drawing of(BarType.Bending bending) {
    BarSketch sketch = new BarSketch(bending.legsMm());
    switch (bending.form()) {
      case STRAIGHT -> sketch.straight();
      case L -> sketch.hooked();
      case U -> sketch.hookedTwice(SHORT_MM);
      case Z -> sketch.hookedTwice(-SHORT_MM);
      case STIRRUP -> sketch.stirrup();
    }
    return Drawing.of(sketch.shapes);
  }

  private void straight() {
    line(0, 0, LONG_MM, 0);
    figure(0, LONG_MM / 2, OVER_MM);
  }

  private void hooked() {
    line(0, SHORT_MM, 0, 0, LONG_MM, 0);
    figure(0, -BESIDE_MM, SHORT_MM / 2);
    figure(1, LONG_MM / 2, OVER_MM);
  }

  private void hookedTwice(double lastMm) {
    line(0, SHORT_MM, 0, 0, LONG_MM, 0, LONG_MM, lastMm);
    figure(0, -BESIDE_MM, SHORT_MM / 2);
    figure(1, LONG_MM / 2, OVER_MM);
    figure(2, LONG_MM + BESIDE_MM, lastMm / 2);
  }

  private void stirrup() {
    line(8.5, 2.6, 10.4, 4.5, 0, 4.5, 0, 0, 11, 0, 11, 4, 9.1, 2.1);
    figure(1, 5.5, 4.5 + OVER_MM);
    figure(0, -BESIDE_MM, 2.2);
    shapes.add(new Shape.Label(Pen.NOTE, new Point(18, 3), Texts.of("bars.hooks", legsMm.get(2))));
  }

  private void line(double... at) {
    shapes.add(
        new Shape.Line(
            Pen.STEEL,
            IntStream.range(0, at.length / 2)
                .mapToObj(i -> new Point(at[2 * i], at[2 * i + 1]))
                .toList()));
  }

  private void figure(int leg, double x, double y) {
    shapes.add(new Shape.Label(Pen.NOTE, new Point(x, y), Numbers.fixed(legsMm.get(leg), 0)));
  }
}
