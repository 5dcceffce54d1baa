package org.aparejo.ui.plan.canvas;

import org.aparejo.drawing.Sketch;
import org.aparejo.ui.paint.Lens;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** One element of a drawing, or a set of axes or background lines. */
@NonNullByDefault({})
public final class SketchPart extends AbstractGraphicalEditPart {
  private final Sketch sketch;
  private final Lens lens;

  SketchPart(Sketch sketch, Lens lens) {
    this.sketch = sketch;
    this.lens = lens;
    setModel(sketch);
  }

  public Sketch sketch() {
    return sketch;
  }

  @Override
  public boolean isSelectable() {
    return !sketch.element().isEmpty();
  }

  @Override
  public void setSelected(int state) {
    if ((state == SELECTED_NONE) != (getSelected() == SELECTED_NONE)) {
      ((SketchFigure) getFigure()).setSelected(state != SELECTED_NONE);
    }
    super.setSelected(state);
  }

  @Override
  protected IFigure createFigure() {
    return new SketchFigure(sketch, lens);
  }

  @Override
  protected void createEditPolicies() {
    // Policies work in whole pixels; the tools make their edits in metres.
  }

  @Override
  protected void refreshVisuals() {
    ((SketchFigure) getFigure()).place();
  }
}
