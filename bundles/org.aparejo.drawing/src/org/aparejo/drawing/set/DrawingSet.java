package org.aparejo.drawing.set;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.core.plan.Plan;
import org.aparejo.drawing.paper.Chapter;
import org.aparejo.drawing.set.details.DetailChapters;
import org.aparejo.drawing.set.plans.PlanChapters;
import org.aparejo.drawing.set.views.ViewChapters;

/**
 * The drawings that AIS 410-23 asks for in 1.5.2.1: the house as found, and then as retrofitted.
 */
public final class DrawingSet {
  private DrawingSet() {}

  public static List<Chapter> of(Job job) {
    List<Chapter> chapters = new ArrayList<>();
    for (Plan state : job.states()) {
      chapters.addAll(PlanChapters.of(job, state));
      chapters.addAll(ViewChapters.of(job, state));
    }
    if (job.hasScheme()) {
      chapters.addAll(DetailChapters.of(job));
    }
    return chapters;
  }
}
