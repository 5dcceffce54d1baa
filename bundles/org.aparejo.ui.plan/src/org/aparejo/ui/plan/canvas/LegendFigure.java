package org.aparejo.ui.plan.canvas;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.aparejo.base.geometry.Box;
import org.aparejo.drawing.Drawing;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;
import org.aparejo.ui.Palette;
import org.aparejo.ui.paint.Lens;
import org.aparejo.ui.paint.Painter;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Says what the pens of the drawing stand for. */
@NonNullByDefault({})
final class LegendFigure extends Figure {
  static final int WIDTH = 148;

  private static final int ROW = 17;

  private final Function<Pen, Optional<String>> meanings;
  private List<Pen> pens = List.of();
  private List<Optional<String>> words = List.of();

  LegendFigure(Function<Pen, Optional<String>> meanings) {
    this.meanings = meanings;
  }

  void show(Drawing drawing) {
    Set<Pen> used = EnumSet.noneOf(Pen.class);
    drawing.sketches().forEach(sketch -> sketch.shapes().forEach(shape -> used.add(shape.pen())));
    List<Pen> next = used.stream().filter(pen -> meanings.apply(pen).isPresent()).toList();
    List<Optional<String>> nextWords = next.stream().map(meanings).toList();
    if (!next.equals(pens) || !nextWords.equals(words)) {
      pens = next;
      words = nextWords;
      repaint();
    }
  }

  void place(int canvasWidth) {
    setBounds(
        new Rectangle(canvasWidth - WIDTH, 0, WIDTH, pens.isEmpty() ? 0 : pens.size() * ROW + 8));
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
    for (int i = 0; i < pens.size(); i++) {
      int y = bounds.y + 4 + i * ROW;
      Box swatch = Box.around(lens.at(bounds.x + 4, y + 4), lens.at(bounds.x + 22, y + 11));
      new Painter(graphics, lens)
          .paint(List.of(new Shape.Area(pens.get(i), swatch.outline().corners())), false);
      graphics.setForegroundColor(Palette.INK);
      graphics.drawString(meanings.apply(pens.get(i)).orElse(""), bounds.x + 28, y);
    }
  }
}
