package org.aparejo.dxf.walls;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.geometry.SpatialIndex;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.dxf.Stroke;
import org.aparejo.model.casa.OpeningKind;

/** Reads the doors, windows and jambs that are drawn in and about a wall. */
final class Symbols {
  /** A line that runs further than this inside a wall is a ply or an axis, not glass. */
  private static final double WIDEST_WINDOW_M = 4;

  private static final double NARROWEST_M = 0.3;

  /** Two lines through a wall that are nearer than this are more likely a column. */
  private static final double NARROWEST_BETWEEN_JAMBS_M = 0.38;

  private final Linework linework;
  private final SpatialIndex<Face> faces;
  private final SpatialIndex<Stroke> swings;
  private final Set<String> openingLayers;

  Symbols(Linework linework, SpatialIndex<Face> faces, Set<String> openingLayers) {
    this.linework = linework;
    this.faces = faces;
    this.openingLayers = openingLayers;
    swings =
        new SpatialIndex<>(
            linework.swings,
            arc -> Box.around(arc.centre(), arc.centre()).grown(Swings.radiusM(arc)));
  }

  /** Of a gap: a door by its swing or its layer, a window by its lines, and else a mere gap. */
  OpeningKind kindOf(Trace trace, Span gap) {
    Piece hole = trace.piece(gap);
    List<Span> doorways =
        swings.near(hole.box()).stream()
            .flatMap(arc -> Swings.doorway(arc, trace.axis, trace.thicknessM).stream())
            .toList();
    List<Stroke> lines =
        linework.symbols.near(hole.box()).stream()
            .filter(
                line ->
                    line.chord().isNearlyParallel(trace.axis)
                        && line.chord().length() <= gap.length() + 1
                        && hole.axis().alongside(line.chord(), trace.thicknessM / 2 + 0.06).length()
                            >= 0.3 * gap.length())
            .toList();
    boolean filled =
        Spans.of(lines.stream().map(line -> trace.axis.shadow(line.chord())).toList())
                .lengthWithin(gap)
            >= 0.75 * gap.length();
    if (Spans.of(doorways).lengthWithin(gap) >= 0.6 * gap.length()
        || filled && lines.stream().anyMatch(line -> isOfDoors(line.layer()))) {
      return OpeningKind.DOOR;
    }
    return filled && (lines.size() >= 2 || openingLayers.contains(lines.get(0).layer()))
        ? OpeningKind.WINDOW
        : OpeningKind.GAP;
  }

  /** The doors and windows that are drawn over faces that run on unbroken. */
  List<Recognised.FoundOpening> drawnOver(Trace trace, Span extent, Predicate<Stroke> explained) {
    Piece wall = trace.piece(extent);
    List<Recognised.FoundOpening> found = new ArrayList<>();
    for (Stroke arc : swings.near(wall.box())) {
      Swings.doorway(arc, trace.axis, trace.thicknessM)
          .filter(span -> span.intersection(extent).length() >= 0.8 * span.length())
          .filter(
              span ->
                  !explained.test(arc)
                      && !Swings.standsOpenAlong(arc, trace.axis, linework.symbols))
          .ifPresent(span -> found.add(new Recognised.FoundOpening(OpeningKind.DOOR, span)));
    }
    faces.near(wall.box()).stream()
        .filter(Face::isUsed)
        .map(face -> face.line)
        .filter(
            line ->
                isWithin(trace, line, -0.025)
                    && trace.drawn.covers(trace.axis.shadow(line).grown(-Piece.SLOP_M)))
        .forEach(
            line ->
                found.add(
                    new Recognised.FoundOpening(OpeningKind.WINDOW, trace.axis.shadow(line))));
    linework.symbols.near(wall.box()).stream()
        .filter(
            line ->
                openingLayers.contains(line.layer())
                    && isWithin(trace, line.chord(), 0.01)
                    && trace.drawn.coversHalfOf(trace.axis.shadow(line.chord())))
        .forEach(
            line ->
                found.add(
                    new Recognised.FoundOpening(
                        isOfDoors(line.layer()) ? OpeningKind.DOOR : OpeningKind.WINDOW,
                        trace.axis.shadow(line.chord()))));
    return found;
  }

  /**
   * Stretches between two jambs that belong to no opening, corner or end. Some draw a doorway just
   * so.
   */
  List<Span> betweenJambs(Trace trace, Spans solid) {
    List<Span> found = new ArrayList<>();
    for (Span part : solid.parts()) {
      List<Double> jambs =
          faces.near(trace.piece(part).box()).stream()
              .flatMap(face -> jambOf(trace, face.line).stream())
              .filter(part.grown(-Piece.SLOP_M)::contains)
              .filter(
                  at ->
                      trace.junctions.stream()
                          .noneMatch(
                              junction ->
                                  Math.abs(junction - at) <= trace.thicknessM / 2 + Piece.SLOP_M))
              .sorted()
              .toList();
      for (int i = 1; i < jambs.size(); i++) {
        Span span = new Span(jambs.get(i - 1), jambs.get(i));
        if (span.length() >= NARROWEST_BETWEEN_JAMBS_M
            && span.length() <= WIDEST_WINDOW_M
            && trace.junctions.stream().noneMatch(span::contains)) {
          found.add(span);
          i++;
        }
      }
    }
    return found;
  }

  boolean hasJamb(Trace trace, double position) {
    Point at = trace.axis.at(position);
    return faces.near(Box.around(at, at).grown(Piece.SLOP_M)).stream()
        .flatMap(face -> jambOf(trace, face.line).stream())
        .anyMatch(jamb -> Math.abs(jamb - position) <= Piece.SLOP_M);
  }

  /** Whether a face runs all along one side of the piece. */
  boolean hasFace(Piece piece) {
    return faces.near(piece.box()).stream()
        .anyMatch(
            face ->
                Math.abs(Math.abs(face.line.across(piece.axis().middle())) - piece.thicknessM() / 2)
                        <= Tolerance.SNAP_M
                    && face.line.isNearlyParallel(piece.axis())
                    && face.line
                            .span()
                            .grown(Tolerance.SNAP_M)
                            .intersection(face.line.shadow(piece.axis()))
                            .length()
                        >= piece.axis().length() - Tolerance.SNAP_M);
  }

  /** Where a line goes right through the wall. */
  private static Optional<Double> jambOf(Trace trace, Segment line) {
    Span across = Span.between(trace.axis.across(line.from()), trace.axis.across(line.to()));
    double halfM = trace.thicknessM / 2 - Piece.SLOP_M / 2;
    return trace.axis.sine(line) > 0.97 && across.contains(-halfM) && across.contains(halfM)
        ? Optional.of(trace.axis.crossing(line).orElseThrow())
        : Optional.empty();
  }

  private static boolean isWithin(Trace trace, Segment line, double marginM) {
    return line.length() >= NARROWEST_M
        && line.length() <= WIDEST_WINDOW_M
        && line.isNearlyParallel(trace.axis)
        && Math.abs(trace.axis.across(line.middle())) <= trace.thicknessM / 2 + marginM;
  }

  private boolean isOfDoors(String layer) {
    return openingLayers.contains(layer)
        && LayerNames.is(layer, LayerNames.DOORS)
        && !LayerNames.is(layer, LayerNames.WINDOWS);
  }
}
