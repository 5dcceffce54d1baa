package org.aparejo.core.works;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Text;

/**
 * A typical detail, drawn at true size in metres with y upwards. The sheets show details with the
 * same title once, so the title must hold every size that changes the drawing.
 */
public final class Detail {
  private static final int BAR_SIDES = 12;

  private final Text title;
  private final List<Stroke> strokes = new ArrayList<>();

  /** One part of the drawing. */
  public sealed interface Stroke {}

  /** A polygon. */
  public record Area(Ink ink, List<Point> corners) implements Stroke {}

  /** An open line through its points. */
  public record Line(Ink ink, List<Point> points) implements Stroke {}

  /** A dimension line, whose figure is its own length. */
  public record Dimension(Point from, Point to) implements Stroke {}

  /** A leader with a number at its end. The words go under the drawing, after that number. */
  public record Key(Point from, Point to, Text words) implements Stroke {}

  public Detail(Text title) {
    this.title = title;
  }

  public Text title() {
    return title;
  }

  /** In the order in which they are painted. */
  public List<Stroke> strokes() {
    return List.copyOf(strokes);
  }

  public Detail add(Stroke stroke) {
    strokes.add(stroke);
    return this;
  }

  /** A rectangle between two opposite corners. */
  public Detail box(Ink ink, double x1, double y1, double x2, double y2) {
    return add(new Area(ink, Box.around(new Point(x1, y1), new Point(x2, y2)).outline().corners()));
  }

  /** Through the points, given as x and y in turn. */
  public Detail line(Ink ink, double... at) {
    return add(
        new Line(
            ink,
            IntStream.range(0, at.length / 2)
                .mapToObj(i -> new Point(at[2 * i], at[2 * i + 1]))
                .toList()));
  }

  /** A bar seen end on. */
  public Detail bar(double x, double y, double diameterM) {
    return add(
        new Area(
            Ink.STEEL,
            IntStream.range(0, BAR_SIDES)
                .mapToObj(
                    i ->
                        new Point(x, y)
                            .plus(new Point(diameterM / 2, 0).turned(360.0 * i / BAR_SIDES)))
                .toList()));
  }

  public Detail dimension(double x1, double y1, double x2, double y2) {
    return add(new Dimension(new Point(x1, y1), new Point(x2, y2)));
  }

  /** A numbered leader from a point, level to the given x. */
  public Detail key(double x, double y, double toX, Text words) {
    return add(new Key(new Point(x, y), new Point(toX, y), words));
  }
}
