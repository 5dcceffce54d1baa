package org.aparejo.drawing;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.PlanBeam;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;

/** Draws one wall from the side: x runs from its start, and y up from the floor. */
public final class Elevation {
  /** For a storey whose height is not known, and likewise below. Only the picture uses them. */
  private static final double USUAL_HEIGHT_M = 2.4;

  private static final double USUAL_OPENING_TOP_M = 2.1;
  private static final double BEAM_M = 0.15;
  private static final double BEARING_M = 0.2;
  private static final double HEIGHT_CHAIN_M = 0.6;

  private Elevation() {}

  public static double heightM(PlanStorey storey) {
    return storey.heightM().orElse(USUAL_HEIGHT_M);
  }

  /** The opening's place in the elevation of its wall. */
  public static Box box(PlanWall wall, PlanOpening opening) {
    Span span = wall.line().shadow(opening.line());
    double heightM =
        opening.heightM().orElse(Math.max(BEAM_M, USUAL_OPENING_TOP_M - opening.sillM()));
    return new Box(span.start(), opening.sillM(), span.end(), opening.sillM() + heightM);
  }

  public static Drawing of(PlanStorey storey, PlanWall wall, Colouring colouring) {
    Segment line = wall.line();
    double topM = heightM(storey);
    List<Shape> own =
        new ArrayList<>(
            List.of(
                area(
                    wall.added() ? Pen.NEW_WORK : Pen.PARTITION,
                    new Box(0, 0, line.length(), topM))));
    wall.jackets()
        .forEach(
            jacket ->
                own.add(
                    area(
                        Pen.valueOf("NEW_" + jacket.kind()), line.shadow(jacket.line()), 0, topM)));
    wall.leaves().forEach(leaf -> own.add(area(Pen.NEW_WORK, line.shadow(leaf.line()), 0, topM)));
    if (wall.tieBeam()) {
      own.add(area(Pen.COLUMN, line.span(), topM, topM + BEAM_M));
    }
    List<Sketch> sketches = new ArrayList<>(List.of(new Sketch(wall.id(), List.copyOf(own))));
    sketches.add(
        new Sketch(
            "",
            Dimensions.of(
                new Segment(new Point(-HEIGHT_CHAIN_M, 0), new Point(-HEIGHT_CHAIN_M, topM)))));
    sketches.add(
        new Sketch(
            "",
            Dimensions.of(
                new Segment(
                    new Point(0, topM + HEIGHT_CHAIN_M),
                    new Point(line.length(), topM + HEIGHT_CHAIN_M)))));
    sketches.add(
        new Sketch(
            "",
            List.of(
                Shape.Line.between(
                    Pen.DIMENSION, new Point(-1, 0), new Point(line.length() + 1, 0)))));
    wall.openings().forEach(opening -> sketches.add(opening(wall, opening)));
    addTies(storey, line, sketches);
    return new Drawing(sketches.stream().map(colouring::flag).toList());
  }

  private static Sketch opening(PlanWall wall, PlanOpening opening) {
    Box box = box(wall, opening);
    List<Shape> shapes =
        new ArrayList<>(List.of(area(opening.filled() ? Pen.NEW_WORK : Pen.OPENING, box)));
    if (opening.lintel().orElse(false)) {
      Span lintel =
          new Span(box.minX(), box.maxX()).grown(opening.lintelBearingM().orElse(BEARING_M));
      shapes.add(area(Pen.COLUMN, lintel, box.maxY(), box.maxY() + BEAM_M));
    }
    return new Sketch(opening.id(), List.copyOf(shapes));
  }

  private static void addTies(PlanStorey storey, Segment line, List<Sketch> sketches) {
    double topM = heightM(storey);
    for (PlanBeam beam : storey.members().beams()) {
      Span span = line.alongside(beam.line(), Pier.TIE_REACH_M);
      if (line.isNearlyParallel(beam.line()) && span.length() > 0) {
        sketches.add(
            new Sketch(
                beam.id(),
                List.of(
                    area(
                        beam.added() ? Pen.NEW_WORK : Pen.COLUMN,
                        span,
                        topM,
                        topM + Math.max(BEAM_M, beam.depthM())))));
      }
    }
    for (PlanColumn column : storey.members().columns()) {
      if (Tolerance.atMost(line.distance(column.at()), Pier.TIE_REACH_M)) {
        double at = line.along(column.at());
        Span span =
            new Span(at, at)
                .grown(Math.max(BEAM_M, Math.max(column.widthM(), column.depthM())) / 2);
        sketches.add(
            new Sketch(
                column.id(),
                List.of(area(column.added() ? Pen.NEW_WORK : Pen.COLUMN, span, 0, topM))));
      }
    }
  }

  private static Shape area(Pen pen, Span span, double bottomM, double topM) {
    return area(pen, new Box(span.start(), bottomM, span.end(), topM));
  }

  private static Shape area(Pen pen, Box box) {
    return new Shape.Area(pen, box.outline().corners());
  }
}
