package org.aparejo.drawing.set.views;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Text;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;

/** Draws what is visible, with the marks of its works. */
final class Strokes {
  /** A work of which only a narrower strip shows has no mark here. */
  private static final double LEAST_MARKED_M = 0.07;

  /** A work that is this wide and high on paper has its mark written on it. */
  private static final double ROOMY_WIDTH_MM = 12;

  private static final double ROOMY_HEIGHT_MM = 8;

  /** A second line this far inside tells a door or window from a panel of wall. */
  private static final double FRAME_M = 0.06;

  private Strokes() {}

  /** So that the cut stands out, nothing behind it is filled but openings and new concrete. */
  static List<Shape> ofSection(List<Visible> visible) {
    return painted(
        visible,
        part ->
            part.cut() || part.look().isOpening() || part.look().pen() == Pen.NEW_CONCRETE
                ? filled(part)
                : outlined(part.region(), Pen.BEYOND));
  }

  static List<Shape> ofElevation(List<Visible> visible) {
    return painted(
        visible,
        part ->
            part.look().isOpening() || part.look().isNew() || part.look().pen() == Pen.LIGHT_ROOF
                ? filled(part)
                : outlined(part.region(), Pen.EDGE));
  }

  /** Old masonry has a tone here, to tell it from where an axis has no wall. */
  static List<Shape> ofAxis(List<Visible> visible) {
    return painted(
        visible,
        part ->
            part.look().layer() == Look.Layer.MASONRY
                ? filled(
                    new Visible(new Look(Pen.PARTITION, Look.Layer.MASONRY), false, part.region()))
                : filled(part));
  }

  /** One for each work, where it is cut or else where most of it shows. */
  static List<Shape> marks(List<Visible> visible, Margins margins) {
    Map<String, Visible> best = new TreeMap<>();
    Comparator<Visible> clearer =
        Comparator.comparing(Visible::cut).thenComparingDouble(part -> part.region().area());
    for (Visible part : visible) {
      if (isMarked(part)) {
        best.merge(part.look().mark(), part, BinaryOperator.maxBy(clearer));
      }
    }
    return best.values().stream().map(part -> mark(part, margins)).toList();
  }

  static boolean isMarked(Visible part) {
    Box box = part.region().box();
    return !part.look().mark().isEmpty()
        && (part.cut()
            || part.region().area() >= LEAST_MARKED_M * Math.max(box.width(), box.height()));
  }

  private static Shape mark(Visible part, Margins margins) {
    Segment widest = part.widest();
    Text mark = Text.verbatim(part.look().mark());
    if (part.look().pen() == Pen.DEMOLITION && !part.cut()) {
      // It is only an outline, and its middle belongs to what stands there.
      Point top = new Point(widest.middle().x(), part.region().box().maxY());
      return new Shape.Tag(Pen.CALLOUT, top, mark, true);
    }
    boolean roomy =
        !part.look().isGhost()
            && widest.length() >= margins.m(ROOMY_WIDTH_MM)
            && part.region().area() >= part.region().box().width() * margins.m(ROOMY_HEIGHT_MM);
    return roomy
        ? new Shape.Label(Pen.CALLOUT, widest.middle(), mark)
        : new Shape.Tag(Pen.CALLOUT, widest.middle(), mark, true);
  }

  private static List<Shape> painted(List<Visible> visible, Function<Visible, Stream<Shape>> how) {
    return visible.stream().sorted(Comparator.comparingInt(Strokes::order)).flatMap(how).toList();
  }

  /** What is cut goes over what is seen, and what stands over what is demolished in its place. */
  private static int order(Visible part) {
    if (part.look().isGhost()) {
      return part.cut() ? 1 : 3;
    }
    return part.cut() ? 2 : 0;
  }

  private static Stream<Shape> filled(Visible part) {
    Pen pen = part.look().pen();
    Box box = part.region().box();
    if (part.look().isGhost() && !(part.cut() && pen == Pen.DEMOLITION)) {
      return outlined(part.region(), pen == Pen.DEMOLITION ? pen : Pen.EDGE);
    }
    Stream<Shape> areas =
        part.polygons().stream().map(polygon -> new Shape.Area(pen, polygon.corners()));
    if (part.look().isOpening()
        && !part.cut()
        && Tolerance.atLeast(part.region().area(), box.width() * box.height())) {
      return Stream.concat(areas, outlined(part.region().grown(-FRAME_M), pen));
    }
    // Their own edges are those of a plan, where they are overhead.
    return pen == Pen.LIGHT_ROOF || pen == Pen.SLAB
        ? Stream.concat(areas, outlined(part.region(), Pen.EDGE))
        : areas;
  }

  private static Stream<Shape> outlined(Region region, Pen pen) {
    return region.rings().stream()
        .map(
            ring ->
                new Shape.Line(
                    pen,
                    Stream.concat(ring.corners().stream(), Stream.of(ring.corners().get(0)))
                        .toList()));
  }
}
