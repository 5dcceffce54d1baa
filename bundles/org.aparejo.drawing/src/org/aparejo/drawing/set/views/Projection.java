package org.aparejo.drawing.set.views;

import java.util.List;
import java.util.function.Function;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.text.Text;
import org.aparejo.drawing.Drawing;
import org.aparejo.drawing.Shape;
import org.aparejo.drawing.paper.Panel;

/**
 * A view whose scale is yet to be chosen.
 *
 * @param visible is not empty
 * @param shapes draws it all, within its margins
 */
record Projection(
    Text caption,
    Weight weight,
    ViewPlane plane,
    List<Visible> visible,
    Function<Margins, List<Shape>> shapes) {

  /** About what one sheet holds, since views never pack perfectly. */
  private static final double SHEET_MM2 = 0.8 * 465 * 395;

  /** What its margins and caption add to each side of a view. */
  private static final double MARGINS_MM = 48;

  /** How much a view has to show, which orders their claims to a large scale. */
  enum Weight {
    MUCH,
    SOME,
    LITTLE
  }

  /** A denominator for each weight. */
  record Scales(int much, int some, int little) {
    int of(Weight weight) {
      return switch (weight) {
        case MUCH -> much;
        case SOME -> some;
        case LITTLE -> little;
      };
    }
  }

  /** How many sheets some views take. */
  static double sheets(List<Projection> views, Scales scales) {
    double areaMm2 = 0;
    for (Projection view : views) {
      double mmPerM = 1000.0 / scales.of(view.weight());
      Box body = view.body();
      areaMm2 += (body.width() * mmPerM + MARGINS_MM) * (body.height() * mmPerM + MARGINS_MM);
    }
    return areaMm2 / SHEET_MM2;
  }

  Panel drawn(Scene scene, Scales scales) {
    int scale = scales.of(weight);
    Margins margins = new Margins(scene.job(), scene.state(), plane, body(), scale);
    return new Panel.View(caption, Drawing.of(shapes.apply(margins)), List.of(), List.of(scale));
  }

  private Box body() {
    return visible.stream().map(part -> part.region().box()).reduce(Box::union).orElseThrow();
  }
}
