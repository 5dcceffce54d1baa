package org.aparejo.report.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.text.Language;
import org.aparejo.drawing.Drawing;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;

/** Puts a drawing on paper at one of the usual scales. */
final class ScaledDrawing {
  private static final List<Integer> SCALES =
      List.of(5, 10, 20, 25, 50, 75, 100, 125, 150, 200, 250, 500);

  /** For the words that stand past the drawing's edge. */
  private static final double MARGIN_MM = 4;

  private static final double WORD_MM = 2.1;
  private static final double HATCH_MM = 1.1;
  private static final double MARK_MM = 2.4;

  private final Box box;
  private final double mmPerM;
  private final List<Figure.Trace> traces = new ArrayList<>();
  private final List<Figure.Word> words = new ArrayList<>();

  private ScaledDrawing(Box box, int scale) {
    this.box = box;
    mmPerM = 1000.0 / scale;
  }

  /** The n of the largest scale 1:n at which it fits. */
  static int scaleFor(Drawing drawing, double widthMm, double heightMm) {
    Box box = box(drawing);
    double least =
        1000
            * Math.max(
                box.width() / (widthMm - 2 * MARGIN_MM), box.height() / (heightMm - 2 * MARGIN_MM));
    return SCALES.stream()
        .filter(scale -> scale >= least)
        .findFirst()
        .orElse(1000 * (int) Math.ceil(least / 1000));
  }

  static Figure of(Drawing drawing, int scale, Language language) {
    ScaledDrawing scaled = new ScaledDrawing(box(drawing), scale);
    for (Shape shape : drawing.shapes()) {
      if (shape instanceof Shape.Label label) {
        scaled.write(label, Markup.printable(label.text(), language));
      } else {
        scaled.trace(shape);
      }
    }
    double captionsMm =
        scaled.words.stream()
            .filter(word -> !word.centred())
            .mapToDouble(word -> Fonts.widthMm(word.text(), word.sizeMm()))
            .max()
            .orElse(0);
    return new Figure(
        scaled.box.width() * scaled.mmPerM + 2 * MARGIN_MM + captionsMm,
        scaled.box.height() * scaled.mmPerM + 2 * MARGIN_MM,
        scaled.traces,
        scaled.words);
  }

  private static Box box(Drawing drawing) {
    return drawing.box().orElse(new Box(0, 0, 1, 1));
  }

  private Point onPaper(Point point) {
    return new Point(
        MARGIN_MM + (point.x() - box.minX()) * mmPerM,
        MARGIN_MM + (box.maxY() - point.y()) * mmPerM);
  }

  private void trace(Shape shape) {
    Outline outline = new Outline(shape.points().stream().map(this::onPaper).toList());
    boolean closed = !(shape instanceof Shape.Line);
    traces.add(new Figure.Trace(outline.corners(), closed, Inks.of(shape.pen())));
    if (closed && !Inks.hatch(shape.pen()).isEmpty() && outline.isSimple()) {
      Inks.hatch(shape.pen())
          .forEach(
              degrees -> hatch(outline, degrees, Figure.Ink.thin(Inks.of(shape.pen()).line())));
    }
  }

  private void hatch(Outline outline, double degrees, Figure.Ink ink) {
    Region region = Region.of(outline);
    Box turned =
        Box.around(outline.corners().stream().map(corner -> corner.turned(-degrees)).toList())
            .grown(1);
    for (long row = (long) Math.ceil(turned.minY() / HATCH_MM);
        row * HATCH_MM < turned.maxY();
        row++) {
      Segment line =
          new Segment(
              new Point(turned.minX(), row * HATCH_MM).turned(degrees),
              new Point(turned.maxX(), row * HATCH_MM).turned(degrees));
      region
          .spansOf(line, 0)
          .forEach(
              span ->
                  traces.add(
                      new Figure.Trace(
                          List.of(line.at(span.start()), line.at(span.end())), false, ink)));
    }
  }

  private void write(Shape.Label label, String text) {
    Point at = onPaper(label.at());
    Pen pen = label.pen();
    if (pen == Pen.AXIS) {
      traces.add(
          new Figure.Trace(
              IntStream.range(0, 24)
                  .mapToObj(i -> at.plus(new Point(MARK_MM, 0).turned(15 * i)))
                  .toList(),
              true,
              new Figure.Ink(Inks.GREY, 0.15, 0, OptionalInt.of(Inks.WHITE))));
    }
    // A dimension's figure stands on its line; other words are centred on their point.
    Point down =
        new Point(0, pen == Pen.DIMENSION ? -0.5 : 0.36 * WORD_MM).turned(-label.degrees());
    int colour = pen == Pen.CALLOUT ? Inks.RED : pen == Pen.TAG ? Inks.BLUE : Inks.BLACK;
    words.add(
        new Figure.Word(
            text,
            at.plus(down),
            label.degrees(),
            WORD_MM,
            colour,
            pen != Pen.CAPTION,
            pen == Pen.CALLOUT));
  }
}
