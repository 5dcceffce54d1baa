package org.aparejo.ui.ide.portfolio;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.core.finding.Verdict;
import org.aparejo.portfolio.Screened;
import org.aparejo.ui.Palette;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/**
 * Houses as points, with north up. One that has its wall area is hollow, and the chosen one is
 * ringed.
 */
final class PointMap {
  private static final int MARGIN = 20;
  private static final int DOT = 3;
  private static final int RING = 8;

  private final Canvas canvas;
  private List<Screened> houses = List.of();
  private int chosen = -1;
  private Box extent = new Box(0, 0, 1, 1);

  /** A click tells the position of the nearest house among those shown. */
  PointMap(Composite parent, IntConsumer clicked) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(canvas);
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addListener(
        SWT.MouseDown,
        event ->
            IntStream.range(0, houses.size())
                .filter(i -> houses.get(i).isPlaced())
                .boxed()
                .min(
                    Comparator.comparingDouble(
                        i ->
                            pixel(houses.get(i), canvas.getClientArea())
                                .distance(new Point(event.x, event.y))))
                .ifPresent(clicked::accept));
  }

  void show(List<Screened> shown) {
    houses = shown;
    List<Point> places =
        shown.stream()
            .filter(Screened::isPlaced)
            .map(house -> new Point(house.longitude(), house.latitude()))
            .toList();
    extent = places.isEmpty() ? extent : Box.around(places).grown(1e-4);
    choose(-1);
  }

  void choose(int position) {
    chosen = position;
    canvas.redraw();
  }

  private void paint(GC gc) {
    org.eclipse.swt.graphics.Rectangle area = canvas.getClientArea();
    gc.setBackground(Palette.PAPER);
    gc.fillRectangle(area);
    // The weakest come first, and a later house in the same spot would only hide them.
    Set<Point> taken = new HashSet<>();
    for (int position = 0; position < houses.size(); position++) {
      Screened house = houses.get(position);
      Point at = pixel(house, area);
      if (house.isPlaced()
          && taken.add(new Point(Math.rint(at.x() / DOT), Math.rint(at.y() / DOT)))) {
        gc.setForeground(Palette.colour(house.wallArea()));
        gc.setBackground(
            house.wallArea() == Verdict.PASS ? Palette.PAPER : Palette.colour(house.wallArea()));
        gc.fillOval((int) at.x() - DOT, (int) at.y() - DOT, 2 * DOT, 2 * DOT);
        gc.drawOval((int) at.x() - DOT, (int) at.y() - DOT, 2 * DOT, 2 * DOT);
      }
    }
    if (chosen >= 0 && houses.get(chosen).isPlaced()) {
      Point at = pixel(houses.get(chosen), area);
      gc.setForeground(Palette.INK);
      gc.setLineWidth(2);
      gc.drawOval((int) at.x() - RING, (int) at.y() - RING, 2 * RING, 2 * RING);
    }
  }

  private Point pixel(Screened house, org.eclipse.swt.graphics.Rectangle area) {
    double scale =
        Math.min((area.width - MARGIN) / extent.width(), (area.height - MARGIN) / extent.height());
    return new Point(
        area.width / 2.0 + scale * (house.longitude() - extent.centre().x()),
        area.height / 2.0 - scale * (house.latitude() - extent.centre().y()));
  }
}
