package org.aparejo.dxf.walls;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.SpatialIndex;
import org.aparejo.dxf.Stroke;

/** Tells doors by their arcs. */
final class Swings {
  private static final double NARROWEST_M = 0.45;
  private static final double WIDEST_M = 1.3;

  /** A hinge may be on the wall's face, or on a frame a little off it. */
  private static final double HINGE_REACH_M = 0.08;

  private Swings() {}

  static boolean isSwing(Stroke stroke) {
    double sweep = Math.abs(stroke.sweepDegrees());
    return sweep >= 8
        && sweep <= 125
        && radiusM(stroke) >= NARROWEST_M
        && radiusM(stroke) <= WIDEST_M;
  }

  static double radiusM(Stroke arc) {
    return arc.from().distance(arc.centre());
  }

  /**
   * The lines that are not the open leaf of a door. A leaf starts at the hinge and ends on the arc.
   */
  static List<Segment> withoutLeaves(List<Segment> lines, List<Stroke> swings) {
    SpatialIndex<Stroke> hinges =
        new SpatialIndex<>(
            swings, arc -> Box.around(arc.centre(), arc.centre()).grown(HINGE_REACH_M));
    return lines.stream()
        .filter(line -> hinges.near(line.box()).stream().noneMatch(arc -> isLeaf(line, arc)))
        .toList();
  }

  /** The doorway that a swing makes in a wall on this axis; empty if it is not that wall's. */
  static Optional<Span> doorway(Stroke arc, Segment axis, double thicknessM) {
    Point hinge = arc.centre();
    double reachM = thicknessM / 2 + HINGE_REACH_M;
    if (Math.abs(axis.across(hinge)) > reachM) {
      return Optional.empty();
    }
    return arc.points().stream()
        .filter(point -> Math.abs(axis.across(point) - axis.across(hinge)) <= reachM + 0.05)
        .min(Comparator.comparingDouble(point -> Math.abs(axis.across(point) - axis.across(hinge))))
        .map(
            shut ->
                Span.between(
                    axis.along(hinge),
                    axis.along(hinge)
                        + Math.signum(axis.along(shut) - axis.along(hinge)) * radiusM(arc)));
  }

  /**
   * Whether a leaf is drawn along this line, so that the door stands open there rather than shut.
   */
  static boolean standsOpenAlong(Stroke arc, Segment doorway, SpatialIndex<Stroke> symbols) {
    List<Segment> leaves =
        symbols.near(arc.box().grown(HINGE_REACH_M)).stream()
            .map(Stroke::chord)
            .filter(line -> isLeaf(line, arc))
            .toList();
    return !leaves.isEmpty() && leaves.stream().allMatch(leaf -> leaf.sine(doorway) < 0.1);
  }

  private static boolean isLeaf(Segment line, Stroke arc) {
    boolean starts = line.from().distance(arc.centre()) < line.to().distance(arc.centre());
    Point tip = starts ? line.to() : line.from();
    return (starts ? line.from() : line.to()).distance(arc.centre()) <= HINGE_REACH_M
        && arc.points().stream().anyMatch(point -> point.distance(tip) <= 2 * HINGE_REACH_M)
        && Math.abs(line.length() - radiusM(arc)) <= HINGE_REACH_M;
  }

  /**
   * In a plan of single lines, a short line that stands ajar on a wall with its other end free is a
   * door's leaf, whether or not an arc is drawn. Gives the swing that would shut it.
   */
  static Optional<Stroke> ajar(Segment line, SpatialIndex<Face> faces) {
    for (Segment leaf :
        line.length() >= NARROWEST_M && line.length() <= WIDEST_M
            ? List.of(line, new Segment(line.to(), line.from()))
            : List.<Segment>of()) {
      Optional<Segment> wall =
          longerAt(leaf.from(), line, faces)
              .filter(other -> other.sine(leaf) > 0.1 && other.sine(leaf) < 0.9)
              .findFirst();
      if (wall.isPresent() && longerAt(leaf.to(), line, faces).findAny().isEmpty()) {
        Point along =
            wall.get().direction().times(Math.signum(wall.get().direction().dot(leaf.direction())));
        return Optional.of(
            new Stroke(
                leaf.to(),
                leaf.from().plus(along.times(leaf.length())),
                Math.tan(Math.asin(leaf.direction().cross(along)) / 4),
                0,
                Stroke.Kind.PLAIN,
                ""));
      }
    }
    return Optional.empty();
  }

  private static Stream<Segment> longerAt(Point end, Segment line, SpatialIndex<Face> faces) {
    return faces.near(Box.around(end, end).grown(HINGE_REACH_M)).stream()
        .map(face -> face.line)
        .filter(other -> other.length() > line.length() && other.distance(end) <= HINGE_REACH_M);
  }
}
