package org.aparejo.drawing.set.details;

import java.util.List;
import org.aparejo.drawing.paper.Chapter;
import org.aparejo.drawing.set.Job;

/** How a scheme's works are built. */
public final class DetailChapters {
  private DetailChapters() {}

  public static List<Chapter> of(Job job) {
    return List.of();
  }
}
