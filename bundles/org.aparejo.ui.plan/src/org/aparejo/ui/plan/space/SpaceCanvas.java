package org.aparejo.ui.plan.space;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.aparejo.base.geometry.Box;
import org.aparejo.core.finding.Verdict;
import org.aparejo.drawing.Axonometry;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Prism;
import org.aparejo.drawing.Raster;
import org.aparejo.ui.Palette;
import org.aparejo.ui.paint.Lens;
import org.aparejo.ui.paint.Painter;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/** Shows prisms, which turn, zoom and are picked. Nothing is worked out until it is painted. */
@NonNullByDefault({})
public final class SpaceCanvas {
  private static final int MARGIN = 24;
  private static final int CLICK_PIXELS = 3;
  private static final int DEGREES_PER_KEY = 15;
  private static final double ZOOM_STEP = 1.2;

  private final Canvas canvas;
  private final Lens lens = new Lens();
  private final Supplier<List<Prism>> source;
  private final Consumer<Optional<String>> picker;
  private Optional<List<Prism>> built = Optional.empty();
  private Set<String> selected = Set.of();
  private Axonometry view = new Axonometry(-30, 35);

  /** Until the user zooms or pans, the house fills the canvas. */
  private boolean fitted = true;

  private boolean dragged;
  private int lastX;
  private int lastY;

  /** The picker is told the id of the element that is clicked, if there is one. */
  public SpaceCanvas(
      Composite parent, Supplier<List<Prism>> source, Consumer<Optional<String>> picker) {
    this.source = source;
    this.picker = picker;
    canvas = new Canvas(parent, SWT.NO_BACKGROUND);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.MouseMove, this::drag);
    canvas.addListener(
        SWT.MouseUp,
        event -> {
          if (event.button == 1 && !dragged) {
            picker.accept(raster(1).elementAt(event.x, event.y));
          }
        });
    canvas.addListener(
        SWT.MouseVerticalWheel, event -> zoom(Integer.signum(event.count), event.x, event.y));
    canvas.addListener(SWT.KeyDown, this::type);
    canvas.addListener(
        SWT.Traverse,
        event ->
            event.doit |=
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
  }

  public Control control() {
    return canvas;
  }

  /** The prisms are asked for again at the next painting. */
  public void outdate() {
    built = Optional.empty();
    canvas.redraw();
  }

  public void highlight(Set<String> ids) {
    selected = ids;
    canvas.redraw();
  }

  public void fit() {
    fitted = true;
    canvas.redraw();
  }

  private List<Prism> prisms() {
    built = built.or(() -> Optional.of(source.get()));
    return built.get();
  }

  private void press(Event event) {
    canvas.forceFocus();
    dragged = false;
    lastX = event.x;
    lastY = event.y;
  }

  private void drag(Event event) {
    dragged |= Math.hypot(event.x - lastX, event.y - lastY) > CLICK_PIXELS;
    if (!dragged) {
      return;
    }
    if ((event.stateMask & SWT.BUTTON1) != 0) {
      turn((event.x - lastX) / 2.0, (event.y - lastY) / 3.0);
    } else if ((event.stateMask & SWT.BUTTON2) != 0) {
      pan(event.x - lastX, event.y - lastY);
    }
    lastX = event.x;
    lastY = event.y;
  }

  private void type(Event event) {
    int across = step(event, SWT.ARROW_RIGHT, SWT.ARROW_LEFT);
    int down = step(event, SWT.ARROW_DOWN, SWT.ARROW_UP);
    int closer = Boolean.compare(event.character == '+', event.character == '-');
    int next = step(event, SWT.PAGE_DOWN, SWT.PAGE_UP);
    if (closer != 0) {
      zoom(closer, canvas.getSize().x / 2, canvas.getSize().y / 2);
    } else if (next != 0) {
      pickNext(next);
    } else if (event.keyCode == 'f') {
      fit();
    } else if (event.keyCode == SWT.ESC) {
      picker.accept(Optional.empty());
    } else if (across != 0 || down != 0) {
      if ((event.stateMask & SWT.SHIFT) != 0) {
        pan(2 * MARGIN * across, 2 * MARGIN * down);
      } else {
        turn(DEGREES_PER_KEY * across, DEGREES_PER_KEY * down / 2.0);
      }
    }
  }

  private static int step(Event event, int forward, int back) {
    return Boolean.compare(event.keyCode == forward, event.keyCode == back);
  }

  private void pickNext(int step) {
    List<String> ids = prisms().stream().map(Prism::element).distinct().toList();
    if (!ids.isEmpty()) {
      int now = selected.stream().mapToInt(ids::indexOf).max().orElse(-1);
      picker.accept(Optional.of(ids.get(Math.floorMod(now + step, ids.size()))));
    }
  }

  /** About the house's middle, which stays where it is on the screen. */
  private void turn(double across, double down) {
    Optional<Box> before = view.box(prisms());
    view =
        new Axonometry(
            view.turnDegrees() + across, Math.max(-30, Math.min(90, view.tiltDegrees() + down)));
    before
        .map(Box::centre)
        .ifPresent(
            was -> lens.hold(view.box(prisms()).orElseThrow().centre(), lens.x(was), lens.y(was)));
    canvas.redraw();
  }

  private void pan(int across, int down) {
    lens.hold(lens.at(0, 0), across, down);
    fitted = false;
    canvas.redraw();
  }

  private void zoom(int steps, int x, int y) {
    lens.zoom(Math.pow(ZOOM_STEP, steps), x, y);
    fitted = false;
    canvas.redraw();
  }

  private Raster raster(int scale) {
    return new Raster(
        prisms(),
        view,
        lens.at(0, 0),
        lens.pixelsPerM() * scale,
        canvas.getSize().x * scale,
        canvas.getSize().y * scale);
  }

  private void paint(GC gc) {
    Rectangle area = canvas.getBounds();
    if (area.isEmpty()) {
      return;
    }
    if (fitted) {
      view.box(prisms()).ifPresent(box -> lens.fit(box, area.width, area.height, MARGIN));
    }
    ImageDataProvider pictures =
        percent -> {
          int scale = percent / 100;
          return percent % 100 != 0
              ? null
              : Shader.picture(
                  raster(scale), area.width * scale, area.height * scale, scale, selected);
        };
    Image image = new Image(gc.getDevice(), pictures);
    gc.drawImage(image, 0, 0);
    image.dispose();
    paintLegend(gc);
    SWTGraphics graphics = new SWTGraphics(gc);
    Painter painter = new Painter(graphics, lens);
    for (Prism prism : prisms()) {
      // The selection's edges show through whatever stands in front of it.
      if (prism.isGhost() || selected.contains(prism.element())) {
        painter.paint(view.edges(prism), selected.contains(prism.element()));
      }
    }
    graphics.dispose();
  }

  private void paintLegend(GC gc) {
    Set<Pen> used = prisms().stream().map(Prism::pen).collect(Collectors.toSet());
    int line = gc.getFontMetrics().getHeight();
    int y = line / 2;
    gc.setForeground(Palette.INK);
    for (Pen pen : Shader.WORKS.stream().filter(used::contains).toList()) {
      Shader.paintSample(gc, pen, line / 2, y + 1, line - 2);
      gc.drawString(Texts.of("legend." + pen), 2 * line, y, true);
      y += line + 2;
    }
    if (used.contains(Pen.DEMOLITION)) {
      gc.drawString(Texts.of("legend.DEMOLITION"), 2 * line, y, true);
      gc.setForeground(Palette.colour(Verdict.FAIL));
      gc.setLineStyle(SWT.LINE_DOT);
      gc.drawRectangle(line / 2, y + 1, line - 3, line - 3);
    }
  }
}
