package org.aparejo.report.pages;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.drawing.Drawing;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;
import org.aparejo.drawing.Sketch;

/** The symbols of the plans in a report's pages. */
final class PlanLegend {
  private record Row(Pen pen, Text words) {}

  private PlanLegend() {}

  /** One row each, down from the origin. It is empty where they use none. */
  static Drawing of(List<Drawing> drawings, double rowM) {
    List<Row> rows =
        rows(drawings.stream().flatMap(drawing -> drawing.sketches().stream()).toList());
    List<Shape> shapes = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      double y = -i * rowM;
      shapes.add(
          new Shape.Area(
              rows.get(i).pen(),
              new Box(0, y - rowM / 3, 2 * rowM, y + rowM / 3).outline().corners()));
      shapes.add(new Shape.Label(Pen.CAPTION, new Point(2.5 * rowM, y), rows.get(i).words()));
    }
    return Drawing.of(shapes);
  }

  private static List<Row> rows(List<Sketch> sketches) {
    Stream<Row> byPen =
        sketches.stream()
            .filter(sketch -> sketch.meaning().isEmpty())
            .flatMap(sketch -> sketch.shapes().stream())
            .filter(Shape.Area.class::isInstance)
            .map(Shape::pen)
            .filter(pen -> Texts.has("pen." + pen))
            .distinct()
            .sorted()
            .map(pen -> new Row(pen, Texts.of("pen." + pen)));
    Set<String> seen = new HashSet<>();
    Stream<Row> own =
        sketches.stream()
            .flatMap(
                sketch ->
                    sketch.meaning().stream()
                        .map(words -> new Row(sketch.shapes().get(0).pen(), words)))
            .filter(row -> seen.add(row.words().in(Language.ENGLISH)));
    return Stream.concat(byPen, own).toList();
  }
}
