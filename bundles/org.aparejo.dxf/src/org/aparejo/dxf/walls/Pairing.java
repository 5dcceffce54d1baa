package org.aparejo.dxf.walls;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.geometry.SpatialIndex;
import org.aparejo.base.input.BadInputException;

/**
 * Decides which strips are solid. The thicknesses that the drawing uses most go first, and each
 * length of face serves one wall, so that the room between two walls is not taken for a third.
 */
final class Pairing {
  static final double THICKEST_M = 1.0;

  /** Up to this, two faces are at least shown as a doubt. */
  static final double WIDEST_M = 1.3;

  /** Under this, two faces are more often a leaf, a pane or a rail than a wall. */
  private static final double THIN_M = 0.07;

  /** Over this a wall is unusual, unless the drawing's walls are thick. */
  private static final double THICK_M = 0.62;

  private static final double THINNEST_OF_THICK_M = 0.3;

  /** A thickness that makes up this share of the strips is one of the drawing's own. */
  private static final double USUAL_SHARE = 0.08;

  final List<Piece> pieces = new ArrayList<>();

  final SpatialIndex<Face> faces;

  private final List<Strip> strips;
  private final SpatialIndex<Strip> index;
  private final Map<Strip, List<Piece>> taken = new IdentityHashMap<>();

  /**
   * By thickness in centimetres: the length of the strips that are surely walls, and of all that
   * may be.
   */
  private final double[] sure = new double[(int) (100 * WIDEST_M) + 3];

  private final double[] possible = sure.clone();

  Pairing(List<Face> all) throws BadInputException {
    faces = new SpatialIndex<>(all, face -> face.line.box());
    strips = Strip.of(faces);
    index = new SpatialIndex<>(strips, strip -> strip.piece().box());
    for (Strip strip : strips) {
      if (strip.empty()
          && strip.lengthM() >= 1.5 * strip.thicknessM()
          && strip.thicknessM() >= THIN_M) {
        sure[centimetres(strip.thicknessM())] += strip.lengthM() * (strip.alone() ? 1 : 0.15);
        possible[centimetres(strip.thicknessM())] += strip.lengthM();
      }
    }
    boolean thickWalls =
        DoubleStream.of(sure).skip((long) (100 * Strip.NEAR_M)).sum()
            > DoubleStream.of(sure).sum() / 2;
    if (thickWalls) {
      takeThickWalls();
    } else {
      takeUsualWalls();
    }
  }

  private void takeUsualWalls() {
    List<Strip> ordered =
        strips.stream()
            .sorted(
                Comparator.comparingDouble(this::rank)
                    .thenComparingDouble(strip -> -strip.lengthM()))
            .toList();
    ordered.stream()
        .filter(strip -> strip.thicknessM() <= Strip.NEAR_M)
        .forEach(strip -> take(strip, 1));
    List<Strip> empty = ordered.stream().filter(Strip::empty).toList();
    empty.stream()
        .filter(strip -> strip.thicknessM() > Strip.NEAR_M && strip.thicknessM() <= THICK_M)
        .forEach(strip -> take(strip, 1));
    double mostM = mostPlausibleM();
    empty.stream()
        .filter(strip -> strip.thicknessM() > THICK_M && strip.thicknessM() <= mostM)
        .forEach(strip -> take(strip, 0.9));
    empty.stream()
        .filter(strip -> strip.thicknessM() <= Strip.NEAR_M && isUsual(strip.thicknessM()))
        .forEach(this::takePly);
    empty.stream()
        .filter(strip -> strip.thicknessM() <= THICK_M && isUsual(strip.thicknessM()))
        .forEach(strip -> take(strip, 0));
  }

  /**
   * Walls of stone or earth have no usual thickness, and piers that are deeper than they are long.
   */
  private void takeThickWalls() {
    strips.stream()
        .filter(strip -> strip.thicknessM() > THINNEST_OF_THICK_M && strip.empty())
        .sorted(
            Comparator.comparingDouble(
                strip ->
                    -(strip.lengthM()
                            + 0.1
                                * Math.max(strip.one().line.length(), strip.other().line.length()))
                        / strip.thicknessM()))
        .forEach(strip -> take(strip, 0.25));
    strips.stream()
        .filter(strip -> strip.alone() && strip.thicknessM() <= THINNEST_OF_THICK_M)
        .forEach(strip -> take(strip, 5));
  }

  /**
   * A little over twice the thickest of the drawing's own walls. More is a cupboard or a passage.
   */
  double mostPlausibleM() {
    List<Piece> ordered =
        pieces.stream().sorted(Comparator.comparingDouble(Piece::thicknessM).reversed()).toList();
    double leftM = USUAL_SHARE * lengthM();
    for (Piece piece : ordered) {
      leftM -= piece.axis().length();
      if (leftM <= 0) {
        return Math.min(WIDEST_M, Math.max(0.3, 2.2 * piece.thicknessM()));
      }
    }
    return 0;
  }

  /** Of all the pieces. */
  double lengthM() {
    return pieces.stream().mapToDouble(piece -> piece.axis().length()).sum();
  }

  /** Strips whose faces are both still free. Asked last, it takes those faces. */
  List<Piece> leftOver() {
    List<Piece> left = new ArrayList<>();
    for (Strip strip :
        strips.stream()
            .filter(each -> each.empty() && each.thicknessM() > THICK_M)
            .sorted(Comparator.comparingDouble(Strip::thicknessM))
            .toList()) {
      for (Span span : free(strip, List.of(strip.one(), strip.other()))) {
        if (span.length() >= strip.thicknessM()) {
          left.add(strip.piece().part(span));
          Stream.of(strip.one(), strip.other())
              .forEach(face -> face.use(strip.piece().axis().part(span)));
        }
      }
    }
    return left;
  }

  /**
   * Walls of usual thickness by how much they are used, then thin ones, then thick ones from the
   * thinnest.
   */
  private double rank(Strip strip) {
    return strip.thicknessM() > Strip.NEAR_M
        ? 1 + strip.thicknessM()
        : strip.thicknessM() < THIN_M ? 1 : -around(sure, strip.thicknessM());
  }

  boolean isUsual(double thicknessM) {
    return around(possible, thicknessM) >= USUAL_SHARE * lengthM();
  }

  /** Of the strip's free parts, those that are so many times as long as they are thick. */
  private void take(Strip strip, double slenderness) {
    for (Span span : free(strip, List.of(strip.one(), strip.other()))) {
      Piece piece = strip.piece().part(span);
      if (span.length() >= slenderness * strip.thicknessM()
          && (strip.thicknessM() >= THIN_M || span.length() >= 0.5)
          && (slenderness >= 1 || !isCrossed(piece))) {
        keep(strip, piece);
      }
    }
  }

  /** A ply shares a face with a wall. The thinner of the two is only a lining. */
  private void takePly(Strip strip) {
    for (Face own : List.of(strip.one(), strip.other())) {
      for (Span span : free(strip, List.of(own))) {
        Piece ply = strip.piece().part(span);
        List<Piece> against =
            near(ply)
                .filter(
                    other ->
                        new Piece(ply.axis(), ply.thicknessM() + Piece.SLOP_M, true)
                                .lap(other)
                                .length()
                            > Math.min(span.length(), other.axis().length()) / 2)
                .toList();
        if (span.length() >= strip.thicknessM()
            && !against.isEmpty()
            && against.stream().noneMatch(ply::isAsThickAs)) {
          against.stream()
              .filter(other -> other.thicknessM() < ply.thicknessM() && pieces.contains(other))
              .forEach(
                  other ->
                      pieces.set(
                          pieces.indexOf(other),
                          new Piece(other.axis(), other.thicknessM(), false)));
          keep(
              strip,
              new Piece(
                  ply.axis(),
                  ply.thicknessM(),
                  against.stream().allMatch(other -> other.thicknessM() < ply.thicknessM())));
        }
      }
    }
  }

  private void keep(Strip strip, Piece piece) {
    pieces.add(piece);
    taken.computeIfAbsent(strip, key -> new ArrayList<>()).add(piece);
    for (Face face : faces.near(piece.box())) {
      // Its own faces, and any line within it.
      Span inside = piece.axis().alongside(face.line, piece.thicknessM() / 2);
      if (face == strip.one() || face == strip.other()) {
        face.use(piece.axis());
      } else if (face.line.isNearlyParallel(piece.axis()) && inside.length() > 0) {
        face.use(piece.axis().part(inside));
      }
    }
  }

  /** The parts of a strip where these faces are free and no wall stands. */
  private List<Span> free(Strip strip, List<Face> needed) {
    Segment axis = strip.piece().axis();
    List<Span> blocked = new ArrayList<>();
    needed.forEach(face -> blocked.addAll(face.usedAlong(axis)));
    if (!Spans.of(blocked).covers(axis.span())) {
      near(strip.piece()).forEach(other -> blocked.add(strip.piece().lap(other)));
    }
    return Spans.of(blocked).gapsWithin(axis.span());
  }

  private boolean isCrossed(Piece stub) {
    return near(stub).anyMatch(other -> other.holds(stub.axis().middle(), 0));
  }

  private Stream<Piece> near(Piece piece) {
    return index.near(piece.box()).stream()
        .flatMap(strip -> taken.getOrDefault(strip, List.of()).stream());
  }

  private static int centimetres(double thicknessM) {
    return (int) Math.round(100 * thicknessM);
  }

  /** With half of each neighbour, since a thickness may round either way. */
  private static double around(double[] lengths, double thicknessM) {
    int at = centimetres(thicknessM);
    return lengths[at] + (lengths[at - 1] + lengths[at + 1]) / 2;
  }
}
