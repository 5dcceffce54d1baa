package org.aparejo.drawing.set.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.works.Ink;
import org.aparejo.core.works.Place;
import org.aparejo.core.works.PlanWork;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.set.Job;
import org.aparejo.drawing.set.WorkRegister;
import org.aparejo.drawing.set.details.InkPens;

/** A scheme's works as solids, from their places. The house as found has none. */
record WorkSolids(Job job, Plan state) {
  /** A work this near to a wall's centre line, and along it, is on that wall. */
  private static final double ON_WALL_M = 0.3;

  List<Solid> all() {
    List<Solid> solids = new ArrayList<>();
    List<Floor> floors = new ArrayList<>(Floor.of(state));
    // A storey that is demolished is in the house as found alone.
    Floor.of(job.found()).stream().skip(floors.size()).forEach(floors::add);
    for (Floor floor : floors) {
      for (WorkRegister.Entry entry : drawn(floor)) {
        entry.work().places().forEach(place -> solids.addAll(of(floor, entry, place)));
      }
    }
    return solids;
  }

  /** The ids of a storey's elements that a work draws in masonry or concrete. */
  Set<String> placed(Floor floor) {
    return drawn(floor).stream()
        .map(WorkRegister.Entry::work)
        .filter(work -> work.places().stream().anyMatch(WorkSolids::isMember))
        .map(PlanWork::element)
        .collect(Collectors.toSet());
  }

  /** Without its height, a storey's works have no levels. */
  private List<WorkRegister.Entry> drawn(Floor floor) {
    return state.scheme().isPresent() && floor.hasHeight()
        ? job.register().on(floor.storey())
        : List.of();
  }

  private List<Solid> of(Floor floor, WorkRegister.Entry entry, Place place) {
    if (!place.footprint().isSimple()) {
      return List.of();
    }
    Look look = look(place, entry.mark());
    return following(floor, entry.work(), place, look)
        .orElseGet(
            () ->
                List.of(
                    Solid.over(look, Region.of(place.footprint()), floor.raised(place.levelsM()))
                        .on(place.line(), gaps(floor, place, look))));
  }

  /** A place is a level prism, but a work over a light roof or along a gable slopes with it. */
  private Optional<List<Solid>> following(Floor floor, PlanWork work, Place place, Look look) {
    RoofSolids top = new RoofSolids(state, floor);
    if (look.isGhost()) {
      return Optional.empty();
    }
    if (place.line().isEmpty()) {
      Look roofing = new Look(Pen.LIGHT_ROOF, Look.Layer.NEW_CONCRETE, look.mark());
      List<Solid> slopes =
          floor.members().slabs().stream()
              .filter(slab -> slab.id().equals(work.element()) && !slab.concrete())
              .filter(
                  slab ->
                      slab.outline().corners().stream()
                          .allMatch(corner -> place.footprint().isWithin(corner, Tolerance.SNAP_M)))
              .flatMap(roof -> top.slab(roof, roofing).stream())
              .toList();
      return Optional.of(slopes).filter(any -> !slopes.isEmpty());
    }
    double depthM = work.section().map(ConcreteSection::depthM).orElse(place.levelsM().length());
    return floor.members().parapets().stream()
        .filter(gable -> gable.gable() && gable.id().equals(work.element()))
        .filter(
            gable ->
                Tolerance.atLeast(
                    floor.raised(place.levelsM()).end(), floor.topM() + gable.heightM()))
        .findFirst()
        .map(gable -> top.gable(gable, look, depthM));
  }

  /** A wall's coats and leaves leave its doors and windows open. A beam runs over them. */
  private static List<Solid.Gap> gaps(Floor floor, Place place, Look look) {
    return place.line().filter(any -> !look.isGhost()).stream()
        .flatMap(
            line ->
                floor.members().walls().stream()
                    .filter(wall -> wall.line().isNearlyParallel(line))
                    .filter(wall -> line.alongside(wall.line(), ON_WALL_M).length() > 0))
        .flatMap(wall -> HouseSolids.gaps(floor, wall).stream())
        .filter(
            gap -> Tolerance.atMost(floor.raised(place.levelsM()).start(), gap.levelsM().start()))
        .toList();
  }

  private static boolean isMember(Place place) {
    return !place.isSunk() && (place.ink() == Ink.NEW || place.ink() == Ink.CONCRETE);
  }

  private static Look look(Place place, String mark) {
    Look.Layer layer =
        switch (place.ink()) {
          case NEW -> Look.Layer.NEW_MASONRY;
          case PLASTER -> Look.Layer.PLASTER;
          case MESH -> Look.Layer.MESH;
          case CONCRETE, SLAB -> Look.Layer.NEW_CONCRETE;
          case DEMOLISHED, EXISTING, OPENING, OUTLINE, SOIL, STEEL -> Look.Layer.GHOST;
        };
    boolean footing = place.isSunk() && place.ink() == Ink.CONCRETE;
    return new Look(footing ? Pen.NEW_FOOTING : InkPens.of(place.ink()), layer, mark);
  }
}
