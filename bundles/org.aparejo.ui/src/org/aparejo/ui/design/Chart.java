package org.aparejo.ui.design;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Numbers;
import org.aparejo.core.finding.Plot;
import org.aparejo.drawing.Ticks;
import org.aparejo.ui.Palette;
import org.aparejo.ui.Words;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;

/** Paints a plot with axes that take in the origin, and its legend underneath. */
public record Chart(Plot plot) {
  private static final int GAP = 6;
  private static final int MARK = 3;
  private static final int PIXELS_A_LABEL = 45;
  private static final List<Color> COLOURS =
      List.of(
          Palette.ACCENT,
          new Color(200, 90, 10),
          Palette.INK,
          new Color(0, 125, 130),
          new Color(175, 20, 40));

  public void paint(GC gc, Rectangle area) {
    int line = gc.getFontMetrics().getHeight();
    Box data =
        Box.around(
            Stream.concat(
                    Stream.of(new Point(0, 0)),
                    plot.series().stream().flatMap(series -> series.points().stream()))
                .toList());
    Ticks x = Ticks.over(data.minX(), data.maxX());
    Ticks y = Ticks.over(data.minY(), data.maxY());
    int height = area.height - 3 * line - 2 * GAP;
    int left =
        area.x
            + y.values().stream().mapToInt(value -> gc.stringExtent(label(value)).x).max().orElse(0)
            + GAP;
    int width = area.x + area.width - left - gc.stringExtent("000").x;
    int bottom = area.y + line + GAP + height;
    gc.setForeground(Palette.INK);
    gc.drawString(Words.of(plot.yTitle()), area.x, area.y - 2, true);
    gc.drawString(
        Words.of(plot.xTitle()),
        area.x + area.width - gc.stringExtent(Words.of(plot.xTitle())).x,
        area.y - 2,
        true);
    for (double value : sparse(y, height / line)) {
      int at = bottom - (int) (height * y.share(value));
      rule(gc, left, at, left + width, at);
      gc.drawString(
          label(value), left - GAP / 2 - gc.stringExtent(label(value)).x, at - line / 2, true);
    }
    for (double value : sparse(x, width / PIXELS_A_LABEL)) {
      int at = left + (int) (width * x.share(value));
      rule(gc, at, bottom - height, at, bottom);
      gc.drawString(label(value), at - gc.stringExtent(label(value)).x / 2, bottom + 2, true);
    }
    gc.setAntialias(SWT.ON);
    int key = area.x;
    for (int i = 0; i < plot.series().size(); i++) {
      Plot.Series series = plot.series().get(i);
      Color colour = COLOURS.get(i % COLOURS.size());
      stroke(
          gc,
          series.style(),
          colour,
          series.points().stream()
              .flatMapToInt(
                  point ->
                      IntStream.of(
                          left + (int) (width * x.share(point.x())),
                          bottom - (int) (height * y.share(point.y()))))
              .toArray());
      int row = bottom + line + GAP;
      stroke(
          gc,
          series.style(),
          colour,
          new int[] {key + MARK, row + line / 2, key + 2 * GAP, row + line / 2});
      gc.setForeground(Palette.INK);
      gc.drawString(Words.of(series.name()), key + 3 * GAP, row, true);
      key += 4 * GAP + gc.stringExtent(Words.of(series.name())).x;
    }
  }

  /** Every second one, where there is not room for all. */
  private static List<Double> sparse(Ticks ticks, int room) {
    return ticks.values().stream()
        .filter(value -> ticks.values().size() <= room || Math.round(value / ticks.step()) % 2 == 0)
        .toList();
  }

  private static String label(double value) {
    return Numbers.significant(value, Language.ofSystem());
  }

  private static void stroke(GC gc, Plot.Style style, Color colour, int[] pixels) {
    if (style == Plot.Style.MARKS) {
      gc.setBackground(colour);
      for (int i = 0; i < pixels.length; i += 2) {
        gc.fillOval(pixels[i] - MARK, pixels[i + 1] - MARK, 2 * MARK, 2 * MARK);
      }
    } else {
      gc.setForeground(colour);
      gc.setLineWidth(pixels.length > 1000 ? 1 : 2);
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
