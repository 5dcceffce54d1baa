package org.aparejo.ui.session;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.SpatialIndex;
import org.aparejo.dxf.DxfDrawing;
import org.aparejo.dxf.Lettering;
import org.aparejo.editing.Sheet;
import org.aparejo.pictures.Picture;

/**
 * An underlay as it lies on the plan: either lines and texts, or a picture.
 *
 * @param frame where the picture's top left, top right and bottom left corners lie
 * @param fadePercent towards white
 */
public record Backdrop(
    SpatialIndex<Segment> lines,
    List<Lettering> texts,
    Optional<Picture> picture,
    List<Point> frame,
    double fadePercent) {
  public static final Backdrop NONE =
      new Backdrop(Sheet.NO_UNDERLAY, List.of(), Optional.empty(), List.of(), 0);

  /** More could be neither painted nor snapped to without a wait. */
  private static final int MOST_LINES = 200_000;

  /** Of a drawing, with each of its points put where the function says. */
  public static Backdrop of(
      DxfDrawing drawing, Set<String> layers, UnaryOperator<Point> place, double fadePercent) {
    List<Segment> lines =
        drawing
            .strokes(layers)
            .flatMap(
                stroke -> {
                  List<Point> points = stroke.points().stream().map(place).toList();
                  return IntStream.range(1, points.size())
                      .mapToObj(i -> new Segment(points.get(i - 1), points.get(i)));
                })
            .limit(MOST_LINES)
            .toList();
    List<Lettering> texts =
        drawing
            .texts(layers)
            .map(
                text ->
                    new Lettering(
                        new Segment(
                            place.apply(text.baseline().from()), place.apply(text.baseline().to())),
                        text.words(),
                        text.layer()))
            .limit(MOST_LINES)
            .toList();
    return new Backdrop(
        new SpatialIndex<>(lines, Segment::box), texts, Optional.empty(), List.of(), fadePercent);
  }

  static Backdrop of(Picture picture, UnaryOperator<Point> place, double fadePercent) {
    return new Backdrop(
        Sheet.NO_UNDERLAY,
        List.of(),
        Optional.of(picture),
        Stream.of(
                new Point(0, picture.unitsHigh()),
                new Point(picture.unitsWide(), picture.unitsHigh()),
                new Point(0, 0))
            .map(place)
            .toList(),
        fadePercent);
  }

  /** Whether some of the drawing was left out. */
  public boolean isCutShort() {
    return lines.items().size() == MOST_LINES;
  }

  public Optional<Box> box() {
    return frame.isEmpty()
        ? lines.items().stream().map(Segment::box).reduce(Box::union)
        : Optional.of(
            Box.around(
                List.of(
                    frame.get(0),
                    frame.get(1),
                    frame.get(2),
                    frame.get(1).plus(frame.get(2)).minus(frame.get(0)))));
  }
}
