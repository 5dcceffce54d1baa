package org.aparejo.ui.design;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Numbers;
import org.aparejo.core.finding.Plot;
import org.aparejo.ui.Palette;
import org.aparejo.ui.Words;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;

/** Paints a plot with its axes from zero, and its legend underneath. */
record Chart(Plot plot) {
  private static final int GAP = 6;
  private static final int MARK = 3;
  private static final int PIXELS_A_TICK = 55;

  /** Round ticks from zero to past the greatest value. */
  private record Axis(double step, int ticks) {
    static Axis of(double greatest, int pixels) {
      double rough = Math.max(greatest, Tolerance.ROUNDING) / Math.max(2, pixels / PIXELS_A_TICK);
      double power = Math.pow(10, Math.floor(Math.log10(rough)));
      double step =
          power
              * DoubleStream.of(1, 2, 5, 10)
                  .filter(each -> each * power >= rough)
                  .findFirst()
                  .orElse(10);
      return new Axis(step, Math.max(1, (int) Math.ceil(greatest / step)));
    }

    int pixels(double value, int length) {
      return (int) Math.round(length * value / (step * ticks));
    }

    String label(int tick) {
      return Numbers.significant(tick * step, Language.ofSystem());
    }
  }

  void paint(GC gc, Rectangle area) {
    int line = gc.getFontMetrics().getHeight();
    List<Point> all = plot.series().stream().flatMap(series -> series.points().stream()).toList();
    int height = area.height - 3 * line - 2 * GAP;
    Axis y = Axis.of(all.stream().mapToDouble(Point::y).max().orElse(1), 2 * height);
    int left = area.x + gc.stringExtent(y.label(y.ticks())).x + GAP;
    int width = area.x + area.width - left - gc.stringExtent("000").x;
    Axis x = Axis.of(all.stream().mapToDouble(Point::x).max().orElse(1), width);
    int bottom = area.y + line + GAP + height;
    gc.setForeground(Palette.INK);
    gc.drawString(Words.of(plot.yTitle()), area.x, area.y - 2, true);
    gc.drawString(
        Words.of(plot.xTitle()),
        area.x + area.width - gc.stringExtent(Words.of(plot.xTitle())).x,
        area.y - 2,
        true);
    for (int i = 0; i <= y.ticks(); i++) {
      int at = bottom - y.pixels(i * y.step(), height);
      rule(gc, left, at, left + width, at);
      gc.drawString(
          y.label(i), left - GAP / 2 - gc.stringExtent(y.label(i)).x, at - line / 2, true);
    }
    for (int i = 0; i <= x.ticks(); i++) {
      int at = left + x.pixels(i * x.step(), width);
      rule(gc, at, bottom - height, at, bottom);
      gc.drawString(x.label(i), at - gc.stringExtent(x.label(i)).x / 2, bottom + 2, true);
    }
    gc.setAntialias(SWT.ON);
    int key = area.x;
    for (Plot.Series series : plot.series()) {
      stroke(
          gc,
          series.style(),
          series.points().stream()
              .flatMapToInt(
                  point ->
                      IntStream.of(
                          left + x.pixels(point.x(), width), bottom - y.pixels(point.y(), height)))
              .toArray());
      int row = bottom + line + GAP;
      stroke(
          gc,
          series.style(),
          new int[] {key + MARK, row + line / 2, key + 2 * GAP, row + line / 2});
      gc.setForeground(Palette.INK);
      gc.drawString(Words.of(series.name()), key + 3 * GAP, row, true);
      key += 4 * GAP + gc.stringExtent(Words.of(series.name())).x;
    }
  }

  private static void stroke(GC gc, Plot.Style style, int[] pixels) {
    if (style == Plot.Style.MARKS) {
      gc.setBackground(Palette.INK);
      for (int i = 0; i < pixels.length; i += 2) {
        gc.fillOval(pixels[i] - MARK, pixels[i + 1] - MARK, 2 * MARK, 2 * MARK);
      }
    } else {
      gc.setForeground(Palette.ACCENT);
      gc.setLineWidth(style == Plot.Style.LINE ? 2 : 1);
      gc.setLineStyle(style == Plot.Style.LINE ? SWT.LINE_SOLID : SWT.LINE_DASH);
      gc.drawPolyline(pixels);
    }
  }

  private static void rule(GC gc, int x1, int y1, int x2, int y2) {
    gc.setAlpha(50);
    gc.drawLine(x1, y1, x2, y2);
    gc.setAlpha(255);
  }
}
