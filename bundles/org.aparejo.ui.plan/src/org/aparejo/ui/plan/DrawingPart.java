package org.aparejo.ui.plan;

import java.util.List;
import org.aparejo.drawing.Drawing;
import org.aparejo.drawing.Sketch;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The sheet that the sketches lie on. */
@NonNullByDefault({})
final class DrawingPart extends AbstractGraphicalEditPart {
  private final Drawing drawing;
  private final Lens lens;

  DrawingPart(Drawing drawing, Lens lens) {
    this.drawing = drawing;
    this.lens = lens;
    setModel(drawing);
  }

  @Override
  protected IFigure createFigure() {
    Figure sheet = new Figure();
    sheet.setOpaque(true);
    sheet.setBackgroundColor(Ink.PAPER);
    // It fills the canvas and never scrolls: the lens pans.
    sheet.setPreferredSize(1, 1);
    return sheet;
  }

  @Override
  protected List<Sketch> getModelChildren() {
    return drawing.sketches();
  }

  @Override
  protected EditPart createChild(Object sketch) {
    return new SketchPart((Sketch) sketch, lens);
  }

  @Override
  protected void createEditPolicies() {
    // The plan is read-only.
  }
}
