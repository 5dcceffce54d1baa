package org.aparejo.ui.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.drawing.Dimensions;
import org.aparejo.drawing.Drawing;
import org.aparejo.drawing.Elevation;
import org.aparejo.drawing.Shape;
import org.aparejo.editing.Edit;
import org.aparejo.editing.Frames;
import org.aparejo.editing.Move;
import org.aparejo.editing.Openings;
import org.aparejo.editing.Parts;
import org.aparejo.editing.Sheet;
import org.aparejo.editing.fields.Names;
import org.aparejo.editing.snap.Snapper;
import org.aparejo.model.casa.Column;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.OpeningKind;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.geometry.Extents;
import org.aparejo.ui.Words;
import org.aparejo.ui.plan.tools.Gesture;
import org.aparejo.ui.plan.tools.Proposal;
import org.aparejo.ui.plan.tools.Stage;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.emf.ecore.EObject;

/** Editing one wall from the side: its openings, their lintels, and its tie elements. */
final class ElevationStage implements Stage {
  private static final double ASIDE_M = 0.3;

  private final HouseSession session;
  private Optional<Wall> wall = Optional.empty();

  ElevationStage(HouseSession session) {
    this.session = session;
  }

  /** Takes the selected wall, or keeps the one that it has while that is on the sheet. */
  Optional<Wall> follow() {
    wall =
        session.selection().stream()
            .flatMap(object -> Parts.wallOf(object).stream())
            .findFirst()
            .or(() -> wall)
            .filter(
                each ->
                    session.sheet().filter(sheet -> sheet.contents().contains(each)).isPresent());
    return wall;
  }

  @Override
  public Drawing drawing() {
    return pieces().map(WallPieces::drawing).orElse(Drawing.EMPTY);
  }

  @Override
  public List<Grip> grips() {
    return ofSelectedOpening(this::grips);
  }

  @Override
  public List<Gauge> gauges() {
    return ofSelectedOpening(this::gauges);
  }

  @Override
  public Gesture drag(EObject held, Point from) {
    if (held instanceof Opening opening && box(opening).isPresent()) {
      Box box = box(opening).get();
      return pointer -> {
        Point by = onGrid(pointer.at().minus(from));
        Span span = Openings.fitted(wall.orElseThrow(), box.minX() + by.x(), box.width());
        // A door stays on the floor.
        double sill =
            opening.getKind() == OpeningKind.DOOR ? box.minY() : Math.max(0, box.minY() + by.y());
        return reshape(opening, new Box(span.start(), sill, span.end(), sill + box.height()));
      };
    }
    if (held instanceof Column column) {
      Segment line = Extents.line(wall.orElseThrow());
      return pointer -> {
        double at =
            line.span()
                .clamp(Snapper.onGrid(line.along(column.getAt()) + pointer.at().x() - from.x()));
        Move move =
            Move.of(
                sheet(), List.of(column), line.direction().times(at - line.along(column.getAt())));
        return Optional.of(Proposal.of(columnGhost(at), move.edit(sheet(), List.of(column))));
      };
    }
    return pointer -> Optional.empty();
  }

  @Override
  public Optional<Edit> nudge(Point by) {
    return selectedOpening()
        .flatMap(
            opening ->
                box(opening)
                    .map(
                        box ->
                            Openings.reshape(
                                sheet(),
                                opening,
                                new Box(
                                    box.minX() + by.x(),
                                    box.minY() + by.y(),
                                    box.maxX() + by.x(),
                                    box.maxY() + by.y()))));
  }

  @Override
  public String explain(EObject object, Point at) {
    return Words.of(Names.describe(object));
  }

  @Override
  public void open(EObject object) {
    if (object instanceof Opening opening) {
      session.apply(Openings.toggleLintel(sheet(), opening));
    }
  }

  Gesture opening(OpeningKind kind) {
    double widthM = Openings.usualWidthM(kind);
    return pointer ->
        wall.map(
            shown -> {
              Span span =
                  Openings.fitted(shown, Snapper.onGrid(pointer.at().x() - widthM / 2), widthM);
              Shape ghost =
                  Previews.outline(
                      new Box(span.start(), 0, span.end(), heightM()).outline().corners());
              return Proposal.of(
                  Previews.withChain(ghost, floor(), span, ASIDE_M),
                  Openings.add(sheet(), shown, kind, span));
            });
  }

  Gesture lintel() {
    return pointer ->
        wall.stream()
            .flatMap(shown -> shown.getOpenings().stream())
            .flatMap(
                opening ->
                    box(opening).stream()
                        .filter(box -> box.outline().isWithin(pointer.at(), ASIDE_M))
                        .map(
                            box ->
                                Proposal.of(
                                    List.of(Previews.outline(box.outline().corners())),
                                    Openings.toggleLintel(sheet(), opening))))
            .findFirst();
  }

  /** It is drawn to the wall's ends and the openings' jambs. */
  Gesture tieColumn() {
    return pointer ->
        wall.map(
            shown -> {
              Segment line = Extents.line(shown);
              DoubleStream jambs =
                  shown.getOpenings().stream()
                      .map(Extents::span)
                      .flatMapToDouble(span -> DoubleStream.of(span.start(), span.end()));
              double x = pointer.at().x();
              double at =
                  line.span()
                      .clamp(
                          jambs
                              .filter(jamb -> Math.abs(jamb - x) <= pointer.reachM())
                              .findFirst()
                              .orElse(Snapper.onGrid(x)));
              return Proposal.of(columnGhost(at), Frames.tieColumn(sheet(), shown, line.at(at)));
            });
  }

  Gesture tieBeam() {
    return pointer ->
        wall.map(
            shown ->
                Proposal.of(
                    List.of(Previews.band(floor().shifted(heightM()), ASIDE_M)),
                    Frames.toggleTieBeam(sheet(), shown)));
  }

  private <T> List<T> ofSelectedOpening(BiFunction<Opening, Box, List<T>> handles) {
    return selectedOpening()
        .flatMap(opening -> box(opening).map(box -> handles.apply(opening, box)))
        .orElse(List.of());
  }

  private List<Grip> grips(Opening opening, Box box) {
    List<Grip> grips = new ArrayList<>();
    List<Point> corners = box.outline().corners();
    for (int i = 0; i < corners.size(); i++) {
      Point fixed = corners.get((i + 2) % corners.size());
      Gesture resize = pointer -> reshape(opening, Box.around(fixed, onGrid(pointer.at())));
      grips.add(new Grip(corners.get(i), () -> resize));
    }
    return grips;
  }

  private List<Gauge> gauges(Opening opening, Box box) {
    BiFunction<Double, Double, Edit> upright =
        (sill, height) ->
            Openings.reshape(
                sheet(), opening, new Box(box.minX(), sill, box.maxX(), sill + height));
    Segment up =
        new Segment(new Point(box.maxX() + ASIDE_M, 0), new Point(box.maxX() + ASIDE_M, 1));
    List<Gauge> gauges = new ArrayList<>(OpeningGauges.of(sheet(), opening, floor(), ASIDE_M));
    gauges.add(
        new Gauge(
            up.part(new Span(box.minY(), box.maxY())), typed -> upright.apply(box.minY(), typed)));
    if (box.minY() > 0) {
      gauges.add(
          new Gauge(up.part(new Span(0, box.minY())), typed -> upright.apply(typed, box.height())));
    }
    return gauges;
  }

  private Optional<Proposal> reshape(Opening opening, Box box) {
    List<Shape> ghost =
        Previews.withChain(
            Previews.outline(box.outline().corners()),
            floor(),
            new Span(box.minX(), box.maxX()),
            ASIDE_M);
    return Optional.of(Proposal.of(ghost, Openings.reshape(sheet(), opening, box)));
  }

  private List<Shape> columnGhost(double at) {
    List<Shape> shapes =
        new ArrayList<>(Dimensions.of(floor().shifted(-ASIDE_M).part(new Span(0, at))));
    shapes.add(Previews.band(new Segment(new Point(at, 0), new Point(at, heightM())), 0.2));
    return shapes;
  }

  private Optional<Opening> selectedOpening() {
    return session.selection().size() == 1
        ? Parts.only(session.selection(), Opening.class).stream()
            .filter(each -> wall.equals(Parts.wallOf(each)) && sheet().mayAlter(each))
            .findFirst()
        : Optional.empty();
  }

  private Optional<WallPieces> pieces() {
    return wall.flatMap(
        shown ->
            session
                .drawnStorey()
                .map(storey -> new WallPieces(storey, shown, session.colouring())));
  }

  private Optional<Box> box(Opening opening) {
    return pieces().flatMap(pieces -> pieces.box(opening));
  }

  private Segment floor() {
    return new Segment(new Point(0, 0), new Point(Extents.line(wall.orElseThrow()).length(), 0));
  }

  private double heightM() {
    return session.drawnStorey().map(Elevation::heightM).orElse(0.0);
  }

  private Sheet sheet() {
    return session.sheet().orElseThrow();
  }

  private static Point onGrid(Point point) {
    return new Point(Snapper.onGrid(point.x()), Snapper.onGrid(point.y()));
  }
}
