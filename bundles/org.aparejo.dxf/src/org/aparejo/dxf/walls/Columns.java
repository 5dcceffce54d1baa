package org.aparejo.dxf.walls;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.SpatialIndex;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.BadInputException;
import org.aparejo.dxf.Stroke;

/**
 * Finds columns: small rectangles and circles on their own layers, and small pieces that stand
 * alone.
 */
final class Columns {
  private static final double THINNEST_M = 0.095;
  private static final double WIDEST_M = 0.8;

  private Columns() {}

  static List<Recognised.FoundColumn> of(List<Stroke> strokes) throws BadInputException {
    List<Recognised.FoundColumn> all = new ArrayList<>();
    List<Face> faces =
        Face.of(strokes.stream().filter(Stroke::isStraight).map(Stroke::chord).toList());
    Strip.of(
            new SpatialIndex<>(
                faces.stream().filter(face -> face.line.length() <= WIDEST_M).toList(),
                face -> face.line.box()))
        .stream()
        .filter(
            strip ->
                isSmall(strip.piece())
                    && strip.lengthM() >= strip.thicknessM() - Tolerance.SNAP_M
                    && isClosed(strip.piece(), faces))
        .forEach(strip -> all.add(of(strip.piece())));
    for (Stroke arc : strokes) {
      // A square of the same area stands for a round column.
      double sideM =
          Math.abs(Math.abs(arc.sweepDegrees()) - 180) < 1
              ? Swings.radiusM(arc) * Math.sqrt(Math.PI)
              : 0;
      if (sideM >= THINNEST_M && sideM <= WIDEST_M) {
        all.add(new Recognised.FoundColumn(arc.centre(), sideM, sideM, 0));
      }
    }
    return distinct(all);
  }

  /** Of those that lie in each other, such as a column and its casing, the smallest. */
  static List<Recognised.FoundColumn> distinct(List<Recognised.FoundColumn> all) {
    List<Recognised.FoundColumn> kept = new ArrayList<>();
    all.stream()
        .sorted(Comparator.comparingDouble(column -> column.widthM() * column.depthM()))
        .filter(
            column ->
                kept.stream()
                    .noneMatch(
                        other ->
                            other.at().distance(column.at())
                                < Math.max(column.widthM(), column.depthM()) / 2))
        .forEachOrdered(kept::add);
    return kept;
  }

  static boolean isSmall(Piece piece) {
    return piece.thicknessM() >= THINNEST_M
        && piece.axis().length() <= Math.min(WIDEST_M, 3 * piece.thicknessM());
  }

  /** Whether a line closes each of its ends. */
  static boolean isClosed(Piece piece, List<Face> faces) {
    return Stream.of(piece.axis().from(), piece.axis().to())
        .allMatch(
            end ->
                faces.stream()
                    .anyMatch(
                        face ->
                            face.line.distance(end) <= Tolerance.SNAP_M
                                && face.line.sine(piece.axis()) > 0.9));
  }

  static Recognised.FoundColumn of(Piece piece) {
    Point along = piece.axis().direction();
    return new Recognised.FoundColumn(
        piece.axis().middle(),
        piece.axis().length(),
        piece.thicknessM(),
        Tolerance.rounded(Math.toDegrees(Math.atan2(along.y(), along.x())) + 360) % 180);
  }
}
