package org.aparejo.dxf.internal;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.geometry.Point;

/** A block's definition, or the model space: its own marks, and its references to other blocks. */
final class Block {
  /**
   * One INSERT.
   *
   * @param frame of its first copy, without the block's base point
   * @param columnStep between the columns of its array, in the frame that holds it
   */
  record Reference(
      String name,
      int layer,
      boolean invisible,
      Frame frame,
      int columns,
      int rows,
      Point columnStep,
      Point rowStep,
      int line) {}

  final String name;
  final Point base;
  final Marks marks = new Marks();
  final List<Reference> references = new ArrayList<>();

  Block(String name, Point base) {
    this.name = name;
    this.base = base;
  }

  static Reference reference(Entity insert, int layer) {
    Point along = new Point(1, 0).turned(insert.get(50, 0) % 360);
    Frame plane = insert.frame();
    Point zero = plane.map(new Point(0, 0));
    return new Reference(
        insert.name,
        layer,
        insert.get(60, 0) == 1,
        plane.holding(
            new Frame(
                along.times(insert.get(41, 1)),
                along.left().times(insert.get(42, 1)),
                insert.point(10))),
        copies(insert, 70, 44),
        copies(insert, 71, 45),
        plane.map(along.times(insert.get(44, 0))).minus(zero),
        plane.map(along.left().times(insert.get(45, 0))).minus(zero),
        insert.line);
  }

  /** Copies with no spacing would lie on each other. */
  private static int copies(Entity insert, int countCode, int spacingCode) {
    return insert.get(spacingCode, 0) == 0 ? 1 : Math.max(1, (int) insert.get(countCode, 1));
  }
}
