package org.aparejo.drawing.set;

import java.util.List;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;

/** Where the house is cut, for the plans to mark and the sections to draw. */
public final class SectionLines {
  private SectionLines() {}

  /**
   * @param line right across the house. The section looks to its left
   */
  public record Cut(String name, Segment line) {}

  /** One each way, the same before and after the works. */
  public static List<Cut> of(Job job) {
    return job.found().walls().stream()
        .map(wall -> wall.line().box())
        .reduce((one, other) -> one.union(other))
        .map(
            box ->
                List.of(
                    new Cut(
                        "X",
                        new Segment(
                            new Point(box.minX(), box.centre().y()),
                            new Point(box.maxX(), box.centre().y()))),
                    new Cut(
                        "Y",
                        new Segment(
                            new Point(box.centre().x(), box.minY()),
                            new Point(box.centre().x(), box.maxY())))))
        .orElse(List.of());
  }
}
