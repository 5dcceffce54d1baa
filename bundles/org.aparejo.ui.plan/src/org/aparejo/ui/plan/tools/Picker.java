package org.aparejo.ui.plan.tools;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.editing.Parts;
import org.aparejo.editing.fields.Names;
import org.aparejo.model.casa.Element;
import org.aparejo.model.casa.SlabVoid;
import org.aparejo.model.validation.Places;
import org.aparejo.ui.Words;
import org.aparejo.ui.plan.canvas.DrawingViewer;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.emf.ecore.EObject;

/** Finds the house's objects in a drawing, and selects them. */
public record Picker(HouseSession session, DrawingViewer viewer, Stage stage) {
  /** Selects what is at the point, unless that is part of the selection already. */
  public void include(Point at) {
    List<EObject> under = objectAt(at).stream().toList();
    if (under.isEmpty() || !session.selection().containsAll(under)) {
      session.select(under);
    }
  }

  /** In the order in which they are drawn, with each slab's voids after it. */
  public void selectNext(boolean forwards) {
    Map<String, EObject> byName = new HashMap<>();
    Parts.all(session.house(), Element.class).forEach(each -> byName.put(Parts.nameOf(each), each));
    List<EObject> all =
        viewer.drawing().sketches().stream()
            .flatMap(sketch -> Stream.ofNullable(byName.get(sketch.element())))
            .flatMap(
                each ->
                    Stream.<EObject>concat(
                        Stream.of(each), Parts.only(each.eContents(), SlabVoid.class).stream()))
            .distinct()
            .toList();
    if (!all.isEmpty()) {
      int index = session.selection().isEmpty() ? -1 : all.indexOf(session.selection().get(0));
      EObject next =
          all.get(Math.floorMod(forwards ? index + 1 : Math.max(0, index) - 1, all.size()));
      session.select(List.of(next));
      middleOfSelection().ifPresent(viewer::keepInSight);
      session.say(Words.of(Names.describe(next)), false);
    }
  }

  /** Of the first selected element that is drawn. */
  public Optional<Point> middleOfSelection() {
    List<String> names = session.selection().stream().map(Parts::nameOf).toList();
    return viewer.drawing().sketches().stream()
        .filter(sketch -> names.contains(sketch.element()))
        .findFirst()
        .map(sketch -> Box.around(sketch.shapes().get(0).points()).centre());
  }

  Optional<EObject> objectAt(Point at) {
    return viewer
        .elementAt(at)
        .flatMap(id -> Places.find(session.house(), id))
        .map(element -> stage.refine(element, at))
        .or(() -> stage.unnamedAt(at));
  }
}
