package org.aparejo.drawing.set.views;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.drawing.Shape;

/** Dimensions the sill and the height of one door or window of each size on each floor. */
final class OpeningHeights {
  private static final double ROOM_MM = 8;
  private static final double RIGHT_MM = 5;
  private static final double LEFT_MM = 2.5;

  private OpeningHeights() {}

  /** Of those whose whole height shows. One that is cut is preferred. */
  static List<Shape> of(List<Visible> visible, Margins margins) {
    List<Shape> shapes = new ArrayList<>();
    for (Floor floor : Floor.of(margins.state())) {
      floor.members().walls().stream()
          .flatMap(wall -> HouseSolids.gaps(floor, wall).stream())
          .map(Solid.Gap::levelsM)
          .distinct()
          .forEach(
              levels ->
                  visible.stream()
                      .filter(part -> shows(part, levels))
                      .min(Comparator.comparing(part -> !part.cut()))
                      .ifPresent(part -> shapes.addAll(beside(part, floor, levels, margins))));
    }
    return shapes;
  }

  private static boolean shows(Visible part, Span levels) {
    Box box = part.region().box();
    return part.look().layer() == Look.Layer.OPENING
        && Math.abs(box.minY() - levels.start()) + Math.abs(box.maxY() - levels.end())
            < Tolerance.SNAP_M;
  }

  /** Inside an opening that has room, and else on the side of it towards the middle of the view. */
  private static List<Shape> beside(Visible part, Floor floor, Span levels, Margins margins) {
    Box box = part.region().box();
    boolean right = box.centre().x() < margins.body().centre().x();
    double from = right ? box.maxX() : box.minX();
    double x = from + margins.m(right ? RIGHT_MM : -LEFT_MM);
    if (box.width() > margins.m(ROOM_MM)) {
      from = box.maxX() - margins.m(LEFT_MM);
      x = from;
    }
    Shape height = Margins.height(from, x, levels);
    Span sill = new Span(floor.levelM(), levels.start());
    return sill.length() > Tolerance.SNAP_M
        ? List.of(height, Margins.height(from, x, sill))
        : List.of(height);
  }
}
