package org.aparejo.ui.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Text;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;
import org.aparejo.drawing.Sketch;
import org.aparejo.editing.Parts;
import org.aparejo.editing.RoomNames;
import org.aparejo.editing.Sheet;
import org.aparejo.editing.Stairs;
import org.aparejo.editing.fields.Names;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Room;
import org.aparejo.model.casa.SoilPit;
import org.aparejo.model.casa.Stair;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.casa.TitleBlock;
import org.aparejo.model.geometry.Extents;
import org.aparejo.ui.plan.tools.Texts;

/**
 * The stairs, pits, room names and north of the plan on the screen. They are read from the house,
 * so that one that contradicts itself has them too.
 */
final class ArchitectureSketches {
  private static final double PIT_HALF_M = 0.25;
  private static final double NORTH_HALF_M = 0.5;

  /** A file may give a storey any height. */
  private static final int MOST_STEPS = 40;

  private ArchitectureSketches() {}

  static List<Sketch> of(Sheet sheet) {
    List<Sketch> sketches = new ArrayList<>(SlopeSketches.of(sheet));
    Optional<Box> walls =
        sheet.house().getStoreys().stream()
            .flatMap(storey -> storey.getWalls().stream())
            .filter(Parts::isPlaced)
            .map(wall -> Extents.line(wall).box())
            .reduce(Box::union);
    sheet
        .below()
        .ifPresent(
            below ->
                flights(below)
                    .forEach(
                        stair ->
                            sketches.add(
                                new Sketch(
                                        "",
                                        List.of(new Shape.Area(Pen.BEAM, band(stair).corners())))
                                    .meaning(words("legend.stairBelow")))));
    flights(sheet).forEach(stair -> sketches.add(stair(sheet.storey(), stair)));
    sheet.all(SoilPit.class).forEach(pit -> sketches.add(pit(pit, walls)));
    List<Room> strays = RoomNames.strays(sheet.storey());
    sheet.all(Room.class).forEach(room -> sketches.add(name(room, strays.contains(room))));
    walls.flatMap(box -> north(sheet.house(), box)).ifPresent(sketches::add);
    return sketches;
  }

  static Text words(String key) {
    return Text.verbatim(Texts.of(key));
  }

  private static List<Stair> flights(Sheet sheet) {
    return sheet.all(Stair.class).stream()
        .filter(stair -> Extents.line(stair).length() > Tolerance.ROUNDING)
        .toList();
  }

  private static Outline band(Stair stair) {
    return Extents.line(stair).band(stair.getWidth() / 2);
  }

  private static Sketch stair(Storey storey, Stair stair) {
    Segment line = Extents.line(stair);
    double halfM = stair.getWidth() / 2;
    List<Shape> shapes = new ArrayList<>(List.of(new Shape.Area(Pen.STAIR, band(stair).corners())));
    int steps = Math.min(MOST_STEPS, Stairs.steps(storey, stair));
    for (int step = 1; step < steps; step++) {
      double alongM = line.length() * step / steps;
      shapes.add(Shape.Line.between(Pen.STAIR, line.at(alongM, -halfM), line.at(alongM, halfM)));
    }
    shapes.addAll(Previews.arrow(Pen.NOTE, line));
    return new Sketch(Parts.nameOf(stair), shapes).meaning(words("legend.stair"));
  }

  /** Its name is towards the middle of the house, since it is dug beside a wall. */
  private static Sketch pit(SoilPit pit, Optional<Box> walls) {
    Point inward = walls.map(box -> box.centre().minus(pit.getAt())).orElse(new Point(0, -1));
    Point aside =
        new Point(Math.signum(inward.x()), Math.copySign(2.2, inward.y())).times(PIT_HALF_M);
    List<Point> corners =
        Box.around(pit.getAt(), pit.getAt()).grown(PIT_HALF_M).outline().corners();
    return new Sketch(
            Parts.nameOf(pit),
            List.of(
                new Shape.Area(Pen.GROUND, corners),
                Shape.Line.between(Pen.GROUND, corners.get(0), corners.get(2)),
                Shape.Line.between(Pen.GROUND, corners.get(1), corners.get(3)),
                new Shape.Label(
                    Pen.TAG, pit.getAt().plus(aside), Text.verbatim(Parts.nameOf(pit)))))
        .meaning(Names.of(pit.eClass()));
  }

  private static Sketch name(Room room, boolean isStray) {
    Shape label =
        new Shape.Label(
            Pen.TAG, room.getAt(), Text.verbatim(Objects.toString(room.getName(), "?")));
    return isStray
        ? new Sketch(
                Parts.nameOf(room),
                List.of(
                    new Shape.Area(
                        Pen.CONTRADICTION,
                        Box.around(room.getAt(), room.getAt())
                            .grown(2 * PIT_HALF_M)
                            .outline()
                            .corners()),
                    label))
            .meaning(words("legend.strayName"))
        : new Sketch(Parts.nameOf(room), List.of(label));
  }

  /** To the right of the walls and level with their top, where no axis or street is named. */
  private static Optional<Sketch> north(House house, Box walls) {
    return Optional.ofNullable(house.getTitleBlock())
        .map(TitleBlock::getNorth)
        .map(
            degrees -> {
              Point centre =
                  new Point(walls.maxX() + 4 * NORTH_HALF_M, walls.maxY() - NORTH_HALF_M);
              Point half = new Point(NORTH_HALF_M, 0).turned(degrees);
              Segment needle = new Segment(centre.minus(half), centre.plus(half));
              return new Sketch(
                  "",
                  List.of(
                      new Shape.Area(
                          Pen.NOTE,
                          List.of(
                              needle.to(),
                              needle.at(0, 0.25),
                              needle.at(0.25),
                              needle.at(0, -0.25))),
                      new Shape.Label(Pen.NOTE, needle.at(needle.length() + 0.4), words("north"))));
            });
  }
}
