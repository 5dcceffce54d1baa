package org.aparejo.drawing.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;

/** Knows what is already on a drawing, and finds clear places for its words. */
final class Clearance {
  /** Kept around words, so that two never read as one. */
  static final double MARGIN_MM = 0.25;

  private static final double BUCKET_MM = 12;

  /** Words may stand this far outside the lines of their drawing at no cost. */
  private static final double BORDER_MM = 3;

  private final Map<Long, List<Taken>> buckets = new HashMap<>();
  private final Box inside;
  private final int columns;
  private final int rows;

  /** How much it matters to hide each square millimetre. */
  private final byte[] worth;

  private record Taken(List<Point> corners, Box box) {}

  Clearance(Box drawn) {
    inside = drawn.grown(BORDER_MM);
    columns = (int) inside.width() + 1;
    rows = (int) inside.height() + 1;
    worth = new byte[columns * rows];
  }

  /** Nothing else may go on this convex figure. */
  void take(List<Point> corners) {
    Taken taken = new Taken(corners, Box.around(corners));
    for (long key : keys(taken.box())) {
      buckets.computeIfAbsent(key, any -> new ArrayList<>()).add(taken);
    }
  }

  boolean isClear(List<Point> corners) {
    Box box = Box.around(corners);
    for (long key : keys(box)) {
      for (Taken taken : buckets.getOrDefault(key, List.of())) {
        if (taken.box().intersects(box)
            && !separates(corners, taken.corners())
            && !separates(taken.corners(), corners)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Words should keep off its lines, and off all of it if it is solid. */
  void avoid(Graphic.Path path, int weight, boolean solid) {
    for (List<Point> run : path.runs()) {
      for (int i = path.closed() ? 0 : 1; i < run.size(); i++) {
        avoid(run.get((i + run.size() - 1) % run.size()), run.get(i), weight);
      }
    }
    if (solid && path.closed()) {
      Hatch.lines(0, 1).strokes(path.runs()).forEach(row -> avoid(row.get(0), row.get(1), weight));
    }
  }

  /**
   * The move that takes a figure to the best clear place near where it is. There always is one.
   *
   * @param care what hiding a line along all of it is worth, in millimetres of distance
   * @param anchor where its leader would start, if it would have one
   */
  Point nearest(List<Point> corners, double care, Optional<Point> anchor) {
    Box box = Box.around(corners);
    Point best = new Point(0, 0);
    double least = Double.POSITIVE_INFINITY;
    for (double reach = 0; reach < least; reach += Math.max(0.8, reach / 8)) {
      for (Point move : ring(reach, anchor.isPresent() ? box : new Box(0, 0, 0, 0))) {
        List<Point> moved = corners.stream().map(move::plus).toList();
        double cost = reach + care * hidden(moved);
        if (cost < least && isClear(moved)) {
          cost += anchor.filter(from -> crosses(from, moved)).isPresent() ? 6 : 0;
          best = cost < least ? move : best;
          least = Math.min(cost, least);
        }
      }
    }
    return best;
  }

  /** The point of a rectangle's sides that is nearest another. */
  static Point edge(List<Point> corners, Point from) {
    return IntStream.range(0, corners.size())
        .mapToObj(
            i -> new Segment(corners.get(i), corners.get((i + 1) % corners.size())).nearest(from))
        .min(Comparator.comparingDouble(from::distance))
        .orElseThrow();
  }

  /** The mean worth of what a rectangle would hide. */
  double hidden(List<Point> corners) {
    Point start = corners.get(0);
    Point along = corners.get(1).minus(start);
    Point up = corners.get(3).minus(start);
    int steps = (int) start.distance(corners.get(1)) + 1;
    int levels = (int) start.distance(corners.get(3)) + 1;
    double sum = 0;
    for (int i = 0; i <= steps; i++) {
      for (int j = 0; j <= levels; j++) {
        int cell =
            cell(
                start.x() + along.x() * i / steps + up.x() * j / levels,
                start.y() + along.y() * i / steps + up.y() * j / levels);
        sum += cell < 0 ? 0.2 : worth[cell];
      }
    }
    return sum / (steps + 1) / (levels + 1);
  }

  /** Whether a leader would run through other words. Its first stretch cannot help it. */
  private boolean crosses(Point from, List<Point> corners) {
    Point to = edge(corners, from);
    if (from.distance(to) < 2) {
      return false;
    }
    Segment leader = new Segment(from, to);
    return !isClear(List.of(leader.at(1), to));
  }

  /** The moves that leave a box this far from the point that it is centred on. */
  private static List<Point> ring(double reach, Box box) {
    List<Point> moves = new ArrayList<>();
    int count = reach < 6 ? 16 : 32;
    for (int i = 0; i < count; i++) {
      Point way = new Point(0, 1).turned(-360.0 * i / count);
      double side = Math.max(Math.abs(way.x()), Math.abs(way.y()));
      moves.add(
          way.times(reach)
              .plus(new Point(way.x() * box.width(), way.y() * box.height()).times(0.5 / side)));
    }
    return moves;
  }

  private void avoid(Point from, Point to, int weight) {
    int steps = (int) (1.5 * from.distance(to)) + 1;
    for (int i = 0; i <= steps; i++) {
      int cell =
          cell(
              from.x() + (to.x() - from.x()) * i / steps,
              from.y() + (to.y() - from.y()) * i / steps);
      if (cell >= 0 && worth[cell] < weight) {
        worth[cell] = (byte) weight;
      }
    }
  }

  /** Negative outside the drawing. */
  private int cell(double x, double y) {
    double column = x - inside.minX();
    double row = y - inside.minY();
    return column < 0 || row < 0 || column >= columns || row >= rows
        ? -1
        : (int) row * columns + (int) column;
  }

  private static List<Long> keys(Box box) {
    List<Long> keys = new ArrayList<>();
    for (long x = (long) Math.floor(box.minX() / BUCKET_MM); x * BUCKET_MM <= box.maxX(); x++) {
      for (long y = (long) Math.floor(box.minY() / BUCKET_MM); y * BUCKET_MM <= box.maxY(); y++) {
        keys.add(x * 100_003 + y);
      }
    }
    return keys;
  }

  /** Whether the other lies wholly outside a side of the one, whose corners run anticlockwise. */
  private static boolean separates(List<Point> one, List<Point> other) {
    for (int i = 0; i < one.size(); i++) {
      Point from = one.get(i);
      Point side = one.get((i + 1) % one.size()).minus(from);
      boolean outside = true;
      for (Point point : other) {
        outside &= side.cross(point.minus(from)) <= 0;
      }
      if (outside) {
        return true;
      }
    }
    return false;
  }
}
