package org.aparejo.ui.plan.canvas;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.dxf.Lettering;
import org.aparejo.pictures.Picture;
import org.aparejo.ui.Images;
import org.aparejo.ui.Palette;
import org.aparejo.ui.paint.Lens;
import org.aparejo.ui.session.Backdrop;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Control;

/**
 * Paints an underlay through a lens. It keeps the result, so that a drag over it only copies
 * pixels.
 */
public final class BackdropPainter {
  private static final double SMALLEST_TEXT_PIXELS = 4;
  private static final double LARGEST_TEXT_PIXELS = 300;

  /** A capital letter's share of a line of text. */
  private static final double CAPITALS = 0.62;

  private Optional<Image> page = Optional.empty();
  private List<Object> pageOf = List.of();
  private Optional<Image> picture = Optional.empty();
  private Optional<Picture> pictureOf = Optional.empty();

  /** The underlay on white paper, as large as the canvas. It lasts until the next call. */
  public Image image(Control canvas, Backdrop backdrop, Lens lens) {
    org.eclipse.swt.graphics.Point size = canvas.getSize();
    Box window = Box.around(lens.at(0, 0), lens.at(size.x, size.y));
    if (!pageOf.equals(List.of(backdrop, window))) {
      pageOf = List.of(backdrop, window);
      page.ifPresent(Image::dispose);
      page = Optional.of(new Image(canvas.getDisplay(), Math.max(1, size.x), Math.max(1, size.y)));
      GC gc = new GC(page.get());
      gc.setBackground(Palette.PAPER);
      gc.fillRectangle(0, 0, size.x, size.y);
      paint(gc, backdrop, lens, window);
      gc.setAlpha((int) (2.55 * Math.max(0, Math.min(100, backdrop.fadePercent()))));
      gc.fillRectangle(0, 0, size.x, size.y);
      gc.dispose();
    }
    return page.orElseThrow();
  }

  public void dispose() {
    page.ifPresent(Image::dispose);
    picture.ifPresent(Image::dispose);
  }

  private void paint(GC gc, Backdrop backdrop, Lens lens, Box window) {
    gc.setForeground(Palette.INK);
    for (Segment line : backdrop.lines().near(window)) {
      gc.drawLine(lens.x(line.from()), lens.y(line.from()), lens.x(line.to()), lens.y(line.to()));
    }
    Transform transform = new Transform(gc.getDevice());
    backdrop
        .picture()
        .ifPresent(shown -> paintPicture(gc, shown, backdrop.frame(), lens, transform));
    int lineHeight = gc.getFontMetrics().getHeight();
    for (Lettering text : backdrop.texts()) {
      double pixels = text.baseline().length() * lens.pixelsPerM();
      if (pixels >= SMALLEST_TEXT_PIXELS
          && pixels <= LARGEST_TEXT_PIXELS
          && window
              .grown(text.baseline().length() * text.words().length())
              .intersects(text.baseline().box())) {
        Point along = text.baseline().direction().times(pixels / CAPITALS / lineHeight);
        transform.setElements(
            (float) along.x(),
            (float) -along.y(),
            (float) along.y(),
            (float) along.x(),
            lens.x(text.baseline().from()),
            lens.y(text.baseline().from()));
        gc.setTransform(transform);
        gc.drawString(text.words(), 0, -gc.getFontMetrics().getAscent(), true);
      }
    }
    gc.setTransform(null);
    transform.dispose();
  }

  private void paintPicture(
      GC gc, Picture shown, List<Point> frame, Lens lens, Transform transform) {
    if (!pictureOf.equals(Optional.of(shown))) {
      pictureOf = Optional.of(shown);
      picture.ifPresent(Image::dispose);
      picture = Optional.of(new Image(gc.getDevice(), Images.of(shown)));
    }
    Point x = frame.get(1).minus(frame.get(0)).times(lens.pixelsPerM() / shown.width());
    Point y = frame.get(2).minus(frame.get(0)).times(lens.pixelsPerM() / shown.height());
    // Cairo refuses a matrix that it cannot invert, and would then draw nothing more.
    if (Math.abs(x.cross(y)) > 1e-8) {
      transform.setElements(
          (float) x.x(),
          (float) -x.y(),
          (float) y.x(),
          (float) -y.y(),
          lens.x(frame.get(0)),
          lens.y(frame.get(0)));
      gc.setTransform(transform);
      gc.drawImage(picture.orElseThrow(), 0, 0);
    }
  }
}
