package org.aparejo.report.cad;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.geometry.Point;

/**
 * Finds the arcs that a drawing gives as chords, such as a door's swing, so that CAD has true ones.
 */
final class Arcs {
  private static final int LEAST_CHORDS = 4;

  /** A regular figure that turns more at each corner is meant as a polygon. */
  private static final double MOST_TURN = Math.toRadians(23);

  /**
   * A polyline's corner.
   *
   * @param bulge of the side that starts at it: the tangent of a quarter of its arc
   */
  record Vertex(Point at, double bulge) {}

  private Arcs() {}

  static List<Vertex> vertices(List<Point> run) {
    List<Vertex> vertices = new ArrayList<>();
    int at = 0;
    while (at < run.size()) {
      int chords = chords(run, at);
      boolean arc = chords >= LEAST_CHORDS;
      vertices.add(new Vertex(run.get(at), arc ? Math.tan(chords * turn(run, at + 1) / 4) : 0));
      at += arc ? chords : 1;
    }
    return vertices;
  }

  /** How many like chords start at a point, up to half a circle. */
  private static int chords(List<Point> run, int start) {
    int chords = 1;
    while (start + chords + 1 < run.size()) {
      int corner = start + chords;
      double turn = turn(run, corner);
      double ratio =
          run.get(corner).distance(run.get(corner + 1))
              / run.get(start).distance(run.get(start + 1));
      boolean alike = Math.abs(ratio - 1) < 1e-6 && Math.abs(turn - turn(run, start + 1)) < 1e-6;
      if (!alike
          || Math.abs(turn) < 1e-3
          || Math.abs(turn) > MOST_TURN
          || (chords + 1) * Math.abs(turn) > Math.PI + 1e-6) {
        break;
      }
      chords++;
    }
    return chords;
  }

  /** In radians, anticlockwise. */
  private static double turn(List<Point> run, int corner) {
    Point before = run.get(corner).minus(run.get(corner - 1));
    Point after = run.get(corner + 1).minus(run.get(corner));
    return Math.atan2(before.cross(after), before.dot(after));
  }
}
