package org.aparejo.ui.plan.tools;

import org.aparejo.ui.paint.Lens;
import org.aparejo.ui.plan.canvas.DrawingViewer;
import org.aparejo.ui.plan.canvas.Marks;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.draw2d.Cursors;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;

/** A tool that works in metres, and leaves the middle button to the viewer. */
@NonNullByDefault({})
public abstract class DrawingTool extends AbstractTool {
  static final int LEFT_BUTTON = 1;

  final HouseSession session;
  final DrawingViewer viewer;
  private final String hint;

  DrawingTool(HouseSession session, DrawingViewer viewer, String hint) {
    this.session = session;
    this.viewer = viewer;
    this.hint = hint;
    setDefaultCursor(Cursors.CROSS);
  }

  /** Ends what is under way, as Escape and the right button do. With nothing, it ends the tool. */
  public void cancel() {
    getDomain().loadDefaultTool();
  }

  /** The house or the sheet has changed by other hands, as by an undo. */
  public void reset() {
    viewer.showFeedback(Marks.NONE);
  }

  @Override
  public void activate() {
    super.activate();
    session.say(hint, false);
  }

  @Override
  public void deactivate() {
    if (viewer.getControl() != null && !viewer.getControl().isDisposed()) {
      viewer.showFeedback(Marks.NONE);
    }
    super.deactivate();
  }

  @Override
  protected String getCommandName() {
    return hint;
  }

  @Override
  protected boolean handleCommandStackChanged() {
    // GEF would end the tool at its own edit.
    return false;
  }

  @Override
  protected boolean handleDrag() {
    return handleMove();
  }

  @Override
  protected boolean handleKeyDown(org.eclipse.swt.events.KeyEvent event) {
    if (event.keyCode == SWT.ESC) {
      cancel();
    } else if (event.keyCode == 'f' && event.stateMask == SWT.NONE) {
      viewer.fit();
    }
    return true;
  }

  Pointer pointer() {
    Lens lens = viewer.lens();
    return new Pointer(
        lens.at(getLocation().x, getLocation().y),
        lens.reachM(),
        getCurrentInput().isShiftKeyDown());
  }
}
