package org.aparejo.dxf.walls;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.SpatialIndex;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.BadInputException;

/**
 * The room between two faces that run side by side.
 *
 * @param alone whether no third face runs between them or near them, so that it can only be one
 *     wall
 * @param empty whether no third face runs between them
 */
record Strip(Face one, Face other, Piece piece, boolean alone, boolean empty) {
  private static final double THINNEST_M = 0.045;
  private static final double SHORTEST_M = 0.04;

  /** A face this near may be a ply, a sill or the glass of a window. */
  static final double NEAR_M = 0.45;

  private static final int MOST_LOOKS = 20_000_000;

  static List<Strip> of(SpatialIndex<Face> faces) throws BadInputException {
    List<Strip> strips = new ArrayList<>();
    long looks = 0;
    for (int i = 0; i < faces.items().size(); i++) {
      Face face = faces.items().get(i);
      int[] near = faces.indicesNear(face.line.box().grown(Pairing.WIDEST_M));
      int[] beside = IntStream.of(near).filter(j -> face.isBeside(faces.items().get(j))).toArray();
      looks += near.length + (long) beside.length * beside.length / 20;
      if (looks > MOST_LOOKS) {
        throw Linework.tooBusy();
      }
      List<Face> neighbours = IntStream.of(beside).mapToObj(faces.items()::get).toList();
      for (int j : beside) {
        if (j > i) {
          between(face, faces.items().get(j), neighbours).ifPresent(strips::add);
        }
      }
    }
    return strips;
  }

  double lengthM() {
    return piece.axis().length();
  }

  double thicknessM() {
    return piece.thicknessM();
  }

  private static Optional<Strip> between(Face one, Face other, List<Face> neighbours) {
    Span shared = one.line.shadow(other.line).intersection(one.line.span());
    if (shared.length() < SHORTEST_M) {
      return Optional.empty();
    }
    Point start = one.line.at(shared.start());
    Point end = one.line.at(shared.end());
    Point overStart = other.line.at(other.line.along(start));
    Point overEnd = other.line.at(other.line.along(end));
    double thicknessM = (start.distance(overStart) + end.distance(overEnd)) / 2;
    if (thicknessM < THINNEST_M
        || thicknessM > Pairing.WIDEST_M
        || Math.abs(one.line.across(overStart) - one.line.across(overEnd)) > 0.5 * thicknessM) {
      return Optional.empty();
    }
    Segment axis = new Segment(start.plus(overStart).times(0.5), end.plus(overEnd).times(0.5));
    double nearestM =
        neighbours.stream()
            .filter(
                third ->
                    third != other
                        && axis.shadow(third.line).intersection(axis.span()).length()
                            > axis.length() / 2)
            .mapToDouble(third -> Math.abs(third.line.across(axis.middle())) - thicknessM / 2)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    return Optional.of(
        new Strip(
            one,
            other,
            new Piece(axis, thicknessM, true),
            nearestM > NEAR_M,
            nearestM > -Tolerance.SNAP_M / 2));
  }
}
