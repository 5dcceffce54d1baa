package org.aparejo.drawing.paper;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;

/** Something printed. Lengths are millimetres on paper, and Y runs up. */
public sealed interface Graphic {
  /** The lines and words that show it, in the order in which they are painted. */
  Stream<Plain> plain();

  /** What every painter can draw as it is. */
  sealed interface Plain extends Graphic {
    Plain moved(Point by);

    Box box();

    @Override
    default Stream<Plain> plain() {
      return Stream.of(this);
    }
  }

  /**
   * Lines, or an area.
   *
   * @param closed whether its runs are the rings of an area, which its style fills
   */
  record Path(Style style, List<List<Point>> runs, boolean closed) implements Plain {
    static Path line(Style style, Point... points) {
      return new Path(style, List.of(List.of(points)), false);
    }

    static Path area(Style style, List<Point> corners) {
      return new Path(style, List.of(corners), true);
    }

    static Path around(Style style, Box box) {
      return area(style, box.outline().corners());
    }

    /** The strokes that hatch it, which take its style's colour. */
    public List<List<Point>> hatching() {
      return closed
          ? style.hatches().stream().flatMap(hatch -> hatch.strokes(runs).stream()).toList()
          : List.of();
    }

    Path mapped(UnaryOperator<Point> move) {
      return new Path(
          style, runs.stream().map(run -> run.stream().map(move).toList()).toList(), closed);
    }

    @Override
    public Path moved(Point by) {
      return mapped(by::plus);
    }

    @Override
    public Box box() {
      return runs.stream().map(Box::around).reduce(Box::union).orElseThrow();
    }
  }

  /**
   * One line of text.
   *
   * @param at the start of its baseline
   * @param degrees anticlockwise
   * @param backed whether it hides what is under it
   */
  record Word(
      Style style, String text, Font font, Point at, double degrees, double widthMm, boolean backed)
      implements Plain {
    /** Around its letters, with their accents and tails. */
    public List<Point> corners() {
      return corners(0);
    }

    List<Point> corners(double marginMm) {
      Point along = new Point(1, 0).turned(degrees);
      return new Box(0, -0.27 * font.heightMm(), widthMm, 1.27 * font.heightMm())
          .grown(marginMm).outline().corners().stream()
              .map(corner -> at.plus(along.times(corner.x())).plus(along.left().times(corner.y())))
              .toList();
    }

    /** What it hides if it is backed: close around its capitals, to spare the lines beside it. */
    public List<Point> backing() {
      return new Box(0, 0, widthMm, font.heightMm())
          .grown(0.4).outline().corners().stream()
              .map(corner -> corner.turned(degrees).plus(at))
              .toList();
    }

    public Point centre() {
      return at.plus(new Point(widthMm / 2, font.heightMm() / 2).turned(degrees));
    }

    Word unbacked() {
      return new Word(style, text, font, at, degrees, widthMm, false);
    }

    @Override
    public Word moved(Point by) {
      return new Word(style, text, font, at.plus(by), degrees, widthMm, backed);
    }

    @Override
    public Box box() {
      return Box.around(corners());
    }
  }

  /**
   * A dimension between two points.
   *
   * @param line where it is drawn
   * @param millimetres whether its figure is in those, and not in metres
   */
  record Measure(
      Point from, Point to, Segment line, boolean millimetres, List<Path> strokes, Word figure)
      implements Graphic {
    @Override
    public Stream<Plain> plain() {
      return Stream.concat(strokes.stream(), Stream.of(figure));
    }
  }

  /**
   * A sign or a title block: in CAD, a block with attributes.
   *
   * @param name the same for all that have the same body
   * @param body about the origin, before it is turned and put at its point
   * @param fields by their tags, each where it is printed
   */
  record Stamp(String name, List<Plain> body, Point at, double degrees, Map<String, Word> fields)
      implements Graphic {
    @Override
    public Stream<Plain> plain() {
      return Stream.concat(
          body.stream()
              .map(
                  part ->
                      part instanceof Path path
                          ? path.mapped(point -> point.turned(degrees))
                          : part)
              .map(part -> part.moved(at)),
          fields.values().stream());
    }
  }
}
