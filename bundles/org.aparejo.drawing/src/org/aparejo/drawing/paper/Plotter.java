package org.aparejo.drawing.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.text.Text;
import org.aparejo.drawing.Drawing;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;

/**
 * Puts one drawing on paper so that no words overlap: first its signs and the figures of its
 * dimensions, then its labels, then its tags.
 */
final class Plotter {
  /** Longer words are broken into lines. */
  private static final double LONGEST_MM = 70;

  private static final Set<Style> MEMBERS =
      Set.of(
          Style.WALL,
          Style.PARTITION,
          Style.UNCOUNTED,
          Style.COLUMN,
          Style.NEW_MASONRY,
          Style.NEW_PLASTER,
          Style.NEW_MESH,
          Style.NEW_CONCRETE,
          Style.NEW_BEAM,
          Style.NEW_FOOTING,
          Style.DEMOLITION,
          Style.STEEL);

  private final Lettering lettering;
  private final double mmPerM;
  private final List<Shape> shapes;
  private final Clearance clearance;
  private final Map<Point, Double> rimsMm = new HashMap<>();
  private final Map<Point, Point> stops = new HashMap<>();
  private final List<Graphic> graphics = new ArrayList<>();

  /** Signs and marks, which no leader may cross. */
  private final List<Graphic> uppermost = new ArrayList<>();

  private Plotter(Lettering lettering, Drawing drawing, double mmPerM) {
    this.lettering = lettering;
    this.mmPerM = mmPerM;
    shapes = drawing.shapes().stream().filter(shape -> !shape.points().isEmpty()).toList();
    each(Shape.Symbol.class)
        .filter(symbol -> Signs.isBubble(symbol.sign()))
        .forEach(symbol -> rimsMm.put(symbol.at(), Signs.radiusMm(symbol.sign())));
    Box box = extent(drawing);
    clearance =
        new Clearance(
            new Box(
                box.minX() * mmPerM,
                box.minY() * mmPerM,
                box.maxX() * mmPerM,
                box.maxY() * mmPerM));
  }

  /**
   * @param floorPlan whether its walls are to have one outline, with no lines across their corners
   */
  static List<Graphic> plot(
      Lettering lettering, Drawing drawing, double mmPerM, boolean floorPlan) {
    Plotter plotter = new Plotter(lettering, drawing, mmPerM);
    plotter.lines(floorPlan);
    plotter.signsAndDimensions();
    plotter.each(Shape.Label.class).forEach(plotter::label);
    plotter
        .each(Shape.Tag.class)
        .sorted(Comparator.comparing(tag -> !tag.boxed()))
        .forEach(plotter::tag);
    return Stream.concat(plotter.graphics.stream(), plotter.uppermost.stream()).toList();
  }

  /** Around its points, in its own unit. */
  static Box extent(Drawing drawing) {
    List<Point> points = new ArrayList<>();
    for (Shape shape : drawing.shapes()) {
      points.addAll(shape.points());
    }
    return points.isEmpty() ? new Box(0, 0, 0, 0) : Box.around(points);
  }

  static Box extent(List<Graphic> graphics) {
    return graphics.stream()
        .flatMap(Graphic::plain)
        .map(Graphic.Plain::box)
        .reduce(Box::union)
        .orElse(new Box(0, 0, 0, 0));
  }

  private <T extends Shape> Stream<T> each(Class<T> kind) {
    return shapes.stream().filter(kind::isInstance).map(kind::cast);
  }

  private void lines(boolean floorPlan) {
    List<Shape.Area> walls =
        each(Shape.Area.class).filter(area -> floorPlan && area.pen() == Pen.WALL).toList();
    boolean joined = false;
    for (Shape shape : shapes) {
      if (floorPlan && shape instanceof Shape.Area && shape.pen() == Pen.WALL) {
        if (!joined) {
          draw(Pen.WALL, outlines(walls), true);
        }
        joined = true;
      } else if (shape instanceof Shape.Area) {
        draw(shape.pen(), List.of(shape.points()), true);
      } else if (shape instanceof Shape.Line) {
        draw(shape.pen(), List.of(stopped(shape.points())), false);
      }
    }
  }

  /** A line to the centre of a bubble stops at its rim, since in CAD a bubble hides nothing. */
  private List<Point> stopped(List<Point> line) {
    List<Point> points = new ArrayList<>(line);
    for (int end : line.size() < 2 ? List.<Integer>of() : List.of(0, line.size() - 1)) {
      Segment last = new Segment(line.get(end), line.get(end == 0 ? 1 : end - 1));
      double rim = rimsMm.getOrDefault(last.from(), 0.0) / mmPerM;
      if (rim > 0 && last.length() > 2 * rim) {
        points.set(end, last.at(rim));
        stops.put(last.from(), last.at(rim).times(mmPerM));
      }
    }
    return points;
  }

  private static List<List<Point>> outlines(List<Shape.Area> walls) {
    return Region.tiled(walls.stream().map(wall -> new Outline(wall.points())).toList())
        .rings()
        .stream()
        .map(Outline::corners)
        .toList();
  }

  private void draw(Pen pen, List<List<Point>> runs, boolean closed) {
    if (runs.isEmpty() || runs.get(0).size() < 2) {
      return;
    }
    Graphic.Path path =
        new Graphic.Path(Style.of(pen), runs, closed).mapped(point -> point.times(mmPerM));
    boolean member = MEMBERS.contains(path.style());
    clearance.avoid(path, member ? 4 : path.style() == Style.AXIS ? 1 : 2, member);
    graphics.add(path);
  }

  private void signsAndDimensions() {
    Signs signs = new Signs(lettering, clearance, stops);
    Measures measures = new Measures(lettering, clearance, mmPerM);
    List<Shape.Dimension> dimensions =
        each(Shape.Dimension.class)
            .filter(dimension -> dimension.line().length() >= 5e-4)
            .sorted(Comparator.comparing(dimension -> !measures.isRoomy(dimension)))
            .toList();
    dimensions.forEach(
        dimension ->
            measures.strokes(dimension).forEach(stroke -> clearance.avoid(stroke, 2, false)));
    List<Shape.Symbol> pointers =
        each(Shape.Symbol.class).filter(symbol -> !Signs.isBubble(symbol.sign())).toList();
    pointers.forEach(symbol -> signs.reserve(symbol, symbol.at().times(mmPerM)));
    each(Shape.Symbol.class)
        .filter(symbol -> Signs.isBubble(symbol.sign()))
        .flatMap(symbol -> signs.bubble(symbol, symbol.at().times(mmPerM)).stream())
        .forEach(part -> (part instanceof Graphic.Stamp ? uppermost : graphics).add(part));
    dimensions.forEach(dimension -> graphics.add(measures.measure(dimension)));
    pointers.forEach(symbol -> uppermost.add(signs.pointer(symbol, symbol.at().times(mmPerM))));
  }

  private void label(Shape.Label label) {
    Point at = label.at().times(mmPerM);
    double degrees = label.degrees();
    List<Graphic.Word> words = words(label.pen(), label.text(), at, degrees);
    if (words.isEmpty()) {
      return;
    }
    // A figure stands on its line, and a caption starts at its point.
    Point shift =
        new Point(
                label.pen() == Pen.CAPTION ? words.get(0).widthMm() / 2 : 0,
                label.pen() == Pen.DIMENSION ? 1.9 : 0)
            .turned(degrees);
    List<Point> room = room(words, at.plus(shift), degrees, Clearance.MARGIN_MM);
    Point move = clearance.nearest(room, 1.5, Optional.empty());
    clearance.take(room.stream().map(move::plus).toList());
    words.forEach(word -> uppermost.add(word.moved(shift.plus(move))));
  }

  private void tag(Shape.Tag tag) {
    Point at = tag.at().times(mmPerM);
    List<Graphic.Word> words = words(tag.pen(), tag.text(), at, 0);
    if (words.isEmpty()) {
      return;
    }
    Style style = Style.ofWords(tag.pen());
    double frameMm = tag.boxed() ? 0.4 : 0;
    List<Point> room = room(words, at, 0, frameMm + Clearance.MARGIN_MM);
    Point move = clearance.nearest(room, 9, Optional.of(at));
    clearance.take(room.stream().map(move::plus).toList());
    List<Point> frame = room(words, at.plus(move), 0, frameMm);
    Point edge = Clearance.edge(frame, at);
    if (at.distance(edge) > (tag.boxed() ? 1 : 2.5)) {
      Graphic.Path leader = Graphic.Path.line(style, at, edge);
      clearance.avoid(leader, 3, false);
      graphics.add(leader);
      graphics.add(Graphic.Path.area(Style.SOLID, Signs.circle(0.25, 8)).moved(at));
    }
    if (tag.boxed()) {
      uppermost.add(Graphic.Path.area(style == Style.CALLOUT ? style : Style.MARK, frame));
    }
    words.forEach(word -> uppermost.add((tag.boxed() ? word.unbacked() : word).moved(move)));
  }

  /** Its lines, centred on a point. */
  private List<Graphic.Word> words(Pen pen, Text text, Point at, double degrees) {
    List<String> lines = lettering.clipped(lettering.read(text), Font.PLAIN, LONGEST_MM, 8);
    return IntStream.range(0, lines.size())
        .mapToObj(
            i ->
                lettering.centred(
                    Style.ofWords(pen),
                    lines.get(i),
                    Font.PLAIN,
                    at.plus(
                        new Point(0, ((lines.size() - 1) / 2.0 - i) * Font.PLAIN.pitchMm())
                            .turned(degrees)),
                    degrees))
        .toList();
  }

  private static List<Point> room(
      List<Graphic.Word> words, Point centre, double degrees, double marginMm) {
    double halfWidth = words.stream().mapToDouble(Graphic.Word::widthMm).max().orElseThrow() / 2;
    double halfHeight =
        0.77 * Font.PLAIN.heightMm() + (words.size() - 1) * Font.PLAIN.pitchMm() / 2;
    return new Box(-halfWidth - marginMm / 2, -halfHeight, halfWidth + marginMm / 2, halfHeight)
        .grown(marginMm).outline().corners().stream()
            .map(corner -> corner.turned(degrees).plus(centre))
            .toList();
  }
}
