package org.aparejo.ui.plan;

import java.util.List;
import org.aparejo.base.geometry.Point;
import org.aparejo.drawing.Drawing;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.editparts.ScalableRootEditPart;
import org.eclipse.gef.ui.parts.ScrollingGraphicalViewer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Shows a drawing to scale. The wheel zooms at the pointer, and the middle button pans. */
@NonNullByDefault({})
public final class PlanViewer extends ScrollingGraphicalViewer {
  private static final double ZOOM_STEP = 1.2;
  private static final int MIDDLE_BUTTON = 2;

  private final Lens lens = new Lens();
  private Drawing drawing = Drawing.EMPTY;

  /** Until the user zooms or pans, the plan is kept fitted to the canvas. */
  private boolean fitted = true;

  private Point grabbed;

  PlanViewer(Composite parent) {
    setRootEditPart(new ScalableRootEditPart());
    Control canvas = createControl(parent);
    getFigureCanvas().setScrollBarVisibility(FigureCanvas.NEVER);
    canvas.addListener(SWT.Resize, event -> follow());
    canvas.addListener(
        SWT.MouseVerticalWheel,
        event -> {
          lens.zoom(Math.pow(ZOOM_STEP, Math.signum(event.count)), event.x, event.y);
          event.doit = false;
          moved();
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
            moved();
          }
        });
  }

  public Lens lens() {
    return lens;
  }

  public List<SketchPart> parts() {
    List<?> children = getContents().getChildren();
    return children.stream().map(SketchPart.class::cast).toList();
  }

  @Override
  public void reveal(EditPart part) {
    // Selecting must not move the plan under the pointer.
  }

  void show(Drawing next) {
    drawing = next;
    deselectAll();
    setContents(new DrawingPart(next, lens));
    follow();
  }

  void selectElements(List<String> ids) {
    setSelection(
        new StructuredSelection(
            parts().stream().filter(part -> ids.contains(part.element())).toList()));
  }

  void fit() {
    fitted = true;
    follow();
  }

  private void moved() {
    fitted = false;
    follow();
  }

  private void follow() {
    if (fitted) {
      drawing
          .box()
          .ifPresent(box -> lens.fit(box, getControl().getSize().x, getControl().getSize().y));
    }
    if (getContents() != null) {
      parts().forEach(SketchPart::refresh);
    }
  }
}
