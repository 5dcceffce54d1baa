package org.aparejo.drawing.set.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanBeam;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanScheme;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.drawing.Elevation;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.set.Job;

/** The house in one state, as solids. Sizes that it does not give are drawn as usual ones. */
final class HouseSolids {
  private static final double USUAL_TIE_M = 0.15;
  private static final double USUAL_BEARING_M = 0.2;

  /** A door or window stands this far behind each face of its wall. */
  private static final double REVEAL_M = 0.005;

  private static final Look CONCRETE = new Look(Pen.COLUMN, Look.Layer.CONCRETE);
  private static final Look NEW_CONCRETE = new Look(Pen.NEW_CONCRETE, Look.Layer.NEW_CONCRETE);

  private final Plan state;
  private final Floor floor;

  /** The ids of the new members that their works draw. */
  private final Set<String> placed;

  private final List<Solid> solids = new ArrayList<>();

  private HouseSolids(Plan state, Floor floor, Set<String> placed) {
    this.state = state;
    this.floor = floor;
    this.placed = placed;
  }

  static List<Solid> of(Job job, Plan state) {
    List<Solid> solids = new ArrayList<>();
    WorkSolids works = new WorkSolids(job, state);
    for (Floor floor : Floor.of(state)) {
      HouseSolids storey = new HouseSolids(state, floor, works.placed(floor));
      floor.members().walls().forEach(storey::wall);
      floor.members().columns().forEach(storey::column);
      floor.members().beams().forEach(storey::beam);
      solids.addAll(storey.solids);
      solids.addAll(new RoofSolids(state, floor).all());
      solids.addAll(StairSolids.of(state, floor));
    }
    solids.addAll(works.all());
    solids.removeIf(solid -> solid.footprint().isEmpty());
    return solids;
  }

  /** The openings of a wall that stay open. */
  static List<Solid.Gap> gaps(Floor floor, PlanWall wall) {
    return wall.openings().stream()
        .filter(opening -> !opening.filled())
        .map(opening -> new Solid.Gap(opening.line(), levels(floor, wall, opening)))
        .toList();
  }

  /** A wall is drawn by its centre line, but at a corner it reaches the other's far face. */
  static Segment toCorners(Floor floor, Segment line) {
    return line.part(
        new Span(
            -cornerM(floor, line, line.from()), line.length() + cornerM(floor, line, line.to())));
  }

  private static double cornerM(Floor floor, Segment line, Point end) {
    return floor.members().walls().stream()
        .filter(other -> !other.line().isNearlyParallel(line))
        .filter(other -> other.line().distance(end) <= Tolerance.SNAP_M)
        .mapToDouble(other -> other.thicknessM() / 2)
        .max()
        .orElse(0);
  }

  private static Span levels(Floor floor, PlanWall wall, PlanOpening opening) {
    Box box = Elevation.box(wall, opening);
    return floor.raised(new Span(box.minY(), box.maxY())).intersection(floor.levels());
  }

  private void wall(PlanWall wall) {
    Segment line = toCorners(floor, wall.line());
    if (!wall.added() || !placed.contains(wall.id())) {
      Look look =
          wall.added()
              ? new Look(Pen.NEW_WORK, Look.Layer.NEW_MASONRY)
              : new Look(wall.structural() ? Pen.WALL : Pen.PARTITION, Look.Layer.MASONRY);
      solids.add(
          Solid.along(look, line, wall.thicknessM(), floor.levels())
              .on(Optional.of(line), gaps(floor, wall)));
    }
    wall.openings().stream().filter(each -> !each.filled()).forEach(each -> opening(wall, each));
    if (wall.added()) {
      return;
    }
    if (wall.tieBeam() && !isNew(PlanScheme.Touched::tied, wall.id())) {
      Span levels = floor.under(sizeM(wall.tieBeamSection().depthM()));
      solids.add(Solid.along(CONCRETE, line, wall.thicknessM(), levels));
    }
    if (floor.storey().index() == 0 && wall.structural()) {
      foundation(line);
    }
  }

  private void foundation(Segment line) {
    ConcreteSection section = state.foundation().section();
    if (section.hasSize()) {
      double depthM = state.foundation().undersideDepthM().orElse(section.depthM());
      solids.add(
          Solid.along(
              CONCRETE, line, section.widthM(), new Span(-depthM, section.depthM() - depthM)));
    }
  }

  private void opening(PlanWall wall, PlanOpening opening) {
    Span levels = levels(floor, wall, opening);
    Segment line = opening.line();
    if (opening.kind() != PlanOpening.Kind.GAP) {
      Look.Layer layer =
          opening.heightM().isPresent() ? Look.Layer.OPENING : Look.Layer.UNSIZED_OPENING;
      solids.add(
          Solid.along(
              new Look(Pen.OPENING, layer), line, wall.thicknessM() - 2 * REVEAL_M, levels));
    }
    if (opening.lintel().orElse(false)
        && !wall.added()
        && !isNew(PlanScheme.Touched::lintelled, opening.id())) {
      solids.add(
          Solid.along(
              CONCRETE,
              line.part(line.span().grown(opening.lintelBearingM().orElse(USUAL_BEARING_M))),
              wall.thicknessM(),
              new Span(levels.end(), Math.min(floor.topM(), levels.end() + USUAL_TIE_M))));
    }
  }

  private void column(PlanColumn column) {
    if (!column.added() || !placed.contains(column.id())) {
      Point half = new Point(sizeM(column.widthM()) / 2, 0).turned(column.angleDegrees());
      Segment across = new Segment(column.at().minus(half), column.at().plus(half));
      solids.add(
          Solid.over(
              column.added() ? NEW_CONCRETE : CONCRETE,
              Region.of(across.band(sizeM(column.depthM()) / 2)),
              floor.levels()));
    }
  }

  private void beam(PlanBeam beam) {
    if (!beam.added() || !placed.contains(beam.id())) {
      solids.add(
          Solid.along(
              beam.added() ? NEW_CONCRETE : CONCRETE,
              beam.line(),
              sizeM(beam.widthM()),
              floor.under(sizeM(beam.depthM()))));
    }
  }

  private boolean isNew(Function<PlanScheme.Touched, Set<String>> works, String id) {
    return state.scheme().filter(scheme -> works.apply(scheme.works()).contains(id)).isPresent();
  }

  private static double sizeM(double zeroIfUnknown) {
    return zeroIfUnknown > 0 ? zeroIfUnknown : USUAL_TIE_M;
  }
}
