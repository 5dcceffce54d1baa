package org.aparejo.drawing.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Text;
import org.aparejo.core.report.Document;
import org.aparejo.drawing.Drawing;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;
import org.aparejo.drawing.Sketch;

/** The symbols that a sheet's drawings use. */
final class Legend {
  static final double HEADING_MM = 6.5;

  private static final double SWATCH_MM = 12;

  /**
   * @param sample a shape that it explains
   */
  record Row(Shape sample, String words) {}

  private Legend() {}

  static List<Row> rows(Drawing drawing, Lettering lettering) {
    Map<String, Row> rows = new LinkedHashMap<>();
    Map<String, Shape> samples = new LinkedHashMap<>();
    for (Sketch sketch : drawing.sketches()) {
      if (sketch.meaning().isEmpty()) {
        sketch
            .shapes()
            .forEach(
                shape ->
                    samples.merge(
                        key(shape),
                        shape,
                        (one, other) -> one instanceof Shape.Area ? one : other));
      } else if (!sketch.shapes().isEmpty()) {
        String words = lettering.read(sketch.meaning().get());
        rows.putIfAbsent(words, new Row(sketch.shapes().get(0), words));
      }
    }
    samples.forEach(
        (key, shape) -> {
          if (Texts.has(key)) {
            String words = lettering.read(Texts.of(key));
            rows.putIfAbsent(words, new Row(shape, words));
          }
        });
    return List.copyOf(rows.values());
  }

  /** Each once, in the order of the pens. */
  static List<Row> merged(Stream<Row> rows) {
    Set<String> seen = new HashSet<>();
    return rows.sorted(
            Comparator.comparing((Row row) -> row.sample() instanceof Shape.Symbol)
                .thenComparing(row -> Style.of(row.sample().pen()))
                .thenComparing(row -> !(row.sample() instanceof Shape.Area)))
        .filter(row -> seen.add(row.words()))
        .toList();
  }

  /** As a panel, for those that the strip has no room for. */
  static Panel.Table table(List<Row> rows) {
    return new Panel.Table(
        Texts.of("legend"),
        List.of(
            Document.TableColumn.words(Text.EMPTY),
            Document.TableColumn.words(Texts.of("meaning"))),
        rows.stream()
            .map(
                row ->
                    List.of(
                        new Panel.Cell(
                            Text.EMPTY, Optional.of(Drawing.of(List.of(swatch(row.sample()))))),
                        Panel.Cell.of(Text.verbatim(row.words()))))
            .toList());
  }

  static double heightMm(Row row, Lettering lettering) {
    return heightMm(row, lines(row, lettering));
  }

  /** Hung from the origin. */
  static List<Graphic.Plain> graphics(List<Row> rows, Lettering lettering) {
    if (rows.isEmpty()) {
      return List.of();
    }
    List<Graphic.Plain> graphics =
        new ArrayList<>(
            lettering.lines(List.of(lettering.read(Texts.of("legend"))), Font.CAPTION, 0, 0));
    double y = -HEADING_MM;
    for (Row row : rows) {
      List<String> lines = lines(row, lettering);
      double heightMm = heightMm(row, lines);
      Point middle = new Point(SWATCH_MM / 2, y - heightMm / 2);
      sample(row.sample(), lettering).forEach(part -> graphics.add(part.moved(middle)));
      graphics.addAll(
          lettering.lines(
              lines,
              Font.PLAIN,
              SWATCH_MM + 2,
              middle.y() + lines.size() * Font.PLAIN.pitchMm() / 2));
      y -= heightMm;
    }
    return graphics;
  }

  /** Of the text that explains a shape, if there is one. A wall's lines are only outlines. */
  private static String key(Shape shape) {
    if (shape instanceof Shape.Symbol symbol) {
      return "sign." + symbol.sign();
    }
    boolean outline = Set.of(Pen.WALL, Pen.PARTITION, Pen.COLUMN, Pen.SLAB).contains(shape.pen());
    return shape instanceof Shape.Area || shape instanceof Shape.Line && !outline
        ? "pen." + shape.pen()
        : "";
  }

  private static List<String> lines(Row row, Lettering lettering) {
    return lettering.clipped(row.words(), Font.PLAIN, Strip.WIDTH_MM - SWATCH_MM - 8, 5);
  }

  private static double heightMm(Row row, List<String> lines) {
    return Math.max(
            row.sample() instanceof Shape.Symbol ? 4.8 : 0,
            Math.max(1, lines.size()) * Font.PLAIN.pitchMm())
        + 1.3;
  }

  /** About the origin. */
  private static List<Graphic.Plain> sample(Shape shape, Lettering lettering) {
    if (shape instanceof Shape.Symbol symbol) {
      List<Graphic.Plain> body = Signs.body(symbol.sign());
      Box box = Plotter.extent(List.<Graphic>copyOf(body));
      double factor = Math.min(1, 4.6 / box.height());
      return body.stream()
          .<Graphic.Plain>map(
              part ->
                  ((Graphic.Path) part).mapped(point -> point.minus(box.centre()).times(factor)))
          .toList();
    }
    if (shape instanceof Shape.Tag tag) {
      Style style = Style.ofWords(tag.pen());
      String text =
          String.join(
              "", lettering.clipped(lettering.read(tag.text()), Font.PLAIN, SWATCH_MM - 1, 1));
      Graphic.Word word = lettering.centred(style, text, Font.PLAIN, new Point(0, 0), 0).unbacked();
      return tag.boxed()
          ? List.of(Graphic.Path.area(style, word.corners(0.4)), word)
          : List.of(word);
    }
    Shape swatch = swatch(shape);
    return List.of(
        new Graphic.Path(
            Style.of(shape.pen()), List.of(swatch.points()), swatch instanceof Shape.Area));
  }

  private static Shape swatch(Shape shape) {
    double half = SWATCH_MM / 2;
    return shape instanceof Shape.Area && shape.pen() != Pen.STEEL
        ? new Shape.Area(shape.pen(), new Box(-half, -1.7, half, 1.7).outline().corners())
        : Shape.Line.between(shape.pen(), new Point(-half, 0), new Point(half, 0));
  }
}
