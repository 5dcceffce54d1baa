package org.aparejo.ui.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.editing.Edit;
import org.aparejo.editing.Frames;
import org.aparejo.editing.Openings;
import org.aparejo.editing.Parts;
import org.aparejo.editing.Retrofits;
import org.aparejo.editing.Sheet;
import org.aparejo.model.casa.Column;
import org.aparejo.model.casa.Element;
import org.aparejo.model.casa.JacketKind;
import org.aparejo.model.casa.Linear;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.Side;
import org.aparejo.model.casa.Slab;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.geometry.Extents;
import org.aparejo.ui.plan.tools.Gesture;
import org.aparejo.ui.plan.tools.Proposal;

/** What each click tool of the retrofit palette does. */
final class MeasurePlacings {
  /** A face is picked from beside the wall, and so from further off than the wall itself. */
  private static final double FACE_REACHES = 3;

  private static final double GHOST_M = 0.1;

  private interface Layer {
    Edit on(Wall wall, Side side, Span span);
  }

  private MeasurePlacings() {}

  /** The tools, in the palette's order. */
  static Map<String, Function<Sheet, Gesture>> all() {
    Map<String, Function<Sheet, Gesture>> tools = new LinkedHashMap<>();
    for (JacketKind kind : JacketKind.VALUES) {
      tools.put(
          kind.getLiteral(),
          sheet ->
              onFace(sheet, (wall, side, span) -> Retrofits.jacket(sheet, wall, kind, side, span)));
    }
    tools.put(
        "leaf",
        sheet -> onFace(sheet, (wall, side, span) -> Retrofits.leaf(sheet, wall, side, span)));
    tools.put("infill", sheet -> onOpening(sheet, opening -> Retrofits.infill(sheet, opening)));
    tools.put(
        "lintel", sheet -> onOpening(sheet, opening -> Openings.toggleLintel(sheet, opening)));
    tools.put("tieBeam", sheet -> onWall(sheet, wall -> Frames.toggleTieBeam(sheet, wall)));
    tools.put("repair", sheet -> onWall(sheet, wall -> Retrofits.repair(sheet, wall)));
    tools.put("lightRoof", MeasurePlacings::lightRoof);
    tools.put("demolish", MeasurePlacings::demolish);
    return tools;
  }

  /** The pier beside the pointer, or with Shift the whole wall. */
  private static Gesture onFace(Sheet sheet, Layer layer) {
    return pointer ->
        sheet
            .wallAt(pointer.at(), FACE_REACHES * pointer.reachM())
            .map(
                wall -> {
                  Segment line = Extents.line(wall);
                  double left = line.across(pointer.at()) >= 0 ? 1 : -1;
                  Span span =
                      pointer.square()
                          ? line.span()
                          : Retrofits.pierAt(wall, line.span().clamp(line.along(pointer.at())));
                  return Proposal.of(
                      List.of(
                          Previews.band(
                              line.part(span).shifted(left * (wall.getThickness() + GHOST_M) / 2),
                              GHOST_M)),
                      layer.on(wall, left > 0 ? Side.LEFT : Side.RIGHT, span));
                });
  }

  private static Gesture onOpening(Sheet sheet, Function<Opening, Edit> edit) {
    return pointer ->
        sheet
            .wallAt(pointer.at(), pointer.reachM())
            .flatMap(
                wall ->
                    wall.getOpenings().stream()
                        .filter(
                            opening ->
                                Extents.span(opening)
                                    .contains(Extents.line(wall).along(pointer.at())))
                        .findFirst()
                        .map(
                            opening ->
                                Proposal.of(
                                    List.of(
                                        Previews.band(
                                            Extents.line(wall).part(Extents.span(opening)),
                                            wall.getThickness() + GHOST_M)),
                                    edit.apply(opening))));
  }

  private static Gesture onWall(Sheet sheet, Function<Wall, Edit> edit) {
    return pointer ->
        sheet.wallAt(pointer.at(), pointer.reachM()).map(wall -> propose(wall, edit.apply(wall)));
  }

  private static Gesture lightRoof(Sheet sheet) {
    return pointer ->
        sheet.all(Slab.class).stream()
            .filter(slab -> slab.getOutline().isWithin(pointer.at(), 0))
            .findFirst()
            .map(slab -> propose(slab, Retrofits.lightRoof(sheet, slab)));
  }

  /** What is demolished already is among them, so that a second click keeps it after all. */
  private static Gesture demolish(Sheet sheet) {
    Storey storey = sheet.storey();
    List<Element> all =
        Stream.of(storey.getColumns(), storey.getParapets(), storey.getWalls())
            .<Element>flatMap(List::stream)
            .filter(Parts::isPlaced)
            .toList();
    return pointer ->
        all.stream()
            .filter(
                element ->
                    (element instanceof Linear linear
                            ? Extents.line(linear).distance(pointer.at())
                            : ((Column) element).getAt().distance(pointer.at()))
                        <= pointer.reachM())
            .findFirst()
            .map(element -> propose(element, Retrofits.demolish(sheet, element)));
  }

  private static Proposal propose(Element element, Edit edit) {
    return Proposal.of(List.of(Previews.of(element, Parts.points(element))), edit);
  }
}
