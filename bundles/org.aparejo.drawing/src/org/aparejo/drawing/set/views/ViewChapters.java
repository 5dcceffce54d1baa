package org.aparejo.drawing.set.views;

import java.util.List;
import org.aparejo.core.plan.Plan;
import org.aparejo.drawing.paper.Chapter;
import org.aparejo.drawing.set.Job;

/** The sections and facades of the house in one state. */
public final class ViewChapters {
  private ViewChapters() {}

  public static List<Chapter> of(Job job, Plan state) {
    return List.of();
  }
}
