package org.aparejo.drawing.set.views;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Tolerance;

/**
 * A flat piece of a solid as a view has it: x runs across the view, and y is the level.
 *
 * @param holes its doors and windows
 * @param depth how far behind the view's plane it is, at an x
 * @param cut whether it lies in that plane, inside its solid
 */
record Facet(
    Look look, Outline outline, Box box, List<Box> holes, DoubleUnaryOperator depth, boolean cut) {
  /** Nearer than this, two facets are in one plane. */
  private static final double FLUSH_M = 0.02;

  /** Empty if it is seen edge on. */
  static Optional<Facet> of(
      Look look, List<Point> corners, List<Box> holes, DoubleUnaryOperator depth, boolean cut) {
    Outline outline = new Outline(corners.stream().map(Point::rounded).distinct().toList());
    Box box = outline.box();
    if (outline.corners().size() < 3 || Boxes.isSliver(box)) {
      return Optional.empty();
    }
    List<Box> inside = holes.stream().filter(hole -> Boxes.overlap(hole, box)).toList();
    return Optional.of(new Facet(look, outline, box, inside, depth, cut))
        .filter(facet -> facet.isRectangle() || outline.isSimple());
  }

  /** Whether it lies over some of the other. */
  boolean covers(Facet other) {
    if (!Boxes.overlap(box, other.box) || look.isGhost() && !other.look.isGhost()) {
      return false;
    }
    if (cut != other.cut) {
      return cut;
    }
    double x =
        (Math.max(box.minX(), other.box.minX()) + Math.min(box.maxX(), other.box.maxX())) / 2;
    double behindM = other.depth.applyAsDouble(x) - depth.applyAsDouble(x);
    return Math.abs(behindM) > FLUSH_M ? behindM > 0 : isOver(other);
  }

  /** Rectangles that it wholly fills. */
  List<Box> opaque() {
    return isRectangle() ? Boxes.minus(List.of(box), holes) : List.of();
  }

  Region region() {
    Region region = Region.of(outline);
    for (Box hole : holes) {
      region = region.minus(Region.of(hole.outline()));
    }
    return region;
  }

  /** In one plane, a small work shows on a large one, and a wall's face hides another's end. */
  private boolean isOver(Facet other) {
    if (look.layer() != other.look.layer()) {
      return look.layer().compareTo(other.look.layer()) > 0;
    }
    if (look.isNew() != other.look.isNew()) {
      return look.isNew();
    }
    double largerM2 = box.width() * box.height() - other.box.width() * other.box.height();
    if (Math.abs(largerM2) < Tolerance.ROUNDING) {
      return look.mark().compareTo(other.look.mark()) < 0;
    }
    return look.layer() == Look.Layer.NEW_CONCRETE ? largerM2 < 0 : largerM2 > 0;
  }

  private boolean isRectangle() {
    return outline.corners().size() == 4 && outline.corners().containsAll(box.outline().corners());
  }
}
