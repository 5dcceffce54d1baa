package org.aparejo.ui.plan.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;
import org.aparejo.drawing.Sketch;
import org.aparejo.editing.Edit;
import org.aparejo.editing.Parts;
import org.aparejo.editing.snap.Snapper;
import org.aparejo.model.casa.Element;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.Slab;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.plan.canvas.DrawingViewer;
import org.aparejo.ui.plan.canvas.Marks;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.draw2d.Cursors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;

/** Selects by click or window, drags what is selected or its grips, and types over dimensions. */
@NonNullByDefault({})
public final class SelectTool extends DrawingTool {
  private final Stage stage;
  private final Picker picker;
  private Optional<Pointer> pressed = Optional.empty();
  private Optional<Supplier<Gesture>> grabbed = Optional.empty();
  private Optional<Gesture> drag = Optional.empty();

  /** GEF's own flag for this stays set until the tool is changed. */
  private boolean dragging;

  /** What a click selects if it does not become a drag. */
  private Runnable click = () -> {};

  public SelectTool(HouseSession session, DrawingViewer viewer, String hint, Stage stage) {
    super(session, viewer, hint);
    this.stage = stage;
    picker = new Picker(session, viewer, stage);
    setDefaultCursor(Cursors.ARROW);
  }

  @Override
  public void cancel() {
    if (pressed.isEmpty() && !isTyping()) {
      session.select(List.of());
    }
    reset();
  }

  @Override
  public void reset() {
    super.reset();
    dragging = false;
    pressed = Optional.empty();
    grabbed = Optional.empty();
    drag = Optional.empty();
  }

  @Override
  protected boolean handleButtonDown(int button) {
    if (button != LEFT_BUTTON) {
      return false;
    }
    Pointer pointer = pointer();
    Optional<Stage.Grip> grip =
        stage.grips().stream()
            .filter(each -> each.at().distance(pointer.at()) <= pointer.reachM())
            .findFirst();
    Optional<Stage.Gauge> gauge = gaugeAt(pointer);
    if (grip.isPresent()) {
      grabbed = Optional.of(grip.get().drag());
      click = () -> {};
    } else if (gauge.isPresent()) {
      click = () -> GaugeEditor.open(session, viewer, gauge.get());
    } else {
      press(picker.objectAt(pointer.at()), pointer);
    }
    pressed = Optional.of(pointer);
    viewer.getControl().setToolTipText("");
    return true;
  }

  @Override
  protected boolean handleMove() {
    Pointer pointer = pointer();
    dragging |=
        pressed
            .filter(start -> start.at().distance(pointer.at()) > pointer.reachM() / 2)
            .isPresent();
    if (dragging) {
      drag = drag.or(() -> grabbed.map(Supplier::get));
      viewer.showFeedback(
          drag.isPresent()
              ? drag.get().at(pointer).map(Proposal::marks).orElse(Marks.NONE)
              : window(pressed.get().at(), pointer.at()));
    } else if (pressed.isEmpty()) {
      show(Marks.NONE);

      // A selected opening gets no tip, which would cover its dimensions.
      setDefaultCursor(gaugeAt(pointer).isPresent() ? Cursors.IBEAM : Cursors.ARROW);
      viewer
          .getControl()
          .setToolTipText(
              picker
                  .objectAt(pointer.at())
                  .filter(
                      object ->
                          !(object instanceof Opening && session.selection().contains(object)))
                  .map(object -> Widgets.literal(stage.explain(object, pointer.at())))
                  .orElse(""));
    }
    return true;
  }

  @Override
  protected boolean handleButtonUp(int button) {
    if (button != LEFT_BUTTON || pressed.isEmpty()) {
      return false;
    }
    Pointer pointer = pointer();
    Box window = Box.around(pressed.get().at(), pointer.at());
    Optional<Gesture> dragged = drag;
    boolean moved = dragging;
    reset();
    if (dragged.isPresent()) {
      dragged.get().at(pointer).ifPresent(proposal -> session.apply(proposal.edit()));
    } else if (moved) {
      selectWithin(window);
    } else {
      click.run();
    }
    return true;
  }

  @Override
  protected boolean handleDoubleClick(int button) {
    if (button == LEFT_BUTTON) {
      reset();
      picker.objectAt(pointer().at()).ifPresent(stage::open);
    }
    return true;
  }

  /** Coordinates or the cursor select, and a length replaces the selection's first dimension. */
  @Override
  void enter() {
    String text = typed.toString();
    typed.setLength(0);
    if (text.isEmpty() && !session.selection().isEmpty()) {
      Inspector.show();
    } else if (text.isEmpty() || Lengths.isPoint(text) || stage.gauges().isEmpty()) {
      Point at = text.isEmpty() ? pointer().at() : lengths().point(text);
      viewer.keepInSight(at);
      press(picker.objectAt(at), pointer());
      reset();
      click.run();
    } else {
      session.apply(stage.gauges().get(0).change().apply(lengths().read(text)));
    }
  }

  /** Moves the selection by the length that is typed, or else by a step of the grid. */
  @Override
  void arrow(Point way, boolean far) {
    double stepM = far ? 1 : Snapper.GRID_M;
    Optional<Edit> nudge =
        stage.nudge(way.times(isTyping() ? lengths().read(typed.toString()) : stepM));
    typed.setLength(0);
    nudge.ifPresentOrElse(session::apply, () -> super.arrow(way, far));
  }

  /** Keys bring no tip, which would cover what they do. */
  @Override
  public void preview() {
    show(Marks.NONE);
  }

  private void press(Optional<EObject> object, Pointer pointer) {
    List<EObject> under = object.stream().toList();
    if (isAdding()) {
      List<EObject> toggled = new ArrayList<>(session.selection());
      if (!toggled.removeAll(under)) {
        toggled.addAll(under);
      }
      click = () -> session.select(toggled);
      return;
    }
    click = () -> session.select(under);
    // A slab lies under everything, so a drag that starts on one opens a window unless it is
    // selected.
    if (object.isPresent()
        && (session.selection().containsAll(under) || !(object.get() instanceof Slab))) {
      if (!session.selection().containsAll(under)) {
        session.select(under);
      }
      grabbed = Optional.of(() -> stage.drag(object.get(), pointer.at()));
    }
  }

  private void selectWithin(Box window) {
    Set<String> inside =
        viewer.drawing().sketches().stream()
            .filter(
                sketch -> sketch.box().filter(box -> window.union(box).equals(window)).isPresent())
            .map(Sketch::element)
            .collect(Collectors.toSet());
    List<EObject> found = new ArrayList<>(isAdding() ? session.selection() : List.of());
    // An opening goes with its wall, and would else hide the wall's fields.
    Parts.all(session.house(), Element.class).stream()
        .filter(each -> inside.contains(Parts.nameOf(each)) && !EcoreUtil.isAncestor(found, each))
        .forEachOrdered(found::add);
    session.select(found);
  }

  private boolean isAdding() {
    return getCurrentInput().isShiftKeyDown() || getCurrentInput().isModKeyDown(SWT.MOD1);
  }

  private Optional<Stage.Gauge> gaugeAt(Pointer pointer) {
    return Stream.concat(stage.gauges().stream(), stage.drawnGauges().stream())
        .filter(
            gauge ->
                Math.abs(gauge.line().middle().x() - pointer.at().x()) <= 2 * pointer.reachM()
                    && Math.abs(gauge.line().middle().y() - pointer.at().y()) <= pointer.reachM())
        .findFirst();
  }

  private static Marks window(Point from, Point to) {
    return new Marks(
        List.of(new Shape.Area(Pen.BEAM, Box.around(from, to).outline().corners())), List.of(), "");
  }
}
