package org.aparejo.ui.plan.tools;

import java.util.Optional;
import java.util.function.Function;
import org.aparejo.editing.Edit;
import org.aparejo.editing.Refusal;
import org.aparejo.editing.Sheet;
import org.aparejo.ui.plan.canvas.DrawingViewer;
import org.aparejo.ui.plan.canvas.Marks;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.jdt.annotation.NonNullByDefault;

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
    try {
      show(proposal().map(Proposal::marks).orElse(Marks.NONE));
    } catch (Refusal halfTyped) {
      show(Marks.NONE);
    }
    return true;
  }

  @Override
  protected boolean handleButtonDown(int button) {
    if (button == LEFT_BUTTON) {
      attempt(() -> proposal().ifPresent(this::place));
    }
    return true;
  }

  @Override
  void enter() {
    if (inPlace.isPresent() && !isTyping() && !viewer.aim().isByKeys()) {
      session.applyAndSelect(inPlace.get());
    } else {
      proposal().ifPresentOrElse(this::place, () -> session.say(Texts.of("typed.nothing"), true));
    }
  }

  private void place(Proposal proposal) {
    typed.setLength(0);
    session.applyAndSelect(proposal.edit());
  }

  private Optional<Proposal> proposal() {
    gesture = gesture.or(() -> session.sheet().map(gestures));
    return gesture.flatMap(
        each ->
            isTyping() ? each.typed(typed.toString(), pointer(), lengths()) : each.at(pointer()));
  }
}
