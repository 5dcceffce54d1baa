package org.aparejo.ui.pages;

import java.util.Optional;
import org.aparejo.core.finding.Question;
import org.aparejo.ui.Palette;
import org.aparejo.ui.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** An item's drawing over its caption. It takes no room for an item that has none. */
final class ItemFigure {
  private final Composite body;
  private final Canvas canvas;
  private final Label caption;
  private Optional<Figure> shown = Optional.empty();

  ItemFigure(Composite parent) {
    body = Widgets.grid(parent, 1, 0, false);
    canvas = new Canvas(body, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    GridDataFactory.swtDefaults().hint(Pad.WIDTH, Pad.HEIGHT).applyTo(canvas);
    canvas.addPaintListener(event -> paint(event.gc));
    caption = Widgets.paragraph(body, "");
    Widgets.show(body, false);
  }

  void show(Optional<Question> question) {
    Optional<Figure> next = question.flatMap(Figure::of);
    if (!next.equals(shown)) {
      shown = next;
      caption.setText(next.map(Figure::caption).orElse(""));
      Widgets.show(body, next.isPresent());
      canvas.redraw();
    }
  }

  private void paint(GC gc) {
    gc.setAntialias(SWT.ON);
    gc.setBackground(Palette.PAPER);
    gc.fillRectangle(canvas.getClientArea());
    gc.setForeground(Palette.INK);
    shown.ifPresent(figure -> figure.draw(new Pad(gc)));
  }
}
