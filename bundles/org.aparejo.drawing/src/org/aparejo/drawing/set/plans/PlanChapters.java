package org.aparejo.drawing.set.plans;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.core.plan.Plan;
import org.aparejo.drawing.paper.Chapter;
import org.aparejo.drawing.set.Job;

/** The plans of the house in one state, as AIS 410-23 lists them in 1.5.2.1. */
public final class PlanChapters {
  /** Two longer plans at 1:50 leave no room on their sheet for their tables. */
  private static final double LONGEST_PAIRED_M = 12;

  private PlanChapters() {}

  /**
   * The lot, demolition, the foundation, the floors, their new beams, and the roof. Plans of a size
   * follow each other, so that they share sheets.
   */
  public static List<Chapter> of(Job job, Plan state) {
    HouseState house = HouseState.of(job, state);
    List<Chapter> chapters = new ArrayList<>(List.of(LocationPlan.of(house)));
    if (house.isRetrofit()) {
      chapters.addAll(DemolitionPlans.of(house));
      state.storeys().stream()
          .findFirst()
          .ifPresent(ground -> chapters.add(FoundationPlan.of(house, ground)));
    }
    List<FloorPlans> floors =
        state.storeys().stream().map(storey -> new FloorPlans(house, storey)).toList();
    floors.forEach(plans -> chapters.add(plans.floor()));
    floors.forEach(plans -> plans.beams().ifPresent(chapters::add));
    // Plans go two to a sheet. With no odd one to join, the roof goes with the lot.
    boolean withLot =
        !house.isRetrofit()
            && floors.size() % 2 == 0
            && house.axes().extent().filter(box -> box.height() <= LONGEST_PAIRED_M).isPresent();
    chapters.add(withLot ? 1 : chapters.size(), RoofPlan.of(house));
    return List.copyOf(chapters);
  }
}
