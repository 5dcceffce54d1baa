package org.aparejo.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.core.drafts.Draft;
import org.aparejo.core.plan.Members;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanParapet;
import org.aparejo.core.plan.PlanScheme;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;

/**
 * Draws one storey from above, with the slabs on top of it and the storey below in the background.
 */
public final class PlanDrawing {
  private static final double GABLE_M = 0.6;

  private PlanDrawing() {}

  /** On the axes of the storey's own walls. */
  public static Drawing of(Draft draft, PlanStorey storey, Colouring colouring) {
    return of(draft, storey, colouring, Axes.of(storey.members()));
  }

  public static Drawing of(Draft draft, PlanStorey storey, Colouring colouring, Axes axes) {
    Members members = storey.members();
    List<Sketch> sketches = new ArrayList<>();
    members.slabs().forEach(slab -> sketches.add(slab(slab)));
    sketches.add(axes.sketch());
    draft.frontDegrees().ifPresent(degrees -> sketches.add(front(members, axes, degrees)));
    if (storey.index() > 0) {
      List<PlanWall> below = draft.storeys().get(storey.index() - 1).members().walls();
      sketches.add(
          new Sketch(
              "",
              below.stream()
                  .map(wall -> band(Pen.STOREY_BELOW, wall.line(), wall.thicknessM()))
                  .toList()));
    }
    Optional.ofNullable(draft.demolished().get(storey.id()))
        .ifPresent(gone -> sketches.add(demolition(gone)));
    members.parapets().forEach(parapet -> sketches.add(parapet(parapet)));
    WallShapes walls = new WallShapes(members.walls(), colouring);
    members.walls().forEach(wall -> sketches.add(walls.of(wall)));
    members
        .walls()
        .forEach(
            wall ->
                wall.openings().forEach(opening -> sketches.add(OpeningShapes.of(opening, wall))));
    members.walls().forEach(wall -> sketches.add(newWork(wall, draft.works())));
    members
        .beams()
        .forEach(
            beam ->
                sketches.add(
                    new Sketch(
                        beam.id(),
                        List.of(
                            band(
                                beam.added() ? Pen.NEW_BEAM : Pen.BEAM,
                                beam.line(),
                                drawnM(beam.widthM()))))));
    members
        .columns()
        .forEach(
            column ->
                sketches.add(
                    new Sketch(
                        column.id(),
                        List.of(column(column.added() ? Pen.NEW_WORK : Pen.COLUMN, column)))));
    sketches.removeIf(sketch -> sketch.shapes().isEmpty());
    return new Drawing(sketches.stream().map(colouring::flag).toList());
  }

  public static Shape band(Pen pen, Segment line, double widthM) {
    return new Shape.Area(pen, line.band(widthM / 2).corners());
  }

  /** An arrow that points out of the house, clear of the axes' marks. */
  private static Sketch front(Members members, Axes axes, double degrees) {
    Point out = new Point(1, 0).turned(degrees);
    Optional<Box> extent =
        Stream.concat(
                axes.extent().stream(), members.walls().stream().map(wall -> wall.line().box()))
            .reduce(Box::union);
    if (extent.isEmpty()) {
      return new Sketch("", List.of());
    }
    Box box = extent.get();
    double edgeM = (Math.abs(out.x()) * box.width() + Math.abs(out.y()) * box.height()) / 2;
    Segment ray = new Segment(box.centre(), box.centre().plus(out));
    double baseM = edgeM + (out.y() - out.x() > 0 ? 2.3 : 0.5);
    return new Sketch(
        "",
        List.of(
            new Shape.Area(
                Pen.NOTE, List.of(ray.at(baseM, 0.2), ray.at(baseM, -0.2), ray.at(baseM + 0.3))),
            new Shape.Label(
                Pen.NOTE, ray.at(baseM + 0.7 + 0.6 * Math.abs(out.x())), Texts.of("front"))));
  }

  /** The wall under a gable would hide it, so it is folded down beside that as a flat triangle. */
  private static Sketch parapet(PlanParapet parapet) {
    Segment line = parapet.line();
    Shape band = band(Pen.PARAPET, line, parapet.thicknessM());
    return parapet.gable()
        ? new Sketch(
                parapet.id(),
                List.of(
                    band,
                    new Shape.Line(
                        Pen.PARAPET,
                        List.of(line.from(), line.at(line.length() / 2, GABLE_M), line.to()))))
            .meaning(Texts.of("gable"))
        : new Sketch(parapet.id(), List.of(band));
  }

  private static Sketch slab(PlanSlab slab) {
    List<Shape> shapes = new ArrayList<>();
    shapes.add(
        new Shape.Area(slab.concrete() ? Pen.SLAB : Pen.LIGHT_ROOF, slab.outline().corners()));
    for (Outline hole : slab.voids()) {
      List<Point> corners = hole.corners();
      shapes.add(new Shape.Area(Pen.VOID, corners));
      int half = corners.size() / 2;
      shapes.add(Shape.Line.between(Pen.VOID, corners.get(0), corners.get(half)));
      shapes.add(Shape.Line.between(Pen.VOID, corners.get(half / 2), corners.get(half + half / 2)));
    }
    return new Sketch(slab.id(), List.copyOf(shapes));
  }

  /** New tie beams and lintels as dashed outlines, and a repair as a zigzag. */
  private static Sketch newWork(PlanWall wall, PlanScheme.Touched works) {
    Segment line = wall.line();
    double widthM = wall.thicknessM() + 0.3;
    List<Shape> shapes = new ArrayList<>();
    if (works.tied().contains(wall.id())) {
      shapes.add(band(Pen.NEW_BEAM, line, widthM));
    }
    wall.openings().stream()
        .filter(opening -> !opening.filled() && works.lintelled().contains(opening.id()))
        .forEach(
            opening ->
                shapes.add(
                    band(
                        Pen.NEW_BEAM,
                        opening.line().part(opening.line().span().grown(0.2)),
                        widthM)));
    if (works.repaired().contains(wall.id())) {
      int teeth = (int) Math.ceil(line.length() / widthM);
      shapes.add(
          new Shape.Line(
              Pen.NEW_WORK,
              IntStream.rangeClosed(0, teeth)
                  .mapToObj(i -> line.at(line.length() * i / teeth, (i % 2 - 0.5) * widthM))
                  .toList()));
    }
    return new Sketch("", List.copyOf(shapes));
  }

  private static Sketch demolition(Members gone) {
    List<Shape> shapes = new ArrayList<>();
    gone.walls().forEach(wall -> shapes.add(band(Pen.DEMOLITION, wall.line(), wall.thicknessM())));
    gone.parapets()
        .forEach(parapet -> shapes.add(band(Pen.DEMOLITION, parapet.line(), parapet.thicknessM())));
    gone.slabs()
        .forEach(slab -> shapes.add(new Shape.Area(Pen.DEMOLITION, slab.outline().corners())));
    gone.columns().forEach(column -> shapes.add(column(Pen.DEMOLITION, column)));
    return new Sketch("", List.copyOf(shapes));
  }

  public static Shape column(Pen pen, PlanColumn column) {
    Point half = new Point(drawnM(column.widthM()) / 2, 0).turned(column.angleDegrees());
    return band(
        pen, new Segment(column.at().minus(half), column.at().plus(half)), drawnM(column.depthM()));
  }

  /** A member whose size is not known must still be seen. */
  public static double drawnM(double sizeM) {
    return sizeM > 0 ? sizeM : 0.15;
  }
}
