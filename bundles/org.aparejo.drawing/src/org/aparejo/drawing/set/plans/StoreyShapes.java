package org.aparejo.drawing.set.plans;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.text.Text;
import org.aparejo.core.plan.Architecture;
import org.aparejo.core.plan.Members;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.drawing.Colouring;
import org.aparejo.drawing.OpeningShapes;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.PlanDrawing;
import org.aparejo.drawing.Shape;
import org.aparejo.drawing.Sketch;
import org.aparejo.drawing.WallShapes;

/** What stands on a storey, as its plans draw it. */
final class StoreyShapes {
  private StoreyShapes() {}

  /** Its walls, openings and old columns, cut at the height of the windows. */
  static List<Sketch> cut(PlanStorey storey) {
    Members members = storey.members();
    WallShapes walls = new WallShapes(members.walls(), Colouring.PLAIN);
    List<Sketch> sketches = new ArrayList<>();
    members.walls().forEach(wall -> sketches.add(new Sketch(wall.id(), walls.bare(wall))));
    members
        .walls()
        .forEach(
            wall ->
                wall.openings().forEach(opening -> sketches.add(OpeningShapes.of(opening, wall))));
    sketches.add(columns(members, false));
    return sketches;
  }

  /** Its walls and columns as a background to works that are over or under them. */
  static List<Sketch> faint(PlanStorey storey) {
    List<Shape> shapes = new ArrayList<>();
    for (PlanWall wall : storey.members().walls()) {
      wall.solids()
          .forEach(
              solid ->
                  shapes.add(
                      PlanDrawing.band(
                          Pen.STOREY_BELOW, wall.line().part(solid), wall.thicknessM())));
    }
    return List.of(
        new Sketch("", List.copyOf(shapes)).meaning(Texts.of("background")),
        columns(storey.members(), false));
  }

  static Sketch columns(Members members, boolean added) {
    return new Sketch(
        "",
        members.columns().stream()
            .filter(column -> column.added() == added)
            .map(column -> PlanDrawing.column(Pen.COLUMN, column))
            .toList());
  }

  /** The beams that it has already, on its top. */
  static Sketch beams(Members members) {
    return new Sketch(
        "",
        members.beams().stream()
            .filter(beam -> !beam.added())
            .map(beam -> PlanDrawing.band(Pen.BEAM, beam.line(), PlanDrawing.drawnM(beam.widthM())))
            .toList());
  }

  static Sketch edges(Members members, Pen pen, Text meaning) {
    return new Sketch(
            "", members.slabs().stream().map(slab -> closed(pen, slab.outline())).toList())
        .meaning(meaning);
  }

  /** Each is crossed out, unless a stair fills it. */
  static Sketch voids(List<PlanSlab> slabs, List<Architecture.Stair> stairs) {
    List<Shape> shapes = new ArrayList<>();
    for (Outline hole : slabs.stream().flatMap(slab -> slab.voids().stream()).toList()) {
      List<Point> corners = hole.corners();
      shapes.add(new Shape.Area(Pen.VOID, corners));
      if (stairs.stream().noneMatch(stair -> hole.isWithin(stair.line().middle(), 0))) {
        int half = corners.size() / 2;
        shapes.add(Shape.Line.between(Pen.VOID, corners.get(0), corners.get(half)));
        shapes.add(
            Shape.Line.between(Pen.VOID, corners.get(half / 2), corners.get(half + half / 2)));
        shapes.add(new Shape.Tag(Pen.NOTE, hole.box().centre(), Texts.of("void"), false));
      }
    }
    return new Sketch("", List.copyOf(shapes));
  }

  static Shape closed(Pen pen, Outline outline) {
    return new Shape.Line(
        pen,
        Stream.concat(outline.corners().stream(), Stream.of(outline.corners().get(0))).toList());
  }

  /** The ids by which the tables and the memoir know its walls, columns and beams. */
  static Sketch names(Members members) {
    List<Shape> tags = new ArrayList<>();
    for (PlanWall wall : members.walls()) {
      Span pier =
          wall.solids().stream()
              .max(Comparator.comparingDouble(Span::length))
              .orElse(wall.line().span());
      // Off the middle, so as to miss a wall that meets it there.
      tags.add(name(wall.line().at(pier.start() + 0.6 * pier.length()), wall.id()));
    }
    members.columns().forEach(column -> tags.add(name(column.at(), column.id())));
    members
        .beams()
        .forEach(beam -> tags.add(name(beam.line().at(0.4 * beam.line().length()), beam.id())));
    return new Sketch("", List.copyOf(tags));
  }

  /** Each one's id, and its width by its height. */
  static Sketch sizes(List<PlanOpening> openings) {
    return new Sketch(
        "",
        openings.stream()
            .<Shape>map(
                opening ->
                    new Shape.Tag(
                        Pen.TAG,
                        opening.line().middle(),
                        Texts.of(
                            opening.heightM().isPresent() ? "size" : "size.noHeight",
                            Texts.figure(opening.line().length()),
                            Texts.figure(opening.heightM()),
                            opening.id()),
                        false))
            .toList());
  }

  private static Shape name(Point at, String id) {
    return new Shape.Tag(Pen.TAG, at, Text.verbatim(id), false);
  }
}
