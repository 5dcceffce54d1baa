package org.aparejo.ui.plan;

import java.util.List;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;
import org.aparejo.drawing.Sketch;
import org.aparejo.ui.Words;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.PointList;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;

/** Paints one sketch. */
@NonNullByDefault({})
final class SketchFigure extends Figure {
  /** Room for the labels, whose size is in pixels. */
  private static final int LABEL_MARGIN = 30;

  private static final int BUBBLE_RADIUS = 11;
  private static final int PICK_PIXELS = 3;

  private final Sketch sketch;
  private final Lens lens;
  private boolean selected;

  SketchFigure(Sketch sketch, Lens lens) {
    this.sketch = sketch;
    this.lens = lens;
  }

  void setSelected(boolean isSelected) {
    selected = isSelected;
    repaint();
  }

  /** Follows the lens. */
  void place() {
    Box box = sketch.box().orElseThrow();
    Rectangle pixels =
        lens.pixels(List.of(new Point(box.minX(), box.minY()), new Point(box.maxX(), box.maxY())))
            .getBounds();
    int margin = sketch.element().isEmpty() ? LABEL_MARGIN : PICK_PIXELS;
    setBounds(pixels.getExpanded(margin, margin));
    repaint();
  }

  @Override
  public boolean containsPoint(int x, int y) {
    if (sketch.element().isEmpty() || !super.containsPoint(x, y)) {
      return false;
    }
    Point at = lens.at(x, y);
    return sketch.shapes().stream()
        .anyMatch(
            shape ->
                shape instanceof Shape.Area
                    && new Outline(shape.points()).isWithin(at, PICK_PIXELS / lens.pixelsPerM()));
  }

  @Override
  protected void paintFigure(Graphics graphics) {
    graphics.setAntialias(SWT.ON);
    for (Shape shape : sketch.shapes()) {
      if (!(shape instanceof Shape.Label)) {
        paint(graphics, shape);
      }
    }
    for (Shape shape : sketch.shapes()) {
      if (shape instanceof Shape.Label label) {
        paintLabel(graphics, label);
      }
    }
  }

  private void paint(Graphics graphics, Shape shape) {
    Ink ink = Ink.of(shape.pen());
    PointList pixels = lens.pixels(shape.points());
    graphics.setLineStyle(ink.lineStyle());
    graphics.setLineWidth(selected ? 2 : 1);
    graphics.setForegroundColor(selected ? Ink.SELECTED : ink.line());
    if (shape instanceof Shape.Line) {
      graphics.drawPolyline(pixels);
      return;
    }
    if (ink.fill().isPresent()) {
      graphics.setBackgroundColor(
          selected && shape.pen() == Pen.WALL ? Ink.SELECTED : ink.fill().get());
      graphics.fillPolygon(pixels);
    }
    graphics.drawPolygon(pixels);
  }

  private void paintLabel(Graphics graphics, Shape.Label label) {
    String words = Words.of(label.text());
    Dimension size = FigureUtilities.getStringExtents(words, getFont());
    int x = lens.x(label.at());
    int y = lens.y(label.at());
    graphics.setLineStyle(SWT.LINE_SOLID);
    graphics.setBackgroundColor(Ink.PAPER);
    graphics.setForegroundColor(Ink.of(Pen.DIMENSION).line());
    if (label.pen() == Pen.AXIS) {
      Rectangle bubble = new Rectangle(x, y, 0, 0).expand(BUBBLE_RADIUS, BUBBLE_RADIUS);
      graphics.fillOval(bubble);
      graphics.drawOval(bubble);
    } else {
      graphics.fillRectangle(
          x - size.width / 2 - 2, y - size.height / 2, size.width + 4, size.height);
    }
    graphics.drawString(words, x - size.width / 2, y - size.height / 2);
  }
}
