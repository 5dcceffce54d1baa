package org.aparejo.drawing.set.views;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.plan.Architecture;
import org.aparejo.core.plan.PlanPit;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;
import org.aparejo.drawing.set.SectionLines;

/** A corte: what a plane cuts, and what is seen behind it. */
final class SectionView {
  /** How much soil is drawn under the deepest foundation, and past the walls. */
  private static final double SOIL_M = 0.25;

  /** How high over its floor a room's name is, and how far from its walls. */
  private static final double ROOM_NAME_M = 1.5;

  private static final double HALF_NAME_M = 1;

  private final Scene scene;
  private final ViewPlane plane;
  private final List<Shape> shapes = new ArrayList<>();

  private SectionView(Scene scene, ViewPlane plane) {
    this.scene = scene;
    this.plane = plane;
  }

  static Optional<Projection> of(Scene scene, SectionLines.Cut cut) {
    SectionView view = new SectionView(scene, new ViewPlane(cut.line()));
    List<Visible> visible = Visible.of(view.facets());
    return Optional.of(
            new Projection(
                scene.caption(Texts.of("section", cut.name())),
                Projection.Weight.MUCH,
                view.plane,
                visible,
                margins -> view.shapes(visible, margins)))
        .filter(any -> !visible.isEmpty());
  }

  /** Only the works that are cut have marks here: the elevations of the axes have them all. */
  private List<Shape> shapes(List<Visible> visible, Margins margins) {
    shapes.clear();
    shapes.addAll(Strokes.ofSection(visible));
    shapes.addAll(margins.all());
    shapes.addAll(margins.lot());
    shapes.addAll(OpeningHeights.of(visible, margins));
    pits();
    for (Floor floor : Floor.of(scene.state())) {
      rooms(floor);
      slopes(floor, margins);
    }
    shapes.addAll(Strokes.marks(visible.stream().filter(Visible::cut).toList(), margins));
    return List.copyOf(shapes);
  }

  private List<Facet> facets() {
    List<Facet> facets = new ArrayList<>();
    for (Solid solid : scene.solids()) {
      facets.addAll(plane.cut(solid));
      if (!solid.look().isGhost()) {
        facets.addAll(plane.seen(solid));
      }
    }
    facets.stream().map(Facet::box).reduce(Box::union).flatMap(this::soil).ifPresent(facets::add);
    return facets;
  }

  /** It is cut too, and so hides the foundations behind. */
  private Optional<Facet> soil(Box house) {
    double pitM =
        scene.state().foundation().pits().stream()
            .mapToDouble(pit -> pit.bearingDepthM().orElse(0))
            .max()
            .orElse(0);
    Box box =
        new Box(
            house.minX() - SOIL_M,
            Math.min(house.minY(), -pitM) - SOIL_M,
            house.maxX() + SOIL_M,
            0);
    return Facet.of(
        new Look(Pen.GROUND, Look.Layer.SOIL), box.outline().corners(), List.of(), any -> 0, true);
  }

  /** The soil that may be built on, at each pit's place along the section. */
  private void pits() {
    for (PlanPit pit : scene.state().foundation().pits()) {
      pit.bearingDepthM()
          .ifPresent(
              depthM -> {
                Point at = new Point(plane.x(pit.at()), -depthM);
                Point half = new Point(0.4, 0);
                shapes.add(Shape.Line.between(Pen.EDGE, at.minus(half), at.plus(half)));
                shapes.add(
                    new Shape.Tag(
                        Pen.NOTE,
                        at,
                        Texts.of("pit.level", pit.id(), Numbers.fixed(depthM, 2)),
                        false));
              });
    }
  }

  /** The cut is in a room if no wall stands between it and the room's point. */
  private void rooms(Floor floor) {
    Segment cut = plane.line();
    for (Architecture.Room room : scene.state().architecture().rooms(floor.storey())) {
      Segment way = new Segment(room.at(), cut.nearest(room.at()));
      if (floor.members().walls().stream().noneMatch(wall -> cross(way, wall.line()))) {
        Point at = new Point(clearOfWalls(floor, plane.x(room.at())), floor.levelM() + ROOM_NAME_M);
        shapes.add(new Shape.Label(Pen.NOTE, at, Text.verbatim(room.name())));
      }
    }
  }

  /** Moved away from the cut walls on each side of it, as far as there is room. */
  private double clearOfWalls(Floor floor, double x) {
    Segment cut = plane.line().part(plane.line().span().grown(1));
    NavigableSet<Double> walls = new TreeSet<>(List.of(plane.x(cut.from()), plane.x(cut.to())));
    for (PlanWall wall : floor.members().walls()) {
      if (cross(cut, wall.line())) {
        cut.crossing(wall.line()).ifPresent(position -> walls.add(plane.x(cut.at(position))));
      }
    }
    Span bay =
        new Span(
            Optional.ofNullable(walls.floor(x)).orElse(x),
            Optional.ofNullable(walls.higher(x)).orElse(x));
    return bay.length() > 2 * HALF_NAME_M ? bay.grown(-HALF_NAME_M).clamp(x) : bay.middle();
  }

  private static boolean cross(Segment one, Segment other) {
    return one.across(other.from()) * one.across(other.to()) <= 0
        && other.across(one.from()) * other.across(one.to()) < 0;
  }

  /** An arrow down each slope of a roof that falls along the cut. */
  private void slopes(Floor floor, Margins margins) {
    RoofSolids top = new RoofSolids(scene.state(), floor);
    for (PlanSlab slab : floor.members().slabs()) {
      top.pitch(slab)
          .filter(pitch -> Math.abs(plane.x(RoofSolids.fall(pitch))) > 0.5)
          .ifPresent(
              pitch -> {
                for (Solid slope : top.slab(slab, new Look(Pen.SLAB, Look.Layer.SLAB))) {
                  plane.cut(slope).stream()
                      .max(Comparator.comparingDouble(facet -> facet.box().width()))
                      .ifPresent(facet -> arrow(facet, pitch, margins));
                }
              });
    }
  }

  private void arrow(Facet slope, Architecture.Pitch pitch, Margins margins) {
    List<Point> corners = slope.outline().corners();
    Segment top = new Segment(corners.get(corners.size() - 1), corners.get(2));
    Point down = top.direction().times(top.direction().y() > 0 ? -1 : 1);
    shapes.add(
        new Shape.Symbol(
            Pen.NOTE,
            Shape.Sign.SLOPE,
            top.middle().plus(new Point(0, margins.m(2.5))),
            Unit.PERCENT.of(pitch.percent()),
            Math.toDegrees(Math.atan2(down.y(), down.x()))));
  }
}
