package org.aparejo.drawing.set.plans;

import java.util.List;
import org.aparejo.core.plan.Plan;
import org.aparejo.drawing.paper.Chapter;
import org.aparejo.drawing.set.Job;

/** The plans of the house in one state. */
public final class PlanChapters {
  private PlanChapters() {}

  public static List<Chapter> of(Job job, Plan state) {
    return List.of();
  }
}
