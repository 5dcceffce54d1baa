package org.aparejo.ui.plan.tools;

import java.util.List;
import org.aparejo.base.geometry.Point;
import org.aparejo.drawing.Shape;
import org.aparejo.editing.Edit;
import org.aparejo.editing.snap.Snap;
import org.aparejo.ui.plan.canvas.Marks;

/** What a gesture would do if it ended here. */
public record Proposal(Marks marks, Edit edit) {
  public static Proposal of(List<Shape> preview, Edit edit) {
    return new Proposal(new Marks(preview, List.of(), ""), edit);
  }

  /** With words beside a point. */
  public static Proposal told(List<Shape> preview, Point at, String caption, Edit edit) {
    return new Proposal(new Marks(preview, List.of(at), caption), edit);
  }

  /** With the mark of what the pointer snapped to. */
  public static Proposal at(Snap snap, List<Shape> preview, Edit edit) {
    return new Proposal(
        new Marks(preview, List.of(snap.at()), Texts.of("snap." + snap.kind())), edit);
  }
}
