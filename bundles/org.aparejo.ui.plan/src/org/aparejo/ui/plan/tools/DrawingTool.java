package org.aparejo.ui.plan.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;
import org.aparejo.editing.Refusal;
import org.aparejo.ui.Words;
import org.aparejo.ui.plan.canvas.DrawingViewer;
import org.aparejo.ui.plan.canvas.Marks;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.draw2d.Cursors;
import org.eclipse.gef.EditPartViewer;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.MouseEvent;

/** A tool that works in metres, and leaves the middle button to the viewer. */
@NonNullByDefault({})
public abstract class DrawingTool extends AbstractTool {
  static final int LEFT_BUTTON = 1;

  /** An arrow key moves the cursor this far, and with Ctrl a metre. */
  private static final double STEP_M = 0.25;

  private static final Map<Integer, Point> ARROWS =
      Map.of(
          SWT.ARROW_RIGHT,
          new Point(1, 0),
          SWT.ARROW_UP,
          new Point(0, 1),
          SWT.ARROW_LEFT,
          new Point(-1, 0),
          SWT.ARROW_DOWN,
          new Point(0, -1));

  /** The figures that have been typed and not yet entered. */
  final StringBuilder typed = new StringBuilder();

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
    if (isTyping()) {
      reset();
    } else {
      getDomain().loadDefaultTool();
    }
  }

  public boolean isTyping() {
    return !typed.isEmpty();
  }

  /** Shows what it would do where the user points, without waiting for the mouse to move. */
  public void preview() {
    handleMove();
  }

  @Override
  public void mouseMove(MouseEvent event, EditPartViewer source) {
    viewer.aim().byMouse(event.x, event.y);
    super.mouseMove(event, source);
  }

  @Override
  public void mouseDrag(MouseEvent event, EditPartViewer source) {
    viewer.aim().byMouse(event.x, event.y);
    super.mouseDrag(event, source);
  }

  @Override
  public void mouseDown(MouseEvent event, EditPartViewer source) {
    viewer.aim().byMouse(event.x, event.y);
    super.mouseDown(event, source);
  }

  /** The house or the sheet has changed by other hands, as by an undo. */
  public void reset() {
    typed.setLength(0);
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
    boolean control = (event.stateMask & SWT.MOD1) != 0;
    if (event.keyCode == SWT.ESC) {
      cancel();
      return true;
    }
    if (ARROWS.containsKey(event.keyCode)) {
      attempt(() -> arrow(ARROWS.get(event.keyCode), control));
    } else if (event.character == SWT.CR) {
      attempt(this::enter);
    } else if (event.character == SWT.BS) {
      typed.setLength(Math.max(0, typed.length() - 1));
    } else if (!control && takes(event.character)) {
      typed.append(event.character);
    } else {
      return true;
    }
    if (isActive()) {
      preview();
    }
    return true;
  }

  /** Enter was pressed, with or without something typed. It may refuse. */
  abstract void enter();

  /** An arrow key was pressed. Unless a tool knows better, it moves the cursor. */
  void arrow(Point way, boolean far) {
    Point at = viewer.aim().at();
    Point from = viewer.aim().isByKeys() ? at : new Point(onStep(at.x()), onStep(at.y()));
    viewer.aim().byKeys(from.plus(way.times(far ? 1 : STEP_M)).rounded());
    viewer.keepInSight(viewer.aim().at());
  }

  /** Shows the marks, with the keyboard's cursor and what is being typed. */
  void show(Marks marks) {
    Point at = viewer.aim().at();
    List<Shape> shapes = new ArrayList<>(marks.shapes());
    String caption = marks.caption();
    if (viewer.aim().isByKeys()) {
      double armM = 2 * viewer.lens().reachM();
      Stream.of(new Point(armM, 0), new Point(0, armM))
          .forEach(
              arm -> shapes.add(Shape.Line.between(Pen.DIMENSION, at.minus(arm), at.plus(arm))));
      caption = caption.isEmpty() && !isTyping() ? lengths().show(at) : caption;
    }
    if (isTyping()) {
      caption = (typed + "_ " + lengths().symbol() + "   " + caption).strip();
    }
    viewer.showFeedback(
        new Marks(
            shapes,
            marks.grips().isEmpty() && !caption.isEmpty() ? List.of(at) : marks.grips(),
            caption));
  }

  /** Runs work on the sheet, and says why if it is refused. */
  void attempt(Runnable work) {
    try {
      session.sheet().ifPresent(sheet -> work.run());
    } catch (Refusal refusal) {
      session.say(Words.of(refusal.reason()), true);
    }
  }

  Lengths lengths() {
    return Lengths.of(session);
  }

  Pointer pointer() {
    return new Pointer(
        viewer.aim().at(), viewer.lens().reachM(), getCurrentInput().isShiftKeyDown());
  }

  /** A letter is a unit after a figure, and else the key of a tool. */
  private boolean takes(char character) {
    return (isTyping() ? "0123456789,.-/;<x cm" : "0123456789,.-/").indexOf(character) >= 0;
  }

  private static double onStep(double metres) {
    return STEP_M * Math.rint(metres / STEP_M);
  }
}
