package org.aparejo.optimiser.internal.choices;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Run;
import org.aparejo.core.works.PlanWork;
import org.aparejo.solver.Sum;
import org.aparejo.works.Takeoff;
import org.aparejo.works.footing.Footings;
import org.aparejo.works.tiebeam.TieBeams;

/**
 * The columns, beams and footings that confinement may need. Each sum is one if its work is built,
 * and is empty where it cannot be.
 */
public final class Ties {
  private final Site site;
  private final Piers piers;
  private final TiePlaces places;
  private final Map<String, Integer> beams = new LinkedHashMap<>();
  private final Map<String, Integer> footings = new LinkedHashMap<>();

  /** A work that must be built if a pier, or a whole block, comes to be. */
  public record Need(Sum built, Sum given) {}

  /** In a conversion every pier needs its columns, and not only those that count. */
  public Ties(Site site, Piers piers, boolean converts) {
    this.site = site;
    this.piers = piers;
    places = new TiePlaces(site, piers, converts);
  }

  public TiePlaces places() {
    return places;
  }

  /** The variables of new tie beams, by the id of their wall. */
  public Map<String, Integer> beams() {
    return beams;
  }

  /** The variables of new foundation beams, likewise. */
  public Map<String, Integer> footings() {
    return footings;
  }

  /** What a candidate needs to be confined. A concrete slab serves as its beam. */
  public List<Need> ofPier(Candidate candidate) {
    Pier pier = candidate.pier();
    return Stream.concat(
            places.columnsFor(candidate).stream(),
            TieBeams.bare(pier.run(), pier.span(), pier.run().setting().underConcrete()).stream()
                .map(wall -> beam(candidate.level, wall)))
        .map(built -> new Need(built, candidate.chosen()))
        .toList();
  }

  /** What the block needs to be converted. */
  public List<Need> ofConversion() {
    List<Need> needs = new ArrayList<>();
    piers
        .candidates()
        .forEach(
            candidate ->
                places
                    .columnsFor(candidate)
                    .forEach(built -> needs.add(new Need(built, candidate.chosen()))));
    for (Level level : site.block().levels()) {
      for (Run run : level.runs()) {
        TieBeams.bare(run, run.line().span(), run.setting().underBeam())
            .forEach(wall -> needs.add(new Need(beam(level, wall), Sum.constant(1))));
        run.walls().stream()
            .filter(wall -> level.index() == 0 && !site.plan().isFounded(wall))
            .forEach(wall -> needs.add(new Need(footing(level, wall), Sum.constant(1))));
      }
    }
    return needs;
  }

  private Sum beam(Level level, PlanWall wall) {
    return offer(
        Site.TIE_BEAM,
        beams,
        wall,
        TieBeams.typical(new Takeoff(site.plan(), site.storey(level)), wall));
  }

  private Sum footing(Level level, PlanWall wall) {
    return offer(
        Site.FOOTING,
        footings,
        wall,
        Footings.strip(new Takeoff(site.plan(), site.storey(level)), wall.id(), wall.line())
            .orElseThrow());
  }

  private Sum offer(String kind, Map<String, Integer> variables, PlanWall wall, PlanWork work) {
    OptionalDouble cost = site.cost(List.of(work));
    if (cost.isEmpty()
        || !site.kinds().containsAll(Set.of(Site.CONFINE, kind))
        || !site.mayTouch(wall)) {
      return new Sum();
    }
    return Sum.of(
        variables.computeIfAbsent(wall.id(), id -> site.program().choice(cost.getAsDouble())));
  }
}
