package org.aparejo.dxf.walls;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.SpatialIndex;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;
import org.aparejo.dxf.DxfDrawing;
import org.aparejo.dxf.Stroke;
import org.aparejo.model.validation.Limits;

/** Finds the walls, openings, columns and slabs in one window of a drawing. */
public final class Recogniser {
  /** With less of its lines paired, a plan is drawn in single lines. */
  static final double PAIRED_SHARE = 0.3;

  private static final double SHORTEST_LINE_M = 0.3;
  private static final double SHORTEST_DOUBT_M = 0.6;
  private static final double FURTHEST_COLUMN_M = 8;

  private final Reading reading;
  private final Linework linework;
  private final Pairing pairing;
  private final Predicate<Recognised.Doubt> accepted;
  private final List<Recognised.Doubt> doubts = new ArrayList<>();

  private Recogniser(Linework linework, Reading reading, Predicate<Recognised.Doubt> accepted)
      throws BadInputException {
    this.linework = linework;
    this.reading = reading;
    this.accepted = accepted;
    pairing =
        new Pairing(
            Face.withoutStairs(Face.of(Swings.withoutLeaves(linework.faces, linework.swings))));
  }

  /**
   * @param window in the drawing's units; empty for all of it
   * @param accepted the doubts that the engineer has decided are solid wall. They stay in the list
   * @throws BadInputException if there is too much in the window to be a plan
   */
  public static Recognised recognise(
      DxfDrawing drawing, Reading reading, Optional<Box> window, Set<Recognised.Doubt> accepted)
      throws BadInputException {
    return new Recogniser(new Linework(drawing, reading, window), reading, accepted::contains)
        .run();
  }

  private Recognised run() throws BadInputException {
    double linesM = pairing.faces.items().stream().mapToDouble(face -> face.line.length()).sum();
    boolean singleLines =
        2 * pairing.lengthM() < PAIRED_SHARE * linesM
            && linework.wide.stream().mapToDouble(piece -> piece.axis().length()).sum()
                < PAIRED_SHARE * linesM;
    double lineM = reading.thicknessM().orElse(Reading.UNKNOWN_THICKNESS_M);
    List<Piece> pieces = new ArrayList<>(linework.wide);
    List<Recognised.FoundColumn> columns = new ArrayList<>(Columns.of(linework.ofColumns));
    if (singleLines) {
      pairing.faces.items().stream()
          .filter(face -> face.line.length() >= SHORTEST_LINE_M)
          .forEach(
              face ->
                  Swings.ajar(face.line, pairing.faces)
                      .ifPresentOrElse(
                          linework.swings::add,
                          () -> pieces.add(new Piece(face.line, lineM, true))));
    } else {
      double mostM = pairing.mostPlausibleM();
      for (Piece piece : new Pieces(pairing).sift(columns)) {
        if (piece.thicknessM() > mostM) {
          doubt(Recognised.Doubt.Kind.STRIP, capped(piece), pieces);
        } else {
          pieces.add(capped(piece));
        }
      }
      pairing
          .leftOver()
          .forEach(piece -> doubt(Recognised.Doubt.Kind.STRIP, capped(piece), pieces));
      loneLines(pieces)
          .forEach(
              line -> doubt(Recognised.Doubt.Kind.LONE_LINE, new Piece(line, lineM, true), pieces));
    }
    if (pieces.size() > Limits.WALLS) {
      throw Linework.tooBusy();
    }
    Symbols symbols =
        new Symbols(
            linework,
            singleLines
                ? new SpatialIndex<>(Face.of(linework.faces), face -> face.line.box())
                : pairing.faces,
            reading.openings());
    List<Trace> traces = Trace.of(pieces);
    new Joints(traces, symbols, singleLines).join(columns);
    List<Recognised.FoundWall> walls = new WallMaker(traces, symbols, doubts, accepted).walls();
    if (walls.stream().anyMatch(wall -> wall.line().length() > Limits.WALL_M - 1)) {
      throw new BadInputException(Problem.onLine(0, Texts.of("tooLong")));
    }
    addCurves(walls);
    facets(pairing.faces)
        .forEach(
            points -> doubts.add(new Recognised.Doubt(Recognised.Doubt.Kind.CURVE, points, 0)));
    // A layer of columns may serve other plans of the same drawing too.
    walls.stream()
        .map(wall -> wall.line().box().grown(FURTHEST_COLUMN_M))
        .reduce(Box::union)
        .ifPresent(
            house ->
                columns.removeIf(
                    column -> !house.intersects(Box.around(column.at(), column.at()))));
    return Floors.close(walls, Columns.distinct(columns), List.copyOf(doubts), singleLines);
  }

  private static Piece capped(Piece piece) {
    return new Piece(
        piece.axis(), Math.min(piece.thicknessM(), Pairing.THICKEST_M), piece.structural());
  }

  private void doubt(Recognised.Doubt.Kind kind, Piece piece, List<Piece> pieces) {
    Recognised.Doubt doubt =
        new Recognised.Doubt(
            kind, List.of(piece.axis().from(), piece.axis().to()), piece.thicknessM());
    doubts.add(doubt);
    if (accepted.test(doubt)) {
      pieces.add(piece);
    }
  }

  /** Long lengths of face that serve no wall, and are no jamb or corner of one. */
  private List<Segment> loneLines(List<Piece> pieces) {
    SpatialIndex<Piece> index = new SpatialIndex<>(pieces, Piece::box);
    return pairing.faces.items().stream()
        .flatMap(face -> face.unused().stream())
        .filter(line -> line.length() >= SHORTEST_DOUBT_M)
        .filter(
            line ->
                index.near(line.box()).stream()
                    .noneMatch(piece -> piece.holds(line.middle(), piece.thicknessM())))
        .toList();
  }

  /**
   * Short lines that serve no wall and each turn a little from the last: a curve that was saved in
   * chords.
   */
  private static List<List<Point>> facets(SpatialIndex<Face> faces) {
    Predicate<Face> loose = face -> !face.isUsed() && face.line.length() < SHORTEST_DOUBT_M;
    return faces.items().stream()
        .filter(loose)
        .map(face -> face.line)
        .filter(
            line ->
                Stream.of(line.from(), line.to())
                    .allMatch(
                        end ->
                            faces.near(Box.around(end, end).grown(Tolerance.SNAP_M)).stream()
                                .anyMatch(
                                    next ->
                                        next.line != line
                                            && loose.test(next)
                                            && next.line.sine(line) < 0.5
                                            && Math.min(
                                                    next.line.from().distance(end),
                                                    next.line.to().distance(end))
                                                <= Tolerance.SNAP_M)))
        .filter(line -> line.length() > 2 * Tolerance.SNAP_M)
        .map(line -> List.of(line.from(), line.to()))
        .toList();
  }

  /** Arcs of the wall layers that are not the swing of a door. */
  private void addCurves(List<Recognised.FoundWall> walls) {
    for (Stroke curve : linework.curves) {
      boolean door =
          Swings.isSwing(curve)
              && walls.stream()
                  .anyMatch(
                      wall ->
                          Swings.doorway(curve, wall.line(), wall.thicknessM())
                              .filter(
                                  span ->
                                      wall.openings().stream()
                                          .anyMatch(opening -> opening.span().overlaps(span)))
                              .isPresent());
      if (!door
          && (curve.chord().length() >= SHORTEST_LINE_M || curve.kind() == Stroke.Kind.CHORD)) {
        doubts.add(new Recognised.Doubt(Recognised.Doubt.Kind.CURVE, curve.points(), 0));
      }
    }
  }
}
