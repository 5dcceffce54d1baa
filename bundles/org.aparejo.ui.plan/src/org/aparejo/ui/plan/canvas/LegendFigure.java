package org.aparejo.ui.plan.canvas;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.drawing.Drawing;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;
import org.aparejo.drawing.Sketch;
import org.aparejo.ui.Palette;
import org.aparejo.ui.Words;
import org.aparejo.ui.paint.Lens;
import org.aparejo.ui.paint.Painter;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Says what the pens of the drawing stand for. */
@NonNullByDefault({})
final class LegendFigure extends Figure {
  static final int WIDTH = 148;

  private static final int ROW = 17;
  private static final int INDENT = 28;

  private final Function<Pen, Optional<String>> meanings;
  private List<Row> rows = List.of();

  /** One line. The further lines of a long entry have no swatch. */
  private record Row(Optional<Pen> pen, String words) {}

  LegendFigure(Function<Pen, Optional<String>> meanings) {
    this.meanings = meanings;
  }

  void show(Drawing drawing) {
    Set<Pen> used = EnumSet.noneOf(Pen.class);
    Map<String, Pen> own = new LinkedHashMap<>();
    for (Sketch sketch : drawing.sketches()) {
      sketch
          .meaning()
          .ifPresentOrElse(
              meaning -> own.put(Words.of(meaning), sketch.shapes().get(0).pen()),
              () -> sketch.shapes().forEach(shape -> used.add(shape.pen())));
    }
    List<Row> next = new ArrayList<>();
    used.forEach(
        pen -> meanings.apply(pen).ifPresent(words -> next.add(new Row(Optional.of(pen), words))));
    own.forEach((words, pen) -> wrap(next, pen, words));
    if (!next.equals(rows)) {
      rows = next;
      repaint();
    }
  }

  private void wrap(List<Row> into, Pen pen, String words) {
    Row row = new Row(Optional.of(pen), "");
    for (String word : words.split(" ")) {
      String longer = (row.words() + " " + word).strip();
      boolean fits =
          row.words().isEmpty()
              || FigureUtilities.getStringExtents(longer, getFont()).width <= WIDTH - INDENT;
      if (!fits) {
        into.add(row);
      }
      row = fits ? new Row(row.pen(), longer) : new Row(Optional.empty(), word);
    }
    into.add(row);
  }

  boolean isEmpty() {
    return rows.isEmpty();
  }

  /** In a corner on the right that the house leaves free. With none, it gives way to the house. */
  void place(int canvasWidth, int canvasHeight, Predicate<Rectangle> isFree) {
    int height = rows.isEmpty() ? 0 : rows.size() * ROW + 8;
    setBounds(
        Stream.of(0, Math.max(0, canvasHeight - height))
            .map(top -> new Rectangle(canvasWidth - WIDTH, top, WIDTH, height))
            .filter(isFree)
            .findFirst()
            .orElseGet(Rectangle::new));
  }

  @Override
  public boolean containsPoint(int x, int y) {
    return false;
  }

  @Override
  protected void paintFigure(Graphics graphics) {
    graphics.setBackgroundColor(Palette.PAPER);
    graphics.fillRectangle(getBounds());
    Lens lens = new Lens();
    for (int i = 0; i < rows.size(); i++) {
      int y = bounds.y + 4 + i * ROW;
      Box swatch = Box.around(lens.at(bounds.x + 4, y + 4), lens.at(bounds.x + 22, y + 11));
      rows.get(i)
          .pen()
          .ifPresent(
              pen ->
                  new Painter(graphics, lens)
                      .paint(List.of(new Shape.Area(pen, swatch.outline().corners())), false));
      graphics.setForegroundColor(Palette.INK);
      graphics.drawString(rows.get(i).words(), bounds.x + INDENT, y);
    }
  }
}
