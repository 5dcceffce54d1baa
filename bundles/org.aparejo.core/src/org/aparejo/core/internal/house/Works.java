package org.aparejo.core.internal.house;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.geometry.Span;
import org.aparejo.model.casa.Addition;
import org.aparejo.model.casa.Beam;
import org.aparejo.model.casa.Breach;
import org.aparejo.model.casa.Column;
import org.aparejo.model.casa.Element;
import org.aparejo.model.casa.Jacket;
import org.aparejo.model.casa.Leaf;
import org.aparejo.model.casa.LightRoof;
import org.aparejo.model.casa.NewTieBeam;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.OpeningChange;
import org.aparejo.model.casa.Parapet;
import org.aparejo.model.casa.ParapetChange;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Slab;
import org.aparejo.model.casa.SlabPatch;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.casa.Wall;

/** A scheme's measures, by what they act on. For the house as found there are none. */
final class Works {
  final Set<Element> removed = new HashSet<>();
  final Set<Opening> filled = new HashSet<>();
  final Set<Opening> lintelled = new HashSet<>();
  final Set<Wall> repaired = new HashSet<>();
  final Map<Wall, NewTieBeam> tied = new HashMap<>();
  final Map<Slab, LightRoof> lightRoofs = new HashMap<>();
  final Map<Opening, OpeningChange> changes = new HashMap<>();
  final Map<Parapet, ParapetChange> parapetChanges = new HashMap<>();
  final Set<Wall> stripped = new HashSet<>();
  final Set<Wall> parted = new HashSet<>();
  final Cuts cuts = new Cuts();
  private final List<SlabPatch> patches = new ArrayList<>();
  private final List<Breach> breaches = new ArrayList<>();
  private final Map<Wall, List<Jacket>> jackets = new HashMap<>();
  private final Map<Wall, List<Leaf>> leaves = new HashMap<>();
  private final List<Addition> additions = new ArrayList<>();

  Works() {}

  Works(Scheme scheme) {
    scheme.getRemovals().forEach(removal -> removed.add(removal.getElement()));
    scheme.getInfills().forEach(infill -> filled.add(infill.getOpening()));
    scheme.getLintels().forEach(lintel -> lintelled.add(lintel.getOpening()));
    scheme.getWallRepairs().forEach(repair -> repaired.add(repair.getWall()));
    scheme.getTieBeams().forEach(beam -> tied.put(beam.getWall(), beam));
    scheme.getLightRoofs().forEach(roof -> lightRoofs.put(roof.getSlab(), roof));
    jackets.putAll(scheme.getJackets().stream().collect(Collectors.groupingBy(Jacket::getWall)));
    leaves.putAll(scheme.getLeaves().stream().collect(Collectors.groupingBy(Leaf::getWall)));
    additions.addAll(scheme.getAdditions());
    scheme.getOpeningChanges().forEach(change -> changes.put(change.getOpening(), change));
    scheme.getParapetChanges().forEach(change -> parapetChanges.put(change.getParapet(), change));
    scheme.getStrippings().forEach(stripping -> stripped.add(stripping.getWall()));
    scheme.getPartings().forEach(parting -> parted.add(parting.getWall()));
    cuts.add(scheme);
    patches.addAll(scheme.getPatches());
    breaches.addAll(scheme.getBreaches());
  }

  /** Its own, and those that the scheme makes in it. */
  List<Opening> openings(Wall wall) {
    return Stream.concat(
            wall.getOpenings().stream(),
            breaches.stream()
                .filter(breach -> breach.getWall() == wall)
                .flatMap(breach -> breach.getOpenings().stream()))
        .toList();
  }

  /** Where it comes to be along its wall. */
  Span span(Opening opening) {
    Optional<OpeningChange> change = Optional.ofNullable(changes.get(opening));
    double start = change.map(OpeningChange::getOffset).orElse(opening.getOffset());
    return new Span(start, start + change.map(OpeningChange::getWidth).orElse(opening.getWidth()));
  }

  OptionalDouble heightM(Opening opening) {
    return Optional.ofNullable(changes.get(opening))
        .map(OpeningChange::getHeight)
        .map(OptionalDouble::of)
        .orElse(Values.optional(opening.getHeight()));
  }

  List<Region> patchesOf(Slab slab) {
    return patches.stream()
        .filter(patch -> patch.getSlab() == slab && patch.getOutline().isSimple())
        .map(patch -> Region.of(patch.getOutline()))
        .toList();
  }

  List<Jacket> jacketsOn(Wall wall) {
    return jackets.getOrDefault(wall, List.of());
  }

  List<Leaf> leavesOn(Wall wall) {
    return leaves.getOrDefault(wall, List.of());
  }

  List<Wall> walls(Storey storey) {
    return after(storey, storey.getWalls(), Addition::getWalls);
  }

  List<Column> columns(Storey storey) {
    return after(storey, storey.getColumns(), Addition::getColumns);
  }

  List<Beam> beams(Storey storey) {
    return after(storey, storey.getBeams(), Addition::getBeams);
  }

  <T extends Element> List<T> kept(List<T> elements) {
    return elements.stream().filter(element -> !removed.contains(element)).toList();
  }

  <T extends Element> List<T> demolished(List<T> elements) {
    return elements.stream().filter(removed::contains).toList();
  }

  private <T extends Element> List<T> after(
      Storey storey, List<T> found, Function<Addition, List<T>> added) {
    List<T> all = new ArrayList<>(kept(found));
    for (Addition addition : additions) {
      if (addition.getStorey() == storey) {
        all.addAll(added.apply(addition));
      }
    }
    return all;
  }
}
