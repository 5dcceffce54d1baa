package org.aparejo.ui.plan;

import org.aparejo.drawing.Sketch;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** One element of the plan, or a set of axes or background lines. */
@NonNullByDefault({})
public final class SketchPart extends AbstractGraphicalEditPart {
  private final Sketch sketch;
  private final Lens lens;

  SketchPart(Sketch sketch, Lens lens) {
    this.sketch = sketch;
    this.lens = lens;
    setModel(sketch);
  }

  /** The id of the element that it shows; empty if it shows none. */
  public String element() {
    return sketch.element();
  }

  @Override
  public boolean isSelectable() {
    return !element().isEmpty();
  }

  @Override
  public void setSelected(int state) {
    super.setSelected(state);
    ((SketchFigure) getFigure()).setSelected(state != SELECTED_NONE);
  }

  @Override
  protected IFigure createFigure() {
    SketchFigure shown = new SketchFigure(sketch, lens);
    if (isSelectable()) {
      shown.setToolTip(new org.eclipse.draw2d.Label(" " + element() + " "));
    }
    return shown;
  }

  @Override
  protected void createEditPolicies() {
    // The plan is read-only.
  }

  @Override
  protected void refreshVisuals() {
    ((SketchFigure) getFigure()).place();
  }
}
