package org.aparejo.drawing.set.views;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.aparejo.base.text.Text;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;

/** Draws what is visible, with the marks of its works. */
final class Strokes {
  /** A work of which less than this shows has no mark here. */
  private static final double LEAST_MARKED_M2 = 0.012;

  private Strokes() {}

  static List<Shape> of(List<Visible> visible) {
    return visible.stream()
        .sorted(Comparator.comparingInt(Strokes::order))
        .flatMap(Strokes::of)
        .toList();
  }

  /** One for each work, where it is cut or else where most of it shows. */
  static List<Shape> marks(List<Visible> visible) {
    Map<String, Visible> best = new TreeMap<>();
    Comparator<Visible> clearer =
        Comparator.comparing(Visible::cut).thenComparingDouble(part -> part.region().area());
    for (Visible part : visible) {
      if (isMarked(part)) {
        best.merge(part.look().mark(), part, BinaryOperator.maxBy(clearer));
      }
    }
    return best.values().stream()
        .<Shape>map(
            part -> new Shape.Tag(Pen.TAG, part.inside(), Text.verbatim(part.look().mark()), true))
        .toList();
  }

  static boolean isMarked(Visible part) {
    return !part.look().mark().isEmpty() && (part.cut() || part.region().area() >= LEAST_MARKED_M2);
  }

  /** What is cut goes over what is seen, and what stands goes over what is demolished. */
  private static int order(Visible part) {
    if (part.cut()) {
      return part.look().isGhost() ? 2 : 3;
    }
    return part.look().isGhost() ? 1 : 0;
  }

  private static Stream<Shape> of(Visible part) {
    Look look = part.look();
    if (look.isGhost() && (!part.cut() || look.pen() != Pen.DEMOLITION)) {
      return outlines(part, look.pen() == Pen.DEMOLITION ? Pen.DEMOLITION : Pen.EDGE);
    }
    return part.cut() || look.isNew() || look.isOpening() || look.pen() == Pen.LIGHT_ROOF
        ? part.polygons().stream().map(polygon -> new Shape.Area(look.pen(), polygon.corners()))
        : outlines(part, Pen.BEYOND);
  }

  private static Stream<Shape> outlines(Visible part, Pen pen) {
    return part.region().rings().stream()
        .map(
            ring ->
                new Shape.Line(
                    pen,
                    Stream.concat(ring.corners().stream(), Stream.of(ring.corners().get(0)))
                        .toList()));
  }
}
