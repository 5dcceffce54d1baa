package org.aparejo.dxf.walls;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.SpatialIndex;

/** Sorts out the paired pieces that are not walls. */
final class Pieces {
  private static final double WIDEST_SILL_M = 3.2;

  private final SpatialIndex<Piece> pieces;
  private final SpatialIndex<Face> faces;
  private final Pairing pairing;

  Pieces(Pairing pairing) {
    pieces = new SpatialIndex<>(pairing.pieces, Piece::box);
    faces = pairing.faces;
    this.pairing = pairing;
  }

  /** Returns the walls' pieces, and adds to the columns. */
  List<Piece> sift(List<Recognised.FoundColumn> columns) {
    List<Piece> kept = new ArrayList<>();
    for (Piece piece : pieces.items().stream().filter(each -> !liesAcrossAWall(each)).toList()) {
      boolean closed = Columns.isClosed(piece, faces.near(piece.box()));
      if (piece.axis().length() <= Math.max(3 * piece.thicknessM(), 0.3) && isAlone(piece)) {
        if (closed && Columns.isSmall(piece)) {
          columns.add(Columns.of(piece));
        } else if (piece.axis().length() >= 1.5 * piece.thicknessM()) {
          kept.add(piece);
        }
      } else if (!closed || pairing.isUsual(piece.thicknessM()) || !isSill(piece)) {
        kept.add(piece);
      }
    }
    return kept;
  }

  /** The two jambs of a narrow opening look like the faces of a very short wall. */
  private boolean liesAcrossAWall(Piece piece) {
    Segment axis = piece.axis();
    return Stream.of(1, -1)
        .map(side -> axis.at(axis.length() / 2, side * (piece.thicknessM() / 2 + Piece.SLOP_M)))
        .allMatch(
            beyond ->
                pieces.near(piece.box()).stream()
                    .anyMatch(
                        other ->
                            !other.axis().isNearlyParallel(axis)
                                && axis.length() <= other.thicknessM() + 2 * Piece.SLOP_M
                                && other.holds(beyond, 0)));
  }

  /** It touches no other piece, and lines up with none across an opening. */
  private boolean isAlone(Piece piece) {
    Piece longer = piece.part(piece.axis().span().grown(1.5));
    return pieces.near(longer.box()).stream()
        .filter(other -> other != piece)
        .noneMatch(
            other ->
                piece.isAsThickAs(other) && longer.lap(other).length() > 0
                    || other.axis().length() > 3 * other.thicknessM()
                        && Stream.of(piece.axis().from(), piece.axis().to())
                            .anyMatch(
                                end ->
                                    other.axis().distance(end)
                                        <= other.thicknessM() + piece.thicknessM() / 2));
  }

  /**
   * A sill or a threshold: it lies between two jambs, and is not as thick as the walls on both
   * sides.
   */
  private boolean isSill(Piece piece) {
    Segment axis = piece.axis();
    return axis.length() <= WIDEST_SILL_M
        && axis.length() >= 1.5 * piece.thicknessM()
        && Stream.of(axis.at(-Piece.SLOP_M), axis.at(axis.length() + Piece.SLOP_M))
            .allMatch(
                beyond -> {
                  List<Piece> there =
                      pieces.near(Box.around(beyond, beyond)).stream()
                          .filter(
                              other -> other != piece && other.holds(beyond, other.thicknessM()))
                          .toList();
                  return !there.isEmpty() && there.stream().noneMatch(piece::isAsThickAs);
                })
        && pieces.near(piece.box()).stream()
            .anyMatch(
                other ->
                    other != piece
                        && piece.part(axis.span().grown(2 * Piece.SLOP_M)).lap(other).length() > 0);
  }
}
