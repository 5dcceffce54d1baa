package org.aparejo.ui.plan.tools;

import java.util.Optional;
import java.util.function.Function;
import org.aparejo.editing.Edit;
import org.aparejo.editing.Sheet;
import org.aparejo.ui.plan.canvas.DrawingViewer;
import org.aparejo.ui.plan.canvas.Marks;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;

/** Shows what a click would put down, and puts it down at each click. */
@NonNullByDefault({})
public final class PlaceTool extends DrawingTool {
  private final Function<Sheet, Gesture> gestures;
  private final Optional<Edit> inPlace;
  private Optional<Gesture> gesture = Optional.empty();

  public PlaceTool(
      HouseSession session, DrawingViewer viewer, String hint, Function<Sheet, Gesture> gestures) {
    this(session, viewer, hint, gestures, Optional.empty());
  }

  /** With an edit for Enter, it is used once. */
  public PlaceTool(
      HouseSession session,
      DrawingViewer viewer,
      String hint,
      Function<Sheet, Gesture> gestures,
      Optional<Edit> inPlace) {
    super(session, viewer, hint);
    this.gestures = gestures;
    this.inPlace = inPlace;
  }

  @Override
  public void reset() {
    super.reset();
    gesture = Optional.empty();
    if (inPlace.isPresent()) {
      cancel();
    }
  }

  @Override
  protected boolean handleMove() {
    viewer.showFeedback(proposal().map(Proposal::marks).orElse(Marks.NONE));
    return true;
  }

  @Override
  protected boolean handleButtonDown(int button) {
    if (button == LEFT_BUTTON) {
      proposal().ifPresent(proposal -> session.applyAndSelect(proposal.edit()));
    }
    return true;
  }

  @Override
  protected boolean handleKeyDown(org.eclipse.swt.events.KeyEvent event) {
    if (event.character == SWT.CR) {
      inPlace.ifPresent(session::applyAndSelect);
    }
    return super.handleKeyDown(event);
  }

  private Optional<Proposal> proposal() {
    gesture = gesture.or(() -> session.sheet().map(gestures));
    return gesture.flatMap(each -> each.at(pointer()));
  }
}
