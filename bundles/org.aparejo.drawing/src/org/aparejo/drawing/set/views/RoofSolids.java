package org.aparejo.drawing.set.views;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.plan.Architecture;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanParapet;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.set.Ranges;

/** What lies on top of a storey: its slabs or roofs, and its parapets and gables. */
record RoofSolids(Plan state, Floor floor) {
  private static final double USUAL_SLAB_M = 0.10;

  /** A light roof is drawn this thick, to be seen. */
  private static final double SHEET_M = 0.06;

  private static final Look SLAB = new Look(Pen.SLAB, Look.Layer.SLAB);
  private static final Look ROOF = new Look(Pen.LIGHT_ROOF, Look.Layer.SLAB);

  List<Solid> all() {
    List<Solid> solids = new ArrayList<>();
    for (PlanSlab slab : floor.members().slabs()) {
      solids.addAll(slab(slab, slab.concrete() ? SLAB : ROOF));
    }
    for (PlanParapet parapet : floor.members().parapets()) {
      solids.addAll(parapet(parapet));
    }
    return solids;
  }

  /** One solid for each of its slopes. A roof lies on its storey, and a floor within it. */
  List<Solid> slab(PlanSlab slab, Look look) {
    Optional<Architecture.Pitch> pitch = pitch(slab);
    Span levels =
        slab.concrete() || floor.storey().index() + 1 < state.storeys().size() && pitch.isEmpty()
            ? floor.under(slab.thicknessM().orElse(USUAL_SLAB_M))
            : new Span(floor.topM(), floor.topM() + SHEET_M);
    Solid flat = Solid.over(look, toWallFaces(slab), levels);
    if (pitch.isEmpty()) {
      return List.of(flat);
    }
    Point fall = fall(pitch.get());
    Span run = run(slab, pitch.get());
    double slope = pitch.get().percent() / 100;
    Solid falling = sloped(flat, slab, at -> slope * (run.end() - fall.dot(at)));
    if (!pitch.get().ridge()) {
      return List.of(falling);
    }
    Solid rising = sloped(flat, slab, at -> slope * (fall.dot(at) - run.start()));
    Point centre = slab.outline().box().centre();
    Point ridge = centre.plus(fall.times(run.middle() - fall.dot(centre)));
    double reachM = run.length() + slab.outline().box().width() + slab.outline().box().height();
    return List.of(
        falling.within(Region.of(new Segment(ridge, ridge.plus(fall.times(reachM))).band(reachM))),
        rising.within(Region.of(new Segment(ridge, ridge.minus(fall.times(reachM))).band(reachM))));
  }

  /** The levels of its ridges and of the tops of its parapets, from the highest. */
  List<Double> crestsM() {
    return Stream.concat(
            floor.members().parapets().stream().map(parapet -> floor.topM() + parapet.heightM()),
            floor.members().slabs().stream()
                .flatMap(
                    slab -> pitch(slab).map(pitch -> floor.topM() + riseM(slab, pitch)).stream()))
        .sorted(Comparator.reverseOrder())
        .toList();
  }

  private double riseM(PlanSlab slab, Architecture.Pitch pitch) {
    double runM = run(slab, pitch).length();
    return pitch.percent() / 100 * (pitch.ridge() ? runM / 2 : runM);
  }

  /** Down its fall. The pieces that a joint leaves of a roof keep the slopes of the whole. */
  private Span run(PlanSlab slab, Architecture.Pitch pitch) {
    return Ranges.of(
        floor.members().slabs().stream()
            .filter(piece -> piece.id().equals(slab.id()))
            .flatMap(piece -> piece.outline().corners().stream())
            .toList(),
        fall(pitch)::dot);
  }

  static Point fall(Architecture.Pitch pitch) {
    return new Point(1, 0).turned(pitch.fallDegrees().orElseThrow());
  }

  /** Empty unless both its slope and the way that it falls are given. */
  Optional<Architecture.Pitch> pitch(PlanSlab slab) {
    return state
        .architecture()
        .pitch(slab)
        .filter(pitch -> pitch.percent() > 0 && pitch.fallDegrees().isPresent());
  }

  /** A gable rises to its middle, or to its high end under a roof of one slope. */
  List<Solid> gable(PlanParapet gable, Look look, double depthM) {
    Segment line = gable.line();
    double peak = peakM(line);
    List<Solid> sides = new ArrayList<>();
    for (Segment side :
        List.of(new Segment(line.from(), line.at(peak)), new Segment(line.to(), line.at(peak)))) {
      if (side.length() > Tolerance.SNAP_M) {
        ToDoubleFunction<Point> top =
            at -> floor.topM() + gable.heightM() * side.along(at) / side.length();
        sides.add(
            Solid.along(look, side, gable.thicknessM(), floor.levels())
                .between(
                    at -> depthM < gable.heightM() ? top.applyAsDouble(at) - depthM : floor.topM(),
                    top));
      }
    }
    return sides;
  }

  private List<Solid> parapet(PlanParapet parapet) {
    Look look = new Look(Pen.PARTITION, Look.Layer.MASONRY);
    return parapet.gable()
        ? gable(parapet, look, parapet.heightM())
        : List.of(
            Solid.along(
                look,
                HouseSolids.toCorners(floor, parapet.line()),
                parapet.thicknessM(),
                new Span(floor.topM(), floor.topM() + parapet.heightM())));
  }

  private double peakM(Segment line) {
    return floor.members().slabs().stream()
        .filter(slab -> slab.outline().isWithin(line.middle(), Pier.TIE_REACH_M))
        .flatMap(slab -> pitch(slab).stream())
        .filter(pitch -> !pitch.ridge())
        .map(RoofSolids::fall)
        .map(line.direction()::dot)
        .filter(along -> Math.abs(along) > 0.5)
        .map(along -> along > 0 ? 0 : line.length())
        .findFirst()
        .orElse(line.length() / 2);
  }

  private static Solid sloped(Solid flat, PlanSlab slab, ToDoubleFunction<Point> riseM) {
    // A slab's fall is no more than its screed, up to the slope at which it is cast askew.
    boolean screed = slab.concrete() && flat.range(riseM).end() < 2 * USUAL_SLAB_M;
    return flat.between(
        at -> flat.bottom().applyAsDouble(at) + (screed ? 0 : riseM.applyAsDouble(at)),
        at -> flat.top().applyAsDouble(at) + riseM.applyAsDouble(at));
  }

  /** A slab is often drawn to its walls' centre lines, but it covers them. */
  private Region toWallFaces(PlanSlab slab) {
    List<Region> parts = new ArrayList<>(List.of(slab.region()));
    for (PlanWall wall : floor.members().walls()) {
      double halfM = wall.thicknessM() / 2;
      for (Span span : Spans.of(slab.region().spansOf(wall.line(), Tolerance.SNAP_M)).parts()) {
        parts.add(Region.of(HouseSolids.toCorners(floor, wall.line().part(span)).band(halfM)));
      }
    }
    return Region.union(parts);
  }
}
