package org.aparejo.drawing.paper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.aparejo.base.geometry.Point;

/**
 * A family of parallel lines that fills an area. They are counted from the origin, so that the
 * hatches of neighbouring areas meet.
 *
 * @param dashMm of each stroke; zero for full lines
 * @param gapMm between two strokes. Each line's are half a step past those of the line before
 */
public record Hatch(double degrees, double spacingMm, double dashMm, double gapMm) {
  public static final double WEIGHT_MM = 0.13;

  static Hatch lines(double degrees, double spacingMm) {
    return new Hatch(degrees, spacingMm, 0, 0);
  }

  /** Its strokes inside some rings, by the rule of odd and even. */
  List<List<Point>> strokes(List<List<Point>> rings) {
    Point along = new Point(1, 0).turned(degrees);
    Point across = along.left();
    Map<Long, List<Double>> crossings = new TreeMap<>();
    for (List<Point> ring : rings) {
      for (int i = 0; i < ring.size(); i++) {
        Point from = ring.get(i);
        Point to = ring.get((i + 1) % ring.size());
        double start = from.dot(across) / spacingMm;
        double end = to.dot(across) / spacingMm;
        for (long row = (long) Math.ceil(Math.min(start, end)); row < Math.max(start, end); row++) {
          crossings
              .computeIfAbsent(row, any -> new ArrayList<>())
              .add(from.dot(along) + to.minus(from).dot(along) * (row - start) / (end - start));
        }
      }
    }
    List<List<Point>> strokes = new ArrayList<>();
    crossings.forEach(
        (row, positions) -> {
          Collections.sort(positions);
          Point base = across.times(row * spacingMm);
          for (int i = 1; i < positions.size(); i += 2) {
            for (double[] span : dashes(row, positions.get(i - 1), positions.get(i))) {
              strokes.add(
                  List.of(base.plus(along.times(span[0])), base.plus(along.times(span[1]))));
            }
          }
        });
    return strokes;
  }

  private List<double[]> dashes(long row, double start, double end) {
    if (dashMm == 0) {
      return List.of(new double[] {start, end});
    }
    List<double[]> dashes = new ArrayList<>();
    double step = dashMm + gapMm;
    double shift = row * step / 2;
    for (double at = shift + step * Math.floor((start - shift) / step); at < end; at += step) {
      if (at + dashMm > start) {
        dashes.add(new double[] {Math.max(at, start), Math.min(at + dashMm, end)});
      }
    }
    return dashes;
  }
}
