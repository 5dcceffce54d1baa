package org.aparejo.drawing.set.plans;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.aparejo.base.geometry.Box;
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

  /** A coat or leaf as it is drawn. */
  private record Layer(Segment line, Span acrossM) {}

  /** One place of a work. */
  private record Piece(ShownWork of, Place place) {}

  private final List<PlanWall> walls;
  private final List<Layer> layers = new ArrayList<>();

  private WorkShapes(List<PlanWall> walls) {
    this.walls = walls;
  }

  /**
   * @param walls whose openings interrupt the works that run along them
   */
  static List<Sketch> of(List<ShownWork> works, List<PlanWall> walls) {
    WorkShapes shapes = new WorkShapes(walls);
    List<Sketch> sketches = new ArrayList<>();
    List<Shape> tags = new ArrayList<>();
    List<Piece> pieces =
        works.stream()
            .flatMap(work -> work.places().stream().map(place -> new Piece(work, place)))
            .sorted(
                Comparator.<Piece>comparingInt(piece -> rank(piece.place()))
                    .thenComparingDouble(piece -> depth(piece.place())))
            .toList();
    for (Piece piece : pieces) {
      List<Outline> outlines = shapes.outlines(piece);
      Pen pen = pen(piece);
      sketches.add(
          new Sketch(
              "",
              outlines.stream().<Shape>map(each -> new Shape.Area(pen, each.corners())).toList()));
      if (isTagged(piece)) {
        tags.add(
            new Shape.Tag(
                Pen.CALLOUT,
                anchor(piece, outlines),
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

  private List<Outline> outlines(Piece piece) {
    Place place = piece.place();
    if (place.line().isEmpty()) {
      return List.of(place.footprint());
    }
    Segment line = place.line().get();
    Span acrossM = ShownWork.acrossM(place, line);
    if (ShownWork.isOnFace(place)) {
      acrossM = stacked(line, acrossM);
    } else if (piece.of().stratum() != Stratum.FLOOR) {
      return List.of(place.footprint());
    }
    Segment middle = line.shifted(acrossM.middle());
    double halfM = acrossM.length() / 2;
    return solids(line).stream().map(solid -> middle.part(solid).band(halfM)).toList();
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
  private List<Span> solids(Segment line) {
    List<Span> solids =
        Spans.of(
                walls.stream()
                    .flatMap(wall -> wall.openings().stream())
                    .filter(opening -> !opening.filled() && opening.line().isNearlyParallel(line))
                    .map(opening -> line.alongside(opening.line(), Tolerance.SNAP_M))
                    .filter(span -> span.length() > 0)
                    .toList())
            .gapsWithin(line.span());
    return solids.isEmpty() ? List.of(line.span()) : solids;
  }

  /** A work's first place has its mark, and so has each other face or line of a long one. */
  private static boolean isTagged(Piece piece) {
    Place place = piece.place();
    List<Place> all = piece.of().places();
    return all.indexOf(place) == 0 || place.line().filter(line -> line.length() > 1).isPresent();
  }

  /** Off the middle of a long work, where a cross wall or a lintel is likeliest. */
  private static Point anchor(Piece piece, List<Outline> outlines) {
    Box box =
        Collections.max(
            outlines.stream().map(Outline::box).toList(),
            Comparator.comparingDouble(each -> each.width() + each.height()));
    if (piece.place().line().isEmpty()) {
      return SettingOut.isPoint(piece.place())
          ? box.centre()
          : Spaces.inner(Region.of(outlines.get(0)));
    }
    Segment line = piece.place().line().get();
    double lengthM = Math.max(box.width(), box.height());
    double share = ShownWork.isOnFace(piece.place()) ? 0 : 0.2;
    return box.centre().minus(line.direction().times(lengthM > 1.6 ? share * lengthM : 0));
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
