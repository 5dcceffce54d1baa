package org.aparejo.dxf.walls;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.SpatialIndex;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;
import org.aparejo.dxf.DxfDrawing;
import org.aparejo.dxf.Stroke;
import org.aparejo.model.validation.Limits;

/** The strokes within one window, in metres, sorted by what they may tell. */
final class Linework {
  /** More than any house has, and few enough to pair off at once. */
  private static final int MOST_STROKES = 300_000;

  /** A wide polyline under this is a pen's weight, not a wall. */
  private static final double THINNEST_WIDE_M = 0.08;

  private static final double SHORTEST_SYMBOL_M = 0.25;

  final List<Segment> faces = new ArrayList<>();
  final List<Piece> wide = new ArrayList<>();
  final List<Stroke> curves = new ArrayList<>();
  final List<Stroke> ofColumns = new ArrayList<>();

  /** Arcs of any layer that have the size of a door's swing. */
  final List<Stroke> swings = new ArrayList<>();

  /** Straight lines of any layer. */
  final SpatialIndex<Stroke> symbols;

  Linework(DxfDrawing drawing, Reading reading, Optional<Box> window) throws BadInputException {
    Set<String> layers = new HashSet<>(drawing.shownLayers());
    layers.addAll(reading.walls());
    List<Stroke> strokes =
        within(drawing.strokes(layers), window)
            .map(stroke -> stroke.scaled(reading.unit().metres()))
            .filter(
                stroke ->
                    reading.walls().contains(stroke.layer())
                        || reading.columns().contains(stroke.layer())
                        || stroke.chord().length() >= SHORTEST_SYMBOL_M
                        || Swings.isSwing(stroke))
            .limit(MOST_STROKES + 1)
            .toList();
    if (strokes.size() > MOST_STROKES) {
      throw tooBusy();
    }
    double mostM = Limits.COORDINATE_M - 1;
    Box world = new Box(-mostM, -mostM, mostM, mostM);
    if (strokes.stream()
        .filter(
            stroke ->
                reading.walls().contains(stroke.layer())
                    || reading.columns().contains(stroke.layer()))
        .anyMatch(stroke -> !world.union(stroke.box()).equals(world))) {
      throw new BadInputException(Problem.onLine(0, Texts.of("tooFar")));
    }
    strokes.forEach(stroke -> sort(stroke, reading));
    // Two arcs about one centre are the faces of a curved wall.
    SpatialIndex<Stroke> arcs =
        new SpatialIndex<>(
            curves.stream().filter(curve -> curve.bulge() != 0).toList(),
            arc -> Box.around(arc.centre(), arc.centre()));
    swings.removeIf(
        swing ->
            reading.walls().contains(swing.layer())
                && arcs
                    .near(Box.around(swing.centre(), swing.centre()).grown(Tolerance.SNAP_M))
                    .stream()
                    .anyMatch(
                        arc ->
                            new Span(0.09, 0.6)
                                    .contains(Math.abs(Swings.radiusM(arc) - Swings.radiusM(swing)))
                                && arc.box().intersects(swing.box())));
    symbols =
        new SpatialIndex<>(
            strokes.stream()
                .filter(
                    stroke -> stroke.isStraight() && stroke.chord().length() >= SHORTEST_SYMBOL_M)
                .toList(),
            Stroke::box);
  }

  static BadInputException tooBusy() {
    return new BadInputException(Problem.onLine(0, Texts.of("tooBusy")));
  }

  /** Straight strokes are cut at the window's edge. Curves must lie in it whole. */
  static Stream<Stroke> within(Stream<Stroke> strokes, Optional<Box> window) {
    return window
        .map(
            box ->
                strokes
                    .filter(stroke -> box.intersects(stroke.box()))
                    .flatMap(stroke -> clip(stroke, box).stream()))
        .orElse(strokes);
  }

  private static Optional<Stroke> clip(Stroke stroke, Box box) {
    if (box.union(stroke.box()).equals(box)) {
      return Optional.of(stroke);
    }
    Segment line = stroke.chord();
    Span inside =
        line.span()
            .intersection(slab(line.from().x(), line.direction().x(), box.minX(), box.maxX()))
            .intersection(slab(line.from().y(), line.direction().y(), box.minY(), box.maxY()));
    return stroke.isStraight() && inside.length() > 0
        ? Optional.of(
            new Stroke(
                line.at(inside.start()),
                line.at(inside.end()),
                0,
                stroke.width(),
                stroke.kind(),
                stroke.layer()))
        : Optional.empty();
  }

  /** The positions at which one coordinate of a line is between two values. */
  private static Span slab(double start, double rate, double least, double most) {
    return rate == 0
        ? new Span(0, Double.MAX_VALUE)
        : Span.between((least - start) / rate, (most - start) / rate);
  }

  private void sort(Stroke stroke, Reading reading) {
    boolean ofWall = reading.walls().contains(stroke.layer());
    if (Swings.isSwing(stroke)) {
      swings.add(stroke);
    }
    if (reading.columns().contains(stroke.layer())) {
      ofColumns.add(stroke);
    } else if (ofWall && !stroke.isStraight()) {
      curves.add(stroke);
    } else if (ofWall
        && stroke.width() >= THINNEST_WIDE_M
        && stroke.width() <= Pairing.THICKEST_M) {
      wide.add(new Piece(stroke.chord(), stroke.width(), true));
    } else if (ofWall) {
      faces.add(stroke.chord());
    }
  }
}
