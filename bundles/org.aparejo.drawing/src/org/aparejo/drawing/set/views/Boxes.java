package org.aparejo.drawing.set.views;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.geometry.Box;

/** Arithmetic on rectangles, which settles most of what is hidden far quicker than on regions. */
final class Boxes {
  private static final double SLIVER_M = 0.002;

  private Boxes() {}

  static boolean isSliver(Box box) {
    return box.width() < SLIVER_M || box.height() < SLIVER_M;
  }

  static boolean overlap(Box one, Box other) {
    return Math.min(one.maxX(), other.maxX()) - Math.max(one.minX(), other.minX()) >= SLIVER_M / 4
        && Math.min(one.maxY(), other.maxY()) - Math.max(one.minY(), other.minY()) >= SLIVER_M / 4;
  }

  static List<Box> minus(List<Box> boxes, List<Box> covers) {
    List<Box> left = boxes;
    for (Box cover : covers) {
      List<Box> next = new ArrayList<>();
      for (Box box : left) {
        if (overlap(box, cover)) {
          around(box, cover).stream().filter(piece -> !isSliver(piece)).forEach(next::add);
        } else {
          next.add(box);
        }
      }
      left = next;
    }
    return left;
  }

  private static List<Box> around(Box box, Box cover) {
    double minX = Math.max(box.minX(), cover.minX());
    double maxX = Math.min(box.maxX(), cover.maxX());
    return List.of(
        new Box(box.minX(), box.minY(), minX, box.maxY()),
        new Box(maxX, box.minY(), box.maxX(), box.maxY()),
        new Box(minX, box.minY(), maxX, Math.max(box.minY(), cover.minY())),
        new Box(minX, Math.min(box.maxY(), cover.maxY()), maxX, box.maxY()));
  }
}
