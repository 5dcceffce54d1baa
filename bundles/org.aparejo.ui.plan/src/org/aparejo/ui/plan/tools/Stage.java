package org.aparejo.ui.plan.tools;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.drawing.Drawing;
import org.aparejo.editing.Edit;
import org.eclipse.emf.ecore.EObject;

/** What the selection tool can do in one kind of drawing. */
public interface Stage {
  /** A point of the selection that can be dragged. */
  record Grip(Point at, Supplier<Gesture> drag) {}

  /** A dimension that can be clicked and typed over, in metres. */
  record Gauge(Segment line, DoubleFunction<Edit> change) {}

  Drawing drawing();

  /** Of the selection. */
  List<Grip> grips();

  /** Of the selection; they are drawn with it. */
  List<Gauge> gauges();

  /** Those that the drawing itself shows. */
  default List<Gauge> drawnGauges() {
    return List.of();
  }

  /** What has no id, and so no part in the drawing, at a point that shows no element. */
  default Optional<EObject> unnamedAt(Point at) {
    return Optional.empty();
  }

  /** The object at a point, given the topmost element there. */
  default EObject refine(EObject element, Point at) {
    return element;
  }

  /** Dragging the selection by one of its objects. */
  Gesture drag(EObject held, Point from);

  /** Moving the selection by a key. Empty if nothing of the drawing is selected. */
  Optional<Edit> nudge(Point by);

  /** What hovering over an object says. */
  String explain(EObject object, Point at);

  /** A double click. */
  void open(EObject object);
}
