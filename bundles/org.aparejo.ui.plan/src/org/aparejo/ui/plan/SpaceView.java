package org.aparejo.ui.plan;

import java.util.Set;
import org.aparejo.drawing.Axonometry;
import org.aparejo.drawing.Drawing;
import org.aparejo.ui.Palette;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.paint.Lens;
import org.aparejo.ui.paint.Painter;
import org.aparejo.ui.plan.tools.Texts;
import org.aparejo.ui.session.Aspect;
import org.aparejo.ui.views.HouseView;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** The whole house in axonometry, in the plan's colours. Dragging turns it. */
@NonNullByDefault({})
public final class SpaceView extends HouseView {
  public static final String ID = "org.aparejo.ui.space";

  private static final int SETTLE_MS = 80;
  private static final int PIXELS_PER_KEY = 15;

  private Canvas canvas;
  private Runnable redrawSoon;
  private double turnDegrees = -30;
  private double tiltDegrees = 30;
  private int lastX;
  private int lastY;

  @Override
  protected void createContents(Composite parent) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    canvas.setToolTipText(Texts.of("space.hint"));
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addListener(
        SWT.MouseMove,
        event -> {
          if ((event.stateMask & SWT.BUTTON1) != 0) {
            turn(event.x - lastX, event.y - lastY);
          }
          lastX = event.x;
          lastY = event.y;
        });
    canvas.addListener(
        SWT.KeyDown,
        event ->
            turn(
                step(event, SWT.ARROW_RIGHT, SWT.ARROW_LEFT),
                step(event, SWT.ARROW_DOWN, SWT.ARROW_UP)));
    redrawSoon = Widgets.deferred(canvas, SETTLE_MS, canvas::redraw);
  }

  @Override
  protected void refresh(Set<Aspect> changed) {
    if (changed.contains(Aspect.FINDINGS) || changed.contains(Aspect.SHEET)) {
      redrawSoon.run();
    }
  }

  @Override
  public void setFocus() {
    canvas.setFocus();
  }

  private static int step(Event event, int forward, int back) {
    return PIXELS_PER_KEY * Boolean.compare(event.keyCode == forward, event.keyCode == back);
  }

  private void turn(int across, int down) {
    turnDegrees += across;
    tiltDegrees = Math.max(5, Math.min(85, tiltDegrees + down / 2.0));
    canvas.redraw();
  }

  private void paint(GC gc) {
    gc.setBackground(Palette.PAPER);
    gc.fillRectangle(canvas.getClientArea());
    Drawing drawing =
        session()
            .map(house -> Axonometry.of(house.draft(), turnDegrees, tiltDegrees, house.colouring()))
            .orElse(Drawing.EMPTY);
    drawing
        .box()
        .ifPresent(
            box -> {
              Lens lens = new Lens();
              lens.fit(box, canvas.getSize().x, canvas.getSize().y, 8);
              Painter.sketch(gc, drawing, lens);
            });
  }
}
