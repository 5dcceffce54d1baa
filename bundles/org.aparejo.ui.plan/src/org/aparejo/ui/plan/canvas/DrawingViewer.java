package org.aparejo.ui.plan.canvas;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.drawing.Dimensions;
import org.aparejo.drawing.Drawing;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Sketch;
import org.aparejo.ui.paint.Lens;
import org.aparejo.ui.session.Backdrop;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.LayerConstants;
import org.eclipse.gef.editparts.ScalableRootEditPart;
import org.eclipse.gef.ui.parts.ScrollingGraphicalViewer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Widget;

/** Shows a drawing to scale. The wheel zooms at the pointer, and the middle button pans. */
@NonNullByDefault({})
public final class DrawingViewer extends ScrollingGraphicalViewer {
  private static final double ZOOM_STEP = 1.2;
  private static final int MIDDLE_BUTTON = 2;
  private static final int FIT_MARGIN = 13;

  /** What an empty sheet shows: room for a usual lot. */
  private static final Box BLANK = new Box(-3, -2, 12, 14);

  private final Lens lens = new Lens();
  private final Aim aim = new Aim(lens);
  private boolean centimetres;
  private final DrawingPart sheet = new DrawingPart(lens, this::paper);
  private final BackdropPainter backdropPainter = new BackdropPainter();
  private Backdrop backdrop = Backdrop.NONE;
  private final MarksFigure handles = new MarksFigure(lens);
  private final MarksFigure feedback = new MarksFigure(lens);
  private final LegendFigure legend;
  private final List<Runnable> onlookers = new CopyOnWriteArrayList<>();
  private Drawing drawing = Drawing.EMPTY;

  /** Until the user zooms or pans, a resize fits the drawing again. */
  private boolean fitted = true;

  private Point grabbed;

  /** The legend lists the pens that have a meaning. */
  public DrawingViewer(Composite parent, Function<Pen, Optional<String>> meanings) {
    ScalableRootEditPart root = new ScalableRootEditPart();
    setRootEditPart(root);
    Control canvas = createControl(parent);
    getFigureCanvas().setScrollBarVisibility(FigureCanvas.NEVER);
    setContents(sheet);
    canvas.addDisposeListener(event -> backdropPainter.dispose());
    legend = new LegendFigure(meanings);
    Stream.of(handles, legend, feedback).forEach(root.getLayer(LayerConstants.HANDLE_LAYER)::add);
    root.getLayer(LayerConstants.HANDLE_LAYER).setPreferredSize(new Dimension(1, 1));
    canvas.addListener(
        SWT.Resize,
        event -> {
          if (fitted) {
            fit();
          }
          placeLegend();
        });
    canvas.addListener(
        SWT.MouseVerticalWheel,
        event -> {
          lens.zoom(Math.pow(ZOOM_STEP, Math.signum(event.count)), event.x, event.y);
          event.doit = false;
          follow(false);
        });
    canvas.addListener(
        SWT.MouseDown,
        event -> grabbed = event.button == MIDDLE_BUTTON ? lens.at(event.x, event.y) : null);
    canvas.addListener(SWT.MouseUp, event -> grabbed = null);
    canvas.addListener(
        SWT.MouseMove,
        event -> {
          if (grabbed != null) {
            lens.hold(grabbed, event.x, event.y);
            follow(false);
          }
        });
  }

  public Lens lens() {
    return lens;
  }

  public Aim aim() {
    return aim;
  }

  /** Whether the dimensions that it is given from now on are figured in centimetres. */
  public void useCentimetres(boolean used) {
    centimetres = used;
  }

  public Drawing drawing() {
    return drawing;
  }

  public List<SketchPart> parts() {
    return sheet.parts();
  }

  /** The part of the drawing that is on the screen. */
  public Box window() {
    return Box.around(lens.at(0, 0), lens.at(getControl().getSize().x, getControl().getSize().y));
  }

  /** It is told when the drawing or the window changes, for as long as the owner lives. */
  public void watch(Widget owner, Runnable onlooker) {
    onlookers.add(onlooker);
    owner.addDisposeListener(event -> onlookers.remove(onlooker));
  }

  /** The window stays where it is: an edit must not move the plan under the pointer. */
  public void show(Drawing next) {
    drawing =
        centimetres
            ? new Drawing(
                next.sketches().stream()
                    .map(
                        each ->
                            new Sketch(
                                each.element(),
                                Dimensions.inCentimetres(each.shapes()),
                                each.meaning()))
                    .toList())
            : next;
    sheet.show(drawing);
    legend.show(drawing);
    placeLegend();
    onlookers.forEach(Runnable::run);
  }

  /** An empty sheet is fitted to its new underlay. */
  public void showBackdrop(Backdrop next) {
    if (next != backdrop) {
      boolean first = backdrop == Backdrop.NONE;
      backdrop = next;
      sheet.getFigure().repaint();
      if (first && fitted && drawing.box().isEmpty()) {
        fit();
      }
    }
  }

  private Optional<Image> paper() {
    return backdrop == Backdrop.NONE
        ? Optional.empty()
        : Optional.of(backdropPainter.image(getControl(), backdrop, lens));
  }

  /** Highlights these elements, and shows their handles. */
  public void showSelection(Set<String> ids, Marks marks) {
    List<SketchPart> chosen =
        parts().stream().filter(part -> ids.contains(part.sketch().element())).toList();
    if (!chosen.equals(getSelectedEditParts())) {
      setSelection(new StructuredSelection(chosen));
    }
    handles.show(figured(marks));
  }

  public void showFeedback(Marks marks) {
    feedback.show(figured(marks));
  }

  /** The id of the topmost element at a point. */
  public Optional<String> elementAt(Point point) {
    return findObjectAt(new org.eclipse.draw2d.geometry.Point(lens.x(point), lens.y(point)))
            instanceof SketchPart part
        ? Optional.of(part.sketch().element())
        : Optional.empty();
  }

  public void fit() {
    int width = getControl().getSize().x;
    lens.fit(
        drawing.box().or(backdrop::box).orElse(BLANK),
        width - (legend.isEmpty() ? 0 : LegendFigure.WIDTH),
        getControl().getSize().y,
        FIT_MARGIN);
    follow(true);
  }

  /** Fits it again, unless the user has zoomed or panned. */
  public void refit() {
    if (fitted) {
      fit();
    }
  }

  /** Plus and minus zoom where the user points. Other characters do nothing. */
  public void zoomByKey(char key) {
    if (key == '+' || key == '-') {
      lens.zoom(key == '+' ? ZOOM_STEP : 1 / ZOOM_STEP, lens.x(aim.at()), lens.y(aim.at()));
      follow(false);
    }
  }

  /** Pans only if the point is off the screen. */
  public void keepInSight(Point point) {
    if (!window().intersects(Box.around(point, point))) {
      centreOn(point);
    }
  }

  public void centreOn(Point point) {
    lens.hold(point, getControl().getSize().x / 2, getControl().getSize().y / 2);
    follow(false);
  }

  @Override
  public void reveal(EditPart part) {
    // Selecting must not move the plan under the pointer.
  }

  private Marks figured(Marks marks) {
    return centimetres
        ? new Marks(Dimensions.inCentimetres(marks.shapes()), marks.grips(), marks.caption())
        : marks;
  }

  private void placeLegend() {
    legend.place(
        getControl().getSize().x,
        getControl().getSize().y,
        room ->
            parts().stream()
                .noneMatch(
                    part -> part.isSelectable() && part.getFigure().getBounds().intersects(room)));
  }

  private void follow(boolean isFitted) {
    fitted = isFitted;
    parts().forEach(SketchPart::refresh);
    sheet.getFigure().repaint();
    placeLegend();
    handles.place();
    feedback.place();
    onlookers.forEach(Runnable::run);
  }
}
