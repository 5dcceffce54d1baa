package org.aparejo.report.cad;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.drawing.Drawing;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;
import org.aparejo.drawing.sheets.DrawingSheet;
import org.aparejo.report.output.TextDocument;

/**
 * Puts one sheet into a DXF file: its views down the left, and its title block and notes beside
 * them.
 */
final class CadSheet {
  private static final int LINE_LETTERS = 70;
  private static final int MAGENTA = 6;
  private static final Map<Pen, String> LAYERS =
      Map.of(
          Pen.WALL,
          "WALLS",
          Pen.COLUMN,
          "COLUMNS",
          Pen.OPENING,
          "OPENINGS",
          Pen.STOREY_BELOW,
          "BELOW");
  private static final Map<Pen, Integer> COLOURS =
      Map.of(
          Pen.WALL,
          7,
          Pen.COLUMN,
          7,
          Pen.OPENING,
          4,
          Pen.DIMENSION,
          3,
          Pen.DEMOLITION,
          1,
          Pen.CALLOUT,
          1,
          Pen.TAG,
          5,
          Pen.CAPTION,
          7,
          Pen.STEEL,
          1);

  private final DxfWriter writer;
  private final DrawingSheet sheet;
  private final Language language;

  /** 2 mm on paper, at 1:10 for details and else at 1:50. */
  private final double letterM;

  CadSheet(DxfWriter writer, DrawingSheet sheet, Language language) {
    this.writer = writer;
    this.sheet = sheet;
    this.language = language;
    letterM = sheet.kind() == DrawingSheet.Kind.DETAILS ? 0.02 : 0.1;
  }

  /** From its top left corner; with none, where its first view lies. Returns its frame. */
  Box draw(Optional<Point> corner, DrawingSheet.Note titleBlock) {
    double gapM = 8 * letterM;
    Box first = box(sheet.views().get(0).drawing());
    Point start =
        corner
            .map(point -> point.plus(new Point(gapM, -gapM)))
            .orElse(new Point(first.minX(), first.maxY()));
    double y = start.y();
    double widthM = LINE_LETTERS * letterM;
    for (DrawingSheet.View view : sheet.views()) {
      Box box = box(view.drawing());
      draw(view.drawing(), new Point(start.x() - box.minX(), y - box.maxY()));
      y =
          write(
                  new DrawingSheet.Note(view.caption(), view.lines()),
                  start.x(),
                  y - box.height() - gapM / 2)
              - gapM;
      widthM = Math.max(widthM, box.width());
    }
    double notesX = start.x() + widthM + gapM;
    double notesY = write(titleBlock, notesX, start.y());
    for (DrawingSheet.Note note : sheet.notes()) {
      notesY = write(note, notesX, notesY - 2 * letterM);
    }
    Box frame =
        new Box(start.x(), Math.min(y, notesY), notesX + LINE_LETTERS * letterM, start.y())
            .grown(gapM);
    writer.polyline(layer(Pen.EDGE), frame.outline().corners(), true);
    return frame;
  }

  private static Box box(Drawing drawing) {
    return drawing.box().orElse(new Box(0, 0, 1, 1));
  }

  private void draw(Drawing drawing, Point shift) {
    List<Outline> masonry = new ArrayList<>();
    for (Shape shape : drawing.shapes()) {
      List<Point> points = shape.points().stream().map(shift::plus).toList();
      if (shape instanceof Shape.Label label) {
        Point lift =
            new Point(0, label.pen() == Pen.DIMENSION ? letterM : 0).turned(label.degrees());
        writer.text(
            layer(label.pen()),
            label.text().onOneLine(language),
            points.get(0).plus(lift),
            letterM,
            label.degrees(),
            true);
      } else if (shape instanceof Shape.Area && shape.pen() == Pen.WALL) {
        masonry.add(new Outline(points));
      } else {
        writer.polyline(layer(shape.pen()), points, !(shape instanceof Shape.Line));
      }
    }
    // One outline, as a draughtsman leaves it, with no lines across the corners.
    Region.tiled(masonry)
        .rings()
        .forEach(ring -> writer.polyline(layer(Pen.WALL), ring.corners(), true));
  }

  /** Returns the y of the line after it. */
  private double write(DrawingSheet.Note note, double x, double top) {
    double y = top;
    for (Text text : Stream.concat(Stream.of(note.heading()), note.lines().stream()).toList()) {
      for (String line : TextDocument.wrapped(text.onOneLine(language), LINE_LETTERS, "  ")) {
        writer.text(
            layer(Pen.CAPTION),
            line,
            new Point(x, y),
            y == top ? 1.2 * letterM : letterM,
            0,
            false);
        y -= 1.8 * letterM;
      }
    }
    return y;
  }

  private String layer(Pen pen) {
    // Only a plan's layers are named for walls and columns, which an importer goes by.
    String name =
        sheet.number().replace("-", "")
            + "-"
            + (sheet.kind() == DrawingSheet.Kind.PLAN || !LAYERS.containsKey(pen)
                ? LAYERS.getOrDefault(pen, pen.name())
                : "OUTLINE");
    writer.layer(name, pen.name().startsWith("NEW_") ? MAGENTA : COLOURS.getOrDefault(pen, 8));
    return name;
  }
}
