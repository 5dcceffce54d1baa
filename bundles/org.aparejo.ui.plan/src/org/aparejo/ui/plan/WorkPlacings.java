package org.aparejo.ui.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.core.works.WorkTool;
import org.aparejo.drawing.Shape;
import org.aparejo.editing.Parts;
import org.aparejo.editing.Sheet;
import org.aparejo.editing.WorkEdits;
import org.aparejo.model.casa.Column;
import org.aparejo.model.casa.Element;
import org.aparejo.model.casa.Linear;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.Parapet;
import org.aparejo.model.casa.Side;
import org.aparejo.model.casa.Slab;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.geometry.Extents;
import org.aparejo.ui.plan.tools.Gesture;
import org.aparejo.ui.plan.tools.Pointer;
import org.aparejo.ui.plan.tools.Proposal;
import org.eclipse.emf.ecore.EObject;

/** How a tool of the retrofit palette is pointed at its target by a click. */
record WorkPlacings(Sheet sheet, WorkTool tool) implements Gesture {
  /** A face is picked from beside the wall, and so from further off than the wall itself. */
  private static final double FACE_REACHES = 3;

  private static final double GHOST_M = 0.1;

  @Override
  public Optional<Proposal> at(Pointer pointer) {
    return switch (tool.target()) {
      case FACE ->
          sheet
              .wallAt(pointer.at(), FACE_REACHES * pointer.reachM())
              .map(wall -> onFace(wall, pointer));
      case WALL -> sheet.wallAt(pointer.at(), pointer.reachM()).map(wall -> on(wall, pointer));
      case OPENING -> onOpening(pointer);
      case SLAB ->
          sheet.all(Slab.class).stream()
              .filter(slab -> slab.getOutline().isWithin(pointer.at(), 0))
              .findFirst()
              .map(slab -> on(slab, pointer));
      case PARAPET -> firstNear(sheet.all(Parapet.class), pointer);
      case MEMBER -> firstNear(members(pointer), pointer);
      case AREA, LINE -> Optional.empty();
    };
  }

  /** Empty unless the tool is for such an object. */
  Optional<Proposal> offeredFor(EObject object, Pointer pointer) {
    boolean suits =
        switch (tool.target()) {
          case FACE, WALL -> object instanceof Wall;
          case OPENING -> object instanceof Opening;
          case SLAB -> object instanceof Slab;
          case PARAPET -> object instanceof Parapet;
          case MEMBER ->
              object instanceof Wall || object instanceof Parapet || object instanceof Column;
          case AREA, LINE -> false;
        };
    if (!suits) {
      return Optional.empty();
    }
    if (object instanceof Opening) {
      return onOpening(pointer);
    }
    return Optional.of(
        tool.target() == WorkTool.Target.FACE
            ? onFace((Wall) object, pointer)
            : on((Element) object, pointer));
  }

  /** The pier beside the pointer, or with Shift the whole wall. */
  private Proposal onFace(Wall wall, Pointer pointer) {
    Segment line = Extents.line(wall);
    Side side = sideOf(wall, pointer.at());
    Segment part =
        pointer.square()
            ? line
            : line.part(WorkEdits.pierAt(wall, line.span().clamp(line.along(pointer.at()))));
    double asideM = (side == Side.LEFT ? 1 : -1) * (wall.getThickness() + GHOST_M) / 2;
    return propose(Previews.band(part.shifted(asideM), GHOST_M), wall, part, side);
  }

  /** An opening is picked where the plan shows it, which a scheme may have changed. */
  private Optional<Proposal> onOpening(Pointer pointer) {
    Point at = pointer.at();
    return sheet
        .wallAt(at, pointer.reachM())
        .flatMap(
            wall -> {
              Segment line = Extents.line(wall);
              return sheet.openingsOf(wall).entrySet().stream()
                  .filter(each -> each.getValue().contains(line.along(at)))
                  .findFirst()
                  .map(
                      each ->
                          propose(
                              Previews.band(
                                  line.part(each.getValue()), wall.getThickness() + GHOST_M),
                              each.getKey(),
                              new Segment(at, at),
                              sideOf(wall, at)));
            });
  }

  /**
   * What is demolished already is among them, so that a second click keeps it after all. A parapet
   * hides the wall under it, unless Shift is held.
   */
  private List<Element> members(Pointer pointer) {
    List<EObject> all = new ArrayList<>(sheet.contents());
    all.addAll(sheet.storey().eContents());
    return Stream.<Class<? extends Element>>of(
            Column.class, pointer.square() ? Wall.class : Parapet.class, Wall.class)
        .<Element>flatMap(type -> Parts.only(all, type).stream())
        .filter(Parts::isPlaced)
        .distinct()
        .toList();
  }

  private Optional<Proposal> firstNear(List<? extends Element> elements, Pointer pointer) {
    return elements.stream()
        .filter(
            element ->
                (element instanceof Linear linear
                        ? Extents.line(linear).distance(pointer.at())
                        : ((Column) element).getAt().distance(pointer.at()))
                    <= pointer.reachM())
        .findFirst()
        .map(element -> on(element, pointer));
  }

  private Proposal on(Element element, Pointer pointer) {
    return propose(
        Previews.of(element, Parts.points(element)),
        element,
        new Segment(pointer.at(), pointer.at()),
        sideOf(element, pointer.at()));
  }

  private Proposal propose(Shape ghost, Element element, Segment line, Side side) {
    return Proposal.of(
        List.of(ghost),
        WorkEdits.use(
            sheet, tool, new WorkTool.Pick(sheet.storey(), Optional.of(element), line, side)));
  }

  private static Side sideOf(Element element, Point at) {
    return element instanceof Linear linear && Extents.line(linear).across(at) < 0
        ? Side.RIGHT
        : Side.LEFT;
  }
}
