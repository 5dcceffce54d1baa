package org.aparejo.drawing.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Text;

/**
 * A view at the scale that it will have, with its caption.
 *
 * @param legend the rows that it needs on its sheet
 * @param source empty if it must stay as it is
 */
record Picture(Block block, List<Legend.Row> legend, Optional<Panel.View> source) implements Piece {
  private static final List<Integer> USUAL =
      List.of(1, 2, 5, 10, 15, 20, 25, 50, 75, 100, 125, 150, 200, 250, 500, 750, 1000);

  /** Of the lines under a narrow drawing. */
  static final double LEAST_TEXT_MM = 85;

  private static final double MOST_TEXT_MM = 190;

  /**
   * At the first of its scales at which it fits, or else at the next usual one that does.
   *
   * @param leastScale the least denominator to try
   */
  static Picture of(Panel.View view, int leastScale, Lettering lettering, Box area) {
    Box extent = Plotter.extent(view.drawing());
    int scale = 0;
    for (int tried = 0; ; tried++) {
      scale = tried < view.scales().size() ? view.scales().get(tried) : after(scale);
      double mmPerM = 1000.0 / scale;
      if (scale >= leastScale
          && extent.width() * mmPerM < area.width()
          && extent.height() * mmPerM < area.height()) {
        Block block = captioned(view, plotted(view, scale, lettering), lettering);
        // Past this its words alone are too many, and no scale would help.
        boolean least = Math.max(extent.width(), extent.height()) * mmPerM < 10;
        if (least || block.widthMm() <= area.width() && block.heightMm() <= area.height()) {
          return new Picture(block, Legend.rows(view.drawing(), lettering), Optional.of(view));
        }
      }
    }
  }

  /** With no legend, and no other size. */
  static Picture fixed(Block block) {
    return new Picture(block, List.of(), Optional.empty());
  }

  /** At the next usual scale up, if that fits. A floor plan keeps the scale of the others. */
  Picture enlarged(Lettering lettering, Box area) {
    return source
        .filter(view -> view.storey().isEmpty())
        .map(
            view ->
                of(
                    new Panel.View(
                        view.caption(),
                        view.drawing(),
                        view.lines(),
                        List.of(before(scale()), scale())),
                    0,
                    lettering,
                    area))
        .orElse(this);
  }

  private static int before(int scale) {
    return USUAL.stream()
        .filter(usual -> usual < scale)
        .reduce((one, other) -> other)
        .orElse(scale);
  }

  int scale() {
    return block.view().orElseThrow().scale();
  }

  private static int after(int scale) {
    return USUAL.stream().filter(usual -> usual > scale).findFirst().orElse(2 * scale);
  }

  private static Viewport plotted(Panel.View view, int scale, Lettering lettering) {
    List<Graphic> graphics =
        Plotter.plot(lettering, view.drawing(), 1000.0 / scale, view.storey().isPresent());
    Box window = Plotter.extent(graphics).grown(0.5);
    return new Viewport(
        lettering.read(view.caption()),
        scale,
        view.storey(),
        graphics,
        window,
        new Point(-window.minX(), -window.maxY()));
  }

  private static Block captioned(Panel.View view, Viewport port, Lettering lettering) {
    double widthMm = Math.max(port.window().width(), LEAST_TEXT_MM);
    String scale = lettering.read(Texts.of("scale.of", port.scale()));
    double scaleMm = lettering.widthMm(scale, Font.PLAIN);
    double roomMm = widthMm - scaleMm - 3;
    Font font =
        lettering.widthMm(port.caption(), Font.CAPTION) <= roomMm ? Font.CAPTION : Font.SIGN;
    List<String> caption = lettering.clipped(port.caption(), font, roomMm, 8);
    double y = -port.window().height() - 2;
    List<Graphic.Plain> graphics = new ArrayList<>(lettering.lines(caption, font, 0, y));
    y -= Math.max(1, caption.size()) * font.pitchMm();
    graphics.add(lettering.word(Style.TEXT, scale, Font.PLAIN, widthMm - scaleMm, y + 1.35));
    graphics.add(Graphic.Path.line(Style.RULE, new Point(0, y), new Point(widthMm, y)));
    y -= 1;
    for (Text line : view.lines()) {
      List<String> lines =
          lettering.wrapped(lettering.read(line), Font.PLAIN, Math.min(widthMm, MOST_TEXT_MM));
      graphics.addAll(lettering.lines(lines, Font.PLAIN, 0, y));
      y -= lines.size() * Font.PLAIN.pitchMm() + 0.5;
    }
    return new Block(
        widthMm,
        -y,
        graphics,
        Optional.of(port.moved(new Point((widthMm - port.window().width()) / 2, 0))));
  }
}
