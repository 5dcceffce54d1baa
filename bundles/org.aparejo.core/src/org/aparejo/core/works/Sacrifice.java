package org.aparejo.core.works;

import java.util.List;
import java.util.Map;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.text.Text;

/**
 * What the owner gives up for a work.
 *
 * @param weight how much it matters. The optimiser looks for the least weight first, and then for
 *     the least cost
 * @param places where it is on the plan, by the storey's id
 */
public record Sacrifice(Text what, int weight, Map<String, List<Segment>> places) {
  /** The layout stays as it is. */
  public static final int SLIGHT = 0;

  /** An opening or a void changes. */
  public static final int MINOR = 1;

  /** A room changes its size or shape. */
  public static final int MAJOR = 3;

  /** A room can no longer be used as it was. */
  public static final int GRAVE = 6;

  /** Only where nothing else will do. */
  public static final int LAST_RESORT = 1000;

  public static Sacrifice at(Text what, int weight, String storey, Segment line) {
    return new Sacrifice(what, weight, Map.of(storey, List.of(line)));
  }
}
