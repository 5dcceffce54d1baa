package org.aparejo.ui.plan.canvas;

import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.ui.Palette;
import org.aparejo.ui.paint.Lens;
import org.aparejo.ui.paint.Painter;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;

/** Paints marks over the drawing, and repaints no more of it than they cover. */
@NonNullByDefault({})
final class MarksFigure extends Figure {
  private static final int GRIP_PIXELS = 3;
  private static final int LABEL_MARGIN = 30;
  private static final int CAPTION_OFFSET = 14;

  private final Lens lens;
  private Marks marks = Marks.NONE;

  MarksFigure(Lens lens) {
    this.lens = lens;
  }

  void show(Marks next) {
    if (!next.equals(marks)) {
      marks = next;
      place();
    }
  }

  void place() {
    List<Point> points =
        Stream.concat(
                marks.grips().stream(),
                marks.shapes().stream().flatMap(shape -> shape.points().stream()))
            .toList();
    Rectangle covered =
        points.isEmpty()
            ? new Rectangle()
            : lens.pixels(points).getBounds().getExpanded(LABEL_MARGIN, LABEL_MARGIN);
    setBounds(marks.caption().isEmpty() ? covered : covered.getUnion(caption()));
    repaint();
  }

  @Override
  public boolean containsPoint(int x, int y) {
    return false;
  }

  @Override
  protected void paintFigure(Graphics graphics) {
    new Painter(graphics, lens).paint(marks.shapes(), true);
    graphics.setLineStyle(SWT.LINE_SOLID);
    graphics.setLineWidth(1);
    graphics.setForegroundColor(Palette.ACCENT);
    graphics.setBackgroundColor(Palette.PAPER);
    for (Point grip : marks.grips()) {
      Rectangle square =
          new Rectangle(lens.x(grip), lens.y(grip), 0, 0).expand(GRIP_PIXELS, GRIP_PIXELS);
      graphics.fillRectangle(square);
      graphics.drawRectangle(square);
    }
    if (!marks.caption().isEmpty()) {
      Rectangle box = caption();
      graphics.setBackgroundColor(Palette.ACCENT);
      graphics.setForegroundColor(Palette.PAPER);
      graphics.fillRectangle(box);
      graphics.drawString(marks.caption(), box.x + 4, box.y + 1);
    }
  }

  private Rectangle caption() {
    Point beside = marks.grips().get(marks.grips().size() - 1);
    Dimension size = FigureUtilities.getStringExtents(marks.caption(), getFont()).getExpanded(8, 2);
    Dimension room = getParent().getSize();
    return new Rectangle(
        Math.min(lens.x(beside) + CAPTION_OFFSET, room.width - size.width),
        Math.min(lens.y(beside) + CAPTION_OFFSET, room.height - size.height),
        size.width,
        size.height);
  }
}
