package org.aparejo.drawing.sheets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.text.Text;
import org.aparejo.core.plan.Face;
import org.aparejo.core.plan.Members;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.works.Callout;
import org.aparejo.core.works.Captions;
import org.aparejo.drawing.Dimensions;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;
import org.aparejo.drawing.Sketch;

/** The names, dimensions and call-outs on a sheet's plan. */
public final class Annotations {
  private static final double CHAIN_M = 0.35;
  private static final double TAG_M = 0.3;
  private static final double LEADER_M = 0.7;
  private static final double LEAST_OVERHANG_M = 0.3;

  private Annotations() {}

  /** The walls' names alone. */
  public static Sketch names(PlanStorey storey) {
    return new Sketch(
        "",
        storey.members().walls().stream()
            .map(wall -> tag(storey, wall, Text.verbatim(wall.id())))
            .toList());
  }

  static Sketch existing(PlanStorey storey) {
    List<Shape> shapes = new ArrayList<>();
    for (PlanWall wall : storey.members().walls()) {
      shapes.add(tag(storey, wall, Texts.of("tag", wall.id(), Captions.mm(wall.thicknessM()))));
      shapes.addAll(chain(storey, wall, wall.openings().stream().map(PlanOpening::line)));
    }
    storey
        .members()
        .columns()
        .forEach(
            column ->
                shapes.add(
                    new Shape.Label(
                        Pen.TAG,
                        column.at().plus(new Point(TAG_M, TAG_M)),
                        Text.verbatim(column.id()))));
    shapes.addAll(overhangs(storey.members()));
    return new Sketch("", List.copyOf(shapes));
  }

  static Sketch retrofit(PlanStorey storey, StoreyWorks works, Details details) {
    List<Shape> shapes = new ArrayList<>();
    List<Callout> others = new ArrayList<>(works.callouts());
    for (PlanWall wall : storey.members().walls()) {
      shapes.add(tag(storey, wall, Text.verbatim(wall.id())));
      List<Callout> own = works.on(wall);
      if (!own.isEmpty()) {
        shapes.addAll(chain(storey, wall, own.stream().flatMap(work -> work.extent().stream())));
        Span part = wall.line().shadow(own.get(0).extent().orElseThrow());
        double position = part.start() + 0.3 * part.length();
        shapes.addAll(
            callout(
                wall.line().at(position),
                wall.line().at(position, -side(storey, wall) * LEADER_M),
                own,
                details,
                Dimensions.readingDegrees(wall.line())));
        others.removeAll(own);
      }
    }
    // Columns are many and alike: each has its name, and the first of a kind its call-out.
    Set<String> called = new HashSet<>();
    for (Callout work : others) {
      String reference = details.reference(work.detail());
      shapes.add(
          new Shape.Label(
              Pen.TAG, work.at().plus(new Point(TAG_M, -0.2)), Text.verbatim(work.element())));
      if (called.add(reference)) {
        Point end = work.at().plus(new Point(1, 0.8));
        shapes.addAll(
            List.of(
                Shape.Line.between(Pen.DIMENSION, work.at(), end),
                new Shape.Label(Pen.CALLOUT, end, Texts.of("typical", reference))));
      }
    }
    return new Sketch("", List.copyOf(shapes));
  }

  /** The ends of the parts of a wall, dimensioned along a line that is as long as the wall. */
  static List<Shape> chain(Segment wall, Segment along, Stream<Segment> parts) {
    return Dimensions.chain(
        along,
        Stream.concat(Stream.of(wall), parts)
            .map(wall::shadow)
            .flatMap(span -> Stream.of(span.start(), span.end())));
  }

  private static List<Shape> chain(PlanStorey storey, PlanWall wall, Stream<Segment> parts) {
    return chain(
        wall.line(),
        wall.line().shifted(side(storey, wall) * (CHAIN_M + wall.thicknessM() / 2)),
        parts);
  }

  private static List<Shape> callout(
      Point from, Point to, List<Callout> works, Details details, double degrees) {
    return List.of(
        Shape.Line.between(Pen.DIMENSION, from, to),
        new Shape.Label(
            Pen.CALLOUT,
            to,
            Text.list(
                works.stream().map(work -> details.reference(work.detail())).distinct().toList()),
            degrees));
  }

  /** Beside its longest pier, off the middle so as to miss a wall that meets it there. */
  private static Shape tag(PlanStorey storey, PlanWall wall, Text words) {
    Segment line = wall.line();
    Span pier =
        wall.solids(line, opening -> true).stream()
            .max(Comparator.comparingDouble(Span::length))
            .orElse(line.span());
    return new Shape.Label(
        Pen.TAG,
        line.at(pier.start() + 0.6 * pier.length(), -side(storey, wall) * TAG_M),
        words,
        Dimensions.readingDegrees(line));
  }

  /**
   * 1 if its dimensions go to its left, and -1 if to its right: outside the house where they can.
   */
  private static int side(PlanStorey storey, PlanWall wall) {
    return storey.outerFace(wall).equals(Optional.of(Face.RIGHT)) ? -1 : 1;
  }

  /** How far the slabs reach past the outermost walls. */
  private static List<Shape> overhangs(Members members) {
    Optional<Box> walls =
        members.walls().stream().map(wall -> wall.line().box()).reduce(Box::union);
    Optional<Box> slabs =
        members.slabs().stream().map(slab -> slab.outline().box()).reduce(Box::union);
    if (walls.isEmpty() || slabs.isEmpty()) {
      return List.of();
    }
    Box in = walls.get();
    Box out = slabs.get().union(in);
    Point at = new Point(in.minX() + in.width() / 4, in.minY() + in.height() / 4);
    return Stream.of(
            List.of(new Point(out.minX(), at.y()), new Point(in.minX(), at.y())),
            List.of(new Point(in.maxX(), at.y()), new Point(out.maxX(), at.y())),
            List.of(new Point(at.x(), out.minY()), new Point(at.x(), in.minY())),
            List.of(new Point(at.x(), in.maxY()), new Point(at.x(), out.maxY())))
        .filter(ends -> ends.get(0).distance(ends.get(1)) >= LEAST_OVERHANG_M)
        .flatMap(ends -> Dimensions.of(new Segment(ends.get(0), ends.get(1))).stream())
        .toList();
  }
}
