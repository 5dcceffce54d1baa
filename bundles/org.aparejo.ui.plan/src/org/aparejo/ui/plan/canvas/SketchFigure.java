package org.aparejo.ui.plan.canvas;

import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;
import org.aparejo.drawing.Sketch;
import org.aparejo.ui.paint.Lens;
import org.aparejo.ui.paint.Painter;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Paints one sketch. */
@NonNullByDefault({})
final class SketchFigure extends Figure {
  /** Room for labels, whose size is in pixels. */
  private static final int LABEL_MARGIN = 40;

  private static final int PICK_PIXELS = 3;

  private final Sketch sketch;
  private final Box box;
  private final Lens lens;
  private boolean selected;

  SketchFigure(Sketch sketch, Lens lens) {
    this.sketch = sketch;
    this.lens = lens;
    box = sketch.box().orElseThrow();
  }

  void setSelected(boolean isSelected) {
    selected = isSelected;
    repaint();
  }

  /** Follows the lens. */
  void place() {
    int margin = sketch.element().isEmpty() ? LABEL_MARGIN : PICK_PIXELS;
    Rectangle all = lens.pixels(box.outline().corners()).getBounds().getExpanded(margin, margin);
    tags().forEach(all::union);
    for (Shape shape : sketch.shapes()) {
      // A warning is longer than the margin allows for.
      if (shape instanceof Shape.Label warning && shape.pen() == Pen.CONTRADICTION) {
        all.union(Painter.tagBounds(warning, lens).expand(LABEL_MARGIN, 0));
      }
    }
    setBounds(all);
  }

  @Override
  public boolean containsPoint(int x, int y) {
    if (sketch.element().isEmpty() || !super.containsPoint(x, y)) {
      return false;
    }
    Point at = lens.at(x, y);
    return tags().anyMatch(tag -> tag.contains(x, y))
        || sketch.shapes().stream()
            .anyMatch(
                shape ->
                    shape instanceof Shape.Area
                        && new Outline(shape.points())
                            .isWithin(at, PICK_PIXELS / lens.pixelsPerM()));
  }

  private Stream<Rectangle> tags() {
    return sketch.shapes().stream()
        .filter(shape -> shape instanceof Shape.Label && shape.pen() == Pen.TAG)
        .map(tag -> Painter.tagBounds((Shape.Label) tag, lens));
  }

  @Override
  protected void paintFigure(Graphics graphics) {
    new Painter(graphics, lens).paint(sketch.shapes(), selected);
  }
}
