package org.aparejo.ui.plan.importing;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.drawing.Drawing;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;
import org.aparejo.drawing.Sketch;
import org.aparejo.ui.Palette;
import org.aparejo.ui.paint.Lens;
import org.aparejo.ui.paint.Painter;
import org.aparejo.ui.plan.canvas.BackdropPainter;
import org.aparejo.ui.session.Backdrop;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** The drawing with what was recognised over it. The wheel zooms, and the middle button pans. */
@NonNullByDefault({})
final class Preview {
  private static final int DRAG_PIXELS = 6;
  private static final int MARK_PIXELS = 9;

  /** What the left and right buttons do. Points are in metres. */
  interface Listener {
    void boxed(Box window);

    void clicked(Point at, double reachM);

    void anchored(Point at, double reachM);
  }

  final Canvas canvas;
  private final Lens lens = new Lens();
  private final BackdropPainter painter = new BackdropPainter();
  private Backdrop backdrop = Backdrop.NONE;
  private Drawing drawing = Drawing.EMPTY;
  private List<Point> anchors = List.of();
  private Optional<Box> fitted = Optional.empty();
  private Point pressed;
  private Point pointer;
  private int button;

  Preview(Composite parent, Listener listener) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.BORDER);
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addDisposeListener(event -> painter.dispose());
    canvas.addListener(SWT.Resize, event -> fit(fitted));
    canvas.addListener(
        SWT.MouseVerticalWheel,
        event -> {
          lens.zoom(Math.pow(1.2, Math.signum(event.count)), event.x, event.y);
          fit(Optional.empty());
        });
    canvas.addListener(
        SWT.MouseDown,
        event -> {
          button = event.button;
          pressed = lens.at(event.x, event.y);
          pointer = pressed;
        });
    canvas.addListener(
        SWT.MouseMove,
        event -> {
          pointer = lens.at(event.x, event.y);
          if (button == 2) {
            lens.hold(pressed, event.x, event.y);
          }
          if (button > 0) {
            fit(Optional.empty());
          }
        });
    canvas.addListener(SWT.MouseUp, event -> release(listener));
  }

  Lens lens() {
    return lens;
  }

  void show(Backdrop behind, Drawing over, List<Point> marks) {
    backdrop = behind;
    drawing = over;
    anchors = marks;
    canvas.redraw();
  }

  /** With no box, it only stops following the canvas's size. */
  void fit(Optional<Box> box) {
    fitted = box;
    box.ifPresent(shown -> lens.fit(shown, canvas.getSize().x, canvas.getSize().y, 24));
    canvas.redraw();
  }

  private void release(Listener listener) {
    int released = button;
    button = 0;
    if (released == 3) {
      listener.anchored(pressed, 2 * lens.reachM());
    } else if (released == 1 && pressed.distance(pointer) * lens.pixelsPerM() > DRAG_PIXELS) {
      listener.boxed(Box.around(pressed, pointer));
    } else if (released == 1) {
      listener.clicked(pressed, lens.reachM());
    }
    canvas.redraw();
  }

  private void paint(GC gc) {
    gc.drawImage(painter.image(canvas, backdrop, lens), 0, 0);
    Painter.sketch(
        gc,
        button == 1
            ? drawing.under(
                List.of(
                    new Sketch(
                        "",
                        List.of(
                            new Shape.Area(
                                Pen.TRIBUTARY, Box.around(pressed, pointer).outline().corners())))))
            : drawing,
        lens);
    gc.setForeground(Palette.ACCENT);
    gc.setLineStyle(SWT.LINE_SOLID);
    gc.setLineWidth(2);
    for (int i = 0; i < anchors.size(); i++) {
      int x = lens.x(anchors.get(i));
      int y = lens.y(anchors.get(i));
      gc.drawOval(x - MARK_PIXELS, y - MARK_PIXELS, 2 * MARK_PIXELS, 2 * MARK_PIXELS);
      gc.drawString(Integer.toString(i + 1), x - 2 * MARK_PIXELS, y + MARK_PIXELS / 2, true);
    }
  }
}
