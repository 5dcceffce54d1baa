package org.aparejo.ui.paint;

import java.util.List;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.eclipse.draw2d.geometry.PointList;

/** Maps metres to pixels. GEF's own zoom scales whole pixels, which would round the plan. */
public final class Lens {
  private static final double REACH_PIXELS = 8;
  private static final double LEAST_PIXELS_PER_M = 0.01;
  private static final double MOST_PIXELS_PER_M = 2000;

  /** Beyond this Draw2D's and GTK's integers overflow. */
  private static final double FURTHEST_PIXEL = 1_000_000;

  private double pixelsPerM = 50;

  /** The point of the plan at the canvas's top left corner. */
  private Point corner = new Point(0, 0);

  public double pixelsPerM() {
    return pixelsPerM;
  }

  /** How near something must be to the pointer to be picked or snapped to, at this zoom. */
  public double reachM() {
    return REACH_PIXELS / pixelsPerM;
  }

  public int x(Point point) {
    return pixel((point.x() - corner.x()) * pixelsPerM);
  }

  public int y(Point point) {
    return pixel((corner.y() - point.y()) * pixelsPerM);
  }

  public Point at(int x, int y) {
    return new Point(corner.x() + x / pixelsPerM, corner.y() - y / pixelsPerM);
  }

  public PointList pixels(List<Point> points) {
    PointList pixels = new PointList(points.size());
    points.forEach(point -> pixels.addPoint(x(point), y(point)));
    return pixels;
  }

  public void fit(Box box, int width, int height, int margin) {
    setScale(Math.min((width - 2 * margin) / box.width(), (height - 2 * margin) / box.height()));
    hold(box.centre(), width / 2, height / 2);
  }

  /** The point under the pixel stays there. */
  public void zoom(double factor, int x, int y) {
    Point held = at(x, y);
    setScale(pixelsPerM * factor);
    hold(held, x, y);
  }

  /** Pans so that the point is at the pixel. */
  public void hold(Point point, int x, int y) {
    corner = new Point(point.x() - x / pixelsPerM, point.y() + y / pixelsPerM);
  }

  private void setScale(double wanted) {
    pixelsPerM =
        wanted > LEAST_PIXELS_PER_M ? Math.min(MOST_PIXELS_PER_M, wanted) : LEAST_PIXELS_PER_M;
  }

  private static int pixel(double value) {
    return (int) Math.round(Math.max(-FURTHEST_PIXEL, Math.min(FURTHEST_PIXEL, value)));
  }
}
