package org.aparejo.ui.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;
import org.aparejo.drawing.Sketch;
import org.aparejo.editing.Parts;
import org.aparejo.editing.RoofSlopes;
import org.aparejo.editing.Sheet;
import org.aparejo.model.casa.Room;
import org.aparejo.model.casa.Slab;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.geometry.Extents;

/** The arrows down the roofs of the plan on the screen, with their pitches and ridges. */
final class SlopeSketches {
  private static final double ARROW_M = 0.9;

  /** This far from every wall and name, one place is as good as another. */
  private static final double CLEAR_M = 0.7;

  /** Where an arrow may stand, as shares of the roof's reach from its middle. */
  private static final List<Double> SHARES = List.of(0.0, 0.25, -0.25, 0.5, -0.5, 0.75, -0.75);

  private SlopeSketches() {}

  static List<Sketch> of(Sheet sheet) {
    List<Sketch> sketches = new ArrayList<>();
    for (Slab slab : sheet.all(Slab.class)) {
      RoofSlopes.Slope slope = RoofSlopes.of(sheet, slab);
      if (slope.isGiven() && slab.getOutline().isSimple()) {
        // A click on a slab's arrow goes through to the slab. A light roof has nothing else to be
        // picked by.
        sketches.add(
            new Sketch(
                slope.holder() == slab ? "" : Parts.nameOf(slope.holder()),
                shapes(sheet, slab.getOutline(), slope)));
        ridge(slab.getOutline(), slope).ifPresent(sketches::add);
      }
    }
    return sketches;
  }

  /** The line through the origin that points down the roof; along X where that is not given. */
  private static Segment downhill(RoofSlopes.Slope slope) {
    return new Segment(new Point(0, 0), new Point(1, 0).turned(slope.fallDegrees().orElse(0.0)));
  }

  /** Of the roof, with x along the line and y across it. */
  private static Box reach(Outline roof, Segment line) {
    return Box.around(
        roof.corners().stream()
            .map(corner -> new Point(line.along(corner), line.across(corner)))
            .toList());
  }

  private static Optional<Sketch> ridge(Outline roof, RoofSlopes.Slope slope) {
    Segment down = downhill(slope);
    Box reach = reach(roof, down);
    Segment ridge =
        new Segment(
            down.at(reach.centre().x(), reach.minY()), down.at(reach.centre().x(), reach.maxY()));
    List<Shape> lines =
        Region.of(roof).spansOf(ridge, Tolerance.SNAP_M).stream()
            .<Shape>map(
                span ->
                    Shape.Line.between(Pen.PARAPET, ridge.at(span.start()), ridge.at(span.end())))
            .toList();
    return slope.ridge() && slope.fallDegrees().isPresent() && !lines.isEmpty()
        ? Optional.of(new Sketch("", lines).meaning(ArchitectureSketches.words("legend.ridge")))
        : Optional.empty();
  }

  private static List<Shape> shapes(Sheet sheet, Outline roof, RoofSlopes.Slope slope) {
    Text pitch = slope.percent().<Text>map(Unit.PERCENT::of).orElse(Text.verbatim("? %"));
    Point down = downhill(slope).direction();
    Box reach = reach(roof, downhill(slope));
    Point middle = downhill(slope).at(reach.centre().x(), reach.centre().y());
    if (slope.fallDegrees().isEmpty()) {
      return List.of(new Shape.Label(Pen.TAG, clearest(sheet, roof, middle, down, reach), pitch));
    }
    List<Shape> shapes = new ArrayList<>();
    Box side = slope.ridge() ? new Box(0, 0, reach.width() / 2, reach.height()) : reach;
    for (Point way : slope.ridge() ? List.of(down, down.times(-1)) : List.of(down)) {
      Point at =
          clearest(
              sheet,
              roof,
              middle.plus(way.times(slope.ridge() ? reach.width() / 4 : 0)),
              way,
              side);
      // It starts clear of its figure, which is wider than it is high.
      double startM = 0.25 + 0.3 * Math.abs(way.x());
      shapes.addAll(
          Previews.arrow(
              Pen.NOTE, new Segment(at, at.plus(way)).part(new Span(startM, startM + ARROW_M))));
      shapes.add(new Shape.Label(Pen.TAG, at, pitch));
    }
    return shapes;
  }

  /**
   * The place on the roof, about a centre, where an arrow is furthest from the walls and the names.
   */
  private static Point clearest(Sheet sheet, Outline roof, Point centre, Point way, Box reach) {
    List<Segment> walls =
        sheet.all(Wall.class).stream()
            .map(Extents::line)
            .filter(line -> line.length() > Tolerance.ROUNDING)
            .toList();
    List<Point> names = sheet.all(Room.class).stream().map(Room::getAt).toList();
    ToDoubleFunction<Point> room =
        point ->
            DoubleStream.concat(
                    walls.stream().mapToDouble(wall -> wall.distance(point)),
                    names.stream().mapToDouble(name -> name.distance(point) - CLEAR_M))
                .min()
                .orElse(0);
    return SHARES.stream()
        .flatMap(
            along ->
                SHARES.stream()
                    .map(
                        across ->
                            centre
                                .plus(way.times(along * reach.width() / 2))
                                .plus(way.left().times(across * reach.height() / 2))))
        .filter(at -> roof.isWithin(at, 0) && roof.isWithin(at.plus(way), 0))
        .max(
            Comparator.comparingDouble(
                at ->
                    Math.min(
                        CLEAR_M,
                        Math.min(room.applyAsDouble(at), room.applyAsDouble(at.plus(way))))))
        .orElse(centre);
  }
}
