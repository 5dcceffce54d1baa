package org.aparejo.drawing.set.plans;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.works.Ink;
import org.aparejo.core.works.Place;
import org.aparejo.core.works.PlanWork;
import org.aparejo.drawing.set.Job;
import org.aparejo.drawing.set.WorkRegister;

/**
 * What one plan shows of a work.
 *
 * @param places none if the work does not say where it is
 * @param main whether this plan has the first of its places, and so gives its quantity
 */
record ShownWork(WorkRegister.Entry entry, Stratum stratum, List<Place> places, boolean main) {
  /** Of every work that belongs to a storey. */
  static List<ShownWork> all(Job job) {
    List<ShownWork> shown = new ArrayList<>();
    for (PlanStorey storey : job.found().storeys()) {
      boolean stays =
          job.after().storeys().stream().anyMatch(kept -> kept.id().equals(storey.id()));
      for (WorkRegister.Entry entry : job.register().on(storey)) {
        Map<Stratum, List<Place>> strata = new LinkedHashMap<>();
        for (Place place : placesOf(entry.work(), storey)) {
          strata
              .computeIfAbsent(
                  stays ? Stratum.of(place, storey, job.after()) : Stratum.DEMOLITION,
                  any -> new ArrayList<>())
              .add(place);
        }
        if (strata.isEmpty()) {
          strata.put(stays ? Stratum.FLOOR : Stratum.DEMOLITION, List.of());
        }
        Stratum first = strata.keySet().iterator().next();
        strata.forEach(
            (stratum, places) ->
                shown.add(new ShownWork(entry, stratum, List.copyOf(places), stratum == first)));
      }
    }
    return shown;
  }

  /** How far a long work's footprint lies to the left of its line. */
  static Span acrossM(Place place, Segment line) {
    List<Double> offsets = place.footprint().corners().stream().map(line::across).toList();
    return new Span(Collections.min(offsets), Collections.max(offsets));
  }

  /** Whether it lies wholly to one side of its line, as a coat or a leaf does. */
  static boolean isOnFace(Place place) {
    return place.line().filter(line -> !acrossM(place, line).contains(0)).isPresent();
  }

  PlanWork work() {
    return entry.work();
  }

  /** One with no place may still have the outlines that the plan editor shows. */
  private static List<Place> placesOf(PlanWork work, PlanStorey storey) {
    return work.places().isEmpty()
        ? work.marks().stream()
            .map(mark -> Place.over(Ink.OUTLINE, mark, new Span(0, storey.heightM().orElse(0))))
            .toList()
        : work.places();
  }
}
