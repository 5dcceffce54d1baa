package org.aparejo.ui.paint;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.aparejo.drawing.Drawing;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;
import org.aparejo.ui.Palette;
import org.aparejo.ui.Words;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.PointList;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Pattern;
import org.eclipse.swt.widgets.Display;

/** Paints shapes through a lens. */
public record Painter(Graphics graphics, Lens lens) {
  private static final int BUBBLE_RADIUS = 9;
  private static final int HATCH_PIXELS = 5;

  /** On a smaller plan the figures would cover each other. */
  private static final double LEAST_LABELLED_PIXELS_PER_M = 9;

  /** They last as long as the display. */
  private static final Map<Ink.Hatch, Pattern> HATCHES = new EnumMap<>(Ink.Hatch.class);

  /** Paints a whole drawing on a plain canvas, without its labels. */
  public static void sketch(GC gc, Drawing drawing, Lens lens) {
    SWTGraphics graphics = new SWTGraphics(gc);
    Painter painter = new Painter(graphics, lens);
    drawing.sketches().forEach(each -> painter.paintStrokes(each.shapes(), false));
    graphics.dispose();
  }

  /** Highlighted shapes take the colour of the selection. */
  public void paint(List<Shape> shapes, boolean highlighted) {
    paintStrokes(shapes, highlighted);
    for (Shape shape : shapes) {
      if (shape instanceof Shape.Label label
          && (highlighted || lens.pixelsPerM() >= LEAST_LABELLED_PIXELS_PER_M)) {
        if (label.pen() == Pen.TAG) {
          paintTag(label, highlighted);
        } else {
          paintLabel(label, highlighted);
        }
      }
    }
  }

  /** Where the name of a room or a pit is painted, in pixels. */
  public static Rectangle tagBounds(Shape.Label tag, Lens lens) {
    Dimension size = FigureUtilities.getStringExtents(Words.of(tag.text()), tagFont());
    return new Rectangle(
            lens.x(tag.at()) - size.width / 2,
            lens.y(tag.at()) - size.height / 2,
            size.width,
            size.height)
        .expand(2, 1);
  }

  /** Smaller than other words, to fit in a room. */
  private static Font tagFont() {
    return JFaceResources.getResources()
        .get(JFaceResources.getDefaultFontDescriptor().increaseHeight(-2));
  }

  /** With no ground of its own, which would hide the walls of a small room. */
  private void paintTag(Shape.Label tag, boolean highlighted) {
    Rectangle bounds = tagBounds(tag, lens);
    Font usual = graphics.getFont();
    graphics.setFont(tagFont());
    graphics.setForegroundColor(highlighted ? Palette.ACCENT : Palette.INK);
    graphics.drawString(Words.of(tag.text()), bounds.x + 2, bounds.y + 1);
    graphics.setFont(usual);
    if (highlighted) {
      graphics.setLineStyle(SWT.LINE_SOLID);
      graphics.setLineWidth(1);
      graphics.drawRectangle(bounds.x, bounds.y, bounds.width - 1, bounds.height - 1);
    }
  }

  private void paintStrokes(List<Shape> shapes, boolean highlighted) {
    graphics.setAntialias(SWT.ON);
    for (Shape shape : shapes) {
      if (!(shape instanceof Shape.Label)) {
        paintStroke(shape, highlighted);
      }
    }
  }

  private void paintStroke(Shape shape, boolean highlighted) {
    Ink ink = Ink.of(shape.pen());
    PointList pixels = lens.pixels(shape.points());
    if (shape instanceof Shape.Area && ink.fill().isPresent()) {
      graphics.setBackgroundColor(ink.fill().get());
      graphics.fillPolygon(pixels);
      if (ink.hatch() != Ink.Hatch.NONE) {
        graphics.pushState();
        graphics.setBackgroundPattern(HATCHES.computeIfAbsent(ink.hatch(), Painter::hatch));
        graphics.fillPolygon(pixels);
        graphics.setBackgroundPattern(null);
        graphics.popState();
      }
    }
    graphics.setLineStyle(ink.lineStyle());
    graphics.setLineWidth(
        highlighted && shape instanceof Shape.Area
            ? Math.max(2, ink.lineWidth())
            : ink.lineWidth());
    graphics.setForegroundColor(
        highlighted && shape.pen() != Pen.CONTRADICTION ? Palette.ACCENT : ink.line());
    if (shape instanceof Shape.Area) {
      graphics.drawPolygon(pixels);
    } else {
      graphics.drawPolyline(pixels);
    }
  }

  private void paintLabel(Shape.Label label, boolean highlighted) {
    String words = Words.of(label.text());
    Dimension size = FigureUtilities.getStringExtents(words, graphics.getFont());
    int x = lens.x(label.at());
    int y = lens.y(label.at());
    graphics.setLineStyle(SWT.LINE_SOLID);
    graphics.setLineWidth(1);
    graphics.setBackgroundColor(Palette.PAPER);
    graphics.setForegroundColor(highlighted ? Palette.ACCENT : Palette.INK);
    if (label.pen() == Pen.AXIS) {
      Rectangle bubble = new Rectangle(x, y, 0, 0).expand(BUBBLE_RADIUS, BUBBLE_RADIUS);
      graphics.fillOval(bubble);
      graphics.drawOval(bubble);
    } else {
      graphics.fillRectangle(
          x - size.width / 2 - 1, y - size.height / 2 + 1, size.width + 2, size.height - 2);
    }
    graphics.drawString(words, x - size.width / 2, y - size.height / 2);
  }

  private static Pattern hatch(Ink.Hatch hatch) {
    ImageData tile =
        new ImageData(HATCH_PIXELS, HATCH_PIXELS, 24, new PaletteData(0xff0000, 0xff00, 0xff));
    Arrays.fill(tile.data, (byte) 0xff);
    for (int i = 0; i < HATCH_PIXELS; i++) {
      if (hatch != Ink.Hatch.FALLING) {
        tile.setAlpha(i, HATCH_PIXELS - 1 - i, 210);
      }
      if (hatch != Ink.Hatch.RISING) {
        tile.setAlpha(i, i, 210);
      }
    }
    return new Pattern(Display.getCurrent(), new Image(Display.getCurrent(), tile));
  }
}
