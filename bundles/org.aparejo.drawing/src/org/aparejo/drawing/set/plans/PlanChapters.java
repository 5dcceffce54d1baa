package org.aparejo.drawing.set.plans;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.drawing.paper.Chapter;
import org.aparejo.drawing.set.Job;

/** The plans of the house in one state, as AIS 410-23 lists them in 1.5.2.1. */
public final class PlanChapters {
  private PlanChapters() {}

  /** The lot, demolition, the foundation, each floor with its new beams, and the roof. */
  public static List<Chapter> of(Job job, Plan state) {
    HouseState house = HouseState.of(job, state);
    List<Chapter> chapters = new ArrayList<>(List.of(LocationPlan.of(house)));
    if (house.isRetrofit()) {
      chapters.addAll(DemolitionPlans.of(house));
      state.storeys().stream()
          .findFirst()
          .ifPresent(ground -> chapters.add(FoundationPlan.of(house, ground)));
    }
    for (PlanStorey storey : state.storeys()) {
      FloorPlans plans = new FloorPlans(house, storey);
      chapters.add(plans.floor());
      plans.beams().ifPresent(chapters::add);
    }
    chapters.add(RoofPlan.of(house));
    return List.copyOf(chapters);
  }
}
