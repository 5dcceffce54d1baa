package org.aparejo.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aparejo.analysis.TributaryAreas;
import org.aparejo.analysis.lateral.BlockResponse;
import org.aparejo.analysis.lateral.FloorResponse;
import org.aparejo.analysis.lateral.Lateral;
import org.aparejo.analysis.lateral.Motion;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;

/** What the analysis adds to the plan of a storey. */
public final class Overlays {
  private static final double MARK_M = 0.22;

  /** The greatest movement in the house is drawn at this share of its size. */
  private static final double EXAGGERATED = 0.06;

  private Overlays() {}

  /** Each wall's share of the slabs, with its area. */
  public static Sketch tributaryAreas(PlanStorey storey, TributaryAreas areas) {
    List<Shape> shapes = new ArrayList<>();
    for (PlanWall wall : storey.members().walls().stream().filter(PlanWall::structural).toList()) {
      TributaryAreas.Share share = areas.byWall().get(wall.id());
      share
          .regions()
          .forEach(
              region ->
                  region
                      .rings()
                      .forEach(ring -> shapes.add(new Shape.Area(Pen.TRIBUTARY, ring.corners()))));
      // The label goes on the deepest part near the wall's middle, which is inside the area
      // whatever its shape.
      share.parts().stream()
          .max(
              Comparator.comparingDouble(
                  part ->
                      part.areaM2() - 0.01 * part.loaded().middle().distance(wall.line().middle())))
          .flatMap(part -> labelPlace(wall, part))
          .ifPresent(
              at ->
                  shapes.add(new Shape.Label(Pen.TRIBUTARY, at, Numbers.fixed(share.areaM2(), 1))));
    }
    return new Sketch("", List.copyOf(shapes));
  }

  /** A disc for the centre of mass, and a hollow diamond for the centre of rigidity. */
  public static Sketch centres(PlanStorey storey, Lateral lateral) {
    List<Shape> shapes = new ArrayList<>();
    for (FloorResponse floor : lateral.floors()) {
      if (floor.level().storey().equals(storey.id())) {
        shapes.add(polygon(Pen.MASS_CENTRE, floor.weight().centre(), MARK_M, 16));
        shapes.add(polygon(Pen.RIGIDITY_CENTRE, floor.diaphragm().centre(), 2 * MARK_M, 4));
      }
    }
    return new Sketch("", List.copyOf(shapes));
  }

  /** Under the unreduced forces along one direction, with the true movement written beside it. */
  public static Sketch displaced(PlanStorey storey, Lateral lateral, Direction direction) {
    List<Shape> shapes = new ArrayList<>();
    for (BlockResponse block : lateral.blocks()) {
      Map<Level, Motion> motions =
          block.floors().stream()
              .collect(
                  Collectors.toMap(
                      FloorResponse::level, floor -> floor.displacements().get(direction)));
      addMoved(
          storey,
          motions,
          (level, scale) ->
              Texts.of(
                  "displaced",
                  Unit.MILLIMETRE.of(Numbers.round(1000 * greatestM(level, motions.get(level)), 2)),
                  Numbers.fixed(scale, 0)),
          shapes);
    }
    return new Sketch("", List.copyOf(shapes));
  }

  /** The first mode is number 0. */
  public static Sketch mode(PlanStorey storey, Lateral lateral, int number) {
    List<Shape> shapes = new ArrayList<>();
    for (BlockResponse block : lateral.blocks()) {
      block.modes().stream()
          .skip(number)
          .findFirst()
          .ifPresent(
              mode ->
                  addMoved(
                      storey,
                      mode.shape(),
                      (level, scale) ->
                          Texts.of(
                              "mode",
                              Numbers.fixed(mode.period().value(), 3),
                              Numbers.fixed(100 * mode.massX(), 0),
                              Numbers.fixed(100 * mode.massY(), 0)),
                      shapes));
    }
    return new Sketch("", List.copyOf(shapes));
  }

  private static void addMoved(
      PlanStorey storey,
      Map<Level, Motion> motions,
      BiFunction<Level, Double, Text> caption,
      List<Shape> shapes) {
    Box whole =
        motions.keySet().stream()
            .flatMap(level -> level.slabBox().stream())
            .reduce(Box::union)
            .orElseThrow();
    double scale =
        EXAGGERATED
            * Math.max(whole.width(), whole.height())
            / motions.entrySet().stream()
                .mapToDouble(each -> greatestM(each.getKey(), each.getValue()))
                .max()
                .orElseThrow();
    motions.forEach(
        (level, motion) -> {
          if (level.storey().equals(storey.id())) {
            UnaryOperator<Point> moved = point -> point.plus(motion.at(point).times(scale));
            level
                .runs()
                .forEach(
                    run ->
                        run.piers()
                            .forEach(
                                pier ->
                                    shapes.add(
                                        Shape.Line.between(
                                            Pen.DISPLACED,
                                            moved.apply(pier.line().from()),
                                            moved.apply(pier.line().to())))));
            Box box = level.slabBox().orElseThrow();
            shapes.add(
                new Shape.Label(
                    Pen.DISPLACED,
                    new Point(
                        box.centre().x(),
                        box.minY()
                            - EXAGGERATED * Math.max(whole.width(), whole.height())
                            - MARK_M),
                    caption.apply(level, scale)));
          }
        });
  }

  private static double greatestM(Level level, Motion motion) {
    return level.slabBox().orElseThrow().outline().corners().stream()
        .map(motion::at)
        .mapToDouble(shift -> Math.sqrt(shift.dot(shift)))
        .max()
        .orElseThrow();
  }

  /** Half way from the wall to the far end of the part. */
  private static Optional<Point> labelPlace(PlanWall wall, TributaryAreas.Part part) {
    return part.within().intersection(Region.tiled(List.of(part.cell()))).rings().stream()
        .flatMap(ring -> ring.corners().stream())
        .max(Comparator.comparingDouble(wall.line()::distance))
        .map(far -> far.plus(part.loaded().middle()).times(0.5));
  }

  private static Shape polygon(Pen pen, Point centre, double radiusM, int corners) {
    return new Shape.Area(
        pen,
        IntStream.range(0, corners)
            .mapToObj(i -> centre.plus(new Point(radiusM, 0).turned(360.0 * i / corners)))
            .toList());
  }
}
