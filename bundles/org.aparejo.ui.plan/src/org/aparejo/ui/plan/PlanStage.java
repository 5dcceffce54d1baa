package org.aparejo.ui.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Verdict;
import org.aparejo.drawing.Axes;
import org.aparejo.drawing.Drawing;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.PlanDrawing;
import org.aparejo.editing.Edit;
import org.aparejo.editing.Move;
import org.aparejo.editing.Openings;
import org.aparejo.editing.Parts;
import org.aparejo.editing.Sheet;
import org.aparejo.editing.fields.Names;
import org.aparejo.editing.snap.Snap;
import org.aparejo.editing.snap.Snapper;
import org.aparejo.model.casa.Addition;
import org.aparejo.model.casa.Linear;
import org.aparejo.model.casa.Lot;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.Slab;
import org.aparejo.model.casa.SlabVoid;
import org.aparejo.model.casa.Stair;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.casa.Underlay;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.geometry.Extents;
import org.aparejo.ui.Palette;
import org.aparejo.ui.Words;
import org.aparejo.ui.plan.canvas.Marks;
import org.aparejo.ui.plan.tools.Gesture;
import org.aparejo.ui.plan.tools.Lengths;
import org.aparejo.ui.plan.tools.Proposal;
import org.aparejo.ui.plan.tools.Stage;
import org.aparejo.ui.plan.tools.Texts;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.emf.ecore.EObject;

/** Selecting and dragging on the plan. */
record PlanStage(
    HouseSession session,
    CheckedSketches checked,
    PlanNotes notes,
    DoubleSupplier reachM,
    Runnable showElevation)
    implements Stage {
  /** With more selected, grips would hide the plan. */
  private static final int MOST_GRIPPED = 4;

  @Override
  public Drawing drawing() {
    return session
        .drawnStorey()
        .map(
            storey ->
                checked
                    .around(
                        seeThrough(PlanDrawing.of(session.draft(), storey, session.colouring())),
                        storey)
                    .under(ArchitectureSketches.of(sheet()))
                    .under(notes.of(storey, sheet()))
                    .under(session.look().overlays(storey, session.outcome(), session.colouring())))
        .orElse(Drawing.EMPTY);
  }

  @Override
  public List<Grip> grips() {
    List<EObject> selected = selected();
    return selected.size() > MOST_GRIPPED
        ? List.of()
        : selected.stream()
            .filter(object -> Parts.points(object).size() > 1)
            .flatMap(
                object ->
                    Parts.points(object).stream()
                        .map(corner -> new Grip(corner, () -> dragCorner(object, corner))))
            .toList();
  }

  @Override
  public List<Gauge> gauges() {
    List<EObject> selected = selected();
    double asideM = Placings.ASIDE * reachM.getAsDouble();
    if (selected.size() == 1
        && selected.get(0) instanceof Opening opening
        && Parts.wallOf(opening).filter(Parts::isPlaced).isPresent()) {
      return OpeningGauges.of(
          sheet(), opening, Extents.line(Parts.wallOf(opening).orElseThrow()), asideM);
    }
    if (selected.size() == 1 && selected.get(0) instanceof Linear element) {
      Segment line = Extents.line(element);
      return List.of(
          new Gauge(
              line.shifted(-asideM),
              typed -> Move.ofLength(sheet(), element, typed).edit(sheet(), selected)));
    }
    return List.of();
  }

  @Override
  public List<Gauge> drawnGauges() {
    return session.drawnStorey().stream()
        .flatMap(storey -> Axes.of(storey.members()).bays().stream())
        .map(bay -> new Gauge(bay, typed -> Move.resizeBay(sheet(), bay, typed)))
        .toList();
  }

  @Override
  public Optional<EObject> unnamedAt(Point at) {
    return Optional.<EObject>ofNullable(session.house().getLot())
        .filter(
            lot ->
                Parts.isPlaced(lot)
                    && ((Lot) lot)
                        .getOutline().sides().stream()
                            .anyMatch(side -> side.distance(at) <= reachM.getAsDouble()));
  }

  @Override
  public EObject refine(EObject element, Point at) {
    if (element instanceof Stair) {
      // A flight often fills its void, which is then picked by its edge.
      return sheet().all(SlabVoid.class).stream()
          .filter(
              hole ->
                  hole.getOutline().sides().stream()
                      .anyMatch(side -> side.distance(at) <= reachM.getAsDouble() / 3))
          .<EObject>map(hole -> hole)
          .findFirst()
          .orElse(element);
    }
    List<SlabVoid> voids = element instanceof Slab slab ? slab.getVoids() : List.of();
    return voids.stream()
        .filter(hole -> Parts.isPlaced(hole) && hole.getOutline().isWithin(at, 0))
        .<EObject>map(hole -> hole)
        .findFirst()
        .orElse(element);
  }

  @Override
  public Gesture drag(EObject held, Point from) {
    if (held instanceof Opening opening) {
      return slide(opening, from);
    }
    Sheet sheet = sheet();
    List<EObject> moved = session.selection().stream().filter(this::isOnSheet).toList();
    Point base =
        Parts.points(held).stream().min(Comparator.comparingDouble(from::distance)).orElse(from);
    Snapper snapper = new Snapper(sheet, Move.of(sheet, moved, new Point(1, 2)).places().keySet());
    return pointer -> {
      Point pull = pointer.at().minus(from);
      Snap snap =
          track(held, moved, pull, pointer.square())
              .map(
                  along ->
                      snapper.snapAlong(
                          new Segment(base, base.plus(along)), base.plus(pull), pointer.reachM()))
              .orElseGet(() -> snapper.snap(base.plus(pull), pointer.reachM()));
      Move move = Move.of(sheet, moved, snap.at().minus(base));
      String caption =
          Lengths.of(session).show(snap.at().distance(base))
              + "  "
              + Texts.of("snap." + snap.kind());
      return Optional.of(
          new Proposal(
              new Marks(Previews.of(move), List.of(snap.at()), caption), move.edit(sheet, moved)));
    };
  }

  @Override
  public Optional<Edit> nudge(Point by) {
    List<EObject> moved = session.selection().stream().filter(this::isOnSheet).toList();
    if (moved.size() == 1 && moved.get(0) instanceof Opening opening) {
      double alongM = Extents.line(Parts.wallOf(opening).orElseThrow()).direction().dot(by);
      Span span = Extents.span(opening);
      return Optional.of(
          Openings.slide(sheet(), opening, new Span(span.start() + alongM, span.end() + alongM)));
    }
    return moved.isEmpty()
        ? Optional.empty()
        : Optional.of(Move.of(sheet(), moved, by).edit(sheet(), moved));
  }

  @Override
  public String explain(EObject object, Point at) {
    String name = Parts.nameOf(object);
    List<Text> lines = new ArrayList<>(List.of(Names.describe(object)));
    session.drawnStorey().stream()
        .flatMap(storey -> storey.members().walls().stream())
        .filter(wall -> wall.id().equals(name))
        .min(Comparator.comparingDouble(piece -> piece.line().distance(at)))
        .ifPresent(wall -> lines.addAll(session.colouring().remarks(wall, at)));
    session.outcome().findings().stream()
        .filter(finding -> finding.elements().contains(name) && !finding.verdict().isSatisfied())
        .forEach(
            finding ->
                lines.add(
                    finding.verdict() == Verdict.ERROR
                        ? finding.message()
                        : Text.join(
                            " ",
                            List.of(
                                Text.verbatim(Palette.sign(finding.verdict())),
                                finding.rule().title()))));
    return Words.of(Text.join("\n", lines));
  }

  @Override
  public void open(EObject object) {
    if (Parts.wallOf(object).isPresent()) {
      showElevation.run();
    }
  }

  /**
   * Over an underlay, slabs and the storey below are drawn by their edges, so as not to hide it.
   */
  private Drawing seeThrough(Drawing drawing) {
    return sheet().storey().getUnderlay() == null
        ? drawing
        : drawing.hollowing(Set.of(Pen.SLAB, Pen.LIGHT_ROOF, Pen.VOID, Pen.STOREY_BELOW));
  }

  /** A lone wall moves across itself, so that those joined to it keep their directions. */
  private static Optional<Point> track(
      EObject held, List<EObject> moved, Point pull, boolean square) {
    if (square) {
      return Optional.of(
          Math.abs(pull.x()) >= Math.abs(pull.y()) ? new Point(1, 0) : new Point(0, 1));
    }
    return moved.size() == 1 && held instanceof Wall wall
        ? Optional.of(Extents.line(wall).direction().left())
        : Optional.empty();
  }

  private Gesture slide(Opening opening, Point from) {
    Wall wall = Parts.wallOf(opening).orElseThrow();
    Segment line = Extents.line(wall);
    return pointer -> {
      Span span =
          Openings.fitted(
              wall,
              Snapper.onGrid(opening.getOffset() + line.along(pointer.at()) - line.along(from)),
              opening.getWidth());
      return Optional.of(
          Proposal.told(
              Placings.opening(wall, span, pointer),
              line.at(span.middle()),
              JunctionFlags.warning(session, wall, span).orElse(""),
              Openings.slide(sheet(), opening, span)));
    };
  }

  /** A wall's end takes along all that is at it; the corner of anything else moves alone. */
  private Gesture dragCorner(EObject object, Point corner) {
    Sheet sheet = sheet();
    Function<Point, Move> moveTo =
        to ->
            object instanceof Wall
                ? Move.ofCorner(sheet, corner, to)
                : Move.ofOwnCorner(object, corner, to);
    Snapper snapper =
        new Snapper(sheet, moveTo.apply(corner.plus(new Point(1, 1))).places().keySet());
    return pointer -> {
      Snap snap =
          object instanceof Linear element && pointer.square()
              ? snapper.snapAlong(Extents.line(element), pointer.at(), pointer.reachM())
              : snapper.snap(pointer.at(), pointer.reachM());
      Move move = moveTo.apply(snap.at());
      return Optional.of(Proposal.at(snap, Previews.of(move), move.edit(sheet, List.of(object))));
    };
  }

  private List<EObject> selected() {
    return session.selection().stream()
        .filter(object -> isOnSheet(object) && sheet().mayAlter(object))
        .toList();
  }

  private boolean isOnSheet(EObject object) {
    return !(object instanceof Storey || object instanceof Addition || object instanceof Underlay)
        && Parts.isPlaced(object)
        && session.sheet().isPresent()
        && (object instanceof Lot
            || Parts.storeyOf(object).equals(session.sheet().map(Sheet::storey)));
  }

  private Sheet sheet() {
    return session.sheet().orElseThrow();
  }
}
