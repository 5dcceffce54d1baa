package org.aparejo.drawing.set.plans;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Text;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.works.Place;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;
import org.aparejo.drawing.Sketch;

/** Draws works from their places, whatever their kind, and gives each its mark. */
final class WorkShapes {
  /** A coat is drawn at least this thick, which is 1.4 mm at 1:50. */
  private static final double THINNEST_M = 0.07;

  private static final double TOUCHING_M = 0.3;

  /** A coat or leaf as it is drawn. */
  private record Layer(Segment line, Span acrossM) {}

  /** One place of a work. */
  private record Piece(ShownWork of, Place place) {}

  private final List<PlanWall> walls;
  private final List<Piece> pieces;
  private final List<Layer> layers = new ArrayList<>();

  private WorkShapes(List<ShownWork> works, List<PlanWall> walls) {
    this.walls = walls;
    pieces =
        works.stream()
            .flatMap(work -> work.places().stream().map(place -> new Piece(work, place)))
            .sorted(
                Comparator.<Piece>comparingInt(piece -> rank(piece.place()))
                    .thenComparingDouble(piece -> depth(piece.place())))
            .toList();
  }

  /**
   * @param walls whose openings interrupt the works that run along them
   */
  static List<Sketch> of(List<ShownWork> works, List<PlanWall> walls) {
    return new WorkShapes(works, walls).sketches();
  }

  private List<Sketch> sketches() {
    List<Sketch> sketches = new ArrayList<>();
    List<Shape> tags = new ArrayList<>();
    for (Piece piece : pieces) {
      Place place = piece.place();
      boolean hidden = isHidden(piece);
      List<Segment> parts = place.line().map(line -> parts(piece, line)).orElse(List.of());
      List<Outline> outlines =
          place
              .line()
              .map(line -> bands(place, line, parts, hidden))
              .orElse(List.of(place.footprint()));
      Pen pen = hidden ? Pen.NEW_BEAM : pen(piece);
      Sketch sketch =
          new Sketch("", outlines.stream().map(each -> shape(pen, place, each)).toList());
      // These two pens stand for no material, so the legend takes the work's own name.
      sketches.add(
          pen == Pen.NEW_BEAM || pen == Pen.STEEL
              ? sketch.meaning(piece.of().work().heading().label())
              : sketch);
      if (isTagged(piece)) {
        tags.add(
            new Shape.Tag(
                Pen.CALLOUT,
                anchor(piece, outlines, hidden),
                Text.verbatim(piece.of().entry().mark()),
                true));
      }
    }
    sketches.add(new Sketch("", List.copyOf(tags)));
    return sketches;
  }

  /** Areas are painted first, then long works, then coats, and columns over them all. */
  private static int rank(Place place) {
    if (place.line().isPresent()) {
      return ShownWork.isOnFace(place) ? 2 : 1;
    }
    return SettingOut.isPoint(place) && !place.isSunk() ? 3 : 0;
  }

  /**
   * Coats go from the wall outwards. Of the rest the shorter goes on top, as a lintel on a beam.
   */
  private static double depth(Place place) {
    return ShownWork.isOnFace(place)
        ? Math.abs(place.line().orElseThrow().across(place.centre()))
        : -place.line().map(Segment::length).orElse(0.0);
  }

  /** Whether it lies along a longer work, as a lintel does under a tie beam. */
  private boolean isHidden(Piece piece) {
    Place place = piece.place();
    return piece.of().stratum() == Stratum.OVERHEAD
        && rank(place) == 1
        && pieces.stream()
            .map(Piece::place)
            .anyMatch(
                other ->
                    rank(other) == 1
                        && depth(other) < depth(place) - Tolerance.SNAP_M
                        && other.line().orElseThrow().isNearlyParallel(place.line().orElseThrow())
                        && other.footprint().isWithin(place.centre(), 0));
  }

  /** A work on a floor or a face stops at the openings. */
  private List<Segment> parts(Piece piece, Segment line) {
    return piece.of().stratum() == Stratum.FLOOR || ShownWork.isOnFace(piece.place())
        ? solids(piece.place(), line).stream().map(line::part).toList()
        : List.of(line);
  }

  /** What another work would hide is drawn wider than that. */
  private List<Outline> bands(Place place, Segment line, List<Segment> parts, boolean hidden) {
    Span realM = ShownWork.acrossM(place, line);
    boolean onFace = ShownWork.isOnFace(place);
    if (!hidden && !onFace && parts.equals(List.of(line))) {
      return List.of(place.footprint());
    }
    Span drawnM = onFace ? stacked(line, realM) : realM.grown(hidden ? THINNEST_M : 0);
    return parts.stream()
        .map(part -> part.shifted(drawnM.middle()).band(drawnM.length() / 2))
        .toList();
  }

  /** Thick enough to be seen, and outside all that is drawn on that face already. */
  private Span stacked(Segment line, Span realM) {
    double side = Math.signum(realM.middle());
    double nearM = Math.min(Math.abs(realM.start()), Math.abs(realM.end()));
    for (Layer under : layers) {
      if (line.alongside(under.line(), Tolerance.SNAP_M).overlaps(line.span())) {
        double sense = side * Math.signum(line.direction().dot(under.line().direction()));
        nearM =
            Math.max(
                nearM, Math.max(sense * under.acrossM().start(), sense * under.acrossM().end()));
      }
    }
    Span drawnM = Span.between(side * nearM, side * (nearM + Math.max(THINNEST_M, realM.length())));
    layers.add(new Layer(line, drawnM));
    return drawnM;
  }

  /** The parts of the line that are not across an opening; all of it for a work in one. */
  private List<Span> solids(Place place, Segment line) {
    List<Span> breaks = new ArrayList<>();
    Segment middle = line.shifted(ShownWork.acrossM(place, line).middle());
    for (PlanWall wall : walls) {
      if (wall.line().isNearlyParallel(line)) {
        wall.openings().stream()
            .filter(opening -> !opening.filled())
            .forEach(opening -> breaks.add(line.alongside(opening.line(), Tolerance.SNAP_M)));
      } else if (ShownWork.isOnFace(place)) {
        // A coat also stops at each wall that meets its face.
        middle.crossing(wall.line()).stream()
            .filter(atM -> wall.line().distance(middle.at(atM)) < Tolerance.SNAP_M)
            .forEach(atM -> breaks.add(new Span(atM, atM).grown(wall.thicknessM() / 2)));
      }
    }
    breaks.removeIf(span -> span.length() <= 0);
    List<Span> solids = Spans.of(breaks).gapsWithin(line.span());
    return solids.isEmpty() ? List.of(line.span()) : solids;
  }

  /** A work's first place has its mark, and so has each other face or line of a long one. */
  private static boolean isTagged(Piece piece) {
    Place place = piece.place();
    List<Place> all = piece.of().places();
    return all.indexOf(place) == 0 || place.line().filter(line -> line.length() > 1).isPresent();
  }

  /** On a long work, the middle of the longest stretch where nothing is drawn over it. */
  private Point anchor(Piece piece, List<Outline> outlines, boolean hidden) {
    Place place = piece.place();
    if (place.line().isEmpty()) {
      return SettingOut.isPoint(place) || !place.footprint().isSimple()
          ? apart(place)
          : Spaces.inner(Region.of(place.footprint()));
    }
    Segment line = place.line().get();
    Outline longest =
        Collections.max(
            outlines, Comparator.comparingDouble(each -> extent(each, line::along).length()));
    Span drawn = extent(longest, line::along);
    Span acrossM = extent(longest, line::across);
    List<Span> covered =
        pieces.stream()
            .map(Piece::place)
            .filter(
                other ->
                    other != place
                        && !ShownWork.isOnFace(other)
                        && extent(other.footprint(), line::across).contains(0))
            .map(other -> extent(other.footprint(), line::along).grown(0.1))
            .filter(span -> span.length() < drawn.length())
            .toList();
    Span free =
        Spans.of(covered).gapsWithin(drawn).stream()
            .max(Comparator.comparingDouble(Span::length))
            .orElse(drawn);
    return line.at(free.middle(), hidden ? acrossM.end() : acrossM.middle());
  }

  /** Its centre, or its far corner if another column touches it, so that their leaders part. */
  private Point apart(Place place) {
    Point centre = place.centre();
    return pieces.stream()
        .map(Piece::place)
        .filter(
            other ->
                SettingOut.isPoint(other) && other.centre().distance(centre) > Tolerance.SNAP_M)
        .map(Place::centre)
        .filter(other -> other.distance(centre) < TOUCHING_M)
        .findFirst()
        .map(
            other ->
                Collections.max(
                    place.footprint().corners(), Comparator.comparingDouble(other::distance)))
        .map(corner -> centre.plus(corner.minus(centre).times(0.7)))
        .orElse(centre);
  }

  /** An unfilled area is only its edge, so that words may stand inside it. */
  private static Shape shape(Pen pen, Place place, Outline outline) {
    return pen == Pen.NEW_BEAM && rank(place) == 0
        ? StoreyShapes.closed(pen, outline)
        : new Shape.Area(pen, outline.corners());
  }

  private static Span extent(Outline outline, Function<Point, Double> measure) {
    List<Double> all = outline.corners().stream().map(measure).toList();
    return new Span(Collections.min(all), Collections.max(all));
  }

  private static Pen pen(Piece piece) {
    Place place = piece.place();
    return switch (place.ink()) {
      case PLASTER -> Pen.NEW_PLASTER;
      case MESH -> Pen.NEW_MESH;
      case STEEL -> Pen.STEEL;
      case DEMOLISHED -> Pen.DEMOLITION;
      case SOIL -> Pen.GROUND;
      case CONCRETE, SLAB -> concrete(piece);
      case NEW ->
          piece.of().stratum() == Stratum.ROOF && rank(place) == 0 ? Pen.NEW_BEAM : Pen.NEW_WORK;
      default -> Pen.NEW_BEAM;
    };
  }

  private static Pen concrete(Piece piece) {
    return piece.of().stratum() == Stratum.FOUNDATION ? Pen.NEW_FOOTING : Pen.NEW_CONCRETE;
  }
}
